import { isLiteral, isPlainObject, parseBoolean, parseJson, parseNumber } from '@layerconf/core';
import type { Key } from './key';

/** For each key the variable that sets it, as in node-config's `custom-environment-variables`. */
export interface VariableNames {
  readonly [key: string]: string | { readonly __name: string; readonly __format?: string } | VariableNames;
}

/** A variable that is named for a key. */
export interface Named {
  readonly key: Key;
  readonly variable: string;
  readonly format?: string;
}

export const FORMATS = new Map<unknown, (text: string) => unknown>([
  ['json', parseJson],
  ['number', parseNumber],
  ['boolean', parseBoolean],
]);

/** The variables that a tree of names maps to a key and those inside it. */
export function mapped(key: Key, given: unknown): Named[] {
  const names = unwrapped(given);
  if (typeof names === 'string') return [{ key, variable: names }];
  if (!isPlainObject(names)) {
    throw key.problem(
      'INVALID_VARIABLE',
      "In the map of variables, give this key a variable's name, or { __name, __format }",
    );
  }
  if (names.__name === undefined)
    return Object.entries(names).flatMap(([name, inner]) => mapped(key.child(name), inner));
  const format = unwrapped(names.__format) as string | undefined;
  if (format !== undefined && !FORMATS.has(format)) {
    throw key.problem('INVALID_VARIABLE', 'In the map of variables, __format must be json, number or boolean');
  }
  return mapped(key, names.__name).map((named) => ({ ...named, format }));
}

const unwrapped = (value: unknown): unknown => (isLiteral(value) ? value.value : value);

/** The variables that the schema's metadata names for the keys inside a key. */
export function declared(key: Key): Named[] {
  return [...(key.shape?.keys ?? [])].flatMap(([name, { env }]) => [
    ...declared(key.child(name)),
    ...(env === undefined ? [] : [{ key: key.child(name), variable: env }]),
  ]);
}
