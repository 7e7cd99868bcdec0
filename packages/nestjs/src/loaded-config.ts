import { createBuilder } from '@layerconf/conventions';
import { AppConfig } from '@layerconf/core';
import { watch, type LiveConfig } from '@layerconf/live';
import type { OnApplicationShutdown } from '@nestjs/common';
import type { LayerconfOptions } from './options';

/** The one build, or live config, behind all that the module provides. */
export class LoadedConfig implements OnApplicationShutdown {
  private constructor(
    readonly config: AppConfig<unknown>,
    readonly live?: LiveConfig<unknown>,
  ) {}

  static async load({ builder: given, live, ...options }: LayerconfOptions): Promise<LoadedConfig> {
    const { schema } = options;
    const builder = given ?? createBuilder(options);
    if (!live) return new LoadedConfig(await builder.build(schema));
    const watched = await watch(builder, { ...(live === true ? {} : live), schema });
    return new LoadedConfig(following(watched), watched);
  }

  onApplicationShutdown(): void {
    this.live?.close();
  }
}

/** Nest injects an object once, so this one passes each call on to whichever config is current. */
function following(live: LiveConfig<unknown>): AppConfig<unknown> {
  const config = Object.create(AppConfig.prototype) as AppConfig<unknown>;
  const members = [...Object.getOwnPropertyNames(AppConfig.prototype), ...Object.keys(live.current)];
  for (const name of members.filter((member) => member !== 'constructor')) {
    const get = (): unknown => Reflect.get(live.current, name);
    const value = (...args: unknown[]): unknown => Reflect.apply(get() as () => unknown, live.current, args);
    const member = typeof get() === 'function' ? { value, writable: true } : { get };
    Object.defineProperty(config, name, { ...member, configurable: true });
  }
  return config;
}
