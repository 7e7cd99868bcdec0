import { ConfigError, type ConfigIssue, type Origin } from '@layerconf/core';
import { unsupported } from './host';

/** What a value can be computed from. */
export interface Surroundings {
  readonly config: object;
  /** The merged object that holds it. */
  readonly owner: object;
  /** The value that it overrides. */
  original(): unknown;
}

/** node-config's `DeferredConfig`, which hides its function, or its `RawConfig`. */
interface Foreign {
  prepare(config: object, owner: object, key: string): void;
  resolve(): unknown;
}

/** Stands in a layer for what the builder cannot carry. It is a leaf there, so it overrides and is overridden whole. */
export class Computed {
  readonly #compute: (surroundings: Surroundings) => unknown;

  constructor(
    /** A raw value is handed on untouched. A deferred one is given an original, and is never given as one. */
    readonly kind: 'deferred' | 'raw' | 'plain',
    compute: (surroundings: Surroundings) => unknown,
    /** The index of its input. */
    readonly input: number,
  ) {
    this.#compute = compute;
  }

  get [Symbol.toStringTag](): string {
    return 'layerconf.computed';
  }

  compute(surroundings: Surroundings): unknown {
    return this.#compute(surroundings);
  }

  toJSON(): never {
    throw unsupported('a reference that makes text of a deferred, raw or undefined value', 'Defer this value too');
  }

  toString(): never {
    return this.toJSON();
  }
}

/** The kind of an object, such as `Date`. Unlike `instanceof`, it holds across realms and copies of a module. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

export const isComputed = (value: unknown): value is Computed => tagOf(value) === 'layerconf.computed';

/** The stand-in for a deferred value, a raw one or a promise: ours, or those of node-config 3, 4 or 5. */
export function computedOf(value: unknown, input: number): Computed | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const foreign = value as Foreign;
  const ours = value as { compute(config: object, original: unknown): unknown; value: unknown };
  switch (typeof foreign.resolve === 'function' ? value.constructor?.name : tagOf(value)) {
    case 'layerconf.computed':
      return value as Computed;
    case 'layerconf.deferred':
      return new Computed('deferred', ({ config, original }) => ours.compute.call(config, config, original()), input);
    case 'DeferredConfig':
      return new Computed('deferred', (surroundings) => runForeign(foreign, surroundings), input);
    case 'layerconf.raw':
      return new Computed('raw', () => ours.value, input);
    case 'RawConfig':
      return new Computed('raw', () => foreign.resolve(), input);
    case 'Promise':
      return new Computed('plain', () => refuseAsync(value), input);
    default:
      return undefined;
  }
}

function runForeign(deferred: Foreign, { config, original }: Surroundings): unknown {
  deferred.prepare(config, { key: { _original: original() } }, 'key');
  return deferred.resolve();
}

export function refuseAsync(value: unknown, origin?: Origin): unknown {
  if (tagOf(value) !== 'Promise') return value;
  (value as Promise<unknown>).catch(() => {});
  throw unsupported('asynchronous values', "Await it in the program, or use a provider with layerconf's loadConfig", {
    origin,
  });
}

/** What a config file's own code threw, as an error that names the place. */
export function codeFailure(
  error: unknown,
  doing: string,
  place: Pick<ConfigIssue, 'path' | 'origin'>,
  hasReadSecret = false,
): ConfigError {
  if (error instanceof ConfigError) {
    return new ConfigError(error.issues.map((issue) => (issue.origin ? issue : { ...issue, ...place })));
  }
  const { name = 'Error', message = error, stack } = Object(error) as Partial<Error>;
  const file = place.origin?.file?.split(/[\\/]/).at(-1);
  const line = parseInt(String(stack).split(`${file}:`)[1] ?? '');
  // A parser quotes the text that it chokes on.
  let reason =
    name === 'SyntaxError' || hasReadSecret
      ? `${name} (its message may quote a secret)`
      : String(message).split('\n')[0];
  if (/^Cannot find module 'config\/(?:lib\/)?(?:defer|raw)/.test(String(message))) {
    reason += ". Take deferConfig and raw from 'layerconf/node-config/defer'";
  }
  const origin = place.origin && line ? { ...place.origin, line } : place.origin;
  return new ConfigError({ code: 'SOURCE_FAILED', message: `${doing} failed: ${reason}`, ...place, origin });
}
