import { Failure, type Entry } from './entry';
import { ConfigError, issuesOf } from './errors';
import type { Reference } from './references';

/** Long enough for a full GCP resource name, and short of a screenful of ciphertext. */
const shorten = (label: string): string => (label.length > 160 ? `${label.slice(0, 40)}...${label.at(-1)}` : label);

/** How to call a reference. In a secret, what a loose pattern matched may be a piece of the secret itself. */
export function labelOf({ provider, label, doubtful }: Reference, secret: boolean): string {
  return doubtful && secret && provider !== 'self' ? `A reference to ${provider.scheme}` : shorten(label);
}

export function notFound({ provider }: Reference, label: string, lacksField: boolean, at: Entry): Failure {
  // Other tools write a fallback as NAME:text, NAME-text or NAME, 'text', and it may be a secret.
  const head = /^\$[{<]env:(?:[\w.]+(?=[:,= ])|[A-Z\d_]+(?=-))/.exec(label)?.[0];
  if (head) {
    const advice = `Only :- starts a fallback, as in ${head}:-...${label.at(-1)}`;
    return new Failure(at.issue('NOT_FOUND', `${head}...${label.at(-1)} is not set. ${advice}`));
  }
  const hint = provider === 'self' ? 'The config has no such key.' : provider.notFoundHint;
  const problem = lacksField
    ? 'has no such field. Check its name, or'
    : hint
      ? `was not found. ${hint} Or`
      : 'is not set. Set it, or';
  const example = /^\$[{<][a-z][a-z0-9-]*:/.test(label) ? `: ${label.slice(0, -1)}:-...${label.at(-1)}` : '';
  return new Failure(at.issue('NOT_FOUND', `${label} ${problem} give a fallback${example}`));
}

export function misplacedOptional(label: string, at: Entry): Failure {
  const message = `${label}: ? is for whole values only, and not in arrays. Give a fallback with :- instead`;
  return new Failure(at.issue('INVALID_REFERENCE', message));
}

/**
 * Gives a provider's error its place. `hidden` are texts that the provider saw and that nobody may quote. Only a
 * `ConfigError` promises not to, so any other error then loses its message.
 */
export function placed(error: unknown, label: string, at: Entry, hidden: readonly string[]): Failure {
  if (error instanceof Failure) return error;
  return new Failure(
    issuesOf(error, 'PROVIDER_FAILED').map(({ code, message }) => {
      const safe =
        hidden.length === 0 || (error instanceof ConfigError && !hidden.some((text) => quotes(message, text)));
      const reason = safe ? message : `failed (${code}). The provider's message is left out, as it may quote a value`;
      return at.issue(code, `${label}: ${reason}`);
    }),
  );
}

// A text as short as `eu` turns up inside other words by chance.
function quotes(message: string, text: string): boolean {
  return text.length > 3 ? message.includes(text) : text !== '' && message.split(/\W/).includes(text);
}

/** Like `Promise.all`, but with the problems of every item, not just of the first. */
export async function gather<T>(promises: readonly Promise<T>[]): Promise<T[]> {
  const values: T[] = [];
  const failures: Failure[] = [];
  for (const outcome of await Promise.allSettled(promises)) {
    if (outcome.status === 'fulfilled') values.push(outcome.value);
    else if (outcome.reason instanceof Failure) failures.push(outcome.reason);
    else throw outcome.reason;
  }
  if (failures.length > 1) throw new Failure([...new Set(failures.flatMap(({ issues }) => issues))]);
  if (failures[0]) throw failures[0];
  return values;
}
