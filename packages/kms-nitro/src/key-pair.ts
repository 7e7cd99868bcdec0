import type { KeyObject } from 'node:crypto';
import { fault } from './errors';

export interface KeyPair {
  readonly privateKey: KeyObject;
  /** SPKI DER. */
  readonly publicKey: Buffer;
}

/** The given key, or a new one. Making one takes about a second, so it is done off the main thread. */
export async function createKeyPair(pem: string | undefined): Promise<KeyPair> {
  const { createPrivateKey, createPublicKey, generateKeyPair } = await import('node:crypto');
  const generate = (): Promise<KeyObject> =>
    new Promise((resolve, reject) =>
      generateKeyPair('rsa', { modulusLength: 4096 }, (error, _, key) => (error ? reject(error) : resolve(key))),
    );
  try {
    const privateKey = pem === undefined ? await generate() : createPrivateKey(pem);
    const { asymmetricKeyType, asymmetricKeyDetails } = privateKey;
    if (asymmetricKeyType !== 'rsa' || ![2048, 3072, 4096].includes(asymmetricKeyDetails?.modulusLength ?? 0))
      throw new RangeError('not a key that KMS takes');
    return { privateKey, publicKey: createPublicKey(privateKey).export({ type: 'spki', format: 'der' }) };
  } catch {
    throw fault(
      'ATTESTATION_KEY_PAIR_FAILED',
      pem === undefined
        ? 'An RSA key pair could not be made. Check that the enclave has a source of randomness'
        : 'privateKey must be an unencrypted RSA private key of 2048, 3072 or 4096 bits, in PEM',
    );
  }
}
