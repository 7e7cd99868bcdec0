import { textOf, type Message } from './format';
import type { Opener } from './opener';

/** A value's text, and the private key that opened it. */
export interface Opened {
  readonly text: string;
  readonly key: string;
}

/** Private keys to try on each value. */
export class KeySet {
  readonly #keys: Set<string>;
  readonly #openers = new Map<string, Opener>();
  #lastGood?: string;

  constructor(keys: readonly string[]) {
    this.#keys = new Set(keys);
  }

  get size(): number {
    return this.#keys.size;
  }

  /** Undefined if no key fits. */
  open(message: Message): Opened | undefined {
    // Each try costs a millisecond, and a file's values mostly share a key.
    for (const key of new Set(this.#lastGood ? [this.#lastGood, ...this.#keys] : this.#keys)) {
      if (!this.#openers.has(key))
        this.#openers.set(key, (require('./opener') as typeof import('./opener')).openerFor(key));
      const plaintext = this.#openers.get(key)!(message);
      if (!plaintext) continue;
      this.#lastGood = key;
      return { text: textOf(plaintext), key };
    }
    return undefined;
  }
}
