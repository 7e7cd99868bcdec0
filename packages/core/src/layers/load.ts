import { OFFLINE, type Build, type Steps } from '../build';
import type { Awaitable, ConfigIssue, ConfigObject, Layer, Source, SyncLoadContext } from '../contracts';
import { ConfigError, issuesOf } from '../errors';
import { isConcat, isFromVariable, isLayer, isLiteral, layer } from '../markers';
import { isPlainObject } from '../paths';
import { isReference, type References } from '../references';
import { callSync, isPromise, withoutWaiting } from '../sync';
import { Entry, losslessScalar } from '../tree';
import { mergeChildren, readStack, type Stack } from './merge';

/** The members of a source's context that later steps of the build supply. */
type Lent = (source: string) => Pick<SyncLoadContext, 'resolve' | 'resolveSync' | 'shape'>;

/** Loads all sources at once, and gives the root of each layer, in order. Problems are added to the build's. */
export function* load(build: Build, sources: readonly Source[], references: References, lend: Lent): Steps<Entry[]> {
  const loads: Awaitable<Entry[]>[] = [];
  const problems: ConfigIssue[][] = sources.map(() => []);
  // A source's warnings wait for the sources before it, so that their order is the same in every build.
  const held: (ConfigIssue[] | undefined)[] = sources.map(() => []);

  sources.forEach((source, index) => {
    const name = nameOf(source, index);
    const place = (issue: ConfigIssue): ConfigIssue => ({ ...issue, origin: issue.origin ?? { source: name } });
    const earlier = async (): Promise<Entry[]> => (await Promise.all(loads.slice(0, index))).flat();
    const earlierSync = (): Entry[] => loads.slice(0, index).flatMap((roots) => withoutWaiting(roots, 'A source'));
    const beneath = (roots: Entry[]): ConfigObject => {
      const stack = roots.filter((root) => root.layer.variables !== 'only');
      return (preview(stack, build.options.arrays === 'concat', references) ?? {}) as ConfigObject;
    };
    const members = {
      ...lend(name),
      beneath: async () => beneath(await earlier()),
      beneathSync: () => beneath(earlierSync()),
      variableNames: async () => variableNames(await earlier()),
      variableNamesSync: () => variableNames(earlierSync()),
    };
    const context = build.context(members, (issue) => held[index]?.push(place(issue)) ?? build.warn(place(issue)));
    const watch = source.watch && ((onChange: () => void) => source.watch!(onChange, context));
    const fail = (error: unknown): Entry[] => {
      const issues = issuesOf(error, 'SOURCE_FAILED').map(place);
      if (issues.every(({ code }) => code === OFFLINE)) context.warn('Skipped, because it needs a remote value');
      else problems[index] = issues;
      return [];
    };
    loads[index] = build.read(
      { name, remote: false, watch },
      () => (build.isSync ? callSync(source, 'load', `The source ${name}`, context) : source.load(context)),
      (loaded) => layersOf(loaded).map((one) => rootOf(one, name, build)),
      fail,
    );
  });

  const roots: Entry[][] = [];
  for (const [index, loading] of loads.entries()) {
    held[index]!.forEach((warning) => build.warn(warning));
    held[index] = undefined;
    roots.push(isPromise(loading) ? ((yield loading) as Entry[]) : loading);
  }
  for (const issue of problems.flat()) build.problems.add(issue);
  const layers = roots.flat().map((root) => root.layer);
  for (const { afterLoad } of layers) afterLoad?.(layers);
  return roots.flat();
}

function nameOf(source: Source, index: number): string {
  const kind = source.constructor?.name;
  return source.name ?? (kind && kind !== 'Object' ? kind : `source ${index + 1}`);
}

function layersOf(loaded: unknown): Layer[] {
  if (isLayer(loaded)) return [loaded];
  if (Array.isArray(loaded) && loaded.every(isLayer)) return loaded;
  if (Object.prototype.toString.call(loaded) === '[object Object]') return [layer(loaded as ConfigObject)];
  const message = 'load() must give an object, a layer() or a list of layers';
  throw new ConfigError({ code: 'SOURCE_FAILED', message });
}

function rootOf(loaded: Layer, source: string, { budget, options }: Build): Entry {
  const named = { ...loaded, name: loaded.name ?? source };
  const { values, ...facts } = { ...named, ...options.mapLayer?.(named) };
  const root = new Entry(facts);
  root.mode = 'scan';
  // The top level may be any object, such as `process.env`.
  return root.fill(isPlainObject(values) ? values : { ...(values as object) }, budget);
}

function variableNames(roots: readonly Entry[]): string[] {
  return [...new Set(roots.flatMap((root) => (root.layer.variables ? [...root.byKey().keys()] : [])))];
}

/** What a stack would give, as far as that can be told without fetching anything. */
function preview(stack: Stack, concat: boolean, references: References): unknown {
  const top = stack.at(-1);
  if (!top) return undefined;
  if (isFromVariable(top.value)) return preview(stack.slice(0, -1), concat, references);
  if (isConcat(top.value)) return top.value.pieces.map((piece) => (isLiteral(piece) ? piece.value : piece)).join('');
  const [part, more] = references.of(top) ?? [];
  if (isReference(part) && more === undefined && !top.layer.variables) {
    const [fallback, rest] = part.fallback ?? [];
    const typed = part.provider !== 'self' && part.provider.json && !part.filters?.includes('string');
    if (typeof fallback === 'string' && rest === undefined) return typed ? losslessScalar(fallback) : fallback;
    return preview(stack.slice(0, -1), concat, references) ?? top.value;
  }
  if (!top.children) return top.value;
  const { winners } = readStack(stack, concat, (entry) => entry);
  const pairs = mergeChildren(winners).map((inner) => [inner[0]!.key, preview(inner, concat, references)] as const);
  if (winners[0]!.isList) return pairs.map(([, value]) => value);
  return Object.fromEntries(pairs.filter(([, value]) => value !== undefined));
}
