import { AppConfig } from '@layerconf/core';
import { LiveConfig } from '@layerconf/live';
import type { DynamicModule, FactoryProvider, InjectionToken } from '@nestjs/common';
import { configServiceProviders } from './config-service';
import { LoadedConfig } from './loaded-config';
import type { LayerconfAsyncOptions, LayerconfModuleOptions, LayerconfOptions } from './options';

const FOR_CONVENTIONS = `environment dir prefix sources providers overrides expand encoding
  env cwd arrays timeout concurrency secrets unknownSchemes onWarning`.split(/\s+/);

let registrations = 0;

/** Builds the config once, before any provider that injects it starts. */
export class LayerconfModule {
  /** Provides `AppConfig`, and on request `LiveConfig` and `ConfigService`. */
  static forRoot(all: LayerconfOptions & LayerconfModuleOptions = {}): DynamicModule {
    checkKind(all);
    const { isGlobal, configService, ...options } = all;
    checkOptions(options);
    return register({ isGlobal, configService, useFactory: () => options }, Boolean(options.live));
  }

  /** As `forRoot`, with options that are made from injected values. Without `live`, `LiveConfig` is null. */
  static forRootAsync(options: LayerconfAsyncOptions): DynamicModule {
    check(
      typeof options?.useFactory === 'function',
      'forRootAsync needs useFactory, which returns { schema } or { builder }',
    );
    for (const name of ['schema', 'live']) check(!(name in options), `${name} belongs in what useFactory returns`);
    return register(options, true);
  }
}

// No decorator, and only types from Nest: version 12 is ES modules alone, which not every loader can require.
function register(options: LayerconfAsyncOptions, mayBeLive: boolean): DynamicModule {
  const { isGlobal = true, configService, imports = [], providers = [], inject = [], useFactory } = options;
  const load = async (...injected: unknown[]): Promise<LoadedConfig> =>
    LoadedConfig.load(checkOptions(await useFactory(...(injected as never[]))));
  const provided = [
    part(AppConfig, ({ config }) => config),
    ...(mayBeLive ? [part(LiveConfig, ({ live }) => live ?? null)] : []),
    ...(configService ? configServiceProviders() : []),
  ];
  return {
    module: LayerconfModule,
    global: isGlobal,
    imports,
    providers: [
      ...providers,
      ...provided,
      { provide: LoadedConfig, useFactory: load, inject },
      // Nest 10 takes two registrations whose metadata print alike for one.
      { provide: 'layerconf.registration', useValue: ++registrations },
    ],
    exports: provided.map(({ provide }) => provide),
  };
}

function part(provide: InjectionToken, useFactory: (loaded: LoadedConfig) => unknown): FactoryProvider {
  return { provide, useFactory, inject: [LoadedConfig] };
}

function checkKind(options: object): void {
  const isOptions = typeof options === 'object' && options !== null && !('build' in options || '~standard' in options);
  check(isOptions, 'pass { builder }, an AppConfigBuilder before build(), or { schema }');
}

function checkOptions(options: LayerconfOptions): LayerconfOptions {
  checkKind(options);
  for (const name of ['isGlobal', 'configService']) {
    check(!(name in options), `${name} belongs beside useFactory, not in what it returns`);
  }
  if (!('builder' in options)) return options;
  check(typeof options.builder?.build === 'function', 'pass { builder }, an AppConfigBuilder before build()');
  for (const [name, value] of Object.entries(options)) {
    const isLost = value !== undefined && FOR_CONVENTIONS.includes(name);
    check(!isLost, `${name} has no effect beside builder. Set it where the builder is made`);
  }
  return options;
}

function check(condition: boolean, message: string): void {
  if (!condition) throw new TypeError(`LayerconfModule: ${message}`);
}
