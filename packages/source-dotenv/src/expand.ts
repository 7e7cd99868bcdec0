import { concat, literal, looksSecret } from '@layerconf/core';
import { unexpanded, type Assignment, type Piece } from './assignment';
import type { DotenvValue } from './scan';
import { DOLLAR, MAX_NESTING, parseTemplate, type Token } from './template';

const MAX_TEXT = 64 * 1024 * 1024;
const MAX_PIECES = 1_000_000;

export interface Surroundings {
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly written: Readonly<Record<string, string>>;
  readonly override: boolean;
  onUnset(value: DotenvValue): void;
  onLimit(value: DotenvValue, message: string): never;
}

const textOf = (piece: Piece): string => (typeof piece === 'string' ? piece : (piece.value as string));

/** Gives a function that expands each assignment of one file, in order, from the environment and earlier lines. */
export function expander({ env, written, override, onUnset, onLimit }: Surroundings): (value: Assignment) => unknown {
  const secretMark = literal('', { secret: true });
  const earlier = new Map<string, Assignment>();
  const expanded = new Map<Assignment, Piece[]>();
  const copies = new Map<Assignment, Piece[]>();
  let length = 0;
  let count = 0;

  /** The line itself is masked by its name, as `secrets` allows. What is copied from it must carry the mark along. */
  function copyOf(line: Assignment): Piece[] {
    if (!copies.has(line)) {
      const pieces = expanded.get(line) ?? [unexpanded(line)];
      copies.set(line, looksSecret([line.name], line.text) ? [...pieces, secretMark] : pieces);
    }
    return copies.get(line)!;
  }

  function lookUp(name: string): Piece[] | undefined {
    const own = earlier.has(name) ? copyOf(earlier.get(name)!) : undefined;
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
      const from = pieces.length;
      operand.forEach(visit);
      // What stands in for a secret is one too.
      if (pieces.length > from && looksSecret([name], pieces.slice(from).map(textOf).join(''))) add(secretMark);
    };
    tokens.forEach(visit);
    if (value.plaintext !== undefined) pieces.push(secretMark);
    return { pieces, unset };
  }

  function expand(value: Assignment): unknown {
    const tokens = parseTemplate(value.plaintext ?? value.text);
    const { pieces, unset } = evaluate(tokens ?? onLimit(value, `nests more than ${MAX_NESTING} levels deep`), value);
    if (unset) onUnset(value);
    expanded.set(value, pieces);
    return pieces.length > 1 ? concat(pieces) : (pieces[0] ?? '');
  }

  return (value) => {
    const isTemplate = value.style !== 'single' && (value.plaintext ?? value.text).includes('$');
    const result = isTemplate ? expand(value) : unexpanded(value);
    earlier.set(value.name, value);
    return result;
  };
}
