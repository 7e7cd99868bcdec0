import { ConfigError } from '@layerconf/core';
import { loadEciesjs } from './eciesjs';

export const CURVE = 'secp256k1';

/** The order of the curve, which a private key must be below. */
const ORDER = 'fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141';

/** A secp256k1 pair in hex, as dotenvx writes it. */
export interface KeyPair {
  readonly publicKey: string;
  readonly privateKey: string;
}

/** Makes a new pair. Printing it masks the private key. */
export async function generateKeyPair(): Promise<KeyPair> {
  const { eciesjs } = loadEciesjs();
  const key = new eciesjs.PrivateKey(undefined, CURVE);
  const pair = { publicKey: key.publicKey.toHex(), privateKey: key.toHex() };
  const value = (): KeyPair => ({ ...pair, privateKey: '[secret]' });
  return Object.defineProperty(pair, Symbol.for('nodejs.util.inspect.custom'), { value });
}

/** The public key of a private key, or of the first in a comma list. */
export async function publicKeyOf(privateKey: string): Promise<string> {
  const [first] = requireKeys(privateKey);
  const { eciesjs } = loadEciesjs();
  return eciesjs.PrivateKey.fromHex(first!, CURVE).publicKey.toHex();
}

/** The private keys of a comma list, and how many of its parts are something else. */
export function parseKeys(list: string): { keys: string[]; malformed: number } {
  // `docker --env-file` keeps a value's quotes, and a secret made with `echo` ends in a line break.
  const parts = list.toLowerCase().match(/[^\s,"']+/g) ?? [];
  const keys = parts
    .map((part) => part.replace(/^0x/, ''))
    .filter((key) => /^(?!0+$)[\da-f]{64}$/.test(key) && key < ORDER);
  return { keys, malformed: parts.length - keys.length };
}

export function requireKeys(list: string): string[] {
  const { keys, malformed } = parseKeys(list);
  if (keys.length > 0 && malformed === 0) return keys;
  const message = 'the private key is not valid. Give 64 hex digits, or several such keys with commas between';
  throw new ConfigError({ code: 'INVALID_KEY', message });
}
