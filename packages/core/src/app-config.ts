import type { ConfigObject, KeyPath } from './contracts';
import { Entry } from './entry';
import { ConfigError, type ConfigIssue } from './errors';
import { explain, type Explanation } from './explain';
import { textOf } from './filters';
import type { AnyPath, ValueAt } from './path-types';
import { childrenOf, find } from './paths';
import { parseBoolean, parseNumber, parseStructure } from './readings';
import { SecretNames } from './secrets';
import { Setting } from './setting';

/** One layer that a build read, or looked for. */
export interface SourceStatus {
  readonly name: string;
  readonly file?: string;
  readonly status: 'loaded' | 'missing';
}

/** @internal What a build hands to the config. */
export class Built {
  constructor(
    readonly root: Setting,
    readonly warnings: readonly ConfigIssue[] = [],
    readonly sources: readonly SourceStatus[] = [],
  ) {}
}

const BRAND = Symbol.for('layerconf.config');

/** Finished, frozen configuration. Logging it, or turning it into JSON, masks its secrets. */
export class AppConfig<T = ConfigObject> {
  /** What the build warned of. */
  readonly warnings: readonly ConfigIssue[];
  /** Which layers were loaded, and which were missing. */
  readonly sources: readonly SourceStatus[];
  readonly #root: Setting;
  readonly #values = new Map<unknown, unknown>();

  /** Wraps a copy of plain values. References in them are not resolved: that takes a builder. */
  constructor(values: T) {
    const built = values instanceof Built ? values : new Built(settingsOf(values));
    this.#root = built.root;
    this.#root.freeze();
    this.warnings = Object.freeze([...built.warnings]);
    this.sources = Object.freeze(built.sources);
  }

  /** The value at a dotted path or an array of keys, or `undefined`. */
  get<const P extends AnyPath<T>>(path: P): ValueAt<T, P> {
    let value = this.#values.get(path);
    if (value === undefined) {
      value = this.#find(path)?.value;
      if (value !== undefined && typeof path === 'string') this.#values.set(path, value);
    }
    return value as ValueAt<T, P>;
  }

  /** Whether there is a value at a path. `null` is one. */
  has(path: AnyPath<T>): boolean {
    return this.#find(path)?.value !== undefined;
  }

  /** The value's text as it was written. Without a value or a default, an error. */
  getString(path: AnyPath<T>, defaultValue?: string): string {
    return this.#convert(path, defaultValue, 'text', (text) => text);
  }

  /** The value as a number. Other text is an error, and so is having neither a value nor a default. */
  getNumber(path: AnyPath<T>, defaultValue?: number): number {
    const convert = (text?: string, value?: unknown): number | undefined =>
      typeof value === 'number' ? value : parseNumber(text ?? '');
    return this.#convert(path, defaultValue, 'a number', convert);
  }

  /** The value as a boolean: true/false, yes/no, on/off or 1/0, in any case. Anything else is an error. */
  getBoolean(path: AnyPath<T>, defaultValue?: boolean): boolean {
    const wanted = 'a boolean: true/false, yes/no, on/off or 1/0';
    return this.#convert(path, defaultValue, wanted, (text) => parseBoolean(text ?? ''));
  }

  /** The value as an object or an array, which may be written as JSON text. Anything else is an error. */
  getObject<O extends object = ConfigObject>(path: AnyPath<T>, defaultValue?: O): O {
    return this.#convert(path, defaultValue, 'an object or an array', (text, value, setting) => {
      if (typeof value === 'object') return value as O;
      const structure = parseStructure(text ?? '');
      return structure === undefined ? undefined : (setting.twin().fill(structure, new SecretNames()).freeze() as O);
    });
  }

  /** The real values. */
  toObject(): T {
    return this.#root.value as T;
  }

  /** The values, with secrets masked. */
  toJSON(): ConfigObject {
    return this.#root.masked() as ConfigObject;
  }

  /** Where each value came from. */
  explain(): Explanation[];
  /** Where one value came from, or `undefined` if there is none. */
  explain(path: AnyPath<T>): Explanation | undefined;
  explain(path?: AnyPath<T>): Explanation[] | Explanation | undefined {
    if (path === undefined) return [...this.#root.leaves()].filter(({ value }) => value !== undefined).map(explain);
    return this.has(path) ? explain(this.#find(path)!) : undefined;
  }

  /** Whether the value at a path is a secret, or holds one. */
  isSecret(path: AnyPath<T>): boolean {
    return this.#find(path)?.holdsSecret() ?? false;
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    if (this !== AppConfig) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && BRAND in value;
  }

  #find(path: string | KeyPath): Setting | undefined {
    return find(this.#root, path, (setting) => setting.children ?? propertiesOf(setting));
  }

  #convert<V>(
    path: string | KeyPath,
    defaultValue: V | undefined,
    wanted: string,
    convert: (text: string | undefined, value: unknown, setting: Setting) => V | undefined,
  ): V {
    const setting = this.#find(path);
    const value = setting?.value;
    const place = (): Pick<ConfigIssue, 'path' | 'origin'> => ({
      path: [path].flat().join('.'),
      ...(setting?.entry ? { origin: setting.entry.origin() } : {}),
    });
    if (!setting || value === undefined || value === null) {
      if (defaultValue !== undefined) return defaultValue;
      const message = `is ${value === null ? 'null' : 'not set'}. Set it, or pass a default`;
      throw new ConfigError({ code: 'MISSING', message, ...place() });
    }
    const converted = convert(setting.text ?? (setting.children ? undefined : textOf(value)), value, setting);
    if (converted === undefined) throw new ConfigError({ code: 'INVALID', message: `is not ${wanted}`, ...place() });
    return converted;
  }
}

Object.defineProperties(AppConfig.prototype, {
  [BRAND]: { value: true },
  [Symbol.for('nodejs.util.inspect.custom')]: {
    value(this: AppConfig): unknown {
      return this.toJSON();
    },
  },
});

function settingsOf(values: unknown): Setting {
  const root = new Setting(undefined, '');
  root.entry = new Entry({ name: 'object' }, undefined, '');
  return root.fill(childrenOf(values) ? values : { ...(values as object) }, new SecretNames());
}

/** An instance of a class is kept whole, but a path may still lead into it. */
function propertiesOf(setting: Setting): Map<string, Setting> | undefined {
  const { value, entry, secrecy } = setting;
  if (typeof value !== 'object' || value === null) return undefined;
  const properties = Object.entries(value as ConfigObject);
  return new Map(
    properties.map(([key, item]) => [key, Object.assign(new Setting(setting, key), { value: item, entry, secrecy })]),
  );
}
