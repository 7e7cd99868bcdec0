import type { AppConfigBuilder, Awaitable, StandardSchema } from '@layerconf/core';
import type { WatchOptions } from '@layerconf/live';
import type { FactoryProvider, ModuleMetadata } from '@nestjs/common';

/** What to build. */
export interface LayerconfOptions {
  /** The sources and providers. */
  readonly builder: AppConfigBuilder;
  /** Checks the config. */
  readonly schema?: StandardSchema;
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
