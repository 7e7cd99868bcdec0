import {
  createDecipheriv,
  createECDH,
  createPrivateKey,
  createPublicKey,
  diffieHellman,
  ECDH,
  hkdfSync,
  type KeyObject,
} from 'node:crypto';
import { loadEciesjs } from './eciesjs';
import { damaged, type Message } from './format';
import { CURVE } from './keys';

/** What stands before a point of the curve in a public key's DER form. */
const SPKI_HEADER = '3056301006072a8648ce3d020106052b8104000a034200';

/** Decrypts with one private key. Undefined if the message is not for that key, or was altered. */
export type Opener = (message: Message) => Uint8Array | undefined;

/** `node:crypto` is many times faster than eciesjs, but runtimes built on BoringSSL lack the curve. */
export function openerFor(privateKey: string): Opener {
  let ecdh: ECDH;
  try {
    ecdh = createECDH(CURVE);
  } catch {
    return portableOpener(privateKey);
  }
  ecdh.setPrivateKey(privateKey, 'hex');
  let key: KeyObject | undefined;

  function sharedX(point: Buffer): Buffer {
    try {
      // A quarter faster than computeSecret, which checks our own pair again for each value.
      const der = Buffer.concat([Buffer.from(SPKI_HEADER, 'hex'), point]);
      const publicKey = createPublicKey({ key: der, format: 'der', type: 'spki' });
      return diffieHellman({ privateKey: (key ??= keyObjectOf(privateKey, ecdh.getPublicKey())), publicKey });
    } catch {
      // The point is not valid, or the runtime has the curve for ECDH alone.
      return ecdh.computeSecret(point);
    }
  }
  return (message) => openNatively(sharedX, message);
}

function keyObjectOf(privateKey: string, point: Buffer): KeyObject {
  const parts = [Buffer.from(privateKey, 'hex'), point.subarray(1, 33), point.subarray(33)];
  const [d, x, y] = parts.map((part) => part.toString('base64url'));
  return createPrivateKey({ key: { kty: 'EC', crv: CURVE, d, x, y }, format: 'jwk' });
}

function openNatively(
  sharedX: (point: Buffer) => Buffer,
  { ephemeralKey, nonce, tag, body }: Message,
): Buffer | undefined {
  let x: Buffer;
  try {
    x = sharedX(ephemeralKey);
  } catch {
    throw damaged();
  }
  // The AES key comes from the whole shared point, and ECDH gives only X. The tag tells which of the two Ys it is.
  for (const parity of [2, 3]) {
    const compressed = Buffer.concat([Buffer.of(parity), x]);
    const point = ECDH.convertKey(compressed, CURVE, undefined, undefined, 'uncompressed') as Buffer;
    const key = Buffer.from(hkdfSync('sha256', Buffer.concat([ephemeralKey, point]), '', '', 32));
    const decipher = createDecipheriv('aes-256-gcm', key, nonce, { authTagLength: 16 }).setAuthTag(tag);
    try {
      return Buffer.concat([decipher.update(body), decipher.final()]);
    } catch {
      continue;
    }
  }
  return undefined;
}

function portableOpener(privateKey: string): Opener {
  const { eciesjs, settings } = loadEciesjs();
  return ({ bytes }) => {
    try {
      return eciesjs.decrypt(privateKey, bytes, settings);
    } catch {
      return undefined;
    }
  };
}
