import {
  AppConfigBuilder,
  ConfigError,
  formatIssue,
  hasSyncForm,
  type AppConfig,
  type ConfigIssue,
  type Layer,
} from '@layerconf/core';
import type { Sandbox } from './fixtures';
import type { Spy, Subject, SyncSpy, Values } from './subject';

/** How a build ended. It has a config or an error. */
export interface Outcome {
  readonly config?: AppConfig;
  readonly error?: ConfigError;
  readonly timedOut: boolean;
  /** What the adapter threw, before the builder tidied it. */
  readonly thrown: readonly unknown[];
  readonly warnings: readonly ConfigIssue[];
}

/** One real build that reads through the adapter. */
export class Reading {
  readonly outcome: Promise<Outcome>;
  /** Fulfils once the adapter has been called. */
  readonly started: Promise<unknown>;
  /** Starts a watcher on what was read last, and gives whatever the adapter returned. */
  watch?: (onChange: () => void) => unknown;

  readonly #build = new AbortController();
  readonly #calls: AbortController[] = [];

  constructor(subject: Subject, keys: readonly string[], options: Sandbox & { timeout: number }, onCall: () => void) {
    const thrown: unknown[] = [];
    const warnings: ConfigIssue[] = [];
    let timedOut = false;
    let start: (value?: unknown) => void;
    const called = new Promise((resolve) => (start = resolve));

    const spy: Spy = async (context, call, watch) => {
      // A signal of our own aborts the call while the build goes on, and so shows what the adapter makes of it.
      const controller = new AbortController();
      context.signal.addEventListener('abort', () => {
        timedOut = true;
        controller.abort(context.signal.reason);
      });
      this.#calls.push(controller);
      this.watch = watch;
      try {
        const result = call({ ...context, signal: controller.signal });
        onCall();
        start();
        return await result;
      } catch (error) {
        if (!timedOut) thrown.push(error);
        throw error;
      }
    };

    const builder = new AppConfigBuilder({ ...options, onWarning: (warning) => warnings.push(warning) });
    this.outcome = subject
      .addTo(builder, keys, spy)
      .build(undefined, { signal: this.#build.signal, mapLayer: withoutDecryptSync })
      .then(
        (config) => ({ config, timedOut, thrown, warnings }),
        (reason: unknown) => ({ error: asError(reason), timedOut, thrown, warnings }),
      );
    this.started = Promise.race([called, this.outcome]);
  }

  /** Aborts the signal of each call so far. */
  abort(): void {
    for (const controller of this.#calls) controller.abort();
  }

  /** Gives up on the build, if it is still running. */
  cancel(): void {
    this.#build.abort();
  }
}

/** A build would otherwise never call the cipher's `decrypt`. */
function withoutDecryptSync(layer: Layer): Layer {
  const { cipher } = layer;
  return {
    ...layer,
    cipher: cipher && { isSealed: (text) => cipher.isSealed(text), decrypt: (text) => cipher.decrypt(text) },
  };
}

const asError = (reason: unknown): ConfigError =>
  reason instanceof ConfigError ? reason : new ConfigError({ code: 'FAILED', message: String(reason) });

/** How a `buildSync` ended. */
export interface SyncOutcome extends Outcome {
  /** A method that must give a plain value gave a promise. */
  readonly gavePromise: boolean;
}

/** One real `buildSync` that reads through the adapter's synchronous form. */
export function readSync(subject: Subject, keys: readonly string[], options: Sandbox): SyncOutcome {
  const seen = { timedOut: false, gavePromise: false, thrown: [] as unknown[], warnings: [] as ConfigIssue[] };
  const spy: SyncSpy = (call) => {
    try {
      const result = call();
      seen.gavePromise ||= typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
      return result;
    } catch (error) {
      seen.thrown.push(error);
      throw error;
    }
  };
  const mapLayer = (layer: Layer): Layer => {
    const { cipher } = layer;
    if (!cipher || !hasSyncForm(cipher, 'decrypt')) return layer;
    const decryptSync = (text: string): string => spy(() => cipher.decryptSync!(text));
    return { ...layer, cipher: { ...withoutDecryptSync(layer).cipher!, decryptSync } };
  };
  const builder = new AppConfigBuilder({ ...options, onWarning: (warning) => seen.warnings.push(warning) });
  try {
    return { config: subject.addSyncTo!(builder, keys, spy).buildSync(undefined, { mapLayer }), ...seen };
  } catch (reason) {
    return { error: asError(reason), ...seen };
  }
}

/** The first problem of a failed build, as one line. */
export const reasonOf = (error: ConfigError): string => error.issues.slice(0, 1).map(formatIssue).join();

/** Each way in which a build differs from the values that were stored. */
export function differences({ config, error }: Outcome, expected: Values): string[] {
  if (!config) return [`the build failed: ${reasonOf(error!)}`];
  return Object.entries(expected).flatMap(([key, text]) => {
    if (!config.has(key)) return `${show(text)} was not found`;
    const value = config.get(key);
    if (ArrayBuffer.isView(value)) return `${show(text)} arrived as bytes`;
    const arrived = textAt(config, key);
    return arrived === text ? [] : `${show(text)} arrived as ${show(arrived ?? value)}`;
  });
}

function textAt(config: AppConfig, key: string): string | undefined {
  try {
    return config.getString(key);
  } catch {
    return undefined;
  }
}

/** A value for a message, short, and with every character told apart from its look-alikes. */
export function show(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  if (typeof value !== 'string') return String(value);
  if (value.length > 60) return `${show(value.slice(0, 20))}... (${value.length} characters)`;
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[^ -~]/g, escape);
}
