import { setImmediate as nextTurn } from 'node:timers/promises';
import { AppConfigBuilder } from '@layerconf/core';
import { EnvProvider } from '@layerconf/provider-env';
import { EciesCipher, EciesProvider, EncryptedDotenvSource, Keyring } from '@layerconf/source-encrypted-dotenv';
import { failure, folder, printed } from '../../dev/test-helpers';

const KEY = 'a1'.repeat(32);
const cipher = new EciesCipher({ privateKey: KEY });
let sealed, cwd;
beforeAll(async () => {
  sealed = await cipher.encrypt('$PORT');
  cwd = folder({ '.env': `PORT=80\nA=${sealed}\nB=${await cipher.encrypt('b')}\n` });
});

const builder = (source, env = {}) =>
  new AppConfigBuilder({ cwd, env }).addProvider(new EnvProvider()).addSource(source);
const codesOf = async (work) => (await failure(work)).issues.map(({ code }) => code);

describe.each([false, true])('with expand: %s', (expand) => {
  const source = (privateKey) => new EncryptedDotenvSource('.env', { privateKey, expand });
  const values = { PORT: '80', A: expand ? '80' : '$PORT', B: 'b' };

  test.each([KEY, '${env:MINE}', () => KEY])('the key %p gives the same by both builds', async (privateKey) => {
    const both = builder(source(privateKey), { MINE: KEY });
    expect(both.buildSync().toObject()).toEqual(values);
    expect(both.buildSync().explain()).toEqual((await both.build()).explain());
  });

  test.each([undefined, 'b2'.repeat(32), '${env:NONE}', () => JSON.parse(KEY)])(
    'the key %p fails the same by both builds',
    async (privateKey) => {
      const both = builder(source(privateKey));
      const error = await failure(() => both.buildSync());
      expect(error.issues).toEqual((await failure(both.build())).issues);
      expect(printed(error)).not.toContain('a1a1');
    },
  );

  test('a function that gives a promise is called once a build, and needs build()', async () => {
    const privateKey = jest.fn(async () => KEY);
    expect((await builder(source(privateKey)).build()).toObject()).toEqual(values);
    expect(privateKey).toHaveBeenCalledTimes(1);
    expect(await codesOf(() => builder(source(privateKey)).buildSync())).toEqual(['NEEDS_ASYNC', 'NEEDS_ASYNC']);
    expect(privateKey).toHaveBeenCalledTimes(2);
  });

  test("the rejection of a function's promise is handled", async () => {
    const then = jest.fn((_, reject) => reject(new Error('down')));
    await failure(() => builder(source(() => ({ then }))).buildSync());
    await nextTurn();
    expect(then).toHaveBeenCalledWith(expect.any(Function), expect.any(Function));
  });

  test('a remote key is not fetched, and is no obstacle where no value needs it', async () => {
    const resolve = jest.fn(() => KEY);
    const remote = (env?) =>
      builder(source('${vault:key}'), env).addProvider({ scheme: 'vault', remote: true, resolve });
    expect((await failure(() => remote().buildSync())).message).toMatch(/vault:key.*Use build\(\)/);
    expect(remote({ A: '1', B: '2' }).buildSync().get('B')).toBe('2');
    expect(resolve).not.toHaveBeenCalled();
    expect((await remote().build()).toObject()).toEqual(values);
  });
});

test("without the file, the environment's ciphertext is opened", () => {
  const source = new EncryptedDotenvSource('none', { privateKey: '${env:MINE}', ignoreMissingFile: true });
  expect(builder(source, { MINE: KEY, A: sealed }).addSource({ a: '${env:A}' }).buildSync().get('a')).toBe('$PORT');
});

test('EciesProvider asks for its key once, and waits only for a promise', async () => {
  const other = await cipher.encrypt('b');
  const open = (privateKey) => builder({ a: sealed, b: other }).addProvider(new EciesProvider({ privateKey }));
  const [plain, promised] = [jest.fn(() => KEY), jest.fn(async () => KEY)];
  expect(open(plain).buildSync().toObject()).toEqual({ a: '$PORT', b: 'b' });
  expect((await open(promised).build()).toObject()).toEqual({ a: '$PORT', b: 'b' });
  expect([plain.mock.calls.length, promised.mock.calls.length]).toEqual([1, 1]);
  expect(await codesOf(() => open(promised).buildSync())).toEqual(['NEEDS_ASYNC', 'NEEDS_ASYNC']);
});

test('a cipher and a keyring decrypt without a promise', async () => {
  expect(cipher.decryptSync(sealed)).toBe('$PORT');
  const keyring = new Keyring({ privateKey: async () => KEY, env: {}, cwd });
  expect(await codesOf(() => keyring.decryptSync(sealed))).toEqual(['NEEDS_ASYNC']);
  await keyring.ready();
  expect(keyring.decryptSync(sealed)).toBe('$PORT');
});

describe('a subclass is never bypassed', () => {
  test.each(['load', 'parse', 'open'])('that overrides %s', async (method) => {
    class Own extends EncryptedDotenvSource {}
    const override = jest.fn(function (...given) {
      return EncryptedDotenvSource.prototype[method].apply(this, given).then((result) => result);
    });
    Own.prototype[method] = override;
    const both = builder(new Own('.env', { privateKey: KEY }));
    expect((await both.build()).get('B')).toBe('b');
    expect(override).toHaveBeenCalledTimes(1);
    expect(await codesOf(() => both.buildSync())).toEqual(['NEEDS_ASYNC']);
  });

  test('that opens without a promise', () => {
    class Own extends EncryptedDotenvSource {
      open = (values) => ({ values: values.slice(0, 1) });
    }
    expect(builder(new Own()).buildSync().toObject()).toEqual({ PORT: '80' });
  });

  test("that replaces its cipher's decrypt", async () => {
    class Own extends EncryptedDotenvSource {
      async open(values, context) {
        const opened = await super.open(values, context);
        return { ...opened, cipher: { ...opened.cipher, decrypt: async () => 'own' } };
      }
    }
    expect((await builder(new Own('.env', { privateKey: KEY })).build()).get('B')).toBe('own');
  });

  test("that overrides the provider's resolve", async () => {
    class Own extends EciesProvider {
      async resolve() {
        return 'own';
      }
    }
    const both = builder({ a: sealed }).addProvider(new Own({ privateKey: KEY }));
    expect((await both.build()).get('a')).toBe('own');
    expect(await codesOf(() => both.buildSync())).toEqual(['NEEDS_ASYNC']);
  });
});
