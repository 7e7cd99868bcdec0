import { isPlainObject } from '@layerconf/core';
import { quote } from './json';

const GLOBAL_TYPES: readonly (readonly [new (...args: never[]) => object, string])[] = [
  [Date, 'Date'],
  [URL, 'URL'],
  [RegExp, 'RegExp'],
  [Uint8Array, 'Uint8Array'],
  [Set, 'ReadonlySet<unknown>'],
  [Map, 'ReadonlyMap<unknown, unknown>'],
];

/** An interface that the values satisfy. It is made of their keys and kinds alone. */
export function toInterface(name: string, values: Record<string, unknown>): string {
  return `export interface ${name} ${membersOf([values], '')}\n`;
}

/** The members of the union that covers all of the values: the items of an array, or one key of several objects. */
function unionOf(values: readonly unknown[], margin: string): string[] {
  const records = values.filter(isPlainObject);
  const arrays = values.filter((value) => Array.isArray(value));
  const scalars = values.filter((value) => !isPlainObject(value) && !Array.isArray(value));
  const types = [...new Set(scalars.map(kindOf))];
  if (records.length > 0) {
    const empty = records.every((record) => Object.keys(record).length === 0);
    types.push(empty ? 'Readonly<Record<string, unknown>>' : membersOf(records, margin));
  }
  if (arrays.length > 0) {
    const [first = 'unknown', ...others] = unionOf(arrays.flat(), margin);
    const bare = others.length === 0 && !first.startsWith('readonly ');
    types.push(`readonly ${bare ? first : `(${[first, ...others].join(' | ')})`}[]`);
  }
  return types;
}

function membersOf(records: readonly Record<string, unknown>[], margin: string): string {
  const members = new Map<string, unknown[]>();
  for (const [key, value] of records.flatMap((record) => Object.entries(record))) {
    if (!members.has(key)) members.set(key, []);
    members.get(key)!.push(value);
  }
  const lines = Array.from(members, ([key, values]) => {
    const name = /^[A-Za-z_$][\w$]*$/.test(key) ? key : quote(key);
    const optional = values.length < records.length ? '?' : '';
    return `${margin}  readonly ${name}${optional}: ${unionOf(values, `${margin}  `).join(' | ')};\n`;
  });
  return lines.length > 0 ? `{\n${lines.join('')}${margin}}` : '{}';
}

function kindOf(value: unknown): string {
  if (value === null) return 'null';
  if (typeof value !== 'object' && typeof value !== 'function') return typeof value;
  return GLOBAL_TYPES.find(([type]) => value instanceof type)?.[1] ?? 'unknown';
}
