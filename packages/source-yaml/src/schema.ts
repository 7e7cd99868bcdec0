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

const mapping: typeof mapTag = {
  ...mapTag,
  has: (pairs, key) => mapTag.has(pairs, asKey(key)),
  addPair: (pairs, key, value) => mapTag.addPair(pairs, asKey(key), asValue(value)),
};

/** The core schema with merge keys, in which no scalar loses its spelling. */
export const SCHEMA = new Schema([
  strTag,
  sequence,
  mapping,
  mergeTag,
  ...[nullCoreTag, boolCoreTag, intCoreTag, floatCoreTag].map(keepingText),
]);
