import { Build, emitWarning } from './build';
import type { AppConfig } from './config';
import type { AppConfigProvider, ConfigIssue, ConfigObject, Provider, Source } from './contracts';
import { isLayer } from './markers';
import type { AppConfigBuilderOptions, BuildOptions } from './options';
import type { SchemaOutput, StandardSchema } from './standard-schema';
import { steps } from './steps';

/** Collects sources and providers, and builds a config from them as often as asked. */
export class AppConfigBuilder {
  readonly #options: AppConfigBuilderOptions;
  readonly #sources: Source[] = [];
  readonly #providers: (Provider | AppConfigProvider)[] = [];

  constructor(options: AppConfigBuilderOptions = {}) {
    const { arrays = 'replace', unknownSchemes = 'error', timeout = 1, concurrency = 1 } = options;
    check(arrays === 'replace' || arrays === 'concat', "arrays must be 'replace' or 'concat'");
    check(unknownSchemes === 'error' || unknownSchemes === 'keep', "unknownSchemes must be 'error' or 'keep'");
    check(timeout > 0, 'timeout must be a number of milliseconds above 0');
    check(concurrency >= 1 && concurrency === Math.floor(concurrency), 'concurrency must be a whole number above 0');
    check(Array.isArray(options.secrets ?? []), "secrets must be a list of patterns, such as ['**.pin']");
    this.#options = { ...options };
  }

  /** Adds a source, or a plain object of values. It overrides those added before it. */
  addSource(source: Source | object): this {
    const isObject = typeof source === 'object' && source !== null && !Array.isArray(source);
    check(isObject, "addSource takes a source, such as new JsonSource('config.json'), or an object of values");
    check(!hasMethod(source, 'then'), 'addSource was given a promise. Await it first');
    check(!hasMethod(source, 'resolve'), 'addSource was given a provider. Use addProvider');
    if (hasMethod(source, 'load')) this.#sources.push(source as Source);
    else this.#sources.push({ name: isLayer(source) ? undefined : 'defaults', load: () => source as ConfigObject });
    return this;
  }

  /** Adds a provider. Of two with one scheme, the later gets `${scheme:ref}`; the patterns of both apply. */
  addProvider(provider: Provider | AppConfigProvider): this {
    if (hasMethod(provider, 'resolve')) {
      const { scheme } = provider as Provider;
      const valid = typeof scheme === 'string' && /^[a-z][a-z0-9-]*$/.test(scheme) && scheme !== 'self';
      check(valid, "A provider's scheme is a lower-case letter, then letters, digits or hyphens, and is not 'self'");
    } else {
      const valid = hasMethod(provider, 'canParse') && hasMethod(provider, 'parse');
      check(valid, 'addProvider takes an object with scheme and resolve(), or with canParse() and parse()');
    }
    this.#providers.push(provider);
    return this;
  }

  /** Builds the config, checked by any Standard Schema, which also gives its type. Rejects with a `ConfigError`. */
  build<S extends StandardSchema>(schema: S, options?: BuildOptions): Promise<AppConfig<SchemaOutput<S>>>;
  /** Builds the config. `T` is taken on trust. Rejects with a `ConfigError`. */
  build<T = ConfigObject>(schema?: StandardSchema<T>, options?: BuildOptions): Promise<AppConfig<T>>;
  async build(schema?: StandardSchema, options: BuildOptions = {}): Promise<AppConfig<unknown>> {
    const build = this.#newBuild(schema, options, false);
    return build.run(steps(build, [...this.#sources], [...this.#providers]));
  }

  /** `build` without a promise. Whatever would have to wait is a `NEEDS_ASYNC` issue of the `ConfigError`. */
  buildSync<S extends StandardSchema>(schema: S, options?: BuildOptions): AppConfig<SchemaOutput<S>>;
  /** `build` without a promise. `T` is taken on trust. */
  buildSync<T = ConfigObject>(schema?: StandardSchema<T>, options?: BuildOptions): AppConfig<T>;
  buildSync(schema?: StandardSchema, options: BuildOptions = {}): AppConfig<unknown> {
    const build = this.#newBuild(schema, options, true);
    return build.runSync(steps(build, [...this.#sources], [...this.#providers]));
  }

  /** A builder with the same sources, providers and options, apart from those given. Adding to it leaves this one as it is. */
  clone(options: AppConfigBuilderOptions = {}): AppConfigBuilder {
    const copy = new AppConfigBuilder({ ...this.#options, ...options });
    copy.#sources.push(...this.#sources);
    copy.#providers.push(...this.#providers);
    return copy;
  }

  /** Sends a warning where those of its builds go. For tools that drive a builder. */
  warn(warning: ConfigIssue): void {
    (this.#options.onWarning ?? emitWarning)(warning);
  }

  #newBuild(schema = this.#options.schema, options: BuildOptions, isSync: boolean): Build {
    const valid = schema === undefined || hasMethod(schema?.['~standard'], 'validate');
    check(valid, 'build takes a Standard Schema, such as one of zod, valibot, arktype or joi 18');
    const onWarning = options.onWarning ?? this.#options.onWarning;
    return new Build({ ...this.#options, ...options, onWarning, schema }, isSync);
  }
}

function hasMethod(value: unknown, name: string): boolean {
  return typeof (value as Record<string, unknown> | undefined)?.[name] === 'function';
}

function check(condition: boolean, message: string): void {
  if (!condition) throw new TypeError(message);
}
