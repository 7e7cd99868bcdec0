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

function named(paths: readonly (string | KeyPath)[]): Test {
  const dotted = new Set(paths.flatMap((path) => (typeof path === 'string' ? spellingsOf(path) : [])));
  const exact = new Set(paths.flatMap((path) => (typeof path === 'string' ? [] : exactly(path))));
  return (path) => dotted.has(path.join('.')) || (exact.size > 0 && exact.has(exactly(path)));
}

function testsOf({ paths = [], patterns = [], exclude = [] }: Selection): Omit<Choice, 'notices'> {
  checkLists({ paths, patterns, exclude });
  const explicit = paths.length + patterns.length > 0;
  const [isNamed, isMatched] = [orBeneath(named(paths)), matcher(patterns)];
  return { explicit, chooses: (path) => !explicit || isNamed(path) || isMatched(path), excludes: matcher(exclude) };
}

/** A test of whether a selection takes in a path, for a tool that must choose values as sealing does. */
export function selector(selection: Selection): (path: KeyPath) => boolean {
  const { chooses, excludes } = testsOf(selection);
  return (path) => chooses(path) && !excludes(path);
}

/** A selection that has been held against what the target has. */
export function choose({ collections, slots, origin }: Target, selection: Selection): Choice {
  const tests = testsOf(selection);
  const { paths = [], patterns = [], exclude = [] } = selection;
  const existing = [...collections, ...slots.flatMap(pathsOf)].filter((path) => path.length > 0);
  const issue = (code: string, path: string, message: string): ConfigIssue => ({
    code,
    message,
    path,
    ...(origin && { origin }),
  });

  const found = paths.length > 0 ? existing.filter(named(paths)) : [];
  const missing = paths
    .filter((path) => !found.some(named([path])))
    .map((path) => (typeof path === 'string' ? path : path.join('.')))
    .map((path) => {
      const fix = path.includes('*') ? 'Give it as a pattern instead' : 'Check its spelling and its case';
      return issue('PATH_NOT_FOUND', path, `there is no such value. ${fix}`);
    });
  if (missing.length > 0) throw new ConfigError(missing);

  const notices = [...patterns, ...exclude]
    .filter((pattern) => !existing.some(matcher([pattern])))
    .map((pattern) => issue('NO_MATCH', pattern, 'this matches no value. Check its spelling and its case'));
  return { ...tests, notices };
}

/** A string in place of a list would be read letter by letter, and choose the wrong values without a word. */
function checkLists(lists: Record<string, unknown>): void {
  for (const [name, list] of Object.entries(lists)) {
    const fits = (item: unknown): boolean => typeof item === 'string' || (name === 'paths' && Array.isArray(item));
    if (Array.isArray(list) && list.every(fits)) continue;
    throw new ConfigError({ code: 'INVALID_OPTION', message: `${name} must be an array of strings` });
  }
}
