import { isPlainObject, layer, literal, type ConfigObject, type Layer } from '@layerconf/core';
import { cipherOf, isSealed } from './cipher';
import { Computed, computedOf, tagOf } from './computed';
import { unsupported, type Host, type Input } from './host';

/** The key of layerconf's own settings, in any config file. It is not one of the values. */
export const SETTINGS = '$layerconf';

// Just past the builder's limits, which it then reports.
const MAX_DEPTH = 101;
const MAX_VALUES = 1_000_001;

const ABSENT = Symbol('absent');

/** The inputs as layers that the builder merges to what node-config would. */
export interface Layers {
  readonly layers: readonly Layer[];
  /** By path as JSON, the classes of the instances that the layers hold as plain objects. */
  readonly prototypes: ReadonlyMap<string, object>;
  readonly hasComputed: boolean;
}

/**
 * The builder already merges objects and replaces all else. But it skips `undefined` and keeps an instance whole,
 * where node-config lets `undefined` override, merges an instance's keys, and runs a getter on the merged object.
 */
export function layersOf(inputs: readonly Input[], references: boolean, host: Host): Layers {
  const prototypes = new Map<string, object>();
  let hasComputed = false;
  let count = 0;

  const layers = inputs.map(({ parsed, facts, markVariable }, input) => {
    const path: string[] = [];
    let hasSealed = false;

    function convertKeys(object: object): ConfigObject {
      const converted = Object.create(null) as ConfigObject;
      for (const key in object) converted[key] = convertAt(key, valueOf(object, key, input));
      return converted;
    }

    function convertAt(key: string, value: unknown): unknown {
      path.push(key);
      const converted = markVariable ? markVariable(convert(value), path) : convert(value);
      path.pop();
      return converted;
    }

    function convert(value: unknown): unknown {
      if (++count > MAX_VALUES || path.length > MAX_DEPTH) return value;
      if (typeof value === 'string') {
        if (!isSealed(value)) return references && !markVariable ? value : literal(value);
        hasSealed = true;
        return literal(value, { unseal: true });
      }
      const computed = value === undefined ? new Computed('plain', () => undefined, input) : computedOf(value, input);
      hasComputed ||= computed !== undefined;
      if (computed || typeof value !== 'object' || value === null) return computed ?? value;
      if (Array.isArray(value)) return Array.from(value, (item, index) => convertAt(String(index), item));
      if (!isPlainObject(value)) noteInstance(value);
      return hasKeys(value) ? convertKeys(value) : value;
    }

    function noteInstance(instance: object): void {
      const around = inputs.map((other, index) => (index === input ? ABSENT : valueAt(other.parsed, path)));
      const above = around.slice(input).filter((value) => value !== ABSENT);
      const beneath = around.slice(0, input).findLast((value) => value !== ABSENT);
      if (!above.every(hasKeys)) return;
      if (hasKeys(instance)) {
        if (!hasKeys(beneath)) prototypes.set(JSON.stringify(path), Object.getPrototypeOf(instance) as object);
      } else if (above.length > 0 || (hasKeys(beneath) && !['Date', 'RegExp'].includes(tagOf(instance)))) {
        const origin = { source: facts.name, file: facts.file, ...facts.locate?.(path) };
        const fix = 'Give this key one kind of value in all files';
        throw unsupported(`merging a ${tagOf(instance)} with an object`, fix, { path: path.join('.'), origin });
      }
    }

    const values = convertKeys(parsed);
    delete values[SETTINGS];
    // A variable has no file of its own, and takes the keys of the folder.
    const file = facts.file ?? inputs[0]!.facts.file;
    return layer(values, hasSealed ? { ...facts, cipher: cipherOf(file, host) } : facts);
  });
  return { layers, prototypes, hasComputed };
}

/** Whether it is merged key by key, as a plain object and an instance of a user's class are. */
function hasKeys(value: unknown): value is ConfigObject {
  return tagOf(value) === 'Object' && !computedOf(value, 0);
}

/** What an input puts at a path: a value, or `null` if it replaces an object on the way there. */
function valueAt(values: unknown, path: readonly string[]): unknown {
  let at = values ?? {};
  for (const key of path) {
    if (!hasKeys(at)) return null;
    if (key in Object.prototype ? !Object.hasOwn(at, key) : !(key in at)) return ABSENT;
    at = at[key] as object;
  }
  return at;
}

function valueOf(object: object, key: string, input: number): unknown {
  const getter = Object.getOwnPropertyDescriptor(object, key)?.get;
  if (!getter) return (object as ConfigObject)[key];
  try {
    const value: unknown = getter.call(object);
    if (typeof value === 'object' && value !== null) return value;
  } catch {
    // It may need a key that another file sets.
  }
  return new Computed('plain', ({ owner }) => getter.call(owner), input);
}
