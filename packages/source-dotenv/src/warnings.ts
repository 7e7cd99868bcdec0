import { looksLikePath } from './backslashes';
import type { DotenvValue } from './scan';

/** Something that is legal but was probably not meant. Its message quotes nothing from the file. */
export interface Doubt {
  readonly code: string;
  readonly message: string;
  readonly offset: number;
  readonly name?: string;
}

const MAX_WARNINGS = 20;

export function ignoredLine(offset: number): Doubt {
  const message = 'this line was ignored, with any like it below. Write NAME=value, or start a comment with #';
  return { code: 'IGNORED_LINE', message, offset };
}

export function unsetVariable({ name, start }: DotenvValue): Doubt {
  const message = 'a $NAME in this value is not set, so it expands to nothing. Write \\$ to keep a $, or ${NAME:-}';
  return { code: 'UNSET_VARIABLE', message, offset: start, name };
}

/** `isKnown` is given when `${NAME}` is not expanded, and nobody has said that this is meant. */
export function doubtAbout(value: DotenvValue, text: string, isKnown?: (name: string) => boolean): Doubt | undefined {
  const { name, nameStart, start, end, style } = value;
  const doubt = (code: string, offset: number, message: string): Doubt => ({ code, message, offset, name });
  if (style === 'plain' && /^['"`]/.test(value.text)) {
    const message = 'this quote is not closed at the end of the value, so it is kept as text. Close it there';
    return doubt('UNCLOSED_QUOTE', start, message);
  }
  if (value.cut) {
    const message = 'the value is cut at the #. Quote the value to keep the rest, or put a space before a comment';
    return doubt('CUT_AT_HASH', end, message);
  }
  if (end > start && /[\r\n]/.test(text.slice(nameStart, start))) {
    const message = 'the value is taken from a later line. Start it beside its name, or write NAME="" for an empty one';
    return doubt('VALUE_ON_LATER_LINE', nameStart, message);
  }
  if (style !== 'plain' && /[\r\n]/.test(value.text)) {
    const written = text.slice(start, end);
    if (/^<{7} /m.test(written) && /^>{7} /m.test(written)) {
      return doubt('CONFLICT_MARKER', start, "this value holds a merge's conflict markers. Keep one side");
    }
    if (style === 'double' && /\\[nr]/.test(written) && looksLikePath(name, written)) {
      const message = 'in double quotes, \\n and \\r become line ends. Use single quotes to keep the backslashes';
      return doubt('BACKSLASH_IN_QUOTES', start, message);
    }
  }
  if (isKnown && style !== 'single' && value.text.includes('${')) {
    const names = Array.from(value.text.matchAll(/\$\{(\w[\w.]*)(?:\}|:?[-+])/g), (match) => match[1]!);
    const message = '${NAME} is kept as text. Write ${env:NAME}, or set expand: true (expand: false ends this warning)';
    if (names.some(isKnown)) return doubt('NOT_EXPANDED', start, message);
  }
  return undefined;
}

/** In the order of the text, and few enough to read when the wrong file was given. */
export function shortlist(doubts: Doubt[]): Doubt[] {
  const list = doubts.sort((a, b) => a.offset - b.offset).slice(0, MAX_WARNINGS);
  const next = doubts[MAX_WARNINGS];
  const message = `${doubts.length - MAX_WARNINGS} more from here on. Check that this is a .env file`;
  return next ? [...list, { code: 'MORE_WARNINGS', message, offset: next.offset }] : list;
}
