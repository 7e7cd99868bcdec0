import { ConfigError, printable, type AppConfigBuilder } from '@layerconf/core';
import { checkOptions, wrongType } from './check';
import { Contents } from './contents';
import { entriesOf, selector, type Entry } from './entries';
import { KeystoreError, SecretKeyStoreError } from './errors';
import { forgetLastMatch, leakedVariables, masked } from './leaks';
import { Log } from './log';
import type { FromBuilderOptions, StoreOptions } from './options';
import { Renewal } from './renewal';

/** Where a store's values come from. */
export interface Loader {
  readonly type: KeystoreMetadata['sourceType'];
  load(signal: AbortSignal): Promise<readonly Entry[]>;
  destroy?(): void;
}

/** The state of a store. It holds no secret. */
export interface KeystoreMetadata {
  readonly initialized: boolean;
  readonly destroyed: boolean;
  readonly secretCount: number;
  readonly sourceType: 'env' | 'json' | 'yaml' | 'object' | 'values' | 'builder';
  readonly hasTTL: boolean;
  readonly ttl: number | null;
  readonly autoRefresh: boolean;
  readonly inMemoryEncryption: boolean;
}

/** How one value has been used. */
export interface AccessStats {
  /** When it was last loaded. */
  readonly createdAt: Date;
  readonly lastAccessedAt: Date | null;
  readonly accessCount: number;
  readonly expiresAt: Date | null;
  readonly isExpired: boolean;
}

const destroyed = (): Error => new KeystoreError('The keystore was destroyed. Make a new one', 'KEYSTORE_DESTROYED');

/** Texts by dotted path, encrypted in memory until they are read. */
export class KeyStore {
  readonly #options: StoreOptions;
  readonly #settings: Pick<KeystoreMetadata, 'sourceType' | 'ttl' | 'autoRefresh' | 'inMemoryEncryption'>;
  readonly #contents: Contents;
  readonly #renewal: Renewal;
  readonly #log: Log;
  readonly #life = new AbortController();
  #loader?: Loader;
  #loading?: Promise<void>;
  #initialized = false;

  /** Builds a config and keeps its values. Each renewal builds it again. Rejects with the builder's `ConfigError`. */
  static async from(builder: AppConfigBuilder, options?: FromBuilderOptions): Promise<KeyStore> {
    if (typeof builder?.build !== 'function') throw wrongType('builder', 'an AppConfigBuilder, not a built config');
    const { schema, ...checked } = checkOptions(options, 'builder');
    const selects = await selector(checked);
    const load: Loader['load'] = async (signal) =>
      entriesOf(await builder.build(schema, { signal })).filter(({ key }) => selects(key));
    const store = new KeyStore({ type: 'builder', load }, checked);
    await store.initialize();
    return store;
  }

  protected constructor(loader: Loader, options: StoreOptions) {
    const { ttl = null, autoRefresh = true } = options.access ?? {};
    const { inMemoryEncryption = true } = options.security ?? {};
    this.#loader = loader;
    this.#options = options;
    this.#settings = { sourceType: loader.type, ttl, autoRefresh, inMemoryEncryption };
    this.#contents = new Contents(inMemoryEncryption);
    this.#renewal = new Renewal(ttl, autoRefresh ? () => void this.#renew() : undefined);
    this.#log = new Log(options);
  }

  /** Loads the values, unless that is done. `from` and `createSecretKeyStore` call it. */
  async initialize(): Promise<void> {
    if (this.#life.signal.aborted) throw destroyed();
    if (!this.#initialized) await (this.#loading ?? this.#load());
  }

  /** A value's text. An expired one is still given while its renewal runs, unless a renewal has failed. */
  get(key: string): string | undefined {
    this.#checkReady();
    if (this.#contents.has(key)) return this.#read([key])[key];
    if (!this.#options.validation?.throwOnMissingKey) return undefined;
    throw new KeystoreError(
      `${printable(String(key))} is not in the keystore. keys() lists what is`,
      'SECRET_NOT_FOUND',
    );
  }

  /** As `get`, but never gives an expired value: it waits for the renewal. */
  async getAsync(key: string): Promise<string | undefined> {
    this.#checkReady();
    if (this.#contents.has(key) && this.#renewal.expired && this.#settings.autoRefresh) await this.#renew();
    return this.get(key);
  }

  /** The values at and beneath a path, by their whole dotted paths. Each counts as read. */
  getSection(path: string): Record<string, string> | undefined {
    this.#checkReady();
    const keys = this.keys().filter((key) => key === path || key.startsWith(`${path}.`));
    return keys.length > 0 ? masked(this.#read(keys)) : undefined;
  }

  /** Every value, by its dotted path. Each counts as read. */
  getAll(): Record<string, string> {
    this.#checkReady();
    return masked(this.#read(this.keys()));
  }

  has(key: string): boolean {
    return this.#contents.has(key);
  }

  keys(): string[] {
    return this.#contents.keys();
  }

  /** Whether it has loaded, and is not destroyed. */
  isInitialized(): boolean {
    return this.#initialized;
  }

  getMetadata(): KeystoreMetadata {
    return {
      initialized: this.#initialized,
      destroyed: this.#life.signal.aborted,
      secretCount: this.keys().length,
      hasTTL: this.#settings.ttl !== null,
      ...this.#settings,
    };
  }

  /** `null` for a key that it does not hold. */
  getAccessStats(key: string): AccessStats | null {
    if (!this.has(key)) return null;
    const { count, at } = this.#contents.reads(key);
    const { loadedAt, expiresAt, expired } = this.#renewal;
    return {
      createdAt: new Date(loadedAt),
      lastAccessedAt: at === undefined ? null : new Date(at),
      accessCount: count,
      expiresAt: expiresAt === Infinity ? null : new Date(expiresAt),
      isExpired: expired,
    };
  }

  /** Loads everything again, cleared keys included, and resets the counts. Until then, or if it fails, nothing changes. */
  async refresh(): Promise<void> {
    this.#checkReady();
    await this.#load(this.#contents.mark);
  }

  /** Wipes every value and stops renewing, until `refresh`. */
  clear(): void {
    this.#contents.clear();
    this.#renewal.stop();
  }

  /** Wipes one value, until `refresh`. */
  clearKey(key: string): void {
    this.#contents.clearKey(key);
  }

  /** Wipes everything for good, and cancels a pending load. */
  destroy(): void {
    this.clear();
    this.#loader?.destroy?.();
    this.#loader = undefined;
    this.#initialized = false;
    this.#life.abort(destroyed());
  }

  #checkReady(): void {
    if (this.#life.signal.aborted) throw destroyed();
    if (!this.#initialized)
      throw new KeystoreError('The keystore is not loaded. Await initialize() first', 'KEYSTORE_NOT_INITIALIZED');
  }

  /** Reads all of the keys or none, so that a refusal uses up no other value. */
  #read(keys: readonly string[]): Record<string, string> {
    const { accessLimit, clearOnAccess } = this.#options.access ?? {};
    if (keys.length > 0) this.#checkFresh(keys[0]!);
    const spent = keys.find((key) => this.#contents.reads(key).count >= (accessLimit ?? Infinity));
    if (spent !== undefined) {
      const message = `${printable(spent)} has reached its accessLimit of ${accessLimit}. refresh() resets the count`;
      throw new KeystoreError(message, 'SECRET_ACCESS_LIMIT_EXCEEDED');
    }
    const values = Object.fromEntries(keys.map((key) => [key, this.#contents.read(key)]));
    if (clearOnAccess) for (const key of keys) this.clearKey(key);
    return values;
  }

  #checkFresh(key: string): void {
    if (this.#renewal.due && !this.#loading) void this.#renew();
    const { expired, failure } = this.#renewal;
    const { autoRefresh } = this.#settings;
    if (!expired || (autoRefresh && failure === undefined)) return;
    const advice = autoRefresh ? `, and its renewal failed: ${failure}` : '. Await refresh(), or turn on autoRefresh';
    throw new KeystoreError(`${printable(key)} has expired${advice}`, 'SECRET_EXPIRED');
  }

  /** Joins the load that is under way, or starts one. Its failure has been recorded, so it is not thrown. */
  #renew(): Promise<void> {
    return (this.#loading ?? this.#load()).catch(() => {});
  }

  /** Loads run one after another, so that the newest wins. `mark` makes it a refresh. */
  #load(mark?: number): Promise<void> {
    const run = (): Promise<void> => this.#run(mark);
    const loading = (this.#loading?.then(run, run) ?? run()).finally(() => {
      if (this.#loading === loading) this.#loading = undefined;
      forgetLastMatch();
    });
    return (this.#loading = loading);
  }

  async #run(mark: number | undefined): Promise<void> {
    const entries = await this.#fetch();
    // Checked after the last await: nothing may be stored once it is destroyed.
    if (this.#life.signal.aborted) throw destroyed();
    if (mark !== undefined) this.#contents.reset(mark);
    this.#contents.replace(entries);
    this.#renewal.succeeded();
    if (this.#contents.closed) this.#renewal.stop();
    const first = !this.#initialized;
    this.#initialized = true;
    this.#log.write(first ? 'info' : 'debug', `Loaded ${this.keys().length} values`);
    if (!first || this.#options.validation?.noProcessEnvLeak === false) return;
    for (const name of leakedVariables(entries))
      this.#log.write('error', `process.env.${printable(name)} holds a secret in clear, which child processes inherit`);
  }

  async #fetch(): Promise<readonly Entry[]> {
    try {
      return (await this.#loader?.load(this.#life.signal)) ?? [];
    } catch (error) {
      if (this.#life.signal.aborted) throw destroyed();
      if (!this.#initialized || this.#contents.closed) throw error;
      // Any other error may quote a value.
      const safe = error instanceof ConfigError || error instanceof SecretKeyStoreError;
      this.#renewal.failed(safe ? error.message : 'the build threw an error');
      this.#log.write('error', `A renewal failed: ${this.#renewal.failure}`);
      throw error;
    }
  }
}
