import { scanDotenv, type DotenvValue } from '@layerconf/source-dotenv';

const TITLE = '#/-------------------[DOTENV_PUBLIC_KEY]--------------------/';
const BANNER = [
  TITLE,
  '#/      Add a value with `layerconf set NAME`. The key      /',
  '#/      that decrypts is in .env.keys: never commit it.     /',
  '#/----------------------------------------------------------/',
];

export const lineEndOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n';

export const publicKeysIn = (text: string): DotenvValue[] =>
  scanDotenv(text).filter(({ name }) => name.startsWith('DOTENV_PUBLIC_KEY'));

/** Puts a public key where dotenvx does: at the top, but after a `#!` line. */
export function addHeader(text: string, name: string, publicKey: string): string {
  const shebang = /^#![^\r\n]*(?:\r\n?|\n)/.exec(text)?.[0] ?? '';
  const header = [...BANNER, `${name}="${publicKey}"`, '', ''].join(lineEndOf(text));
  return shebang + header + text.slice(shebang.length);
}

/** Removes each public key's line, and what dotenvx or `addHeader` wrote around it. */
export function removeHeader(text: string): string {
  let result = '';
  let taken = 0;
  let previous = 0;
  for (const { name, nameStart, end } of scanDotenv(text)) {
    if (name.startsWith('DOTENV_PUBLIC_KEY')) {
      const gap = text.slice(Math.max(previous, taken), nameStart);
      const banner = bannerAtEndOf(gap);
      result += text.slice(taken, nameStart - banner.length);
      taken = past(/[^\r\n]*(?:\r\n?|\n)?/y, text, end);
      if (banner) taken = past(/\r\n?|\n/y, text, taken);
      // dotenvx follows the key with a comment that holds the file's name.
      if (banner.includes('dotenvx')) taken = past(/# \S*(?:\.env\S*|\.txt)(?:\r\n?|\n)/y, text, taken);
    }
    previous = end;
  }
  return result + text.slice(taken);
}

function bannerAtEndOf(gap: string): string {
  const start = gap.lastIndexOf(TITLE);
  const banner = start === -1 ? '' : gap.slice(start);
  return banner.split(/[\r\n]+/).every((line) => line === '' || line.startsWith('#/')) ? banner : '';
}

function past(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}
