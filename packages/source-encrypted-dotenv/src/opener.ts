import { createDecipheriv, createECDH, ECDH, hkdfSync } from 'node:crypto';
import { loadEciesjs } from './eciesjs';
import { damaged, type Message } from './format';
import { CURVE } from './keys';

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
  return (message) => openNatively(ecdh, message);
}

function openNatively(ecdh: ECDH, { ephemeralKey, nonce, tag, body }: Message): Buffer | undefined {
  let x: Buffer;
  try {
    x = ecdh.computeSecret(ephemeralKey);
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
