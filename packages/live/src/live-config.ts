import { EventEmitter } from 'node:events';
import {
  formatIssue,
  type AppConfig,
  type AppConfigBuilder,
  type ConfigError,
  type ConfigObject,
} from '@layerconf/core';
import { changedPaths } from './changed-paths';
import { foreignError } from './failures';
import { checkOptions, type WatchOptions } from './options';
import { Reloader } from './reloader';

/** What a `change` listener is given. Logging it masks secrets. */
export interface ConfigChange<T = ConfigObject> {
  /** The dotted path of each leaf that was added, removed or changed. */
  readonly paths: readonly string[];
  readonly current: AppConfig<T>;
  readonly previous: AppConfig<T>;
}

/** Builds the config, and keeps it up to date. If the first build fails, it rejects as `build()` does. */
export async function watch<T = ConfigObject>(
  builder: AppConfigBuilder,
  options: WatchOptions<T> = {},
): Promise<LiveConfig<T>> {
  if (typeof builder?.build !== 'function') throw new TypeError('watch takes an AppConfigBuilder, before build()');
  if ('~standard' in options) throw new TypeError('watch takes its schema as an option: watch(builder, { schema })');
  checkOptions(options);
  return LiveConfig.start(builder, { ...options });
}

/** A config that is rebuilt while the process runs. Made by `watch`. */
export class LiveConfig<T = ConfigObject> extends EventEmitter<{ change: [ConfigChange<T>]; error: [ConfigError] }> {
  readonly #builder: AppConfigBuilder;
  readonly #reloader: Reloader<T>;
  #lastWarning?: string;

  private constructor(builder: AppConfigBuilder, options: WatchOptions<T>) {
    super();
    this.#builder = builder;
    this.#reloader = new Reloader(builder, options);
  }

  /** @internal */
  static async start<T>(builder: AppConfigBuilder, options: WatchOptions<T>): Promise<LiveConfig<T>> {
    const live = new LiveConfig(builder, options);
    await live.#reloader.start({
      built: (current, previous) => live.#announce(current, previous),
      failed: (error) => live.#report(error, 'The config was not reloaded, and the last good one stays.'),
    });
    return live;
  }

  /** The last good config. It is frozen, so keep it for as long as values must agree with each other. */
  get current(): AppConfig<T> {
    return this.#reloader.current;
  }

  /** Rebuilds, once files have come to rest, and gives the new config. A failure rejects, and is also reported. */
  reload(): Promise<AppConfig<T>> {
    return this.#reloader.reload();
  }

  /** Stops watching and refreshing, and cancels a build under way. `current` stays readable. */
  close(): void {
    this.#reloader.close();
  }

  #announce(current: AppConfig<T>, previous: AppConfig<T>): void {
    this.#lastWarning = undefined;
    const paths = Object.freeze(changedPaths(previous, current));
    if (paths.length === 0) return;
    this.#call(this.rawListeners('change'), Object.freeze({ paths, current, previous }), (error) =>
      this.#report(foreignError('LISTENER_FAILED', 'A change listener', error), 'The config was reloaded.'),
    );
  }

  #report(error: ConfigError, state: string): void {
    if (this.listenerCount('error') === 0) return this.#warn(error, state);
    this.#call(this.rawListeners('error'), error, (thrown) =>
      this.#warn(foreignError('LISTENER_FAILED', 'An error listener', thrown), state),
    );
  }

  /** Once for a run of retries that fail alike. */
  #warn({ issues }: ConfigError, state: string): void {
    const message = `${state} ${issues.map(formatIssue).join('; ')}`;
    if (message === this.#lastWarning) return;
    this.#lastWarning = message;
    try {
      this.#builder.warn({ code: 'RELOAD_FAILED', message });
    } catch {
      // An onWarning that throws, to make warnings fail a build, has no build to fail here.
      process.emitWarning(message, { type: 'ConfigWarning', code: 'RELOAD_FAILED' });
    }
  }

  /** Unlike `emit`, this lets no listener keep the event from the others, or end the process over an edited file. */
  #call<E>(listeners: ((event: E) => unknown)[], event: E, onThrow: (error: unknown) => void): void {
    for (const listener of listeners) (async () => listener.call(this, event))().catch(onThrow);
  }
}
