import { isPlainObject, literal, parseBoolean, parseJson, parseNumber, type Literal } from '@layerconf/core';
import type { Key } from './key';

export type Warn = (code: string, message: string) => void;

/** Whether the schema says what a key takes, and that is never text. */
export function refusesText({ shape }: Key): boolean {
  return shape !== undefined && shape.types.length > 0 && !shape.types.includes('string');
}

/** A variable's text as the type of the value that it overrides, or `undefined` to leave that value as it is. */
export function reading(key: Key, text: string, warn: Warn): Literal | undefined {
  const trimmed = text.trim();
  // Under zod's coercion, an empty variable is the usual way to say false.
  const isBlank = trimmed === '' && refusesText(key) && !('coerces' in key.shape!);
  if (isBlank && (key.value !== undefined || (key.shape?.optional && !('needsValue' in key.shape)))) return undefined;
  const [value, wanted] = like(key.value, key.shape?.types.includes('string') ? text : trimmed) ?? [];
  if (value !== undefined) return literal(value, { text: typeof value === 'object' ? text : trimmed });

  // Where the schema states a type, it converts the text or refuses it.
  if (wanted && !key.shape?.types.length) warn('TYPE_MISMATCH', `is not ${wanted}, so it stays text`);
  else if (/^[^\n]*\r$/.test(text) && !refusesText(key) && !key.shape?.enum) {
    warn('CARRIAGE_RETURN', 'ends in a carriage return, which is kept. Save the file that sets it with LF line ends');
  }
  return literal(text, { unseal: true });
}

function like(overridden: unknown, text: string): [value: unknown, wanted: string] | undefined {
  const json = (start: string): unknown => (text.startsWith(start) ? parseJson(text) : undefined);
  if (typeof overridden === 'number') return [parseNumber(text), 'a number, like the value that it overrides'];
  if (typeof overridden === 'boolean') return [parseBoolean(text), 'true or false, like the value that it overrides'];
  if (Array.isArray(overridden)) return [json('['), 'a JSON list, such as ["a","b"]'];
  if (isPlainObject(overridden)) return [json('{'), 'a JSON object, such as {"a":1}'];
  return undefined;
}
