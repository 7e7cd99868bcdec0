import type { KeyPath } from '../contracts';
import type { Evidence, Judge, Layers } from './judge';

export type { Judge, Layers };
export { isPasswordName } from './password-name';

export const MASK = '[secret]';

/** Gives the judge of a config, which is loaded and made when it is first asked for. */
export function judgeOf(evidence: Evidence): () => Judge {
  let judge: Judge | undefined;
  return () => (judge ??= new (require('./judge') as typeof import('./judge')).Judge(evidence));
}

/** Whether a value is masked for its looks alone: by its name or an ancestor's, or by its form. */
export function looksSecret(path: KeyPath, value?: unknown): boolean {
  return (require('./judge') as typeof import('./judge')).looksSecret(path, value);
}
