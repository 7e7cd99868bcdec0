import { deepmergeCustom } from 'deepmerge-ts';
import type { Entry } from './entry';
import { mapChildren, type Children } from './paths';

/** The candidates for one key, in the order of their layers: the last is on top. */
export type Stack = readonly Entry[];

// A candidate may be a reference whose shape is not known yet, so the merge picks no winner. It leaves each key's
// stack, and the next level is merged when that stack has been read.
const mergeKeys = deepmergeCustom({ mergeOthers: (stack) => stack, metaDataUpdater: () => undefined });

/**
 * Reads a stack from the top. Objects merge with the objects right beneath them, and so do arrays under `concat`.
 * Anything else wins alone. Gives the index of the lowest winner, or the first candidate that must be evaluated
 * before that can be told.
 */
export function readStack(stack: Stack, concat: boolean, isPending: (entry: Entry) => boolean): number | Entry {
  const top = stack.at(-1)?.children;
  for (let index = stack.length - 1; index >= 0; index--) {
    const entry = stack[index]!;
    if (isPending(entry)) return entry;
    if (!top || (Array.isArray(top) && !concat)) return index;
    if (!entry.children || Array.isArray(entry.children) !== Array.isArray(top)) return index + 1;
  }
  return 0;
}

/** The stack of each child of the winners, or nothing if the winner is a leaf. */
export function mergeChildren(winners: Stack): Children<Stack> | undefined {
  const first = winners[0]?.children;
  if (!first) return undefined;
  if (winners.length === 1) return mapChildren(first, alone);
  const all = winners.map(({ children }) => children);
  if (Array.isArray(first)) return (all as Entry[][]).flat().map(alone);
  return mergeKeys(...all) as unknown as Map<string, Stack>;
}

const alone = (entry: Entry): Stack => [entry];
