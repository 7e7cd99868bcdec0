import type { ConfigIssue } from '../contracts';
import { ConfigError } from '../errors';

export const MAX_DEPTH = 100;
export const MAX_VALUES = 1_000_000;
const MAX_TEXT = 64 * 1024 * 1024;

export const LIMITS = {
  depth: `is nested more than ${MAX_DEPTH} levels deep, or holds itself. Flatten it`,
  chain: `leads through more than ${MAX_DEPTH} references. Shorten the chain`,
  values: 'takes the config past 1,000,000 values, with aliases and references expanded. Repeat less',
  text: 'takes the config past 64 MiB of text, with aliases and references expanded. Repeat less',
} as const;

type Place = { issue(code: string, message: string): ConfigIssue };

/** Counts what has been copied, against the limits. */
export class Budget {
  #values = 0;
  #text = 0;

  /** `stop` ends the build at once: going on would cost the time and memory that a limit is there to save. */
  constructor(readonly stop?: (error: ConfigError) => void) {}

  spendValue(at: Place): void {
    if (++this.#values > MAX_VALUES) throw this.exceed('values', at);
  }

  spendText(length: number, at: Place): void {
    this.checkText(length, at);
    this.#text += length;
  }

  /** Refuses a text that is too long before it is put together. */
  checkText(length: number, at: Place): void {
    if (this.#text + length > MAX_TEXT) throw this.exceed('text', at);
  }

  exceed(limit: keyof typeof LIMITS, at: Place): ConfigError {
    const error = new ConfigError(at.issue('LIMIT', `This ${LIMITS[limit]}`));
    this.stop?.(error);
    return error;
  }
}
