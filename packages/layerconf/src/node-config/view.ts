import type { AppConfig, ConfigObject, Explanation, KeyPath } from '@layerconf/core';
import { unsupported } from './host';
import type { Config, ConfigSource, Util } from './types';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

const OTHER_UTILS = `attachProtoDeep cloneDeep diffDeep equalsDeep extendDeep getCmdLineArg getCustomEnvVars getEnv
  getOption getRegExpFlags initParam isObject isPromise loadFileConfigs locateMatchingFiles makeHidden makeImmutable
  parseFile parseString resolveDeferredConfigs runStrictnessChecks setModuleDefaults setPath stripComments
  stripYamlComments substituteDeep withModuleDefaults`.split(/\s+/);

/** The finished values. */
export interface Values {
  readonly values: ConfigObject;
  /** Whether a value is handed on as it is, and not copied key by key. */
  isLeaf(value: unknown): boolean;
  /** A config of the same values, to mask them. */
  shown(): AppConfig;
}

/** What node-config's API is made from. */
export interface Loaded extends Values {
  /** The config before anything was computed, which knows the origins. */
  readonly merged: AppConfig;
  readonly prototypes: ReadonlyMap<string, object>;
  readonly sources: readonly ConfigSource[];
}

/** The values as node-config presents them: read-only objects with `get`, `has` and `util`. */
export function viewOf(loaded: Loaded): Config {
  const { values, isLeaf, shown, prototypes } = loaded;
  const additions = { explain: explainer(loaded), toJSON: () => shown().toJSON() };
  const util = utilOf(loaded.sources, () => config);

  function lookUp(from: object, path: string | KeyPath | undefined): unknown {
    const keys = typeof path === 'string' ? path.split('.') : (path ?? []);
    if (keys.length === 0) return undefined;
    // node-config has no such keys, so `has('explain')` is false.
    const isAddition = from === config && Object.hasOwn(additions, keys[0]!) && !Object.hasOwn(values, keys[0]!);
    let at: unknown = isAddition ? undefined : from;
    for (const key of keys) at = typeof at === 'object' && at !== null ? (at as ConfigObject)[key] : undefined;
    return at;
  }

  function present(node: unknown, path: readonly string[], inList: boolean): unknown {
    if (isLeaf(node)) return node;
    const isList = Array.isArray(node);
    const prototype = (prototypes.size > 0 && prototypes.get(JSON.stringify(path))) || Object.prototype;
    const copy = (isList ? new Array(node.length) : Object.create(prototype)) as object;
    for (const [key, child] of Object.entries(node as object)) {
      const value = isLeaf(child) ? child : present(child, [...path, key], inList || isList);
      const holder = inList || isList ? { get: () => value, set: () => refuseChange(path, key) } : { value };
      Object.defineProperty(copy, key, { ...holder, enumerable: true });
    }
    Object.defineProperty(copy, INSPECT, { value: () => shown().masked(path) });
    // As in node-config, a list and all in it are no proxies, so `structuredClone` takes them. Setters refuse a change.
    if (inList || isList) return Object.freeze(copy);

    const section = new Proxy(copy, readOnly(path));
    const get = (wanted?: string | KeyPath): unknown => {
      if (wanted === undefined || wanted === null)
        throw new Error('Calling config.get with null or undefined argument');
      const value = lookUp(section, wanted);
      // Programs and their tests match this text.
      if (value === undefined) throw new Error(`Configuration property "${String(wanted)}" is not defined`);
      return value;
    };
    const has = (wanted?: string | KeyPath): boolean => lookUp(section, wanted) !== undefined;
    for (const [name, value] of Object.entries({ get, has, util, ...(path.length === 0 && additions) })) {
      // Tests put spies in their place.
      const descriptor = { value, writable: true, configurable: true };
      if (!(name in copy)) Object.defineProperty(copy, name, descriptor);
    }
    return Object.preventExtensions(section);
  }

  const config = present(values, [], false) as Config;
  return config;
}

function refuseChange(path: readonly string[], key: string | symbol): never {
  const fix = 'Set it in a file or NODE_CONFIG, or change a copy from util.toObject()';
  const place = { path: [...path, String(key)].join('.') };
  throw unsupported('changing the config, even with ALLOW_CONFIG_MUTATIONS', fix, place);
}

/** A frozen object alone would drop an assignment in silence, outside strict mode. */
function readOnly(path: readonly string[]): ProxyHandler<object> {
  return {
    set: (target, key, value, receiver) => Reflect.set(target, key, value, receiver) || refuseChange(path, key),
    defineProperty: (target, key, descriptor) =>
      Reflect.defineProperty(target, key, descriptor) || refuseChange(path, key),
    deleteProperty: (target, key) => Reflect.deleteProperty(target, key) || refuseChange(path, key),
  };
}

function utilOf(inputs: readonly ConfigSource[], config: () => Config): Util {
  const sources = inputs.map(({ name, original, parsed }) => {
    const source = original === undefined ? { name, parsed } : { name, parsed, original };
    return Object.defineProperty(source, INSPECT, { value: () => ({ name }) });
  });
  const refusals = OTHER_UTILS.map((name) => [
    name,
    () => {
      throw unsupported(`util.${name}`, 'Its util has toObject and getConfigSources');
    },
  ]);
  function withRealValues(this: ConfigObject, key: string, value: unknown): unknown {
    return this[key] === config() ? { ...config() } : value;
  }
  return {
    ...(Object.fromEntries(refusals) as object),
    toObject: <T>(part: unknown = config()) => JSON.parse(JSON.stringify(part, withRealValues)) as T,
    getConfigSources: () => [...sources],
  };
}

/** What is inside a computed value has that value's origin. */
function explainer({ values, isLeaf, merged, shown }: Loaded): Config['explain'] {
  const one = (path: string | KeyPath): Explanation | undefined => {
    const own = shown().explain(path);
    if (!own || shown() === merged) return own;
    let keys = typeof path === 'string' ? path.split('.') : path;
    let written = merged.explain(path);
    while (!written) written = merged.explain((keys = keys.slice(0, -1)));
    return { ...written, path: own.path, value: own.value, secret: own.secret };
  };
  const all = (node: unknown, path: KeyPath): Explanation[] => {
    const children = isLeaf(node) ? [] : Object.entries(node as object);
    if (children.length > 0) return children.flatMap(([key, child]) => all(child, [...path, key]));
    return path.length === 0 || node === undefined ? [] : [one(path)!];
  };
  return ((path?: string | KeyPath) => (path === undefined ? all(values, []) : one(path))) as Config['explain'];
}
