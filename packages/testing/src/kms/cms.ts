import { createCipheriv, createHash, publicEncrypt, randomBytes, type KeyObject } from 'node:crypto';

/** The two ways in which KMS writes the encrypted content of a `CiphertextForRecipient`. */
export type KmsContentForm = 'constructed' | 'primitive';

// Written by hand, so that a mistake in the ASN.1 library that reads it cannot cancel out.
function definite(tag: number, ...parts: Uint8Array[]): Buffer {
  const body = Buffer.concat(parts);
  const { length } = body;
  const size = length < 0x80 ? [length] : length < 0x100 ? [0x81, length] : [0x82, length >> 8, length & 0xff];
  return Buffer.concat([Buffer.from([tag, ...size]), body]);
}

const indefinite = (tag: number, ...parts: Buffer[]): Buffer =>
  Buffer.concat([Buffer.from([tag, 0x80]), ...parts, Buffer.alloc(2)]);
const oid = (hex: string): Buffer => definite(0x06, Buffer.from(hex, 'hex'));

const [SEQUENCE, SET, OCTETS, TAG_0, PRIMITIVE_0, TAG_1] = [0x30, 0x31, 0x04, 0xa0, 0x80, 0xa1] as const;
const CHUNK_BYTES = 1000;
const VERSION = definite(0x02, Buffer.from([2]));
const ENVELOPED_DATA = oid('2a864886f70d010703');
const DATA = oid('2a864886f70d010701');
const AES_256_CBC = oid('60864801650304012a');
const SHA_256 = definite(SEQUENCE, oid('608648016503040201'), definite(0x05));
const MGF1 = definite(SEQUENCE, oid('2a864886f70d010108'), SHA_256);
const RSAES_OAEP = definite(
  SEQUENCE,
  oid('2a864886f70d010107'),
  definite(SEQUENCE, definite(TAG_0, SHA_256), definite(TAG_1, MGF1)),
);

/** CMS EnvelopedData (RFC 5652) for one recipient, in BER with indefinite lengths, as KMS writes it. */
export function envelop(plaintext: Buffer, recipient: KeyObject, form: KmsContentForm): Buffer {
  const [key, iv] = [randomBytes(32), randomBytes(16)];
  const cipher = createCipheriv('aes-256-cbc', key, iv);
  const ciphertext = Buffer.concat([cipher.update(plaintext), cipher.final()]);
  const chunks = Array.from({ length: Math.ceil(ciphertext.length / CHUNK_BYTES) }, (_, index) =>
    definite(OCTETS, ciphertext.subarray(index * CHUNK_BYTES, (index + 1) * CHUNK_BYTES)),
  );
  const identifier = createHash('sha256')
    .update(recipient.export({ type: 'spki', format: 'der' }))
    .digest();
  const encryptedKey = publicEncrypt({ key: recipient, oaepHash: 'sha256' }, key);

  const recipientInfo = definite(
    SEQUENCE,
    VERSION,
    definite(PRIMITIVE_0, identifier),
    RSAES_OAEP,
    definite(OCTETS, encryptedKey),
  );
  const content = form === 'primitive' ? definite(PRIMITIVE_0, ciphertext) : indefinite(TAG_0, ...chunks);
  const contentInfo = indefinite(SEQUENCE, DATA, definite(SEQUENCE, AES_256_CBC, definite(OCTETS, iv)), content);
  const enveloped = indefinite(SEQUENCE, VERSION, definite(SET, recipientInfo), contentInfo);
  return indefinite(SEQUENCE, ENVELOPED_DATA, indefinite(TAG_0, enveloped));
}
