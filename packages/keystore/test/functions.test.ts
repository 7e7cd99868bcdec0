import * as real from '@faizahmedfarooqui/secret-keystore';
import * as ours from '@layerconf/keystore';
import fc from 'fast-check';
import { printed } from '../../dev/test-helpers';
import { codeOf, recorder, thrown } from './helpers';
import { key, KEY, kms, sealed, vector } from './simulator';

const ENC = expect.stringMatching(/^ENC\[.+\]$/);
const aws = { region: 'us-east-1' };
const hidden = (text) => text.replace(/(["']?)ENC\[[^\]]+\]\1/g, '<enc>');

// The same calls go to both libraries. secret-keystore cannot read its own symmetric values, so the key is RSA.
describe.each([
  ['layerconf', ours],
  ['secret-keystore', real],
])('as written for secret-keystore, on %s', (_, library) => {
  const rsa = 'alias/rsa';
  // The real library keeps its first client for each set of options, so each test gives it new credentials.
  let options;
  beforeEach(() => {
    // Under jest, the real structuredClone makes objects of another realm, which js-yaml refuses to dump.
    jest.spyOn(globalThis, 'structuredClone').mockImplementation((value) => JSON.parse(JSON.stringify(value)));
    options = {
      logLevel: 'silent',
      aws: { ...aws, credentials: { accessKeyId: key.id, secretAccessKey: 'simulated' } },
    };
  });

  test('one value, of any size', async () => {
    for (const text of ['tulip-9', '', 'x'.repeat(9000)]) {
      const ciphertext = await library.encryptKMSValue(text, rsa, options);
      expect(ciphertext).toEqual(ENC);
      expect(await library.decryptKMSValue(ciphertext, rsa, options)).toBe(text);
    }
  });

  test('flat pairs', async () => {
    const values = { MAIL_PASS: 'tulip-9', MAPS_KEY: 'a${b:c}', BLANK: '' };
    const result = await library.encryptKMSValues(values, rsa, options);
    expect(result).toEqual({
      values: { MAIL_PASS: ENC, MAPS_KEY: ENC, BLANK: '' },
      encrypted: ['MAIL_PASS', 'MAPS_KEY'],
      skipped: ['BLANK'],
      failed: [],
    });
    expect((await library.encryptKMSValues(result.values, rsa, options)).values).toEqual(result.values);
    expect(await library.decryptKMSValues(result.values, rsa, options)).toEqual({
      values,
      decrypted: ['MAIL_PASS', 'MAPS_KEY'],
      skipped: ['BLANK'],
      failed: [],
    });
  });

  test('an object, by patterns and exclusions', async () => {
    const object = { password: 'a', mail: { password: 'b', host: 'h' }, demo: { password: 'c' }, vault: { x: 'd' } };
    const before = structuredClone(object);
    const selection = { patterns: ['**.password', 'vault.**'], exclude: { paths: ['demo.password'] } };
    const result = await library.encryptKMSObject(object, rsa, { ...options, ...selection });
    expect(result.object).toEqual({ ...object, password: ENC, mail: { password: ENC, host: 'h' }, vault: { x: ENC } });
    expect([result.encrypted, object]).toEqual([['password', 'mail.password', 'vault.x'], before]);
    const some = { ...options, paths: ['password', 'vault.x', 'absent'], exclude: { patterns: ['vault.**'] } };
    expect((await library.decryptKMSObject(result.object, rsa, some)).decrypted).toEqual(['password']);
    expect((await library.decryptKMSObject(result.object, rsa, options)).object).toEqual(object);
  });

  test.each([
    ['Env', '# mail\nHOST=h\nPASS=tulip-9 # rotate\n', { paths: ['PASS'] }],
    ['Json', '{\n  "host": "h",\n  "pass": "tulip-9"\n}', { paths: ['pass'] }],
    ['Yaml', 'mail:\n  host: h\n  pass: tulip-9\n', { patterns: ['**.pass'], preserve: { comments: true } }],
  ])('%s content, which either library then reads', async (format, content, selection) => {
    const result = await library[`encryptKMS${format}Content`](content, rsa, { ...options, ...selection });
    expect(hidden(result.content)).toBe(content.replace(/"?tulip-9"?/, '<enc>'));
    expect(result.encrypted).toHaveLength(1);
    for (const reader of [ours, real]) {
      const back = await reader[`decryptKMS${format}Content`](result.content, rsa, options);
      expect(back.content.replaceAll('"', '')).toBe(content.replaceAll('"', ''));
      expect(back.decrypted).toEqual(result.encrypted);
    }
  });

  test('a store', async () => {
    const object = { mail: { pass: await ours.encryptKMSValue('tulip-9', rsa), host: 'h' }, mailer: 'm' };
    const store = await library.createSecretKeyStore({ type: 'object', object }, rsa, options);
    expect([store.get('mail.pass'), store.get('absent'), store.has('mailer')]).toEqual(['tulip-9', undefined, true]);
    expect(store.getSection('mail')).toEqual({ 'mail.pass': 'tulip-9', 'mail.host': 'h' });
    expect([store.getSection('absent'), store.getAccessStats('absent')]).toEqual([undefined, null]);
    expect(store.keys()).toEqual(['mail.pass', 'mail.host', 'mailer']);
    expect(store.getMetadata()).toEqual({
      initialized: true,
      destroyed: false,
      secretCount: 3,
      sourceType: 'object',
      hasTTL: false,
      ttl: null,
      autoRefresh: true,
      inMemoryEncryption: true,
    });
    store.clearKey('mailer');
    expect(store.getAll()).toEqual({ 'mail.pass': 'tulip-9', 'mail.host': 'h' });
    store.clear();
    expect([store.keys(), store.isInitialized()]).toEqual([[], true]);
    await store.refresh();
    expect(store.keys()).toHaveLength(3);
    store.destroy();
    expect([store.isInitialized(), store.has('mailer'), store.keys()]).toEqual([false, false, []]);
    expect(await codeOf(() => store.get('mailer'))).toBe('KEYSTORE_DESTROYED');
  });

  test('the YAML helpers', () => {
    const object = { mail: { port: 25, tls: true, hosts: ['a', 'b'], pin: '007', note: 'two\nlines' } };
    expect([library.isJsYamlAvailable(), library.parseYaml(library.serializeYaml(object))]).toEqual([true, object]);
  });

  test('no function looks for the key in the content', async () => {
    const names = Object.keys(ours).filter((name) => name.includes('cryptKMS'));
    expect(names).toHaveLength(12);
    for (const name of names) {
      const input = /Values|Object/.test(name) ? { KMS_KEY_ID: KEY } : `KMS_KEY_ID=${KEY}`;
      expect(await thrown(library[name](input))).toMatchObject({
        name: 'ValidationError',
        code: 'VALIDATION_KMS_KEY_REQUIRED',
        field: 'kmsKeyId',
      });
    }
  });
});

test('a key is named by ARN, id or alias', async () => {
  for (const keyId of [key.arn, key.id, KEY])
    expect(await ours.decryptKMSValue(await ours.encryptKMSValue('pw', keyId, { aws }), keyId, { aws })).toBe('pw');
});

test('direct writes a plain blob, which is read wrapped, bare or as bytes', async () => {
  const ciphertext = await sealed('pw', { direct: true });
  expect(ciphertext).toMatch(/^ENC\[AQICAH/);
  const bare = ciphertext.slice(4, -1);
  for (const form of [ciphertext, bare, Buffer.from(bare, 'base64')])
    expect(await ours.decryptKMSValue(form, KEY)).toBe('pw');
});

test('100 values cost one Encrypt, and one Decrypt in each call', async () => {
  const values = Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`K${index}`, `v${index}`]));
  const result = await ours.encryptKMSValues(values, KEY);
  for (const count of [1, 2]) {
    expect((await ours.decryptKMSValues(result.values, KEY)).values).toEqual(values);
    expect([kms.calls('Encrypt'), kms.calls('Decrypt')]).toEqual([1, count]);
  }
});

test('the names that lead to KMS stay in clear, with a warning for those that are secret', async () => {
  const names = ['KMS_KEY_ID', 'AWS_REGION', 'AWS_ACCESS_KEY_ID', 'AWS_SECRET_ACCESS_KEY', 'AWS_SESSION_TOKEN'];
  const head = names.map((name) => `${name}=visible\n`).join('');
  const { logger, lines } = recorder();
  const result = await ours.encryptKMSEnvContent(`${head}OTHER=x`, KEY, { logger, logLevel: 'warn' });
  expect([hidden(result.content), result.skipped]).toEqual([`${head}OTHER=<enc>`, names]);
  expect(lines.map((line) => /AWS_\w+/.exec(line)[0])).toEqual(names.slice(3));
});

test('comments, anchors and layout stay, whatever preserve says', async () => {
  const content = '# top\nbase: &base\n    pass: tulip-9   # why\n\nlist:\n- <<: *base\n- {pass: rose}\n';
  const preserve = { comments: false, formatting: false, anchors: false };
  const result = await ours.encryptKMSYamlContent(content, KEY, { preserve });
  expect(hidden(result.content)).toBe(content.replace(/tulip-9|rose/g, '<enc>'));
});

test('patterns choose among the names of a .env text', async () => {
  const { encrypted } = await ours.encryptKMSEnvContent('A_PASS=x\nPORT=1', KEY, { patterns: ['*_PASS'] });
  expect(encrypted).toEqual(['A_PASS']);
});

test('any strings come back from flat pairs as they went in', async () => {
  const pairs = fc.dictionary(
    fc.stringMatching(/^[a-z.]{1,6}$/),
    fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('$${env:X}', '${env:X}', ' ')),
    { noNullPrototype: true },
  );
  const roundTrip = async (values) => {
    const result = await ours.encryptKMSValues(values, KEY);
    expect((await ours.decryptKMSValues(result.values, KEY)).values).toEqual(values);
  };
  await fc.assert(fc.asyncProperty(pairs, roundTrip), { seed: 6, numRuns: 30 });
});

test('continueOnError lists what failed, and does the rest', async () => {
  const values = { GOOD: await sealed('pw'), BAD: 'ENC[AAAA]' };
  expect(await ours.decryptKMSValues(values, KEY, { continueOnError: true, logLevel: 'silent' })).toMatchObject({
    values: { GOOD: 'pw', BAD: 'ENC[AAAA]' },
    failed: [{ key: 'BAD', error: expect.any(ours.KmsError) }],
  });
});

test.each(Object.entries(JSON.parse(vector('expected.json')).files))('decrypts the text of %s', async (name, facts) => {
  const decrypt = { env: 'Env', json: 'Json', yaml: 'Yaml' }[facts.format];
  const { content, decrypted } = await ours[`decryptKMS${decrypt}Content`](vector(name), 'alias/rsa');
  const store = await ours.createSecretKeyStore({ type: facts.format, content }, KEY, { logLevel: 'silent' });
  expect(decrypted.map((path) => store.get(path))).toEqual(facts.plaintextsInFileOrder);
});

describe('the YAML helpers', () => {
  test('read merge keys, keep big integers and resolve nothing', () => {
    const text = 'a: &a {n: 1.10, big: 912345678901234567}\nb: {<<: *a, ref: "${env:X}", day: 2001-02-03}';
    const a = { n: 1.1, big: '912345678901234567' };
    expect(ours.parseYaml(text)).toEqual({ a, b: { ...a, ref: '${env:X}', day: '2001-02-03' } });
  });

  test('give back any object of strings', () => {
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('no', '01', '1e3', '~', '<<', '0o7', ''));
    const object = fc.dictionary(text, fc.oneof(text, fc.array(text)), { noNullPrototype: true });
    const roundTrip = (value) => void expect(ours.parseYaml(ours.serializeYaml(value))).toEqual(value);
    fc.assert(fc.property(object, roundTrip), { seed: 6, numRuns: 300 });
  });

  test('quote nothing when they fail', async () => {
    const errors = [
      await thrown(() => ours.parseYaml('a: [hunter2')),
      await thrown(() => ours.serializeYaml({ hunter2() {} })),
    ];
    expect(errors.map(({ code }) => code)).toEqual(['CONTENT_PARSE_FAILED', 'CONTENT_SERIALIZATION_FAILED']);
    expect(printed(errors)).not.toContain('hunter2');
  });
});
