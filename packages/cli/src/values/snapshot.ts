import { isPlainObject, looksSecret, type AppConfig, type KeyPath } from '@layerconf/core';
import { warn } from '../support/terminal';

export const MASK = '[secret]';

/** A number or a boolean that was written in its own way, such as `1.10` or `off`. */
export class Spelled {
  constructor(
    readonly value: number | boolean,
    readonly text: string,
  ) {}
}

/** Values that every format can be written from. */
export type Data = null | string | number | boolean | Spelled | Data[] | { [key: string]: Data };

/** The keys and items of an object or an array. Any other value has none. */
export function entriesOf(value: unknown): [string | number, unknown][] {
  return Array.isArray(value) ? [...value.entries()] : isPlainObject(value) ? Object.entries(value) : [];
}

/** The path of every value that has none beneath it. A key may hold dots, so paths stay lists. */
export function leavesOf(value: unknown, path: KeyPath = []): KeyPath[] {
  const entries = entriesOf(value);
  if (entries.length === 0) return path.length > 0 && value !== undefined ? [path] : [];
  return entries.flatMap(([key, item]) => leavesOf(item, [...path, key]));
}

/** The value at a path. Unless `reveal` is set, whatever the config calls a secret is masked. */
export function snapshot(config: AppConfig, path: KeyPath, reveal = false): Data {
  const visit = (value: unknown, at: KeyPath): Data => {
    if (Array.isArray(value)) return value.map((item, index) => visit(item, [...at, index]));
    if (isPlainObject(value)) return mapRecord(Object.entries(value), (item, key) => visit(item, [...at, key]));
    if (!reveal && config.isSecret(at)) return MASK;
    if (typeof value !== 'number' && typeof value !== 'boolean') return plain(value, at, reveal);
    const text = config.getString(at);
    return text === String(value) ? value : new Spelled(value, text);
  };
  return visit(config.get(path), path);
}

/** What a schema may have made, such as a Date, a URL or a Set, as data. What only its toJSON shows, core has not seen. */
function plain(value: unknown, path: KeyPath, reveal: boolean): Data {
  if (value === null || value === undefined) return null;
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return value;
  if (typeof value === 'bigint' || value instanceof RegExp) return String(value);
  const inner = (item: unknown, key: string | number): Data =>
    !reveal && looksSecret([...path.slice(-1), key], item) ? MASK : plain(item, [...path, key], reveal);

  // Deeper than any config can be, it holds itself.
  if (path.length <= 100) {
    if (Array.isArray(value) || value instanceof Set) return Array.from(value, inner);
    if (value instanceof Map) return mapRecord([...value], inner);
    if (isPlainObject(value)) return mapRecord(Object.entries(value), inner);
    const { toJSON } = value as { toJSON?: unknown };
    if (typeof toJSON === 'function') return inner(toJSON.call(value), '');
  }
  const name = `[${value.constructor?.name || typeof value}]`;
  if (reveal) warn(`${path.join('.')} has no text, and is given as ${name}`);
  return name;
}

function mapRecord(entries: [unknown, unknown][], map: (item: unknown, key: string) => Data): Data {
  return Object.fromEntries(entries.map(([key, item]) => [String(key), map(item, String(key))]));
}
