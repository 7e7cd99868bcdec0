import type { KeyPath } from '@layerconf/core';

export const SEPARATOR = '__';

/** The variable, without a prefix, that sets a path: `DB__MAX_IDLE` for `db.maxIdle`. */
export function variableName(path: KeyPath): string {
  return path.map((key) => wordsOf(String(key)).join('_').toUpperCase()).join(SEPARATOR);
}

/** What a key and a piece of a variable's name have in common when they match: their letters and digits. */
export function spelling(name: string): string {
  return wordsOf(name).join('').toUpperCase();
}

export function camelCase(name: string): string {
  const words = wordsOf(name).map((word) => word.toLowerCase());
  return words.map((word, index) => (index === 0 ? word : word[0]!.toUpperCase() + word.slice(1))).join('');
}

function wordsOf(name: string): string[] {
  return name.split(/[^\p{L}\p{M}\p{N}]+|(?<=\p{Ll}\p{N}*)(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u).filter(Boolean);
}
