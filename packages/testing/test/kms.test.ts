import { execFileSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { join } from 'node:path';
import * as sdk from '@aws-sdk/client-kms';
import { startKms } from '@layerconf/testing';
import { folder } from '../../dev/test-helpers';

const pair = generateKeyPairSync('rsa', { modulusLength: 2048 });
const publicKey = pair.publicKey.export({ type: 'spki', format: 'der' });
const pem = pair.privateKey.export({ type: 'pkcs8', format: 'pem' });
const Plaintext = Buffer.from('hunter2');

let kms, key;
beforeEach(async () => {
  kms = await startKms();
  key = kms.createKey({ alias: 'alias/app' });
});
afterEach(() => kms.close());

const call = (operation, input, { region = 'us-east-1', abortSignal = undefined } = {}) =>
  new sdk.KMSClient({ ...kms.clientOptions, region, maxAttempts: 1 }).send(new sdk[`${operation}Command`](input), {
    abortSignal,
  });
const outcome = (work) =>
  work.then(
    () => 'ok',
    (error) => error.name,
  );
const blob = async (input = {}) => (await call('Encrypt', { KeyId: key.id, Plaintext, ...input })).CiphertextBlob;

test("a symmetric blob has KMS's header, and names its own key", async () => {
  const CiphertextBlob = await blob();
  expect(Buffer.from(CiphertextBlob).toString('base64')).toMatch(/^AQICAH/);
  const reply = await call('Decrypt', { CiphertextBlob });
  expect([Buffer.from(reply.Plaintext), reply.KeyId]).toEqual([Plaintext, key.arn]);
  expect(await outcome(call('Decrypt', { CiphertextBlob, KeyId: kms.createKey().id }))).toBe('IncorrectKeyException');
});

test('describes a key by any of its names, in its own region only', async () => {
  for (const KeyId of [key.id, key.arn, key.alias, key.aliasArn]) {
    const { KeyMetadata } = await call('DescribeKey', { KeyId });
    expect(KeyMetadata).toMatchObject({ Arn: key.arn, KeySpec: 'SYMMETRIC_DEFAULT', KeyState: 'Enabled' });
    expect(await outcome(call('DescribeKey', { KeyId }, { region: 'eu-west-1' }))).toBe('NotFoundException');
  }
});

test.each([
  ['SYMMETRIC_DEFAULT', 'SYMMETRIC_DEFAULT', 4096],
  ['RSA_2048', 'RSAES_OAEP_SHA_256', 190],
  ['RSA_2048', 'RSAES_OAEP_SHA_1', 214],
  ['RSA_3072', 'RSAES_OAEP_SHA_256', 318],
])('%s with %s takes 1 to %i bytes', async (spec, EncryptionAlgorithm, limit) => {
  const input = { KeyId: kms.createKey({ spec }).id, EncryptionAlgorithm };
  const CiphertextBlob = await blob({ ...input, Plaintext: Buffer.alloc(limit) });
  expect((await call('Decrypt', { ...input, CiphertextBlob })).Plaintext).toHaveLength(limit);
  for (const size of [0, limit + 1])
    expect(await outcome(blob({ ...input, Plaintext: Buffer.alloc(size) }))).toBe('ValidationException');
});

test('refuses ciphertext of more than 6,144 bytes', async () => {
  expect(await outcome(call('Decrypt', { CiphertextBlob: Buffer.alloc(6145) }))).toBe('ValidationException');
});

test('an RSA key needs its id and algorithm, and takes no context', async () => {
  const { id: KeyId } = kms.createKey({ spec: 'RSA_2048', material: pem });
  const EncryptionAlgorithm = 'RSAES_OAEP_SHA_256';
  const CiphertextBlob = await blob({ KeyId, EncryptionAlgorithm });
  expect(await outcome(call('Decrypt', { CiphertextBlob, KeyId }))).toBe('InvalidKeyUsageException');
  expect(await outcome(call('Decrypt', { CiphertextBlob, EncryptionAlgorithm }))).toBe('ValidationException');
  expect(await outcome(blob({ KeyId, EncryptionAlgorithm, EncryptionContext: { a: 'b' } }))).toBe(
    'ValidationException',
  );
  expect(await outcome(call('GenerateDataKey', { KeyId, KeySpec: 'AES_256' }))).toBe('InvalidKeyUsageException');
});

test('a context must match in everything but order', async () => {
  const CiphertextBlob = await blob({ EncryptionContext: { a: '1', b: '2' } });
  const contexts = [{ b: '2', a: '1' }, { A: '1', b: '2' }, undefined];
  const outcomes = contexts.map((EncryptionContext) => outcome(call('Decrypt', { CiphertextBlob, EncryptionContext })));
  expect(await Promise.all(outcomes)).toEqual(['ok', 'InvalidCiphertextException', 'InvalidCiphertextException']);
});

test.each([
  ['Disabled', 'DisabledException'],
  ['PendingDeletion', 'KMSInvalidStateException'],
])('a key that is %s can only be described', async (state, name) => {
  const CiphertextBlob = await blob();
  key.state = state;
  expect([await outcome(blob()), await outcome(call('Decrypt', { CiphertextBlob }))]).toEqual([name, name]);
  expect((await call('DescribeKey', { KeyId: key.id })).KeyMetadata).toMatchObject({ KeyState: state, Enabled: false });
});

test('generates a data key of exactly one given size', async () => {
  const made = await call('GenerateDataKey', { KeyId: key.id, NumberOfBytes: 24 });
  expect(made.Plaintext).toHaveLength(24);
  expect((await call('Decrypt', { CiphertextBlob: made.CiphertextBlob })).Plaintext).toEqual(made.Plaintext);
  for (const size of [{}, { NumberOfBytes: 32, KeySpec: 'AES_256' }, { NumberOfBytes: 1025 }])
    expect(await outcome(call('GenerateDataKey', { KeyId: key.id, ...size }))).toBe('ValidationException');
});

test('refuses a key that KMS could not have', () => {
  const bad = [
    { alias: 'app' },
    { alias: 'alias/app' },
    { spec: 'AES' },
    { material: Buffer.alloc(3) },
    { spec: 'RSA_4096', material: pem },
  ];
  for (const options of bad) expect(() => kms.createKey(options)).toThrow(/alias|spec|material/);
});

test('importing the package and starting the simulator loads no SDK', () => {
  const script = `require('@layerconf/testing').startKms().then((kms) => kms.close()).then(() => {
    const loaded = () => Object.keys(require.cache).some((path) => /@aws-sdk|@google-cloud|@grpc/.test(path));
    const before = loaded();
    require('@aws-sdk/client-kms');
    console.log(before, loaded());
  })`;
  expect(String(execFileSync(process.execPath, ['-e', script], { cwd: join(__dirname, '..') }))).toBe('false true\n');
});

describe('attestation', () => {
  const attested = async (AttestationDocument, CiphertextBlob) =>
    call('Decrypt', {
      CiphertextBlob: CiphertextBlob ?? (await blob()),
      Recipient: { KeyEncryptionAlgorithm: 'RSAES_OAEP_SHA_256', AttestationDocument },
    });
  const report = async (query) =>
    new Uint8Array(await (await fetch(`${kms.attestationEndpoint}?${query}`)).arrayBuffer());

  test.each(['constructed', 'primitive'])('OpenSSL opens a reply in the %s form', async (contentForm) => {
    await kms.close();
    kms = await startKms({ contentForm });
    key = kms.createKey();
    const long = Buffer.alloc(3000, 'long');
    const reply = await attested(
      await report(`publicKey=${publicKey.toString('base64url')}`),
      await blob({ Plaintext: long }),
    );
    expect(reply.Plaintext).toBeUndefined();
    const args = [
      'cms',
      '-decrypt',
      '-binary',
      '-inform',
      'DER',
      '-inkey',
      join(folder({ 'key.pem': pem }), 'key.pem'),
    ];
    expect(execFileSync('openssl', args, { input: reply.CiphertextForRecipient })).toEqual(long);
  });

  test('refuses a document that is old, foreign or without a key', async () => {
    const document = kms.attest({ publicKey });
    await attested(document);
    kms.expireDocuments();
    await expect(attested(document)).rejects.toThrow(/five-minute age limit/);
    await expect(attested(Buffer.from('foreign'))).rejects.toThrow(/cannot parse/);
    await expect(attested(await report(`public_key=${publicKey.toString('base64url')}`))).rejects.toThrow(
      /no RSA public key/,
    );
  });

  test('the endpoint takes base64url of at most 1,024 bytes', async () => {
    const status = async (query) => (await fetch(`${kms.attestationEndpoint}?${query}`)).status;
    const userData = (size) => `userData=${Buffer.alloc(size).toString('base64url')}`;
    expect(await Promise.all([userData(1024), userData(1025), 'nonce=a%2Fb%2B'].map(status))).toEqual([200, 400, 400]);
  });

  test.each(['userData', 'nonce'])('a valid document has at most 512 bytes of %s', async (field) => {
    const CiphertextBlob = await blob();
    const sized = (size) => outcome(attested(kms.attest({ publicKey, [field]: Buffer.alloc(size) }), CiphertextBlob));
    expect([await sized(512), await sized(513)]).toEqual(['ok', 'ValidationException']);
  });

  test('a key can require it', async () => {
    const CiphertextBlob = await blob({ KeyId: kms.createKey({ requireAttestation: true }).id });
    expect(await outcome(call('Decrypt', { CiphertextBlob }))).toBe('AccessDeniedException');
    expect(await outcome(attested(kms.attest({ publicKey }), CiphertextBlob))).toBe('ok');
  });
});

test.each([
  [-6, 'InvalidSignatureException'],
  [-4, 'ok'],
  [4, 'ok'],
  [6, 'InvalidSignatureException'],
])('a signature that is %i minutes off is %s', async (minutes, name) => {
  const client = new sdk.KMSClient({ ...kms.clientOptions, maxAttempts: 1, systemClockOffset: minutes * 60_000 });
  expect(await outcome(client.send(new sdk.DescribeKeyCommand({ KeyId: key.id })))).toBe(name);
});

describe('faults', () => {
  test.each([
    ['throttle', 'ThrottlingException'],
    ['deny', 'AccessDeniedException'],
    ['outage', 'KMSInternalException'],
  ])('%s is a %s, and is counted', async (kind, name) => {
    kms.inject({ kind, operation: 'Encrypt', times: 1 });
    expect([await outcome(blob()), await outcome(blob())]).toEqual([name, 'ok']);
    expect([kms.calls('Encrypt'), kms.calls('Decrypt'), kms.requests.length]).toEqual([2, 0, 2]);
    kms.resetCalls();
    expect([kms.calls(), kms.requests.length]).toEqual([0, 0]);
  });

  test("corrupt damages the reply's bytes", async () => {
    kms.inject({ kind: 'corrupt', times: 1 });
    expect(await outcome(call('Decrypt', { CiphertextBlob: await blob() }))).toBe('InvalidCiphertextException');
  });

  test.each([{ kind: 'silence' }, { kind: 'delay', ms: 60_000 }])('$kind leaves a call waiting', async (fault) => {
    kms.inject(fault);
    const abortSignal = AbortSignal.timeout(100);
    expect(await outcome(call('DescribeKey', { KeyId: key.id }, { abortSignal }))).toBe('AbortError');
  });
});
