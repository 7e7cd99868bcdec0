import type { KeyObject } from 'node:crypto';
import type { AsnType } from 'asn1js';
import { fault } from './errors';

const ENVELOPED_DATA = '1.2.840.113549.1.7.3';
const RSAES_OAEP = '1.2.840.113549.1.1.7';
const AES_256_CBC = '2.16.840.1.101.3.4.1.42';

type Node = AsnType | undefined;

const children = (node: Node): Node[] =>
  node?.idBlock.isConstructed ? (node.valueBlock as unknown as { value: AsnType[] }).value : [];

/** The bytes of a string, which BER lets a writer give whole or in pieces. */
function bytesOf(node: Node): Buffer {
  if (!node) throw new RangeError('a field is missing');
  if (node.idBlock.isConstructed) return Buffer.concat(children(node).map(bytesOf));
  return Buffer.from((node.valueBlock as unknown as { valueHexView: Uint8Array }).valueHexView);
}

/** The plaintext in a `CiphertextForRecipient`: CMS EnvelopedData (RFC 5652), in BER. */
export async function unwrap(message: Uint8Array, privateKey: KeyObject): Promise<Buffer> {
  const [asn1, crypto] = await Promise.all([import('asn1js'), import('node:crypto')]);
  const expect = (node: Node, oid: string): void => {
    if (!(node instanceof asn1.ObjectIdentifier) || node.getValue() !== oid) throw new RangeError('wrong type');
  };
  const secrets: Buffer[] = [];
  try {
    const { offset, result } = asn1.fromBER(message);
    if (offset !== message.length) throw new RangeError('not BER');
    const [type, content] = children(result);
    expect(type, ENVELOPED_DATA);
    const [, recipients, encrypted] = children(children(content)[0]);
    const [, , keyAlgorithm, encryptedKey] = children(children(recipients)[0]);
    expect(children(keyAlgorithm)[0], RSAES_OAEP);
    const [, contentAlgorithm, ciphertext] = children(encrypted);
    const [cipher, iv] = children(contentAlgorithm);
    expect(cipher, AES_256_CBC);

    const padding = crypto.constants.RSA_PKCS1_OAEP_PADDING;
    const key = crypto.privateDecrypt({ key: privateKey, padding, oaepHash: 'sha256' }, bytesOf(encryptedKey));
    secrets.push(key);
    const decipher = crypto.createDecipheriv('aes-256-cbc', key, bytesOf(iv));
    secrets.push(decipher.update(bytesOf(ciphertext)));
    secrets.push(decipher.final());
    return Buffer.concat(secrets.slice(1));
  } catch {
    // One message for every cause, so that it tells nothing about the padding.
    throw fault(
      'ATTESTATION_CMS_UNWRAP_FAILED',
      "KMS's reply could not be opened with the attested key. The document must hold the public key that it was asked for",
    );
  } finally {
    for (const secret of secrets) secret.fill(0);
  }
}
