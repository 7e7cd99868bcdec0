/** Stands for a value in a JavaScript config file. */
export interface Placeholder {
  readonly [Symbol.toStringTag]: string;
}

/**
 * A value that is computed once all files and variables are merged, as by `config/defer`. `original` is the value that
 * it overrides. If it reads a secret, it is one.
 */
export function deferConfig<Config = Record<string, unknown>, Original = unknown>(
  compute: (this: Config, config: Config, original: Original) => unknown,
): Placeholder {
  return Object.assign(Object.create({ [Symbol.toStringTag]: 'layerconf.deferred' }) as Placeholder, { compute });
}

/** A value that arrives as it is, neither copied, merged nor frozen, as by `config/raw`. */
export function raw(value: unknown): Placeholder {
  return Object.assign(Object.create({ [Symbol.toStringTag]: 'layerconf.raw' }) as Placeholder, { value });
}
