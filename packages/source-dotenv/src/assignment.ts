import { literal, type Literal } from '@layerconf/core';
import type { DotenvValue } from './scan';

/** An assignment, with the text that it was decrypted to, if it was. */
export interface Assignment extends DotenvValue {
  /** Stands in for `text`. It is secret, and is not scanned for references. Only `expand: true` expands it. */
  readonly plaintext?: string;
}

/** The file's own text, in which references are still resolved, or text that is to stay as it is. */
export type Piece = string | Literal;

/** An assignment's value where nothing is expanded. */
export function unexpanded({ text, style, plaintext }: Assignment): Piece {
  if (plaintext !== undefined) return literal(plaintext, { secret: true });
  return style === 'single' ? literal(text, { unseal: true }) : text;
}
