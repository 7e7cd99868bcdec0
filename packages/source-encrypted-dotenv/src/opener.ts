import type { ECDH } from 'node:crypto';
import { loadEciesjs } from './eciesjs';
import { damaged, type Message } from './format';
import { CURVE } from './keys';

type Crypto = typeof import('node:crypto');

/** Decrypts with one private key. Undefined if the message is not for that key, or was altered. */
export type Opener = (message: Message) => Uint8Array | undefined;

/** `node:crypto` is many times faster than eciesjs, but runtimes built on BoringSSL lack the curve. */
export async function openerFor(privateKey: string): Promise<Opener> {
  const crypto = await import('node:crypto');
  let ecdh: ECDH;
  try {
    ecdh = crypto.createECDH(CURVE);
  } catch {
    return portableOpener(privateKey);
  }
  ecdh.setPrivateKey(privateKey, 'hex');
  return (message) => openNatively(crypto, ecdh, message);
}

function openNatively(crypto: Crypto, ecdh: ECDH, { ephemeralKey, nonce, tag, body }: Message): Buffer | undefined {
  let x: Buffer;
  try {
    x = ecdh.computeSecret(ephemeralKey);
  } catch {
    throw damaged();
  }
  // The AES key comes from the whole shared point, and ECDH gives only X. The tag tells which of the two Ys it is.
  for (const parity of [2, 3]) {
    const compressed = Buffer.concat([Buffer.of(parity), x]);
    const point = crypto.ECDH.convertKey(compressed, CURVE, undefined, undefined, 'uncompressed') as Buffer;
    const key = Buffer.from(crypto.hkdfSync('sha256', Buffer.concat([ephemeralKey, point]), '', '', 32));
    const decipher = crypto.createDecipheriv('aes-256-gcm', key, nonce, { authTagLength: 16 }).setAuthTag(tag);
    try {
      return Buffer.concat([decipher.update(body), decipher.final()]);
    } catch {
      continue;
    }
  }
  return undefined;
}

async function portableOpener(privateKey: string): Promise<Opener> {
  const { eciesjs, settings } = await loadEciesjs();
  return ({ bytes }) => {
    try {
      return eciesjs.decrypt(privateKey, bytes, settings);
    } catch {
      return undefined;
    }
  };
}
