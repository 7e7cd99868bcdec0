import { ConfigError, escapeReferences, isPlainObject, type ConfigObject, type KeyPath } from '@layerconf/core';
import { seal, unseal } from './operations';
import type { ObjectResult, SealOptions } from './options';
import { MAX_DEPTH, MAX_VALUES, type Content, type Remark, type Slot, type Target } from './target';

/** Encrypts the chosen values in a copy of an object, as `sealText` does in a text. */
export async function sealObject(object: object, options: SealOptions): Promise<ObjectResult> {
  const copy = new Copy(object);
  return { object: copy.object, ...(await seal(copy, options)) };
}

/** Decrypts the chosen values in a copy of an object, as `unsealText` does in a text. */
export async function unsealObject(object: object, options: SealOptions): Promise<ObjectResult> {
  const copy = new Copy(object);
  return { object: copy.object, ...(await unseal(copy, options)) };
}

/** A copy of an object's plain objects and arrays. Anything else in it is shared with the original. */
class Copy implements Target {
  readonly slots: Slot[] = [];
  readonly collections: KeyPath[] = [];
  readonly object: ConfigObject;

  constructor(original: object) {
    if (!isPlainObject(original)) {
      const message = 'the values must be a plain object, as in { key: "value" }';
      throw new ConfigError({ code: 'NOT_AN_OBJECT', message });
    }
    this.object = this.#copy(original, []) as ConfigObject;
  }

  put({ path }: Slot, { text, escape }: Content): Remark[] {
    const owner = path.slice(0, -1).reduce((parent, key) => parent[key] as ConfigObject, this.object);
    owner[path.at(-1)!] = escape ? escapeReferences(text) : text;
    return [];
  }

  #copy(value: unknown, path: KeyPath): unknown {
    if (path.length > MAX_DEPTH || this.slots.length + this.collections.length > MAX_VALUES) {
      const message = 'the object is past the limit of 100 levels or 1,000,000 values. Check that it holds no cycle';
      throw new ConfigError({ code: 'LIMIT', message, path: String(path[0]) });
    }
    if (!Array.isArray(value) && !isPlainObject(value)) {
      this.slots.push({ path, ...scalarOf(value) });
      return value;
    }
    this.collections.push(path);
    if (Array.isArray(value)) return value.map((item, index) => this.#copy(item, [...path, index]));
    // Unlike an assignment, fromEntries keeps `__proto__` as a key.
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, this.#copy(item, [...path, key])]));
  }
}

function scalarOf(value: unknown): Pick<Slot, 'type' | 'text' | 'value'> {
  if (value === null || value === undefined) return { type: 'null', text: '' };
  const type = typeof value;
  if (type === 'string' || type === 'number' || type === 'boolean') return { type, text: String(value) };
  if (type === 'bigint') return { type: 'number', text: String(value), value };
  return { type: 'other', text: '', value };
}
