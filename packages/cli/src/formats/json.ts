import { parseNumber, printable } from '@layerconf/core';
import { Spelled, type Data } from '../values/snapshot';

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i;

/** A JSON string that a terminal takes as text. */
export const quote = (text: string): string => printable(JSON.stringify(text));

/** Written as digits, such a number would be read back as text. */
export const isHuge = (data: Data): boolean => Number.isInteger(data) && !Number.isSafeInteger(data);

/** Like `JSON.stringify`, but a number keeps its spelling where JSON allows. With `indent` `''`, it is one line. */
export function toJson(data: Data, indent = '  ', margin = ''): string {
  if (typeof data === 'string') return quote(data);
  if (data instanceof Spelled) {
    return JSON_NUMBER.test(data.text) && parseNumber(data.text) === data.value ? data.text : toJson(data.value);
  }
  if (typeof data === 'number' && !Number.isFinite(data)) return quote(String(data));
  if (isHuge(data)) return Number(data).toExponential();
  if (typeof data !== 'object' || data === null) return Object.is(data, -0) ? '-0' : String(data);

  const inner = (item: Data): string => toJson(item, indent, margin + indent);
  const [open, close, items] = Array.isArray(data)
    ? ['[', ']', data.map(inner)]
    : ['{', '}', Object.entries(data).map(([key, item]) => `${quote(key)}:${indent && ' '}${inner(item)}`)];
  if (items.length === 0 || !indent) return open + items.join(',') + close;
  return `${open}\n${items.map((item) => margin + indent + item).join(',\n')}\n${margin}${close}`;
}

/** A scalar as it was written, and anything else as one line of JSON. */
export function textOf(data: Data): string {
  if (data instanceof Spelled) return data.text;
  return typeof data === 'object' ? toJson(data, '') : String(data);
}
