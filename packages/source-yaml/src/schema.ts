import { isLiteral, literal } from '@layerconf/core';
import {
  boolCoreTag,
  floatCoreTag,
  intCoreTag,
  mapTag,
  mergeTag,
  NOT_RESOLVED,
  nullCoreTag,
  Schema,
  seqTag,
  strTag,
  type ScalarTagDefinition,
} from 'js-yaml';

function keepingText(tag: ScalarTagDefinition): ScalarTagDefinition {
  return {
    ...tag,
    resolve(text, isExplicit, tagName) {
      const value = tag.resolve(text, isExplicit, tagName);
      if (value === NOT_RESOLVED) return value;
      if (tag === intCoreTag && !Number.isSafeInteger(value)) return literal(text, { text });
      return String(value) === text ? value : literal(value, { text });
    },
  };
}

/** A key is the text that was written: `1.10` is not `1.1`, and `NULL` is not `null`. */
const asKey = (key: unknown): unknown => (isLiteral(key) ? key.text : key);

/** A null needs its text only as a key. */
const asValue = (value: unknown): unknown => (isLiteral(value) && value.value === null ? null : value);

const sequence: typeof seqTag = {
  ...seqTag,
  addItem: (items, item, index) => seqTag.addItem(items, asValue(item), index),
};

/** A key on its way through a `<<`. */
class Merged {
  constructor(readonly name: string) {}
}

// js-yaml lets a mapping's own key replace a merged one only if the two are identical, which 404 and '404' are not.
const replaceable = new WeakMap<object, Set<string>>();
const nameOf = (key: unknown): unknown => (key instanceof Merged ? key.name : asKey(key));

const mapping: typeof mapTag = {
  ...mapTag,
  keys: (pairs) => Object.keys(pairs).map((name) => new Merged(name)),
  get: (pairs, key) => mapTag.get(pairs, nameOf(key)),
  has: (pairs, key) =>
    mapTag.has(pairs, nameOf(key)) && (key instanceof Merged || !replaceable.get(pairs)?.has(String(asKey(key)))),
  addPair(pairs, key, value) {
    const problem = mapTag.addPair(pairs, nameOf(key), asValue(value));
    if (key instanceof Merged) replaceable.set(pairs, (replaceable.get(pairs) ?? new Set<string>()).add(key.name));
    else if (!problem) replaceable.get(pairs)?.delete(String(asKey(key)));
    return problem;
  },
};

/** The core schema with merge keys, in which no scalar loses its spelling. */
export const SCHEMA = new Schema([
  strTag,
  sequence,
  mapping,
  mergeTag,
  ...[nullCoreTag, boolCoreTag, intCoreTag, floatCoreTag].map(keepingText),
]);
