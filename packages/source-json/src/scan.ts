import { ConfigError, type KeyPath } from '@layerconf/core';
import { positionsIn, type ParseOptions, type ScannedValue } from '@layerconf/file';

/** Past the builder's limit of 100, so that the builder alone decides what is just too deep. */
const MAX_DEPTH = 128;
const MAX_VALUES = 1_000_000;
const SPACE = /[ \t\r\n]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const STRING_RUN = /[^"\\\r\n]*/y;
const WORD = /[^\s,:/"[\]{}]*/y;
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

/** Shows `visit` each value, and returns the text without its comments and trailing commas. */
export function visitJson(text: string, { file }: ParseOptions, visit: (value: ScannedValue) => void): string {
  let at = text.startsWith('\ufeff') ? 1 : 0;
  let copied = at;
  let count = 0;
  const strict: string[] = [];

  function fail(reason: string, offset = at, code = 'INVALID_JSON'): never {
    const message = code === 'INVALID_JSON' ? `invalid JSON: ${reason}` : reason;
    throw new ConfigError({ code, message, origin: { source: 'json', file, ...positionsIn(text)(offset) } });
  }

  function expected(what: string): never {
    if (at >= text.length) fail(`the text ends where ${what} should follow`);
    if (/['\u2018\u2019\u201c\u201d]/.test(text[at]!)) fail(`expected ${what}. Only straight double quotes are quotes`);
    if (/[\s\p{C}]/u.test(text[at]!)) fail(`expected ${what}, but found an invisible character. Remove it`);
    fail(text[at] === '#' ? `expected ${what}. A comment starts with //` : `expected ${what}`);
  }

  function pass(pattern: RegExp): void {
    pattern.lastIndex = at;
    if (pattern.test(text)) at = pattern.lastIndex;
  }

  function dropFrom(start: number): void {
    strict.push(text.slice(copied, start));
    copied = at;
  }

  /** Moves past spaces and comments, and gives the character there. */
  function peek(): string | undefined {
    for (;;) {
      pass(SPACE);
      const start = at;
      if (text.startsWith('//', at)) pass(REST_OF_LINE);
      else if (text.startsWith('/*', at)) {
        const close = text.indexOf('*/', at + 2);
        at = close === -1 ? fail('this comment is not closed. End it with */') : close + 2;
      } else return text[at];
      dropFrom(start);
    }
  }

  function string(): string {
    const start = at++;
    for (pass(STRING_RUN); text[at] === '\\'; pass(STRING_RUN)) at += 2;
    if (text[at++] !== '"') fail('this string is not closed on its line. Add a ", or write a line end as \\n', start);
    try {
      return JSON.parse(text.slice(start, at)) as string;
    } catch {
      fail('this string holds a bad escape or a control character. Write a backslash as \\\\ and a tab as \\t', start);
    }
  }

  function items(close: string, item: (index: number) => void): void {
    at++;
    for (let index = 0; peek() !== close; index++) {
      item(index);
      if (peek() === close) break;
      if (text[at] !== ',') expected(`a comma or ${close}`);
      // Only what follows tells whether the comma is a trailing one, so it is put back afterwards.
      dropFrom(at++);
      const slot = strict.push('') - 1;
      if (peek() !== close) strict[slot] = ',';
    }
    at++;
  }

  function member(path: KeyPath): void {
    if (text[at] !== '"') expected('a key in double quotes, or }');
    const key = string();
    if (peek() !== ':') expected('a colon after the key');
    at++;
    value([...path, key]);
  }

  function value(path: KeyPath): void {
    const first = peek();
    const start = at;
    if (path.length > MAX_DEPTH) fail('values are nested deeper than the limit of 100 levels', at, 'LIMIT');
    if (count++ > MAX_VALUES) fail('the file has more than the limit of 1,000,000 values', at, 'LIMIT');
    if (first === '{' || first === '[') {
      visit({ path, start, end: start, type: first === '{' ? 'object' : 'array', style: 'plain', text: '' });
      if (first === '{') items('}', () => member(path));
      else items(']', (index) => value([...path, index]));
    } else if (first === '"') {
      const content = string();
      visit({ path, start, end: at, type: 'string', style: 'double', text: content });
    } else {
      pass(WORD);
      const word = text.slice(start, at);
      const type = typeOf(word);
      if (!type) {
        at = start;
        expected(word ? 'a value, such as a number, true, false, null or text in double quotes' : 'a value');
      }
      visit({ path, start, end: at, type, style: 'plain', text: word });
    }
  }

  if (peek() !== undefined) value([]);
  if (peek() !== undefined) expected('nothing after the top-level value');
  return strict.join('') + text.slice(copied);
}

function typeOf(word: string): ScannedValue['type'] | undefined {
  if (word === 'true' || word === 'false') return 'boolean';
  if (word === 'null') return 'null';
  return NUMBER.test(word) ? 'number' : undefined;
}
