import { literal } from './markers';

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** The number that decimal text spells. Undefined for other text, and for an integer that a double cannot hold. */
export function parseNumber(text: string): number | undefined {
  if (!NUMBER.test(text)) return undefined;
  const value = Number(text);
  const fits = /^[+-]?\d+$/.test(text) ? Number.isSafeInteger(value) : Number.isFinite(value);
  return fits ? value : undefined;
}

/** The boolean that text spells: true/false, yes/no, on/off or 1/0, in any case. Otherwise undefined. */
export function parseBoolean(text: string): boolean | undefined {
  if (/^(?:true|yes|on|1)$/i.test(text)) return true;
  return /^(?:false|no|off|0)$/i.test(text) ? false : undefined;
}

/**
 * Strict JSON, with no number's spelling lost: `1.10` becomes a literal that keeps its text, and an integer that a
 * double cannot hold a literal of its digits. Undefined if the text is not JSON.
 */
export function parseJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  const tokens = text.match(JSON_TOKEN) ?? [];
  if (tokens.every((token) => token[0] === '"' || String(parseNumber(token)) === token)) return value;

  // JSON.parse hides a number's text on Node 20, so read the document again with its numbers quoted.
  const written: unknown = JSON.parse(text.replace(JSON_TOKEN, (token) => (token[0] === '"' ? token : `"${token}"`)));
  const result = { value };
  const pending = [[result, { value: written }]] as [Record<string, unknown>, Record<string, unknown>][];
  for (const [values, texts] of pending) {
    for (const [key, item] of Object.entries(values)) {
      if (typeof item === 'number') values[key] = keepSpelling(texts[key] as string);
      else if (typeof item === 'object' && item !== null) pending.push([item, texts[key]] as (typeof pending)[0]);
    }
  }
  return result.value;
}

function keepSpelling(text: string): unknown {
  const value = parseNumber(text);
  return String(value) === text ? value : literal(value ?? text, { text });
}

/** The array or object that text spells, if any. */
export function parseStructure(text: string): unknown {
  return /^\s*[[{]/.test(text) ? parseJson(text) : undefined;
}

/** The number or boolean that text spells, if it would be written back the same. Otherwise the text. */
export function losslessScalar(text: string): string | number | boolean {
  if (text === 'true' || text === 'false') return text === 'true';
  const number = parseNumber(text);
  return number !== undefined && String(number) === text ? number : text;
}
