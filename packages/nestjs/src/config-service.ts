import { isPlainObject, type ConfigObject } from '@layerconf/core';
import type { ExistingProvider, FactoryProvider, Provider, Type } from '@nestjs/common';
import { LoadedConfig } from './loaded-config';

interface Service {
  get(path: string | symbol, ...rest: unknown[]): unknown;
}

interface NestConfig {
  readonly ConfigService: new (values: ConfigObject) => Service;
  readonly ConfigModule: Type;
}

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const SERVICE = Symbol.for('layerconf.nestjs.ConfigService');

/** The providers of a `ConfigService` over the module's values. */
export function configServiceProviders(): (FactoryProvider | ExistingProvider)[] {
  const nest = loadNestConfig();
  redirectConfigModule(nest);
  return [
    { provide: SERVICE, useFactory: (loaded: LoadedConfig) => createService(nest, loaded), inject: [LoadedConfig] },
    { provide: nest.ConfigService, useExisting: SERVICE },
  ];
}

function loadNestConfig(): NestConfig {
  try {
    // Bundlers let only a require in a try be absent.
    return require('@nestjs/config') as NestConfig;
  } catch (cause) {
    const fix = 'Install it with: npm install @nestjs/config. Version 12 needs Node 20.19, 22.12 or later';
    throw new Error(`configService: true needs @nestjs/config, which could not be loaded. ${fix}`, { cause });
  }
}

function createService({ ConfigService }: NestConfig, { config, live }: LoadedConfig): Service {
  const values: ConfigObject = {};
  const fill = (): void => {
    for (const key of Object.keys(values)) delete values[key];
    Object.assign(values, thaw(config.toObject()));
  };
  fill();
  // Before any listener of the application, which may read the service.
  live?.on('change', fill);

  const service = new ConfigService(values);
  const inherited = service.get.bind(service);
  // Version 3 looks in process.env first, where a preloaded .env file leaves its ciphertext.
  const get: Service['get'] = (path, ...rest) =>
    typeof path === 'string' && Object.hasOwn(values, path) && values[path] !== undefined
      ? values[path]
      : inherited(path, ...rest);
  const masked = { value: () => config.toJSON() };
  return Object.defineProperties(service, {
    get: { value: get, writable: true, configurable: true },
    toJSON: masked,
    [INSPECT]: masked,
  });
}

/** A copy that `set()` and libraries can write to, as they can to any ConfigService's. Logging it still masks. */
function thaw(value: unknown): unknown {
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  const copy = Array.isArray(value)
    ? value.map(thaw)
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, thaw(item)]));
  const mask = Object.getOwnPropertyDescriptor(value, INSPECT);
  return mask ? Object.defineProperty(copy, INSPECT, mask) : copy;
}

/**
 * `imports: [ConfigModule]`, as in most `forRootAsync` calls, brings an empty service that hides any global one.
 * Nest has no way to override that, so the module's own provider is replaced by one that prefers ours where an
 * application has it, and otherwise does what it did.
 */
function redirectConfigModule({ ConfigModule, ConfigService }: NestConfig): void {
  const metadata = Reflect as unknown as {
    getMetadata(key: string | symbol, target: Type): Provider[] | undefined;
    defineMetadata(key: string | symbol, value: Provider[], target: Type): void;
  };
  if (metadata.getMetadata(SERVICE, ConfigModule)) return;
  const original = metadata.getMetadata('providers', ConfigModule) ?? [];
  const own = Symbol('ConfigService of ConfigModule');
  const providers = original.flatMap((provider): Provider[] => {
    if (!('provide' in provider) || provider.provide !== ConfigService) return [provider];
    const useFactory = (theirs: Service, ours?: Service): Service => ours ?? theirs;
    return [
      { ...provider, provide: own },
      { provide: ConfigService, useFactory, inject: [own, { token: SERVICE, optional: true }] },
    ];
  });
  metadata.defineMetadata(SERVICE, original, ConfigModule);
  metadata.defineMetadata('providers', providers, ConfigModule);
}
