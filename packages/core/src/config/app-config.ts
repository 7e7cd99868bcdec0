import type { ConfigIssue, ConfigObject, KeyPath } from '../contracts';
import { ConfigError } from '../errors';
import type { SourceStatus } from '../options';
import { find, isPlainObject } from '../paths';
import { judgeOf, MASK, type Judge } from '../secrets';
import { Budget, Entry, parseBoolean, parseNumber, parseStructure, Setting, textOf } from '../tree';
import type { Explanation } from './explain';
import type { AnyPath, KnownPath, ValueAt } from './path-types';

/** @internal What a build hands to the config. */
export class Built {
  constructor(
    readonly root: Setting,
    readonly judge: () => Judge,
    readonly warnings: readonly ConfigIssue[] = [],
    readonly sources: readonly SourceStatus[] = [],
  ) {}
}

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const BRAND = Symbol.for('layerconf.config');

/** Finished, frozen configuration. Logging it, or turning it into JSON, masks its secrets. */
export class AppConfig<T = ConfigObject> {
  /** What the build warned of. */
  readonly warnings: readonly ConfigIssue[];
  /** Which layers were loaded, and which were missing. */
  readonly sources: readonly SourceStatus[];
  readonly #root: Setting;
  readonly #judge: () => Judge;
  readonly #values = new Map<unknown, unknown>();

  /** Wraps a copy of plain values. References in them are not resolved: that takes a builder. */
  constructor(values: T) {
    const built = values instanceof Built ? values : new Built(settingsOf(values), judgeOf({}));
    this.#root = built.root;
    this.#judge = built.judge;
    this.warnings = Object.freeze([...built.warnings]);
    this.sources = Object.freeze(built.sources);
  }

  /** The value at a dotted path or an array of keys, or `undefined`. */
  get<const P extends AnyPath<T>>(path: P): ValueAt<T, P> {
    let value = this.#values.get(path);
    if (value === undefined) {
      const setting = this.#find(path);
      value = setting && this.#frozen(setting);
      if (value !== undefined && typeof path === 'string') this.#values.set(path, value);
    }
    return value as ValueAt<T, P>;
  }

  /** The value at a path. If there is none, an error that names the nearest key. */
  getOrThrow<const P extends AnyPath<T>>(path: KnownPath<T, P>): Exclude<ValueAt<T, P>, undefined> {
    const value = this.get(path as P);
    if (value !== undefined) return value as Exclude<ValueAt<T, P>, undefined>;
    const dotted = [path].flat().join('.');
    const near = (require('./explain') as typeof import('./explain')).nearestPath(this.#root, dotted);
    const message = `is not set. ${near === undefined ? 'Set it' : `Did you mean ${near}?`}`;
    throw new ConfigError({ code: 'MISSING', message, path: dotted });
  }

  /** `get`, for what goes to a browser: an error if the value is a secret, or holds one. */
  getPublic<const P extends AnyPath<T>>(path: KnownPath<T, P>): ValueAt<T, P> {
    const leaves = this.isSecret(path) ? this.#find(path)!.leaves() : [];
    const secret = leaves.find((leaf) => this.#judge().isSecret(leaf));
    if (!secret) return this.get(path as P);
    const message = "is a secret, so getPublic does not give it. If it is none, say so with a '!pattern' in secrets";
    throw new ConfigError(secret.issue('NOT_PUBLIC', message));
  }

  /** Whether there is a value at a path. `null` is one. */
  has(path: AnyPath<T>): boolean {
    return this.#find(path)?.isSet() ?? false;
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
      return structure === undefined ? undefined : (this.#frozen(setting.twin().fill(structure, new Budget())) as O);
    });
  }

  /** The real values. */
  toObject(): T {
    return this.#frozen(this.#root) as T;
  }

  /** The values, with secrets masked. */
  toJSON(): ConfigObject {
    return this.masked();
  }

  /** A plain copy of the values, with secrets masked: for a JSON logger. */
  masked(): ConfigObject;
  /** A plain copy of the value at a path, with secrets masked. */
  masked(path: AnyPath<T>): unknown;
  masked(path: AnyPath<T> = []): unknown {
    const setting = this.#find(path);
    return setting && this.#masked(setting);
  }

  /** Where each value came from. */
  explain(): Explanation[];
  /** Where one value came from, or `undefined` if there is none. */
  explain(path: AnyPath<T>): Explanation | undefined;
  explain(path?: AnyPath<T>): Explanation[] | Explanation | undefined {
    const { Explainer } = require('./explain') as typeof import('./explain');
    const explainer = new Explainer();
    const explain = (setting: Setting): Explanation =>
      explainer.explain(setting, this.#masked(setting), this.#judge().isSecret(setting));
    if (path !== undefined) return this.has(path) ? explain(this.#find(path)!) : undefined;
    return this.#root.leaves().flatMap((leaf) => (leaf.parent && leaf.isSet() ? explain(leaf) : []));
  }

  /** Whether the value at a path is a secret, or holds one. */
  isSecret(path: AnyPath<T>): boolean {
    const setting = this.#find(path);
    return setting !== undefined && this.#judge().isSecret(setting);
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    if (this !== AppConfig) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && BRAND in value;
  }

  #find(path: string | KeyPath): Setting | undefined {
    return find(this.#root, path, (setting, key) => (setting.children ? setting.child(key) : propertyOf(setting, key)));
  }

  /** The deeply frozen data, made when it is first asked for. An object masks its secrets when it is logged. */
  #frozen(setting: Setting): unknown {
    if (!setting.children || setting.value) return setting.value;
    const data = setting.toPlain((child) => this.#frozen(child));
    if (setting.children.length > 0) Object.defineProperty(data, INSPECT, { value: () => this.#masked(setting) });
    return (setting.value = Object.freeze(data));
  }

  #masked(setting: Setting): unknown {
    if (setting.children) return setting.toPlain((child) => this.#masked(child));
    return this.#judge().isSecret(setting) ? MASK : setting.value;
  }

  #convert<V>(
    path: string | KeyPath,
    defaultValue: V | undefined,
    wanted: string,
    convert: (text: string | undefined, value: unknown, setting: Setting) => V | undefined,
  ): V {
    const setting = this.#find(path);
    const value = setting && this.#frozen(setting);
    const place = (): Pick<ConfigIssue, 'path' | 'origin'> => ({ ...setting?.place(), path: [path].flat().join('.') });
    if (!setting || value === undefined || value === null) {
      if (defaultValue !== undefined) return defaultValue;
      const message = `is ${value === null ? 'null' : 'not set'}. Set it, or pass a default`;
      throw new ConfigError({ code: 'MISSING', message, ...place() });
    }
    const converted = convert(setting.children ? setting.text : textOf(setting), value, setting);
    if (converted === undefined) throw new ConfigError({ code: 'INVALID', message: `is not ${wanted}`, ...place() });
    return converted;
  }
}

Object.defineProperties(AppConfig.prototype, {
  [BRAND]: { value: true },
  [INSPECT]: {
    value(this: AppConfig): unknown {
      return this.toJSON();
    },
  },
});

function settingsOf(values: unknown): Setting {
  const root = new Setting(undefined, '');
  root.entry = new Entry({ name: 'object' });
  return root.fill(Array.isArray(values) || isPlainObject(values) ? values : { ...(values as object) }, new Budget());
}

/** An instance of a class is kept whole, but a path may still lead into it. */
function propertyOf(setting: Setting, key: string | number): Setting | undefined {
  const { value, entry } = setting;
  if (typeof value !== 'object' || value === null || !{}.propertyIsEnumerable.call(value, key)) return undefined;
  return Object.assign(new Setting(setting, key), { value: (value as ConfigObject)[key], entry });
}
