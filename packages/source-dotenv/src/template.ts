/** `$NAME` or `${NAME}`, or with an operator, `${NAME:-operand}`. */
export interface Substitution {
  readonly name: string;
  readonly operator?: string;
  readonly operand: readonly Token[];
}

/** `\$`, which stands for a `$` that starts nothing. */
export const DOLLAR = Symbol('dollar');

export type Token = string | Substitution | typeof DOLLAR;

export const MAX_NESTING = 100;

const MARK = /\\\$|\$([A-Za-z_]\w*)|\$\{(\w[\w.]*)(?:\}|(:?[-+]))|\$[{<][a-z][a-z0-9-]*:(?![-+=?])/g;

/** Splits a value at dotenv-expand's syntax. A `${scheme:ref}` stays whole, as text. Undefined if nested too deep. */
export function parseTemplate(text: string): Token[] | undefined {
  const closers = closersIn(text);
  let tooDeep = false;

  function parse(from: number, to: number, depth: number): Token[] {
    const tokens: Token[] = [];
    const marks = new RegExp(MARK);
    const part = text.slice(from, to);
    let taken = 0;
    tooDeep ||= depth > MAX_NESTING;
    for (let match = marks.exec(part); match && !tooDeep; match = marks.exec(part)) {
      const { 0: mark, 1: bare, 2: braced, 3: operator, index } = match;
      const name = bare ?? braced;
      const body = marks.lastIndex;
      const isOpen = operator !== undefined || mark.endsWith(':');
      if (isOpen) {
        const closer = closers.get(from + index + 1);
        if (closer === undefined || closer >= to) continue;
        marks.lastIndex = closer + 1 - from;
        if (name === undefined) continue;
      }
      const operand = isOpen ? parse(from + body, from + marks.lastIndex - 1, depth + 1) : [];
      tokens.push(part.slice(taken, index), name === undefined ? DOLLAR : { name, operator, operand });
      taken = marks.lastIndex;
    }
    return [...tokens, part.slice(taken)];
  }

  const tokens = parse(0, text.length, 0);
  return tooDeep ? undefined : tokens;
}

/** For each `{`, and each `<` after a `$`, the offset of what closes it. Found in one pass, to stay linear. */
function closersIn(text: string): Map<number, number> {
  const closers = new Map<number, number>();
  const braces: number[] = [];
  const angles: number[] = [];
  for (const { 0: mark, index } of text.matchAll(/[{}>]|(?<=\$)</g)) {
    const open = mark === '{' || mark === '}' ? braces : angles;
    if (mark === '{' || mark === '<') open.push(index);
    else if (open.length > 0) closers.set(open.pop()!, index);
  }
  return closers;
}
