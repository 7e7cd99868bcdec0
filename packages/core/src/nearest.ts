/** The name that `typed` is most likely a slip for, if any is close. */
export function nearest(typed: string, names: Iterable<string>): string | undefined {
  const letters = (name: string): string =>
    name
      .slice(0, 64)
      .toLowerCase()
      .replace(/[-_\s]/g, '');
  const wanted = letters(typed);
  let best: string | undefined;
  let least = 0.45;
  for (const name of names) {
    const other = letters(name);
    const share = distance(wanted, other) / Math.max(wanted.length, other.length, 1);
    if (share < least) [best, least] = [name, share];
  }
  return best;
}

/** The edits from one text to the other, of which a swap of neighbours is one. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    const [above, row] = [rows[i - 1]!, (rows[i] = [i])];
    for (let j = 1; j <= b.length; j++) {
      const swap = j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2]![j - 2]! + 1 : Infinity;
      row[j] = Math.min(above[j]! + 1, row[j - 1]! + 1, above[j - 1]! + Number(a[i - 1] !== b[j - 1]), swap);
    }
  }
  return rows[a.length]![b.length]!;
}
