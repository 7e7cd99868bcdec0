import { importKey, nameOf, unlock } from './data-key';
import { fault, hasCode } from './errors';
import { algorithmOf, type Blob, type Envelope } from './formats';
import type { KmsService, Run } from './service';

/** The text of a value in any of the formats. */
export async function decryptText(sealed: Envelope | Blob, kms: KmsService, run: Run): Promise<string> {
  if ('blob' in sealed) return toText(await decryptBlob(sealed.blob, kms, run));
  const unwrap = (): Promise<Buffer> => kms.decrypt(sealed.wrappedKey, sealed.algorithm, run);
  return toText(await unlock(sealed, await run.once(nameOf(sealed), () => unwrap().then(importKey))));
}

/** Decrypts what KMS itself encrypted. RSA ciphertext does not say which of the two paddings it has. */
export async function decryptBlob(blob: Uint8Array, kms: KmsService, run: Run): Promise<Buffer> {
  const algorithm = algorithmOf(blob);
  try {
    return await kms.decrypt(blob, algorithm, run);
  } catch (error) {
    if (algorithm === 'SYMMETRIC_DEFAULT' || !hasCode(error, 'KMS_INVALID_CIPHERTEXT')) throw error;
    return kms.decrypt(blob, 'RSAES_OAEP_SHA_1', run).catch((second: unknown) => {
      // A policy that allows SHA-256 alone denies this guess, which says nothing of the value.
      throw hasCode(second, 'KMS_ACCESS_DENIED') ? error : second;
    });
  }
}

function toText(bytes: Buffer): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw fault(
      'KMS_NOT_TEXT',
      'The decrypted value is not UTF-8 text. Encode binary data as base64 before encrypting it',
    );
  } finally {
    bytes.fill(0);
  }
}
