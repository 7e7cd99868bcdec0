import { ConfigError } from '@layerconf/core';
import type { DotenvValue, OpenedDotenv } from '@layerconf/source-dotenv';
import { PREFIX } from './format';
import type { Keyring } from './keyring';

/** dotenvx reads a value that was encrypted twice. Inner text that no key opens is the value itself. */
function decryptFully(keyring: Keyring, sealed: string): string {
  const text = keyring.decryptSync(sealed);
  return keyring.isSealed(text) ? (tryToDecrypt(keyring, text) ?? text) : text;
}

export function tryToDecrypt(keyring: Keyring, sealed: string): string | undefined {
  try {
    return decryptFully(keyring, sealed);
  } catch {
    return undefined;
  }
}

/** The cipher of a layer that has these values. */
export function cipherOf(keyring: Keyring, values: readonly DotenvValue[]): NonNullable<OpenedDotenv['cipher']> {
  // In this file the prefix alone marks ciphertext, however little of it is left.
  const own = new Set(values.map(({ text }) => text).filter((text) => text.startsWith(PREFIX)));
  const explained = new Set<string>();

  function decryptSync(text: string): string {
    try {
      return decryptFully(keyring, text);
    } catch (error) {
      const issue = error instanceof ConfigError && own.has(text) ? error.issues[0] : undefined;
      if (!issue || issue.origin || issue.code === 'NEEDS_ASYNC') throw error;
      // The build's error has a line for each name. Only the first needs to list the places.
      if (explained.has(issue.message)) throw new ConfigError({ ...issue, message: issue.message.split('. ')[0]! });
      explained.add(issue.message);
      throw error;
    }
  }

  const cipher = {
    isSealed: (text: string) => own.has(text) || keyring.isSealed(text),
    decrypt: (text: string) => keyring.ready().then(() => decryptSync(text)),
  };
  // Not enumerable, so that a subclass's `{ ...cipher, decrypt }` is not bypassed.
  return Object.defineProperty(cipher, 'decryptSync', { value: decryptSync });
}
