import { Failure, issuesOf } from '../errors';
import { literal } from '../markers';
import { isPasswordName } from '../secrets';
import { Budget, Entry, losslessScalar, parseStructure, textOf, type Trace, type Tree } from '../tree';

/** Gives an entry the value that its references came to, typed where nothing is lost. */
export function takeValue(entry: Entry, via: Trace, budget: Budget): void {
  const { value, reading } = via;
  entry.mode = 'final';
  entry.text = undefined;
  entry.via = via;
  const isTyped = reading === 'json' && typeof value === 'string';
  const typed = (text: string): unknown => literal(parseStructure(text) ?? losslessScalar(text), { text });
  at(entry, () => entry.fill(isTyped ? typed(value) : value, budget));
  // Numbers such as `1.10` in fetched JSON stay text, as they would on their own.
  for (const leaf of reading === 'json' ? entry.leaves() : []) {
    if (typeof leaf.value === 'number' && leaf.text !== undefined) leaf.value = losslessScalar(leaf.text);
  }
  // Database drivers refuse a number as a password.
  if (typeof entry.value === 'number' && !via.variable && isPasswordName(entry.path(), textOf(entry)))
    entry.value = textOf(entry);
}

/** What an adapter gave, as a trace holds it. */
export const toValue = (data: unknown, entry: Entry): Trace['value'] =>
  data === undefined || typeof data === 'string' ? data : toTree(data, entry);

/** Its paths start at its own root, and only its copies count towards the build's limits. */
export const toTree = (data: unknown, entry: Entry): Tree =>
  at(entry, () => new Entry({ name: entry.layer.name }).fill(data, new Budget()));

/** What is wrong with fetched data is a problem of the entry that fetched it. */
function at<T>(entry: Entry, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Failure(issuesOf(error, 'PROVIDER_FAILED').map(({ code, message }) => entry.issue(code, message)));
  }
}
