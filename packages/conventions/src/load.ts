import type { AppConfig, AppConfigBuilder, ConfigObject } from '@layerconf/core';
import { createBuilder, type TypedBuilder } from './builder';
import type { LoadConfigOptions } from './options';

// Global, since a config module may bring its own copy of this package.
const INTERCEPT = Symbol.for('layerconf.intercept');
const shared = globalThis as { [INTERCEPT]?: (builder: AppConfigBuilder) => never };

/** Loads the project's config files, `.env` files and variables. Rejects with a `ConfigError`. */
export async function loadConfig<T = ConfigObject>(options?: LoadConfigOptions<T>): Promise<AppConfig<T>> {
  return builderOf(options).build();
}

/** As `loadConfig`, without waiting. Throws a `ConfigError`, whose code for a value in a cloud is `NEEDS_ASYNC`. */
export function loadConfigSync<T = ConfigObject>(options?: LoadConfigOptions<T>): AppConfig<T> {
  return builderOf(options).buildSync();
}

/**
 * For a tool that runs an application's module to get at its builder: `take` is called in place of each load, and ends
 * the module by throwing. Returns a function that stops.
 */
export function interceptLoads(take: (builder: AppConfigBuilder) => never): () => void {
  shared[INTERCEPT] = take;
  return () => delete shared[INTERCEPT];
}

function builderOf<T>(options?: LoadConfigOptions<T>): TypedBuilder<T> {
  const builder = createBuilder(options);
  shared[INTERCEPT]?.(builder);
  return builder;
}
