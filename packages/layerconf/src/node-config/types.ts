import type { ConfigObject, Explanation, KeyPath } from '@layerconf/core';

/** The config, or an object in it. */
export interface Section {
  /** The value at a dotted path or an array of keys. Throws if there is none. `T` is taken on trust. */
  get<T>(path: string | KeyPath): T;
  /** Whether there is a value at a path. `null` is one. */
  has(path: string | KeyPath): boolean;
  readonly util: Util;
}

/** The whole config. Logging it or a part of it masks secrets, and so does turning the whole of it into JSON. */
export interface Config extends Section {
  readonly [key: string]: unknown;
  /** Where each value came from. */
  explain(): Explanation[];
  /** Where one value came from, or `undefined` if there is none. */
  explain(path: string | KeyPath): Explanation | undefined;
  /** The values, with secrets masked. `util.toObject()` gives the real ones. */
  toJSON(): ConfigObject;
}

/** The part of node-config's `util` that is supported. Its other functions throw. */
export interface Util {
  /** A copy, made through JSON, of the real values of the config or of a part of it. */
  toObject<T = ConfigObject>(part?: unknown): T;
  /** What was loaded, weakest first. */
  getConfigSources(): ConfigSource[];
}

/** A file, `$NODE_CONFIG` or the `--NODE_CONFIG` argument. Logging it shows only its name. */
export interface ConfigSource {
  readonly name: string;
  /** A file's text. */
  readonly original?: string;
  /** Its values. For `custom-environment-variables`, those of the variables that are set. */
  readonly parsed: ConfigObject;
}
