import type { KeyObject } from 'node:crypto';
import { fault } from './errors';
import { associatedData, NONCE_BYTES, TAG_BYTES, type Envelope } from './formats';

export const KEY_BYTES = 32;

const damaged = (): Error =>
  fault(
    'KMS_INVALID_CIPHERTEXT',
    'The value does not match its data key: it was changed or cut short. Copy it again whole, or encrypt it anew',
  );

/** Moves a key out of the JavaScript heap, and wipes the bytes that it came in. */
export async function importKey(bytes: Buffer): Promise<KeyObject> {
  const { createSecretKey } = await import('node:crypto');
  try {
    if (bytes.length !== KEY_BYTES) throw damaged();
    return createSecretKey(bytes);
  } finally {
    bytes.fill(0);
  }
}

export async function lock(plaintext: Buffer, key: KeyObject, head: Omit<Envelope, 'box'>): Promise<Envelope> {
  const { createCipheriv, randomBytes } = await import('node:crypto');
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv('aes-256-gcm', key, nonce).setAAD(associatedData(head));
  return { ...head, box: Buffer.concat([nonce, cipher.update(plaintext), cipher.final(), cipher.getAuthTag()]) };
}

export async function unlock(envelope: Envelope, key: KeyObject): Promise<Buffer> {
  const { createDecipheriv } = await import('node:crypto');
  const { box } = envelope;
  const decipher = createDecipheriv('aes-256-gcm', key, box.subarray(0, NONCE_BYTES), { authTagLength: TAG_BYTES });
  decipher.setAAD(associatedData(envelope)).setAuthTag(box.subarray(-TAG_BYTES));
  const plaintext = decipher.update(box.subarray(NONCE_BYTES, -TAG_BYTES));
  try {
    decipher.final();
    return plaintext;
  } catch {
    plaintext.fill(0);
    throw damaged();
  }
}

/** The name under which a run shares a data key. */
export const nameOf = ({ algorithm, wrappedKey }: Omit<Envelope, 'box'>): string =>
  `${algorithm}:${wrappedKey.toString('base64')}`;
