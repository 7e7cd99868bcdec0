import { ConfigError, pathMatcher, type ConfigIssue, type KeyPath } from '@layerconf/core';
import type { Selection } from './options';
import { pathsOf, type Target } from './target';

/** A selection, as tests of paths. */
export interface Choice {
  /** Whether paths or patterns were given. Otherwise every path is chosen. */
  readonly explicit: boolean;
  readonly chooses: (path: KeyPath) => boolean;
  readonly excludes: (path: KeyPath) => boolean;
  /** The patterns that match nothing. */
  readonly notices: readonly ConfigIssue[];
}

type Test = (path: KeyPath) => boolean;

/** The ways to read a dotted path: `a[0].b` is `a.0.b`, unless a key is really spelt so. */
export const spellingsOf = (path: string): string[] => [path, path.replace(/\[(\d+|\*)\]/g, '.$1')];

const exactly = (path: KeyPath): string => JSON.stringify(path.map(String));

/** Extends a test to everything beneath the paths that pass it. */
const orBeneath =
  (test: Test): Test =>
  (path) =>
    path.some((_, index) => test(path.slice(0, index + 1)));

function matcher(patterns: readonly string[]): Test {
  return patterns.length === 0 ? () => false : orBeneath(pathMatcher(patterns.flatMap(spellingsOf)));
}

export function choose(target: Target, { paths = [], patterns = [], exclude = [] }: Selection): Choice {
  checkLists({ paths, patterns, exclude });
  const { origin } = target;
  const existing = [...target.collections, ...target.slots.flatMap(pathsOf)];
  const named = namedIn(existing, paths, origin);
  const matched = matcher(patterns);
  const explicit = paths.length + patterns.length > 0;
  const message = 'this matches no value. Check its spelling and its case';
  return {
    explicit,
    chooses: (path) => !explicit || named(path) || matched(path),
    excludes: matcher(exclude),
    notices: [...patterns, ...exclude]
      .filter((pattern) => !existing.some(matcher([pattern])))
      .map((path) => ({ code: 'NO_MATCH', message, path, ...(origin && { origin }) })),
  };
}

function namedIn(existing: KeyPath[], paths: readonly (string | KeyPath)[], origin: Target['origin']): Test {
  if (paths.length === 0) return () => false;
  const dotted = new Set(paths.flatMap((path) => (typeof path === 'string' ? spellingsOf(path) : [])));
  const exact = new Set(paths.flatMap((path) => (typeof path === 'string' ? [] : exactly(path))));
  const isNamed: Test = (path) => dotted.has(path.join('.')) || (exact.size > 0 && exact.has(exactly(path)));

  const found = existing.filter((path) => path.length > 0 && isNamed(path));
  const foundDotted = new Set(found.map((path) => path.join('.')));
  const foundExact = new Set(found.map(exactly));
  const missing = paths
    .filter((path) =>
      typeof path === 'string'
        ? !spellingsOf(path).some((one) => foundDotted.has(one))
        : !foundExact.has(exactly(path)),
    )
    .map((path) => (typeof path === 'string' ? path : path.join('.')));
  if (missing.length === 0) return orBeneath(isNamed);
  throw new ConfigError(
    missing.map((path) => {
      const fix = path.includes('*') ? 'Give it as a pattern instead' : 'Check its spelling and its case';
      return { code: 'PATH_NOT_FOUND', message: `there is no such value. ${fix}`, path, ...(origin && { origin }) };
    }),
  );
}

/** A string in place of a list would be read letter by letter, and choose the wrong values without a word. */
function checkLists(lists: Record<string, unknown>): void {
  for (const [name, list] of Object.entries(lists)) {
    const fits = (item: unknown): boolean => typeof item === 'string' || (name === 'paths' && Array.isArray(item));
    if (Array.isArray(list) && list.every(fits)) continue;
    throw new ConfigError({ code: 'INVALID_OPTION', message: `${name} must be an array of strings` });
  }
}
