import { ConfigError } from '../errors';
import { literal } from '../markers';
import { LIMITS, MAX_VALUES } from './limits';

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
// Anything but a short integer. It may also match inside a string, which only costs a closer look.
const MAYBE_ODD = /(?:^|[:,[])\s*(?:-0|-?\d+[.eE]|-?\d{16})/;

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
 * double cannot hold a literal of its digits. Undefined if the text is not JSON. Too many values are a `LIMIT`.
 */
export function parseJson(text: string): unknown {
  if (text.length >= 2 * MAX_VALUES && hasTooManyValues(text)) {
    throw new ConfigError({ code: 'LIMIT', message: `This ${LIMITS.values}` });
  }
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  return MAYBE_ODD.test(text) ? withSpellings(value, text) : value;
}

function withSpellings(value: unknown, text: string): unknown {
  let quoted = '';
  let at = 0;
  for (const { 0: token, index } of oddNumbers(text)) {
    quoted += `${text.slice(at, index)}"${token}"`;
    at = index + token.length;
  }
  if (at === 0) return value;

  // JSON.parse hides a number's text on Node 20, so read the document again with those numbers quoted.
  const written: unknown = JSON.parse(quoted + text.slice(at));
  const result = { value };
  const pending = [[result, { value: written }]] as [Record<string, unknown>, Record<string, unknown>][];
  for (const [values, texts] of pending) {
    for (const [key, item] of Object.entries(values)) {
      const text = texts[key];
      if (typeof item === 'number' && typeof text === 'string')
        values[key] = literal(parseNumber(text) ?? text, { text });
      else if (typeof item === 'object' && item !== null) pending.push([item, text] as (typeof pending)[0]);
    }
  }
  return result.value;
}

/** Counted before parsing, which would spend the memory that the limit is there to save. */
function hasTooManyValues(json: string): boolean {
  // Each value follows one of these marks, so a quick count of them all clears most texts.
  let count = 0;
  for (const mark of ',[{') for (let at = json.indexOf(mark); at >= 0; at = json.indexOf(mark, at + 1)) count++;
  if (count <= MAX_VALUES) return false;
  count = 0;
  let inString = false;
  // An apostrophe or a slash outside a string is no JSON, whose count would mean nothing.
  for (const [mark] of json.matchAll(/\\.|["'/,]|[[{](?!\s*[\]}])/g)) {
    if (mark === '"') inString = !inString;
    else if (!inString && (!',[{'.includes(mark) || ++count > MAX_VALUES)) break;
  }
  return count > MAX_VALUES;
}

/** The numbers of valid JSON that would not be written back the same. */
function oddNumbers(json: string): RegExpExecArray[] {
  const odd: RegExpExecArray[] = [];
  let inString = false;
  // Quotes and escapes are matched one by one: a pattern for a whole string overflows the stack on a long one.
  for (const match of json.matchAll(/\\.|"|-?\d[\d.eE+-]*/g)) {
    if (match[0] === '"') inString = !inString;
    else if (!inString && String(parseNumber(match[0])) !== match[0]) odd.push(match);
  }
  return odd;
}

/** The array or object that text spells, if any. */
export function parseStructure(text: string): unknown {
  const first = text.trimStart()[0];
  return first === '[' || first === '{' ? parseJson(text) : undefined;
}

/** The number or boolean that text spells, if it would be written back the same. Otherwise the text. */
export function losslessScalar(text: string): string | number | boolean {
  if (text === 'true' || text === 'false') return text === 'true';
  return String(Number(text)) === text ? (parseNumber(text) ?? text) : text;
}
