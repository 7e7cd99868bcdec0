import type { KeyPath } from './contracts';
import { isLiteral } from './markers';
import { childrenOf, pathMatcher, pathOf, type Keyed } from './paths';

export const MASK = '[secret]';

/** How sure it is that a value is secret. Only a guess can be undone by `!pattern`. */
export type Secrecy = number;
export const OPEN = 0;
export const GUESSED = 1;
export const KNOWN = 2;

// Rules out most names quickly.
const HINT = /pass|pw|secret|token|credential|key/i;
const SECRET_ENDING =
  /(?:passw(?:or)?ds?|secrets?|token|(?:^| )(?:pass|pass ?phrases?|pw|credentials?)| pwd|(?:^| )(?:private|api|secret|access|signing|encryption|master|account) ?keys?)$/;
// The lookahead keeps a port that is followed by a path with an @ in it from counting as a password.
const URL_PASSWORD = /:\/\/[^\s/:]{0,256}:(?!\d+[/?#])[^\s@]{1,1024}@|:\/\/\S{1,1024}[?&;](?:password|pwd)=[^\s&;]/i;
const INNER_NAME = /(?<![\w-])([\w-]{1,64})(?:"\s{0,8}:|=[^\s&;=])/g;

function isSecretName(key: string | number, parentKey: string | number = ''): boolean {
  if (typeof key === 'number' || !HINT.test(key)) return false;
  // Its name ends in that of the environment.
  if (key.startsWith('DOTENV_PRIVATE_KEY')) return true;
  const words = `${parentKey} ${key}`.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? [];
  return SECRET_ENDING.test(words.join(' ').toLowerCase());
}

export function secrecyOfValue(value: unknown): Secrecy {
  if (value instanceof URL) return value.password ? KNOWN : OPEN;
  return typeof value === 'string' && value.includes('://') && URL_PASSWORD.test(value) ? KNOWN : OPEN;
}

/** Whether a leaf has a secret's name inside: as JSON text, a connection string or an instance of a class can. */
function namesSecret(value: unknown): boolean {
  if (typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)) {
    return [...(value instanceof Map ? value.keys() : Object.keys(value))].some((key) => isSecretName(String(key)));
  }
  if (typeof value !== 'string' || !HINT.test(value)) return false;
  for (const [, name] of value.matchAll(INNER_NAME)) if (isSecretName(name!, 'inner')) return true;
  return false;
}

/** The secrecy that the text of a value has from the secret literals in it. */
export function secrecyWithin(value: unknown): Secrecy {
  if (isLiteral(value)) return value.secret ? KNOWN : secrecyWithin(value.value);
  return highest(childrenOf(value)?.values() ?? [], secrecyWithin);
}

export function highest<T>(items: Iterable<T>, levelOf: (item: T) => number): number {
  let level = 0;
  for (const item of items) level = Math.max(level, levelOf(item));
  return level;
}

/** Whether a value is masked for its looks alone: it is at or beneath a secret's name, or is a URL with a password. */
export function looksSecret(path: KeyPath, value?: unknown): boolean {
  return path.some((key, index) => isSecretName(key, path[index - 1])) || secrecyOfValue(value) > OPEN;
}

/** Judges secrecy by name, under the `secrets` option. */
export class SecretNames {
  readonly #marks?: (path: KeyPath) => boolean;
  readonly #undoes?: (path: KeyPath) => boolean;

  constructor(patterns: readonly string[] = []) {
    if (patterns.length === 0) return;
    this.#marks = pathMatcher(patterns.filter((pattern) => pattern[0] !== '!'));
    this.#undoes = pathMatcher(patterns.filter((pattern) => pattern[0] === '!').map((pattern) => pattern.slice(1)));
  }

  /** The secrecy of a key, given what it has from elsewhere. */
  judge(node: Keyed, given: Secrecy): Secrecy {
    if (given === KNOWN || !node.parent) return given;
    if (this.#marks?.(pathOf(node))) return KNOWN;
    if (this.#undoes?.(pathOf(node))) return OPEN;
    return isSecretName(node.key, node.parent.key) ? GUESSED : given;
  }

  /** The secrecy of a finished leaf, given what it has from elsewhere. */
  judgeValue(node: Keyed, value: unknown, given: Secrecy): Secrecy {
    // A secret is not searched: the engine would keep its text alive, as the last input that a pattern matched.
    if (given === KNOWN) return given;
    return secrecyOfValue(value) || given || (namesSecret(value) ? this.judge(node, GUESSED) : OPEN);
  }

  judgeVariable(name: string, given: Secrecy = OPEN): Secrecy {
    return this.judge({ parent: { key: '' }, key: name }, given);
  }
}
