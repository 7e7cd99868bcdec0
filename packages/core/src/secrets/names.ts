import type { KeyPath } from '../contracts';

// The patterns read a path as lower-case words, each with a space before and after it.
const STRONG =
  /(?:passw(?:or)?ds?|secrets?|token|(?<= )(?:pass|pass ?phrases?|pw|credentials?|authorization|cookie|salt|(?:private|api|secret|access|signing|encryption|master|account) ?keys?)|(?<=. )pwd)(?= )/g;
const WEAK = / (?:keys?|auth|dsn) /;
const FACT = / (?:url|uri|field|file|path|ttl|length|description|id|name|type|header|enabled|timeout|expir\w+|public) /;

function wordsOf(path: KeyPath): string {
  return ` ${(path.join(' ').match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).join(' ').toLowerCase()} `;
}

/** What a name alone never hides, so that a blank password looks blank. */
export function isHarmless(value: unknown): boolean {
  if (typeof value === 'number') return Number.isInteger(value) && Math.abs(value) < 1000;
  return value === null || typeof value === 'boolean' || value === '' || value === 'true' || value === 'false';
}

/** Whether the value at a path is secret by its name, or an ancestor's. An undefined value is one not yet known. */
export function isSecretName(path: KeyPath, value?: unknown): boolean {
  if (isHarmless(value)) return false;
  const words = wordsOf(path);
  const strong = [...words.matchAll(STRONG)].at(-1);
  if (strong && !FACT.test(words.slice(strong.index + strong[0].length))) return true;
  return WEAK.test(words) && !FACT.test(words) && typeof value === 'string' && /^(?=\D*\d)\S{8}/.test(value);
}
