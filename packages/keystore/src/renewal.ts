const MAX_TIMER_MS = 2 ** 31 - 1;
const MAX_PAUSE_MS = 60_000;

/** When a store's values were loaded, when they expire, and when to load them again. */
export class Renewal {
  loadedAt = 0;
  /** Why the last load failed. Only the words are kept: an error's stack can hold a whole build alive. */
  failure?: string;
  #failures = 0;
  #dueAt = Infinity;
  #timer?: NodeJS.Timeout;

  /** Without `renew`, values expire and nothing is scheduled. */
  constructor(
    private readonly ttl: number | null,
    private readonly renew: (() => void) | undefined,
  ) {}

  // All times are by the wall clock, which keeps counting while a process is frozen. Timers may not.
  get expiresAt(): number {
    return this.loadedAt + (this.ttl ?? Infinity);
  }

  get expired(): boolean {
    return Date.now() >= this.expiresAt;
  }

  /** Whether the timer should have fired by now. */
  get due(): boolean {
    return Date.now() >= this.#dueAt;
  }

  succeeded(): void {
    this.loadedAt = Date.now();
    this.failure = undefined;
    this.#failures = 0;
    // The jitter keeps a fleet that started together from renewing together.
    if (this.ttl) this.#schedule(this.ttl * (0.8 + Math.random() * 0.1));
  }

  failed(reason: string): void {
    this.failure = reason;
    if (!this.ttl) return;
    const pause = Math.min(MAX_PAUSE_MS, Math.min(1000, this.ttl / 20) * 2 ** this.#failures++);
    this.#schedule(pause * (0.5 + Math.random() * 0.5));
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#dueAt = Infinity;
  }

  #schedule(ms: number): void {
    this.stop();
    if (!this.renew) return;
    this.#dueAt = Date.now() + ms;
    this.#timer = setTimeout(this.renew, Math.min(ms, MAX_TIMER_MS)).unref();
  }
}
