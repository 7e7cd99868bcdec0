import type { ConfigObject, KeyPath } from '../contracts';
import type { Evidence, Judge, Layers } from './judge';

export type { Judge, Layers };

export const MASK = '[secret]';

/** Gives the judge of a config, which is loaded and made when it is first asked for. */
export function judgeOf(evidence: Evidence): () => Judge {
  let judge: Judge | undefined;
  return () => (judge ??= new (require('./judge') as typeof import('./judge')).Judge(evidence));
}

/**
 * Whether a value is masked for its looks alone: by its name or an ancestor's, or by its form. `neighbours` are the
 * values beside it, by key, of which one may name it.
 */
export function looksSecret(path: KeyPath, value?: unknown, neighbours?: ConfigObject): boolean {
  return (require('./looks') as typeof import('./looks')).looksSecret(path, value, neighbours);
}

/** Whether a key is named as a password or a secret key, so that the digits which a reference gives it stay text. */
export function isPasswordName(path: KeyPath, digits: string): boolean {
  const name = String(path.findLast((key) => typeof key === 'string'));
  // Most keys are ruled out without loading the judge.
  return /pass|pw|secret|key/i.test(name) && looksSecret(path, digits);
}
