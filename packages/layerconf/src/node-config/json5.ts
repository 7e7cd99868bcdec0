import { ConfigError, type KeyPath, type Origin } from '@layerconf/core';
import { positionsIn } from '@layerconf/file';
import type { Parsed } from './host';

/** Where a value starts. */
interface Place {
  readonly start: number;
  readonly children: Map<string, Place>;
}

/** Reads JSON5, which is what node-config takes a `.json` file for too. */
export function readJson5(text: string, origin: Origin): Parsed {
  const positionAt = positionsIn(text);
  let root: Place | undefined;
  const locate = (path: KeyPath): Partial<Origin> | undefined => {
    let place: Place | undefined = (root ??= placesIn(text));
    for (const key of path) place = place?.children.get(String(key));
    return place && positionAt(place.start);
  };
  try {
    return { value: parse(text), locate };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    // Its message quotes the text.
    const { lineNumber: line, columnNumber: column } = error as { lineNumber?: number; columnNumber?: number };
    const message = error.message.includes('end of input')
      ? 'invalid JSON5: the text ends too early. Close each quote, { and [, and write {} for no values'
      : 'invalid JSON5: this character is not expected. Check the commas, quotes and brackets up to here';
    throw new ConfigError({ code: 'INVALID_JSON', message, origin: { ...origin, line, column: column || 1 } });
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return (require('json5') as typeof import('json5')).parse(text);
  }
}

/** json5 tells no positions. The text is valid, so it is enough to tell its tokens apart. */
function placesIn(text: string): Place {
  const tokens = /\/\/.*|\/\*[^]*?\*\/|["'[\]{}]|[^\s,:/"'[\]{}]+/g;
  const outside: Place = { start: 0, children: new Map() };
  const open = [{ place: outside, isList: true }];
  let key: string | undefined;
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const { 0: token, index: start } = match;
    if (token === '"' || token === "'") tokens.lastIndex = endOfString(text, start);
    const { place: parent, isList } = open.at(-1)!;
    if (token.startsWith('/')) continue;
    if (token === '}' || token === ']') open.pop();
    else if (!isList && key === undefined) {
      [key] = Object.keys(parse(`{${text.slice(start, tokens.lastIndex)}:0}`) as object);
    } else {
      const place = { start, children: new Map() };
      parent.children.set(key ?? String(parent.children.size), place);
      key = undefined;
      if (token === '{' || token === '[') open.push({ place, isList: token === '[' });
    }
  }
  return outside.children.get('0')!;
}

// A pattern for a whole string would overflow the stack on a long one.
function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (text[at] !== text[start]) at += text[at] === '\\' ? 2 : 1;
  return at + 1;
}
