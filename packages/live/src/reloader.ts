import { setImmediate as nextTurn } from 'node:timers/promises';
import { ConfigError, formatIssue, type AppConfig, type AppConfigBuilder, type ConfigIssue } from '@layerconf/core';
import { attempt, checkNothingGone, type Snapshot } from './attempt';
import { closedError, foreignError, unsettledError } from './failures';
import type { WatchOptions } from './options';
import { Watchers } from './watchers';

const FIRST_RETRY_MS = 1000;
const LAST_RETRY_MS = 60_000;
const PATIENCE_MS = 30_000;
/** A timer with a longer delay would overflow, and fire at once. */
const MAX_DELAY_MS = 2 ** 31 - 1;

interface Outcomes<T> {
  built(current: AppConfig<T>, previous: AppConfig<T>): void;
  failed(error: ConfigError): void;
}

interface Waiter<T> {
  resolve(config: AppConfig<T>): void;
  reject(error: ConfigError): void;
}

/** Decides when to build, one build at a time, and which builds count. */
export class Reloader<T> {
  readonly #watchers: Watchers;
  readonly #controller = new AbortController();
  readonly #patience: number;
  #last!: Snapshot<T>;
  #outcomes!: Outcomes<T>;
  #timer?: NodeJS.Timeout;
  #building = true;
  #wanted = false;
  /** The time of the first change that no build has taken in. */
  #changedAt?: number;
  #waiters: Waiter<T>[] = [];
  #failures = 0;
  #warned = new Set<string>();

  constructor(
    private readonly builder: AppConfigBuilder,
    private readonly options: WatchOptions<T>,
  ) {
    const { settle = 250 } = options;
    this.#watchers = new Watchers(settle, (name) => this.#changed(name));
    this.#patience = Math.max(PATIENCE_MS, settle * 20);
  }

  get current(): AppConfig<T> {
    return this.#last.config;
  }

  /** Makes the first build, which fails as `build()` does. */
  async start(outcomes: Outcomes<T>): Promise<void> {
    const { schema, signal } = this.options;
    signal?.throwIfAborted();
    signal?.addEventListener('abort', this.close);
    this.#outcomes = outcomes;
    try {
      this.#last = await attempt(this.builder, this.#watchers, { schema, signal: this.#controller.signal });
    } catch (error) {
      this.close();
      throw error;
    }
    this.#warned = new Set(this.current.warnings.map(formatIssue));
    this.#building = false;
    this.#schedule();
  }

  reload(): Promise<AppConfig<T>> {
    const result = new Promise<AppConfig<T>>((resolve, reject) => {
      if (this.#closed) reject(closedError());
      else this.#waiters.push({ resolve, reject });
    });
    // A failure is reported anyway, so a reload that nobody awaits must not end the process.
    result.catch(() => {});
    this.#want();
    return result;
  }

  readonly close = (): void => {
    const { signal } = this.options;
    signal?.removeEventListener('abort', this.close);
    this.#controller.abort(signal?.reason);
    this.#cancelTimer();
    this.#watchers.keepOnly(new Set());
    for (const { reject } of this.#waiters.splice(0)) reject(closedError());
  };

  get #closed(): boolean {
    return this.#controller.signal.aborted;
  }

  #changed(name: string): void {
    if (this.#closed) return;
    this.#changedAt ??= performance.now();
    this.#want();
    if (!this.#last || performance.now() - this.#changedAt < this.#patience) return;
    this.#changedAt = undefined;
    this.#fail(unsettledError(name), this.#waiters.splice(0));
  }

  #want(): void {
    this.#wanted = true;
    this.#schedule();
  }

  /** Starts a build that is due, or sets the one timer for the next. */
  #schedule(): void {
    this.#cancelTimer();
    if (this.#closed || this.#building) return;
    if (!this.#wanted) return this.#wake(this.#pause(), () => this.#want());
    const wait = this.#watchers.wait();
    if (wait === 0) return void this.#rebuild();
    this.#wake(wait, () => this.#schedule());
  }

  #wake(delay: number | undefined, work: () => void): void {
    if (delay === undefined) return;
    this.#timer = setTimeout(work, Math.min(Math.ceil(delay), MAX_DELAY_MS));
    if (this.#waiters.length === 0) this.#timer.unref();
  }

  #cancelTimer(): void {
    // Node keeps a list for each delay of a cleared timer that was unref'd, and jitter makes every delay a new one.
    clearTimeout(this.#timer?.ref());
    this.#timer = undefined;
  }

  /** The time to the next retry or refresh, with jitter so that a fleet does not call a service all at once. */
  #pause(): number | undefined {
    const { refreshEvery } = this.options;
    const first = Math.min(FIRST_RETRY_MS, refreshEvery ?? Infinity);
    const pause = this.#failures > 0 ? Math.min(first * 2 ** (this.#failures - 1), LAST_RETRY_MS) : refreshEvery;
    return pause && pause * (0.8 + 0.4 * Math.random());
  }

  async #rebuild(): Promise<void> {
    this.#building = true;
    try {
      await deliverEvents();
      if (this.#watchers.wait() === 0) await this.#buildAndApply();
    } finally {
      this.#building = false;
      this.#schedule();
    }
  }

  async #buildAndApply(): Promise<void> {
    const { changes } = this.#watchers;
    // Those who ask from now on may know of a state that this build is too early to see.
    const early = new Set(this.#waiters);
    const outcome = await this.#build();
    await deliverEvents();
    // After a change, what was read may be half a file, or some files of each state.
    if (this.#closed || this.#watchers.changes !== changes) return;

    const served = this.#waiters.filter((waiter) => early.has(waiter));
    this.#waiters = this.#waiters.filter((waiter) => !early.has(waiter));
    this.#wanted = this.#waiters.length > 0;
    this.#changedAt = undefined;
    if (outcome instanceof ConfigError) {
      this.#failures++;
      return this.#fail(outcome, served);
    }
    const previous = this.current;
    this.#last = outcome;
    this.#failures = 0;
    this.#warned = new Set(outcome.config.warnings.map(formatIssue));
    this.#watchers.keepOnly(new Set(outcome.inputs.keys()));
    for (const { resolve } of served) resolve(outcome.config);
    this.#outcomes.built(outcome.config, previous);
  }

  async #build(): Promise<Snapshot<T> | ConfigError> {
    try {
      const next = await attempt(this.builder, this.#watchers, {
        schema: this.options.schema,
        signal: this.#controller.signal,
        onWarning: (warning) => this.#passOn(warning),
      });
      checkNothingGone(this.#last, next);
      return next;
    } catch (error) {
      return error instanceof ConfigError ? error : foreignError('REBUILD_FAILED', 'The rebuild', error);
    }
  }

  #fail(error: ConfigError, served: readonly Waiter<T>[]): void {
    for (const { reject } of served) reject(error);
    this.#outcomes.failed(error);
  }

  /** A warning that the build before also gave would fill the log at every refresh. */
  #passOn(warning: ConfigIssue): void {
    const text = formatIssue(warning);
    if (this.#warned.has(text)) return;
    this.builder.warn(warning);
    this.#warned.add(text);
  }
}

/** Lets file events that are already queued arrive. Only two turns are sure to have a poll phase between them. */
async function deliverEvents(): Promise<void> {
  await nextTurn();
  await nextTurn();
}
