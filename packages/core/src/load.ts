import type { Build } from './build';
import type { ConfigObject, Layer, LoadContext, Source } from './contracts';
import { adopt, Entry, Failure, type LayerFacts } from './entry';
import { ConfigError, issuesOf, type ConfigIssue } from './errors';
import type { Evaluator } from './evaluate';
import { OFFLINE } from './fetch';
import { textOf } from './filters';
import { isLayer, layer } from './markers';
import { mergeChildren, readStack, type Stack } from './merge';
import { toPlain } from './paths';
import { losslessScalar } from './readings';
import { isReference, type References } from './references';
import { Task } from './task';

/** Loads all sources at once, and gives the root of each layer, in order. Problems are added to the build's. */
export async function load(build: Build, sources: readonly Source[], evaluator: Evaluator): Promise<Entry[]> {
  const loads: Promise<Entry[]>[] = [];
  const problems: ConfigIssue[][] = [];
  sources.forEach((source, index) => {
    const name = nameOf(source, index);
    const earlier = [...loads];
    const place = (issue: ConfigIssue): ConfigIssue => ({ ...issue, origin: issue.origin ?? { source: name } });
    const members: Pick<LoadContext, 'resolve' | 'beneath'> = {
      resolve: (text) => resolveOption(text, name, evaluator),
      async beneath() {
        const stack = (await Promise.all(earlier)).flat().filter((root) => root.layer.variables !== 'only');
        return (preview(stack, build.options.arrays === 'concat', evaluator.references) ?? {}) as ConfigObject;
      },
    };
    const context = build.context(members, place);
    const watch = source.watch && ((onChange: () => void) => source.watch!(onChange, context));
    const read = async (): Promise<Entry[]> => {
      try {
        const loaded = await build.read({ name, remote: false, watch }, () => source.load(context));
        return layersOf(loaded).map(({ values, ...facts }) =>
          rootOf(build, { ...facts, name: facts.name ?? name }, values),
        );
      } catch (error) {
        const issues = issuesOf(error, 'SOURCE_FAILED').map(place);
        if (issues.every(({ code }) => code === OFFLINE)) context.warn('Skipped, because it needs a remote value');
        else problems[index] = issues;
        return [];
      }
    };
    loads.push(read());
  });
  const roots = (await Promise.all(loads)).flat();
  for (const issue of problems.flat()) build.problems.add(issue);
  return roots;
}

function nameOf(source: Source, index: number): string {
  const kind = source.constructor?.name;
  return source.name ?? (kind && kind !== 'Object' ? kind : `source ${index + 1}`);
}

function layersOf(loaded: unknown): Layer[] {
  if (isLayer(loaded)) return [loaded];
  if (Array.isArray(loaded) && loaded.every(isLayer)) return loaded;
  if (Object.prototype.toString.call(loaded) === '[object Object]') return [layer(loaded as ConfigObject)];
  throw new ConfigError({
    code: 'SOURCE_FAILED',
    message: 'load() must give an object, a layer() or a list of layers',
  });
}

function rootOf(build: Build, facts: LayerFacts, values: ConfigObject): Entry {
  const root = new Entry(facts, undefined, '');
  root.mode = 'scan';
  // Spread, so that the top level may be any object, such as `process.env`.
  return adopt(build, root, { ...values }, (parent, key) => new Entry(facts, parent, key));
}

async function resolveOption(text: string, source: string, evaluator: Evaluator): Promise<string> {
  const entry = new Entry({ name: source }, undefined, '');
  entry.value = text;
  entry.mode = 'scan';
  const evaluated = await new Task((task) => evaluator.evaluate(entry, task, true)).result;
  if (!evaluated) throw new Failure(entry.issue('NOT_FOUND', 'An option must have a value. Use :- in place of ?'));
  return evaluated.text ?? textOf(evaluated.data());
}

/** What a stack would give, as far as that can be told without fetching anything. */
function preview(stack: Stack, concat: boolean, references: References): unknown {
  const top = stack.at(-1);
  if (!top) return undefined;
  const [part, more] = references.of(top) ?? [];
  if (isReference(part) && more === undefined && !top.layer.variables) {
    const [fallback, rest] = part.fallback ?? [];
    const typed = part.provider !== 'self' && part.provider.json && !part.filters?.includes('string');
    if (typeof fallback === 'string' && rest === undefined) return typed ? losslessScalar(fallback) : fallback;
    return preview(stack.slice(0, -1), concat, references) ?? top.value;
  }
  const children = mergeChildren(stack.slice(readStack(stack, concat, () => false) as number));
  return children ? toPlain(children, (child) => preview(child, concat, references)) : top.data();
}
