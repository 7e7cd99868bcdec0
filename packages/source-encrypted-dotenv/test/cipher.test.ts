import crypto from 'node:crypto';
import { inspect } from 'node:util';
import * as eciesjs from 'eciesjs';
import fc from 'fast-check';
import { EciesCipher, generateKeyPair, publicKeyOf } from '@layerconf/source-encrypted-dotenv';
import { failure, printed } from '../../dev/test-helpers';

const ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;
const hex = (number) => number.toString(16).padStart(64, '0');
const privateKey = hex(0xc0ffeen << 200n);
const cipher = new EciesCipher({ privateKey });
const bytesOf = (sealed) => Buffer.from(sealed.slice('encrypted:'.length), 'base64');
const sealedOf = (bytes) => `encrypted:${Buffer.from(bytes).toString('base64')}`;
const codeOf = async (work) => (await failure(work)).issues[0].code;

afterEach(() => jest.restoreAllMocks());

test('node:crypto and eciesjs read the same text, for any key', async () => {
  const ecdh = jest.spyOn(crypto, 'createECDH');
  const keys = fc.bigInt({ min: 1n, max: ORDER - 1n }).map(hex);
  await fc.assert(
    fc.asyncProperty(keys, fc.string({ unit: 'binary' }), async (key, text) => {
      const own = new EciesCipher({ privateKey: key });
      const sealed = await own.encrypt(text);
      expect(Buffer.from(eciesjs.decrypt(key, bytesOf(sealed))).toString()).toBe(text);
      expect(await own.decrypt(sealed)).toBe(text);
    }),
    { seed: 1, numRuns: 60 },
  );
  expect(ecdh.mock.results.filter(({ type }) => type === 'return')).toHaveLength(60);
});

test('both refuse a value with any bit changed, or cut anywhere', async () => {
  const bytes = bytesOf(await cipher.encrypt('hunter2'));
  await fc.assert(
    fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(7), fc.boolean(), async (at, bit, cut) => {
      const bad = cut ? bytes.subarray(0, at) : bytes.map((byte, index) => (index === at ? byte ^ (1 << bit) : byte));
      expect(() => eciesjs.decrypt(privateKey, bad)).toThrow();
      expect(await codeOf(cipher.decrypt(sealedOf(bad)))).toBe('DECRYPTION_FAILED');
    }),
    { seed: 2, numRuns: 60 },
  );
});

test('a runtime without the curve decrypts with eciesjs', async () => {
  const ecdh = jest.spyOn(crypto, 'createECDH').mockImplementation(() => {
    throw new Error('Invalid EC curve name');
  });
  const sealed = await cipher.encrypt('pa$$word');
  expect(await new EciesCipher({ privateKey: `${hex(7n)},${privateKey}` }).decrypt(sealed)).toBe('pa$$word');
  expect(await codeOf(new EciesCipher({ privateKey: hex(7n) }).decrypt(sealed))).toBe('DECRYPTION_FAILED');
  expect(ecdh).toHaveBeenCalled();
});

test.each(['', '\ufeffmark', ' a\r\nb ', '\0', 'x'.repeat(100_000)])('keeps text %# exactly', async (text) => {
  const sealed = await cipher.encrypt(text);
  expect([cipher.isSealed(sealed), await cipher.decrypt(sealed)]).toEqual([true, text]);
});

test("an application's own eciesjs settings do not change the format", async () => {
  jest.replaceProperty(eciesjs.ECIES_CONFIG, 'ellipticCurve', 'x25519');
  jest.replaceProperty(eciesjs.ECIES_CONFIG, 'symmetricNonceLength', 12);
  const pair = await generateKeyPair();
  const sealed = await new EciesCipher({ publicKey: pair.publicKey }).encrypt('text');
  expect(await new EciesCipher(pair).decrypt(sealed)).toBe('text');
  expect(await publicKeyOf(pair.privateKey)).toBe(pair.publicKey);
});

test('what is not text is an error, never a replacement character', async () => {
  expect(await codeOf(cipher.encrypt('half \ud83d'))).toBe('INVALID_ENCODING');
  const binary = sealedOf(eciesjs.encrypt(await publicKeyOf(privateKey), Uint8Array.of(0xff)));
  expect((await failure(cipher.decrypt(binary))).message).toContain('not UTF-8');
});

test.each(['', 'abc', hex(0n), hex(ORDER), `${privateKey},oops`])('refuses private key %# unquoted', async (key) => {
  const error = await failure(() => new EciesCipher({ privateKey: key }));
  expect(error.issues[0].code).toBe('INVALID_KEY');
  expect(printed(error)).not.toContain('c0ffee');
});

test('each direction says which key it lacks', async () => {
  expect(await codeOf(new EciesCipher({}).encrypt('x'))).toBe('INVALID_KEY');
  expect(await codeOf(new EciesCipher({ publicKey: `02${hex(5n)}` }).encrypt('x'))).toBe('INVALID_KEY');
  expect(await codeOf(new EciesCipher({}).decrypt(await cipher.encrypt('x')))).toBe('PRIVATE_KEY_MISSING');
});

test('printing a cipher or a pair shows no private key', async () => {
  const pair = await generateKeyPair();
  expect(pair).toEqual({
    publicKey: expect.stringMatching(/^0[23][\da-f]{64}$/),
    privateKey: expect.stringMatching(/^[\da-f]{64}$/),
  });
  expect(inspect(pair) + printed(new EciesCipher(pair))).not.toContain(pair.privateKey);
});
