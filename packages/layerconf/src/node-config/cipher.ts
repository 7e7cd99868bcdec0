import type { Cipher } from '@layerconf/core';
import type { Keyring } from '@layerconf/source-encrypted-dotenv';
import type { Host } from './host';

/** dotenvx's ciphertext starts with the byte 4. Other text after `encrypted:` is some other tool's, and stays text. */
export const isSealed = (text: string): boolean => /^encrypted:B[A-P][A-Za-z0-9+/]{30}/.test(text);

/** Opens values with the keys of a file. The first value that needs it loads the crypto. */
export function cipherOf(file: string | undefined, { env, cwd }: Host): Required<Omit<Cipher, 'encrypt' | 'reserved'>> {
  let keyring: Keyring | undefined;
  const keys = (): Keyring => {
    const crypto = require('@layerconf/source-encrypted-dotenv') as typeof import('@layerconf/source-encrypted-dotenv');
    return (keyring ??= new crypto.Keyring({ file, env, cwd }));
  };
  return { isSealed, decrypt: (text) => keys().decrypt(text), decryptSync: (text) => keys().decryptSync(text) };
}
