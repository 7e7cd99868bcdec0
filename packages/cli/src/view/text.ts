import stringWidth from 'string-width';
import { stdout, type Style } from '../support/terminal';

/** Text that is safe to print, and its style. It is measured and cut before it is painted. */
export interface Span {
  readonly text: string;
  readonly style?: Style;
}

export type Line = readonly Span[];

const ASCII = /^[ -~]*$/;

export const span = (text: string, style?: Style): Span => ({ text, style });

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

const measure = (text: string): number => (ASCII.test(text) ? text.length : stringWidth(text));

/** The columns that a line takes in a terminal. */
export const widthOf = (line: Line): number => line.reduce((sum, { text }) => sum + measure(text), 0);

export const widest = (lines: readonly Line[]): number =>
  lines.reduce((most, line) => Math.max(most, widthOf(line)), 0);

/** Lines as one, with a separator between them. */
export const joined = (lines: readonly Line[], separator: Span): Line =>
  lines.flatMap((line, index) => (index === 0 ? line : [separator, ...line]));

export const padded = (line: Line, width: number): Line => [
  ...line,
  span(' '.repeat(Math.max(0, width - widthOf(line)))),
];

/** The longest start of a text that fits, with no character cut in two. */
function head(text: string, width: number): string {
  const start = text.slice(0, Math.max(0, width) * 16);
  if (ASCII.test(start)) return text.slice(0, Math.max(0, width));
  let used = 0;
  for (const { segment, index } of new Intl.Segmenter().segment(start)) {
    if ((used += measure(segment)) > width) return text.slice(0, index);
  }
  return start;
}

export function truncate(text: string, width: number): string {
  return width === Infinity || head(text, width) === text ? text : `${head(text, width - 1)}…`;
}

/** A line in as many as it takes. It breaks between spans or after a space if it can, and else where it must. */
export function wrap(line: Line, width: number): Line[] {
  if (width === Infinity) return [line];
  const lines: Span[][] = [[]];
  let room = width;
  for (const { text, style } of line) {
    for (let word of text.match(/[^ ]+ *| +/g) ?? []) {
      const size = measure(word.trimEnd());
      if (size > room && size <= width) {
        lines.push([]);
        room = width;
      }
      while (word.trimEnd().length > head(word, room).length) {
        const part = head(word, room) || (room === width ? String.fromCodePoint(word.codePointAt(0)!) : '');
        lines.at(-1)!.push(span(part, style));
        lines.push([]);
        word = word.slice(part.length);
        room = width;
      }
      lines.at(-1)!.push(span(head(word, room), style));
      room -= measure(word);
    }
  }
  return lines;
}

/** A wrapped line after a label, with its further lines beneath its first. */
export function hanging(label: Line, line: Line, width: number, rest = padded([], widthOf(label))): Line[] {
  const lines = wrap(line, Math.max(8, width - widthOf(label)));
  return lines.map((part, index) => [...(index === 0 ? label : rest), ...part]);
}

export function show(lines: readonly Line[], output = stdout): void {
  const paint = (line: Line): string => {
    const last = line.findLastIndex(({ text }) => text.trim() !== '');
    const spans = line.slice(0, last + 1);
    return spans.map(({ text, style }, at) => output.paint(style, at === last ? text.trimEnd() : text)).join('');
  };
  output.write(lines.map((line) => `${paint(line)}\n`).join(''));
}
