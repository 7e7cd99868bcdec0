import type { KeyPath } from '@layerconf/core';

/** Settings for a function that reads text of some format. */
export interface ParseOptions {
  /** How origins and errors call the text. */
  readonly file?: string;
}

/** One value where it stands in a text. Each format's scanner lists these, in the order of the text. */
export interface ScannedValue {
  /** Its path in the config. A key that is written twice is listed twice. */
  readonly path: KeyPath;
  /** The offset of its first character: an opening quote, or the `|` or `>` of a YAML block. */
  readonly start: number;
  /** The offset after its last character. A collection and an absent value cover no text: `end` equals `start`. */
  readonly end: number;
  /** What it is. An integer too big for a double is a `number` here. */
  readonly type: 'string' | 'number' | 'boolean' | 'null' | 'object' | 'array' | 'alias';
  /** How it is quoted. */
  readonly style: 'plain' | 'single' | 'double' | 'backtick' | 'literal' | 'folded';
  /** A string's value, without quotes and escapes. Another scalar as it is written. Empty for a collection. */
  readonly text: string;
}

/** Gives a function from an offset in `text` to its line and column. The lines are counted on its first call. */
export function positionsIn(text: string): (offset: number) => { line: number; column: number } {
  let starts: Uint32Array | undefined;
  return (offset) => {
    starts ??= lineStarts(text);
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low]! + 1 };
  };
}

/** Outside the heap, which a file of millions of empty lines would fill. */
function lineStarts(text: string): Uint32Array {
  const lineEnd = /\r\n?|\n/g;
  let count = 1;
  while (lineEnd.test(text)) count++;
  const starts = new Uint32Array(count);
  for (let line = 1; lineEnd.test(text); line++) starts[line] = lineEnd.lastIndex;
  return starts;
}
