import { ConfigError, Failure, issuesOf } from '../errors';
import type { Reference } from '../references';
import type { Entry } from '../tree';
import { Parked } from './waiting';

// Other tools write a fallback as NAME:text, NAME-text or NAME, 'text', and it may be a secret.
const MISTYPED_ENV = /^\$[{<]env:(?:[\w.]+(?=[:,= ])|[A-Z\d_]+(?=-))/;
const MISTYPED = /^\$[{<][\w-]+:(?:[A-Z]:(?=[\\/]))?(?:\$[{<][\w-]+:|\$(?![{<])|[^$:,=])*(?=[:,=])/i;

/**
 * How an explanation calls a reference, and how an error does. In a secret, what a loose pattern matched may be a piece
 * of the secret itself, and so may what follows a colon in a ref that fails.
 */
export function labelsOf({ provider, label, doubtful }: Reference, isSecret: () => boolean): [string, string] {
  // Long enough for a full GCP resource name, and short of a screenful of ciphertext.
  let shown = label.length > 160 ? `${label.slice(0, 40)}...${label.at(-1)}` : label;
  if (doubtful && provider !== 'self' && isSecret()) shown = `A reference to ${provider.scheme}`;
  const other = MISTYPED.exec(shown)?.[0];
  const head = MISTYPED_ENV.exec(shown)?.[0] ?? (other && (isSecretProvider(provider) || isSecret()) && other);
  return [shown, head ? `${head}...${shown.at(-1)}` : shown];
}

const isSecretProvider = (provider: Reference['provider']): boolean => provider !== 'self' && provider.secret !== false;

export function notFound(reference: Reference, label: string, lacksField: boolean, at: Entry): Failure {
  const { provider } = reference;
  const withFallback = (head: string): string => `${head}:-...${label.at(-1)}`;
  if (label.endsWith('...', label.length - 1) && reference.label.length <= 160) {
    const message = `${label} is not set. Only :- starts a fallback, as in ${withFallback(label.slice(0, -4))}`;
    return new Failure(at.issue('NOT_FOUND', message));
  }
  const hint = provider === 'self' ? 'The config has no such key.' : provider.notFoundHint;
  const problem = lacksField
    ? 'has no such field. Check its name, or'
    : hint
      ? `was not found. ${hint} Or`
      : 'is not set. Set it, or';
  const example = /^\$[{<][a-z][a-z0-9-]*:/.test(label) ? `: ${withFallback(label.slice(0, -1))}` : '';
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
export function placed(error: unknown, label: string, at: Entry, hidden: readonly string[] = []): Failure | Parked {
  if (error instanceof Failure || error instanceof Parked) return error;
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
