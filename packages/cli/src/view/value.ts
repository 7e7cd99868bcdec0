import { parseNumber, printable, type AppConfig, type KeyPath } from '@layerconf/core';
import { quote, textOf } from '../formats/json';
import { MASK, snapshot, Spelled } from '../values/snapshot';
import { span, truncate, widthOf, type Line } from './text';

/** One value on one line, masked. Text is in quotes where it could be taken for something else. */
export function valueAt(config: AppConfig, path: KeyPath): Line {
  const data = snapshot(config, path);
  if (data === MASK && config.isSecret(path)) return [span(MASK, 'magenta')];
  if (data instanceof Spelled) {
    return [span(String(data.value), 'yellow'), span(` (written ${printable(data.text)})`, 'dim')];
  }
  if (typeof data !== 'string') return [span(textOf(data), typeof data === 'object' ? undefined : 'yellow')];
  const ambiguous =
    /^(?:$|true$|false$|null$|[\s"[{]|[\d-]\d*$)|\s$|\p{Cs}/u.test(data) ||
    parseNumber(data) !== undefined ||
    printable(data) !== data;
  return [span(ambiguous ? quote(data) : data, 'green')];
}

/** A value cut to fit. A remark after it goes before any of the value does. */
export function fitted(value: Line, width: number): Line {
  const [first] = value;
  return !first || widthOf(value) <= width ? value : [span(truncate(first.text, width), first.style)];
}

export const keyOf = (path: KeyPath): string => printable(path.join('.')) || '""';
