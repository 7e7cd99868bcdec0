import { formatIssue, type ConfigIssue } from '@layerconf/core';
import { LEVELS } from './check';
import type { Logger, LogOptions } from './options';

const emitWarning = (message: string): void => process.emitWarning(message, { type: 'KeystoreWarning' });
const toStandardError = (message: string): void => console.error(message);

const DEFAULT: Logger = { debug: toStandardError, info: toStandardError, warn: emitWarning, error: emitWarning };

/** The caller's logger, at the caller's level. */
export class Log {
  readonly #logger: Logger;
  readonly #least: number;

  constructor({ logger, logLevel = logger ? 'info' : 'warn' }: LogOptions) {
    this.#logger = logger ?? DEFAULT;
    this.#least = LEVELS.indexOf(logLevel);
  }

  /** Says whether the message was passed on. */
  write(level: keyof Logger, message: string): boolean {
    if (LEVELS.indexOf(level) < this.#least || typeof this.#logger[level] !== 'function') return false;
    this.#logger[level](`[keystore] ${message}`);
    return true;
  }

  readonly onWarning = (issue: ConfigIssue): void => {
    const message = formatIssue(issue);
    // No setting may hide an unattested Decrypt.
    if (!this.write('warn', message) && issue.code === 'ATTESTATION_FALLBACK') emitWarning(message);
  };
}
