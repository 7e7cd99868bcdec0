import { ConfigError, type Origin } from '@layerconf/core';
import { positionsIn, type ScannedValue } from '@layerconf/file';

/** One assignment of a `.env` text. Its `text` is what `dotenv.parse` gives. */
export interface DotenvValue extends ScannedValue {
  readonly name: string;
  /** The offset of its name, or of the `export` before that. */
  readonly nameStart: number;
  /** Whether a `#` with no space before it ends an unquoted value, as in `A=red#fox`. */
  readonly cut: boolean;
}

const SPACE = /\s*/y;
const REST_OF_LINE = /.*/y;
const HEAD = /(?:export\s+)?([\w.-]+)(?:\s*=|:(?:\r\n|\s))/y;
const UNQUOTED = /[^#\r\n]*/y;
const AFTER_QUOTE = /[^\S\r\n\u2028\u2029]*(?:#|$)/my;
const STYLES: Readonly<Record<string, ScannedValue['style']>> = { "'": 'single', '"': 'double', '`': 'backtick' };
const MAX_INNER_QUOTES = 100;
const MAX_ASSIGNMENTS = 1_000_000;

/** A text's assignments, and the offset of the first of each run of lines that are neither that nor a comment. */
export interface Lines {
  readonly values: DotenvValue[];
  readonly ignored: number[];
}

/** Lists every assignment of a `.env` text, by the rules of `dotenv.parse`. Other lines are passed over. */
export function scanDotenv(text: string): DotenvValue[] {
  return scanLines(text, { source: 'dotenv' }).values;
}

export function scanLines(text: string, origin: Origin): Lines {
  const values: DotenvValue[] = [];
  const ignored: number[] = [];
  let ignoring = false;
  for (let at = past(SPACE, text, 0); at < text.length; at = past(SPACE, text, past(REST_OF_LINE, text, at))) {
    if (text[at] === '#') continue;
    HEAD.lastIndex = at;
    const name = HEAD.exec(text)?.[1];
    if (name === undefined && !ignoring) ignored.push(at);
    ignoring = name === undefined;
    if (name === undefined) continue;
    if (values.length === MAX_ASSIGNMENTS) {
      const message = 'the file has more than the limit of 1,000,000 values. Check that this is a .env file';
      throw new ConfigError({ code: 'LIMIT', message, origin: { ...origin, ...positionsIn(text)(at) } });
    }
    const value = readValue(text, name, at, HEAD.lastIndex);
    values.push(value);
    at = value.end;
    // An unquoted value runs past the Unicode line separators that end a comment.
    if (value.style === 'plain') at = past(UNQUOTED, text, at);
  }
  return { values, ignored };
}

function past(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

function readValue(text: string, name: string, nameStart: number, from: number): DotenvValue {
  let start = past(SPACE, text, from);
  let end = quotedEnd(text, start);
  if (end === undefined) {
    const line = text.slice(from, past(UNQUOTED, text, from));
    end = from + line.trimEnd().length;
    start = Math.min(start, end);
  }

  const written = text.slice(start, end);
  const quote = written[0] ?? '';
  const style = (written.length > 1 && written.endsWith(quote) && STYLES[quote]) || 'plain';
  const cut = style === 'plain' && text[end] === '#' && /\S/.test(text[end - 1]!);
  const content =
    written.includes('"') || written.includes("'") || written.includes('`') ? unquoted(written, name) : written;
  return { path: [name], name, nameStart, start, end, type: 'string', style, text: content, cut };
}

/**
 * The end of the quoted value that starts at `start`, if one does. Its closing quote is the first with no backslash
 * before it, or else the last with one, provided that only a comment follows on that line.
 */
function quotedEnd(text: string, start: number): number | undefined {
  const quote = text[start];
  if (quote === undefined || !STYLES[quote]) return undefined;
  let end: number | undefined;
  for (let at = text.indexOf(quote, start + 1); at !== -1; at = text.indexOf(quote, at + 1)) {
    AFTER_QUOTE.lastIndex = at + 1;
    if (AFTER_QUOTE.test(text)) end = at + 1;
    if (text[at - 1] !== '\\') break;
  }
  return end;
}

/** Quotes and escapes as dotenv reads them, which also takes the quotes off a part between Unicode line separators. */
function unquoted(written: string, name: string): string {
  // The rest of the value is searched again from each such quote.
  if (written.split(/[\u2028\u2029]['"`]/, MAX_INNER_QUOTES + 2).length > MAX_INNER_QUOTES + 1) {
    const message = `has more than ${MAX_INNER_QUOTES} quotes right after a Unicode line separator. Store it as base64`;
    throw new ConfigError({ code: 'LIMIT', message, path: name });
  }
  const text = written.replace(/\r\n?/g, '\n').replace(/^(['"`])([^]*)\1$/gm, '$2');
  return written.startsWith('"') ? text.replaceAll('\\n', '\n').replaceAll('\\r', '\r') : text;
}
