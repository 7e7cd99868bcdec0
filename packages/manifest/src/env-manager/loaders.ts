import { resolve } from 'node:path';
import { AppConfigBuilder, ConfigError, type Provider } from '@layerconf/core';
import { LazyGcpProvider, secretReference, type GCPSecretClient } from '../gcp';
import { readWritten } from '../yaml/dotenv-files';
import { findUp } from '../yaml/read';
import type { EnvironmentConfig, SourceContext } from '../yaml/types';
import { warn } from './manager';

/** Looks up single values. One that is not there is null. */
export interface SecretLoader {
  get(key: string): Promise<string | null>;
  getMany(keys: readonly string[]): Promise<Record<string, string | null>>;
}

async function getMany(loader: SecretLoader, keys: readonly string[]): Promise<Record<string, string | null>> {
  return Object.fromEntries(await Promise.all(keys.map(async (key) => [key, await loader.get(key)] as const)));
}

/** Looks in `process.env`, then in a dotenv file. It gives values as they are written, and changes nothing. */
export class DotEnvLoader implements SecretLoader {
  readonly #file: string | undefined;
  readonly #values: ReadonlyMap<string, string> | undefined;

  /** Without a path, the nearest `.env` at or above the working directory. A missing file fails only when needed. */
  constructor(dotenvPath?: string | null) {
    this.#file = dotenvPath ?? findUp('.env', process.cwd());
    this.#values = this.#file === undefined ? new Map() : readWritten(resolve(this.#file), this.#file);
  }

  async get(key: string): Promise<string | null> {
    const real = process.env[key];
    if (typeof real === 'string') return real;
    const refusal = (code: string, message: string): ConfigError =>
      new ConfigError({ code, message, path: key, origin: { source: 'dotenv', file: this.#file } });
    if (!this.#values)
      throw refusal('FILE_NOT_FOUND', 'is not in the environment, and the file was not found. Create it');
    const text = this.#values.get(key) ?? null;
    if (!text || !/^encrypted:[\w+/]{32}/.test(text)) return text;
    throw refusal(
      'ENCRYPTED_FILE',
      'is encrypted. Read it through a manifest with encrypted_dotenv: { enabled: true }',
    );
  }

  getMany(keys: readonly string[]): Promise<Record<string, string | null>> {
    return getMany(this, keys);
  }
}

/** Reads the latest version of a project's secrets, each once. */
export class GCPSecretLoader implements SecretLoader {
  readonly #project: string;
  readonly #createClient?: () => GCPSecretClient;
  readonly #values = new Map<string, Promise<string | null>>();
  #provider?: Provider;

  constructor(gcpProjectId: string, options: { createClient?: () => GCPSecretClient } = {}) {
    if (!gcpProjectId) throw new TypeError("GCPSecretLoader needs a GCP project's id");
    this.#project = gcpProjectId;
    this.#createClient = options.createClient;
  }

  /** Null, with a warning, for a secret that does not exist. Any other failure is a `ConfigError`. */
  get(key: string): Promise<string | null> {
    if (!this.#values.has(key)) {
      const value = this.#fetch(key);
      this.#values.set(key, value);
      value.catch(() => this.#values.delete(key));
    }
    return this.#values.get(key)!;
  }

  getMany(keys: readonly string[]): Promise<Record<string, string | null>> {
    return getMany(this, keys);
  }

  async #fetch(key: string): Promise<string | null> {
    const values = { secret: secretReference(this.#project, key, '?') };
    this.#provider ??= new LazyGcpProvider({ client: this.#createClient?.() }, () => this.#project);
    const config = await new AppConfigBuilder({ onWarning: warn })
      .addSource({ name: 'GCPSecretLoader', load: () => values })
      .addProvider(this.#provider)
      .build();
    if (config.has('secret')) return config.getString('secret');
    warn({ code: 'NOT_FOUND', message: `The secret ${key} was not found in the GCP project ${this.#project}` });
    return null;
  }
}

type Where = Partial<Pick<SourceContext, 'gcpProjectId' | 'dotenvPath'>> &
  (Pick<EnvironmentConfig, 'origin'> | Pick<SourceContext, 'secretOrigin'>);

const loaders = new Map<string, SecretLoader>();

/** The loader for an `EnvironmentConfig` or a `SourceContext`. The same place gets the same loader. */
export function createLoader(where: Where): SecretLoader {
  const origin = 'secretOrigin' in where ? where.secretOrigin : where.origin;
  if (origin !== 'local' && origin !== 'gcp') throw new TypeError("createLoader needs an origin: 'local' or 'gcp'");
  const { gcpProjectId, dotenvPath } = where;
  const key = JSON.stringify(origin === 'gcp' ? [gcpProjectId] : [process.cwd(), dotenvPath]);
  if (!loaders.has(key)) {
    loaders.set(key, origin === 'gcp' ? new GCPSecretLoader(gcpProjectId ?? '') : new DotEnvLoader(dotenvPath));
  }
  return loaders.get(key)!;
}

export function forgetLoaders(): void {
  loaders.clear();
}
