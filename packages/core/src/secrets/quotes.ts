import { remember } from '../paths';

/** A longer secret is recognised in other text by this much of its end. */
const WINDOW = 24;

/** A test of whether a value holds one of these secrets, in any case. An object might, if there is any. */
export function quotesOneOf(secrets: readonly string[]): (value: unknown) => boolean {
  const byLength = new Map<number, Set<string>>();
  for (const secret of secrets) {
    const ending = secret.toLowerCase().slice(-WINDOW);
    remember(byLength, ending.length, () => new Set<string>()).add(ending);
  }
  return (value) => {
    if (typeof value === 'object' && value !== null) return byLength.size > 0;
    const text = String(value).toLowerCase();
    return [...byLength].some(([length, endings]) => {
      if (length <= 3) return endings.has(text);
      for (let end = length; end <= text.length; end++) if (endings.has(text.slice(end - length, end))) return true;
      return false;
    });
  };
}
