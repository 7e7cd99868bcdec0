import type { StandardSchema } from '@layerconf/core';

/** Settings for `watch`. */
export interface WatchOptions<T = unknown> {
  /** Checks every build, and gives the config its type. */
  readonly schema?: StandardSchema<T>;
  /** Also rebuilds this many milliseconds, give or take a fifth, after the last build. Default: never. */
  readonly refreshEvery?: number;
  /** How many milliseconds a file must rest before it is read. An empty file rests ten times as long. Default: 250. */
  readonly settle?: number;
  /** Closes the live config, or cancels its first build. */
  readonly signal?: AbortSignal;
}

export function checkOptions({ refreshEvery = 1, settle = 0 }: WatchOptions): void {
  if (!Number.isFinite(refreshEvery) || refreshEvery <= 0) {
    throw new TypeError('refreshEvery must be a number of milliseconds above 0. Leave it out for no refresh');
  }
  if (!Number.isFinite(settle) || settle < 0) throw new TypeError('settle must be a number of milliseconds, 0 or more');
}
