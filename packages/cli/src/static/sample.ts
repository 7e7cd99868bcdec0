import {
  fromVariable,
  layer,
  shapeOf,
  type ConfigIssue,
  type ConfigObject,
  type KeyPath,
  type Layer,
  type ReferenceUse,
} from '@layerconf/core';
import { variableName } from '@layerconf/source-env';
import {
  dryRun,
  isInFiles,
  isWithin,
  pointsOutside,
  requiredKeys,
  shapeAt,
  type DryRun,
  type Project,
} from './dry-run';

/** Texts to try in turn in place of a variable or a secret, until the schema takes one. */
const TEXTS = [
  'a'.repeat(64),
  '1',
  'https://example.com',
  'true',
  '8080',
  'a@example.com',
  '2000-01-01T00:00:00Z',
  '00000000-0000-4000-8000-000000000000',
  '[]',
  '{}',
  'a',
];

/** The problems that another value may end. */
const CURABLE = ['MISSING', 'INVALID', 'NOT_FOUND', 'FILTER_FAILED'];

interface SampleOptions {
  /** Whether the schemas must take the values. */
  readonly checked?: boolean;
  /** Which optional references are set. Default: only those that the schemas insist on. */
  readonly isSet?: (use: ReferenceUse) => boolean;
}

/** A build in which made-up values stand in for all that comes from outside the files. */
export async function sample(project: Project, { checked = false, isSet }: SampleOptions = {}): Promise<DryRun> {
  const { schema } = project.recipe;
  const shape = schema && shapeOf(schema);
  /** By path, how many answers were refused. */
  const refused = new Map<string, number>();

  const standIn = (use: ReferenceUse, beneath: unknown): { value: unknown } | undefined => {
    let turn = refused.get(use.path.join('.')) ?? 0;
    const isAnswered = isInFiles(use) || use.hasFallback || (use.optional && !isSet?.(use));
    if (isAnswered && turn-- === 0) return isInFiles(use) ? undefined : { value: undefined };
    const likely = typeof beneath === 'string' ? undefined : (beneath ?? undefined);
    const values = [likely, shapeAt(shape, use.path)?.enum?.[0], ...TEXTS].filter((value) => value !== undefined);
    const value = values[Math.min(turn, values.length - 1)];
    // A provider gives text, and may then read it as JSON. A field and a source's variable arrive with their type.
    const isTyped = use.label === use.ref || use.label.includes('|.');
    return { value: isTyped || typeof value === 'string' ? value : JSON.stringify(value) };
  };

  let { builder } = project.recipe;
  const added = new Set<string>();
  for (;;) {
    const run = await dryRun({ ...project, recipe: { builder, schema } }, standIn, checked);
    const problems = run.error?.issues ?? [];
    // A required key that no file has may come from a variable under a prefix, or from a local file.
    const unnamed = problems
      .flatMap(({ code, path }) => (code === 'MISSING' && path && !added.has(path) && added.add(path) ? path : []))
      .flatMap((path) => requiredKeys(shape, path))
      .filter((key) => !run.uses.some(({ path }) => path.join('.') === key.join('.')));
    for (const key of unnamed) builder = builder.clone().addSource(variableAt(key));

    const hopeful = blamedFor(problems, run.uses).filter((path) => (refused.get(path) ?? 0) <= TEXTS.length + 1);
    if (hopeful.length + unnamed.length === 0) return run;
    for (const path of hopeful) refused.set(path, (refused.get(path) ?? 0) + 1);
  }
}

function variableAt(path: KeyPath): Layer {
  const values = path.reduceRight<unknown>((value, key) => ({ [key]: value }), fromVariable(variableName(path)));
  return layer(values as ConfigObject, { patches: true });
}

/** The paths whose stand-ins may have caused these problems. */
function blamedFor(problems: readonly ConfigIssue[], uses: readonly ReferenceUse[]): string[] {
  const places = problems.flatMap(({ code, path }) => (CURABLE.includes(code) && path !== undefined ? path : []));
  if (places.length === 0) return [];
  const outside = uses.filter((use) => use.scheme !== 'self' || pointsOutside(use, uses));
  const paths = new Set(outside.map(({ path }) => path.join('.')));
  return [...paths].filter((path) => places.some((place) => isWithin(path, place) || isWithin(place, path)));
}
