import type { LayerOptions } from '@layerconf/core';
import type { Host } from './host';

/** dotenvx's ciphertext starts with the byte 4. Other text after `encrypted:` is some other tool's, and stays text. */
export const isSealed = (text: string): boolean => /^encrypted:B[A-P][A-Za-z0-9+/]{30}/.test(text);

/** Opens values with the keys of a file. Call it only once there is one to open. */
export function cipherOf(file: string | undefined, host: Host): NonNullable<LayerOptions['cipher']> {
  const { keysOf } = require('@layerconf/conventions') as typeof import('@layerconf/conventions');
  return { ...keysOf(file ?? '.env', host), isSealed };
}
