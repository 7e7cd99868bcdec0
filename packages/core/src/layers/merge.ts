import { deepmergeFastUnsafeCustom } from 'deepmerge-ts';
import { Failure } from '../errors';
import { isIndex } from '../paths';
import type { Entry } from '../tree';

/** The candidates for one key, in the order of their layers: the last is on top. */
export type Stack = readonly Entry[];

// A candidate may be a reference whose shape is not known yet, so the merge picks no winner. It leaves each key's
// stack, and the next level is merged when that stack has been read. Maps of entries need none of the slower checks.
const mergeKeys = deepmergeFastUnsafeCustom({ mergeOthers: (stack) => stack });

/** Whether an entry is an object that only leads to the values that its layer sets. */
export const isPatch = ({ layer, parent, children, isList, mode }: Entry): boolean =>
  Boolean(layer.patches && parent && children && !isList && mode === 'scan');

const setsItems = (entry: Entry): boolean => isPatch(entry) && entry.children!.every(({ key }) => isIndex(key));

/**
 * Reads a stack from the top, and evaluates no candidate that cannot win. Objects merge with the objects right beneath
 * them, and so do arrays under `concat`. Anything else wins alone. What evaluates to nothing is passed over.
 */
export function readStack(
  stack: Stack,
  concat: boolean,
  evaluate: (entry: Entry) => Entry | undefined,
): { winners: Stack; lost: Stack } {
  const winners: Entry[] = [];
  let index = stack.length;
  for (; index > 0; index--) {
    const above = winners[0];
    if (above && (!above.children || (above.isList && !concat))) break;
    const entry = evaluate(stack[index - 1]!);
    if (!entry) continue;
    const merges = entry.children && (entry.isList === above?.isList || (entry.isList && winners.every(setsItems)));
    if (above && !merges) break;
    winners.unshift(entry);
  }
  return { winners, lost: stack.slice(0, index) };
}

/** The stack of each child of the winners, which are objects or arrays. */
export function mergeChildren(winners: Stack): Stack[] {
  const alone = (entry: Entry): Stack => [entry];
  if (winners.length === 1) return winners[0]!.children!.map(alone);
  if (winners[0]!.isList) return mergeItems(winners);
  return [...(mergeKeys(...winners.map((winner) => winner.byKey())) as unknown as Map<string, Stack>).values()];
}

function mergeItems(winners: Stack): Stack[] {
  const items: Stack[] = [];
  for (const { children, isList } of winners) {
    for (const item of children!) {
      const index = isList ? items.length : Number(item.key);
      if (index > items.length) {
        const message = `The array beneath has ${items.length} items, so the next index is ${items.length}. Leave no gap`;
        throw new Failure(item.leaves()[0]!.issue('INVALID_VARIABLE', message));
      }
      items[index] = [...(items[index] ?? []), item];
    }
  }
  return items;
}
