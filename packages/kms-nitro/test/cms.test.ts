import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NitroAttestation } from '@layerconf/kms-nitro';
import { KmsCipher } from '@layerconf/provider-kms';
import { startKms } from '@layerconf/testing';
import fc from 'fast-check';
import { failure } from '../../dev/test-helpers';

const fixture = (name) => readFileSync(join(__dirname, 'fixtures', name), 'utf8');
const privateKey = fixture('throwaway-rsa-private.pem');
const vectors = JSON.parse(fixture('cms-synthetic.json'));
const quick = { seed: 4, numRuns: 40 };

const attestation = new NitroAttestation({ privateKey, document: () => Buffer.from('document') });
const open = (CiphertextForRecipient) =>
  new KmsCipher({ attestation, client: { send: async () => ({ CiphertextForRecipient }) } }).decryptBlob(
    Buffer.from('blob'),
  );

test.each(vectors)('opens a stored message in the $form form', async ({ ciphertextForRecipient, plaintextHex }) => {
  expect((await open(Buffer.from(ciphertextForRecipient, 'base64'))).toString('hex')).toBe(plaintextHex);
});

test.each(['constructed', 'primitive'])('opens any content in the %s form', async (contentForm) => {
  const kms = await startKms({ contentForm });
  try {
    const attestation = new NitroAttestation({ privateKey, document: kms.attest });
    const cipher = new KmsCipher({ ...kms.clientOptions, keyId: kms.createKey().id, direct: true, attestation });
    const text = fc.string({ unit: 'binary', minLength: 1, maxLength: 1024, size: 'max' });
    await fc.assert(
      fc.asyncProperty(text, async (text) => (await cipher.decrypt(await cipher.encrypt(text))) === text),
      quick,
    );
  } finally {
    await kms.close();
  }
});

test('refuses noise, and a message that is cut short', async () => {
  const whole = Buffer.from(vectors[0].ciphertextForRecipient, 'base64');
  const damaged = fc.oneof(
    fc.uint8Array(),
    fc.nat(whole.length - 1).map((length) => whole.subarray(0, length)),
  );
  const refused = async (bytes) => (await failure(open(bytes))).issues[0].code === 'ATTESTATION_CMS_UNWRAP_FAILED';
  await fc.assert(fc.asyncProperty(damaged, refused), { ...quick, numRuns: 300 });
});
