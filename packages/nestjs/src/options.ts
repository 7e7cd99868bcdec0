import type { LoadConfigOptions } from '@layerconf/conventions';
import type { AppConfigBuilder, Awaitable } from '@layerconf/core';
import type { WatchOptions } from '@layerconf/live';
import type { FactoryProvider, ModuleMetadata } from '@nestjs/common';

/** What to build: the project's conventional files, with the options of `loadConfig`, or else a builder. */
export interface LayerconfOptions extends LoadConfigOptions {
  /** The sources and providers, in place of the conventions. Of `loadConfig`'s options, only `schema` goes with it. */
  readonly builder?: AppConfigBuilder;
  /** Keeps the config up to date until shutdown, and makes `LiveConfig` injectable. Default: false. */
  readonly live?: boolean | Omit<WatchOptions, 'schema'>;
}

/** What the module provides, and to whom. */
export interface LayerconfModuleOptions {
  /** Whether every module can inject the config without importing this one. Default: true. */
  readonly isGlobal?: boolean;
  /** Also provides the `ConfigService` of `@nestjs/config`, over the same values. Default: false. */
  readonly configService?: boolean;
}

/** Settings for `forRootAsync`. `providers` are registered in the module, so that `inject` can name them. */
export interface LayerconfAsyncOptions extends LayerconfModuleOptions, Pick<ModuleMetadata, 'imports' | 'providers'> {
  /** The tokens of `useFactory`'s arguments. */
  readonly inject?: FactoryProvider['inject'];
  /** Says what to build. */
  readonly useFactory: (...injected: never[]) => Awaitable<LayerconfOptions>;
}
