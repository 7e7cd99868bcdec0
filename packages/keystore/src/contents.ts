import type { Entry } from './entries';
import { Vault } from './vault';

/** How often a value was read, and when last. */
export interface Reads {
  readonly count: number;
  readonly at?: number;
}

/** A store's values, and what must outlive a renewal: how often each was read, and which were cleared. */
export class Contents {
  readonly #vault: Vault;
  readonly #reads = new Map<string, Reads>();
  // Clearings are numbered, so that a refresh undoes only those that came before it was asked for.
  readonly #cleared = new Map<string, number>();
  #allCleared = 0;
  #clearings = 0;

  constructor(encrypted: boolean) {
    this.#vault = new Vault(encrypted);
  }

  /** The number of the latest clearing. */
  get mark(): number {
    return this.#clearings;
  }

  /** Whether `clear` was called, and no refresh has undone it. */
  get closed(): boolean {
    return this.#allCleared > 0;
  }

  has(key: string): boolean {
    return this.#vault.has(key);
  }

  keys(): string[] {
    return this.#vault.names();
  }

  reads(key: string): Reads {
    return this.#reads.get(key) ?? { count: 0 };
  }

  read(key: string): string {
    this.#reads.set(key, { count: this.reads(key).count + 1, at: Date.now() });
    return this.#vault.get(key);
  }

  /** Forgets the counts, and the clearings up to `mark`. */
  reset(mark: number): void {
    this.#reads.clear();
    if (this.#allCleared <= mark) this.#allCleared = 0;
    for (const [key, number] of this.#cleared) if (number <= mark) this.#cleared.delete(key);
  }

  /** Takes new values in place of all the old, except those that were cleared. */
  replace(entries: readonly Entry[]): void {
    this.#vault.clear();
    if (this.closed) return;
    for (const { key, text } of entries) if (!this.#cleared.has(key)) this.#vault.set(key, text);
  }

  clearKey(key: string): void {
    this.#vault.delete(key);
    this.#cleared.set(key, ++this.#clearings);
  }

  clear(): void {
    this.#vault.clear();
    this.#allCleared = ++this.#clearings;
  }
}
