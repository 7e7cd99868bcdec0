import { decrypt as open, encrypt as seal, PrivateKey } from 'eciesjs';
import { Config } from 'eciesjs/config';

// Our own: eciesjs's shared settings may have been changed by the application.
const SETTINGS = new Config();

export const encrypt = (publicKey: string, bytes: Uint8Array): Uint8Array => seal(publicKey, bytes, SETTINGS);

export const decrypt = (privateKey: string, bytes: Uint8Array): Uint8Array => open(privateKey, bytes, SETTINGS);

/** The pair of a private key, or else a new one, in hex. */
export function keyPair(privateKey?: string): { publicKey: string; privateKey: string } {
  const curve = SETTINGS.ellipticCurve;
  const key = privateKey === undefined ? new PrivateKey(undefined, curve) : PrivateKey.fromHex(privateKey, curve);
  return { publicKey: key.publicKey.toHex(), privateKey: key.toHex() };
}
