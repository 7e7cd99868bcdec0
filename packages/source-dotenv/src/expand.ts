import { concat, literal, looksSecret, type Literal } from '@layerconf/core';
import type { DotenvValue } from './scan';
import { DOLLAR, MAX_NESTING, parseTemplate, type Token } from './template';

const MAX_TEXT = 64 * 1024 * 1024;
const MAX_PIECES = 1_000_000;

/** An assignment, with the text that it was decrypted to, if it was. */
export interface Assignment extends DotenvValue {
  /** Stands in for `text`. It is secret, and is not scanned for references. Only `expand: true` expands it. */
  readonly plaintext?: string;
}

/** The file's own text, in which references are still resolved, or text that is to stay as it is. */
type Piece = string | Literal;

export interface Surroundings {
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly written: Readonly<Record<string, string>>;
  readonly override: boolean;
  onUnset(value: DotenvValue): void;
  onLimit(value: DotenvValue, message: string): never;
}

const SECRET_MARK = literal('', { secret: true });
const textOf = (piece: Piece): string => (typeof piece === 'string' ? piece : (piece.value as string));

/** An assignment's value where nothing is expanded. */
export function unexpanded({ text, style, plaintext }: Assignment): Piece {
  if (plaintext !== undefined) return literal(plaintext, { secret: true });
  return style === 'single' ? literal(text, { unseal: true }) : text;
}

/** Gives a function that expands each assignment of one file, in order, from the environment and earlier lines. */
export function expander({ env, written, override, onUnset, onLimit }: Surroundings): (value: Assignment) => unknown {
  const earlier = new Map<string, Piece[]>();
  let length = 0;
  let count = 0;

  function lookUp(name: string): Piece[] | undefined {
    const own = earlier.get(name);
    const real = env[name];
    if (typeof real !== 'string' || (own && override)) return own;
    // A copy that was preloaded from this file counts as the file's line, which may need expanding itself.
    if (real === written[name] && (own || real.includes('$'))) return own;
    return [literal(real, { unseal: true, secret: looksSecret([name], real) })];
  }

  function evaluate(tokens: readonly Token[], value: Assignment): { pieces: Piece[]; unset: boolean } {
    const pieces: Piece[] = [];
    let unset = false;
    const add = (piece: Piece): void => {
      if (piece === '') return;
      if ((length += textOf(piece).length) > MAX_TEXT) onLimit(value, 'expands past the limit of 64 MiB of text');
      if (++count > MAX_PIECES) onLimit(value, 'expands past the limit of 1,000,000 values');
      pieces.push(piece);
    };
    const visit = (token: Token): void => {
      if (token === DOLLAR) return add(literal('$'));
      if (typeof token === 'string') return add(value.plaintext === undefined ? token : literal(token));
      const { name, operator, operand } = token;
      const found = lookUp(name);
      const present = operator?.startsWith(':') ? found?.some(textOf) : found !== undefined;
      if (operator?.endsWith('+')) return present ? operand.forEach(visit) : undefined;
      if (present) return found!.forEach(add);
      unset ||= operator === undefined;
      operand.forEach(visit);
      // What stands in for a secret is one too.
      if (operand.some(Boolean) && looksSecret([name])) add(SECRET_MARK);
    };
    tokens.forEach(visit);
    if (value.plaintext !== undefined) pieces.push(SECRET_MARK);
    return { pieces, unset };
  }

  function piecesOf(value: Assignment): Piece[] {
    if (value.style === 'single') return [unexpanded(value)];
    const tokens = parseTemplate(value.plaintext ?? value.text);
    const { pieces, unset } = evaluate(tokens ?? onLimit(value, `nests more than ${MAX_NESTING} levels deep`), value);
    if (unset) onUnset(value);
    return pieces;
  }

  return (value) => {
    const pieces = piecesOf(value);
    // The line itself is masked by its name, as `secrets` allows. What is copied from it must carry the mark along.
    earlier.set(value.name, looksSecret([value.name], value.text) ? [...pieces, SECRET_MARK] : pieces);
    return pieces.length > 1 ? concat(pieces) : (pieces[0] ?? '');
  };
}
