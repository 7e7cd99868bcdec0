import { distance as editDistance } from 'fastest-levenshtein';

const plain = (name: string): string => name.slice(0, 100).toLowerCase().replace(/[-_ ]/g, '');

/** The name that `written` is most like. Case and separators count for nothing, and a part of a name is near it. */
export function nearest(written: string, names: Iterable<string>): string | undefined {
  const wanted = plain(written);
  let best: { name: string; distance: number } | undefined;
  for (const name of names) {
    const candidate = plain(name);
    const isPart = wanted.length > 2 && candidate.includes(wanted);
    const distance = Math.min(editDistance(wanted, candidate), isPart ? 1 : Infinity);
    if (!best || distance < best.distance) best = { name, distance };
  }
  return best?.name;
}

/** Whether `written` is no more than a slip away from `name`. */
export function isSlip(written: string, name: string): boolean {
  return editDistance(plain(written), plain(name)) <= (name.length > 3 ? 2 : 1);
}
