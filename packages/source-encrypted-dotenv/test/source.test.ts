import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { AppConfigBuilder } from '@layerconf/core';
import { EnvProvider } from '@layerconf/provider-env';
import { DotenvSource } from '@layerconf/source-dotenv';
import { EciesCipher, EciesProvider, EncryptedDotenvSource, Keyring } from '@layerconf/source-encrypted-dotenv';
import { failure, folder, printed } from '../../dev/test-helpers';
import { dotenvx } from './dotenvx';

const KEY = 'a1'.repeat(32);
const OTHER = 'b2'.repeat(32);
const seal = (text, privateKey = KEY) => new EciesCipher({ privateKey }).encrypt(text);
const builder = (cwd, env = {}) => new AppConfigBuilder({ cwd, env, onWarning() {} });
const load = (cwd, { env = {}, file = '.env', ...options } = {}) =>
  builder(cwd, env).addSource(new EncryptedDotenvSource(file, options)).addProvider(new EnvProvider()).build();

let text;
beforeAll(async () => {
  text = `DOTENV_PUBLIC_KEY_OLD=02\nA=${await seal('pa$$word')}\nB="${await seal('${env:HOME}')}"\nPORT=80\n`;
});
const VALUES = { A: 'pa$$word', B: '${env:HOME}', PORT: '80' };

test.each([false, true])('a value encrypted twice is opened twice, if a key fits (expand: %s)', async (expand) => {
  const foreign = await seal('x', OTHER);
  const cwd = folder({ '.env': `A=${await seal(await seal('inner'))}\nB=${await seal(foreign)}\n` });
  expect((await load(cwd, { privateKey: KEY, expand })).toObject()).toEqual({ A: 'inner', B: foreign });
});

describe('finding the key', () => {
  test.each([
    ['privateKey', { privateKey: KEY }],
    ['a function', { privateKey: async () => KEY }],
    ['a reference', { privateKey: '${env:MINE}', env: { MINE: KEY } }],
    ['the environment, after a function that has none', { privateKey() {}, env: { DOTENV_PRIVATE_KEY: KEY } }],
    ['a named environment', { environment: 'my-app', env: { DOTENV_PRIVATE_KEY_MY_APP: KEY } }],
    ['an unrelated suffix', { env: { DOTENV_PRIVATE_KEY: OTHER, DOTENV_PRIVATE_KEY_CI: KEY } }],
    ['the end of a list', { env: { DOTENV_PRIVATE_KEY: `${OTHER}, nonsense ,${KEY}` } }],
    ['quotes, capitals, 0x and a line end', { env: { DOTENV_PRIVATE_KEY: `"0x${KEY.toUpperCase()}"\n` } }],
    ['keysFile', { keysFile: 'keys/all' }],
  ])('in %s', async (_, options) => {
    const cwd = folder({ '.env': text, 'keys/all': `DOTENV_PRIVATE_KEY=${KEY}` });
    expect((await load(cwd, options)).toObject()).toEqual(VALUES);
  });

  test('beside a renamed file, past a wrong variable, in a UTF-16 keys file', async () => {
    const keys = Buffer.from(`\ufeffexport DOTENV_PRIVATE_KEY_OLD="${OTHER},${KEY}"\r\n`, 'utf16le');
    const cwd = folder({ 'app/.env.new': text, 'app/.env.keys': keys });
    const file = pathToFileURL(join(cwd, 'app/.env.new'));
    expect((await load(cwd, { file, env: { DOTENV_PRIVATE_KEY_NEW: OTHER } })).toObject()).toEqual(VALUES);
  });

  test("in the working directory, where dotenvx 2 looks when the file's variable is set", async () => {
    const cwd = folder({ 'app/.env': text, '.env.keys': `DOTENV_PRIVATE_KEY=${KEY}` });
    expect((await load(cwd, { file: 'app/.env', env: { DOTENV_PRIVATE_KEY: OTHER } })).toObject()).toEqual(VALUES);
    expect((await failure(load(cwd, { file: 'app/.env' }))).message).toContain('app/.env.keys (not found)');
  });

  test('in a keys file with a comment in a code page', async () => {
    const cwd = folder({ '.env': text, '.env.keys': Buffer.from(`# clé\nDOTENV_PRIVATE_KEY=${KEY}`, 'latin1') });
    expect((await load(cwd)).toObject()).toEqual(VALUES);
  });

  test('in two places, for a half-rotated file', async () => {
    const cwd = folder({ '.env': `${text}C=${await seal('new', OTHER)}`, '.env.keys': `DOTENV_PRIVATE_KEY=${KEY}` });
    expect((await load(cwd, { privateKey: OTHER })).toObject()).toEqual({ ...VALUES, C: 'new' });
  });

  test.each([false, true])('once a build, and only for a value that is needed (expand: %s)', async (expand) => {
    const privateKey = jest.fn(() => KEY);
    const cwd = folder({ '.env': text });
    expect((await load(cwd, { privateKey, expand, env: { A: '1', B: '2' } })).get('A')).toBe('1');
    expect(privateKey).not.toHaveBeenCalled();
    await load(cwd, { privateKey, expand });
    expect(privateKey).toHaveBeenCalledTimes(1);
  });

  test.each([false, true])('not at all, when a later file overrides the values (expand: %s)', async (expand) => {
    const config = await builder(folder({ '.env': text, '.env.local': 'A=1\nB=2' }))
      .addSource(new EncryptedDotenvSource('.env', { expand }))
      .addSource(new DotenvSource('.env.local'))
      .build();
    expect(config.toObject()).toEqual({ A: '1', B: '2', PORT: '80' });
  });

  test('not remotely, in an offline build', async () => {
    const resolve = jest.fn(() => KEY);
    const remote = builder(folder({ '.env': text }))
      .addSource(new EncryptedDotenvSource('.env', { privateKey: '${vault:key}' }))
      .addProvider({ scheme: 'vault', remote: true, resolve });
    expect((await remote.build(undefined, { offline: true })).get('PORT')).toBe('80');
    expect(resolve).not.toHaveBeenCalled();
    expect((await remote.build()).toObject()).toEqual(VALUES);
  });

  test.each([
    ['.env', ''],
    ['.env.txt', ''],
    ['a/.env.Production', '_PRODUCTION'],
    ['.env.a.b.c', '_A_B'],
    ['.env.my-app', '_MY-APP'],
    ['.env1', '_DEVELOPMENT1'],
    ['secrets.txt', '_SECRETS.TXT'],
    ['prod.env', '_PRODDEVELOPMENT'],
    ['app.prod.env', '_ENV'],
    ['.env.a b=\n', '_A_B__'],
    ['config.prod.yaml', '_CONFIG_PROD_YAML'],
  ])('the key of %j is named with %j', (file, suffix) => {
    expect(new Keyring({ file, env: {}, cwd: '/' }).variable).toBe(`DOTENV_PRIVATE_KEY${suffix}`);
  });
});

describe('failing', () => {
  test.each([false, true])('without a key, lists each name, and the places once (expand: %s)', async (expand) => {
    const error = await failure(load(folder({ '.env.ci': text }), { file: '.env.ci', expand }));
    expect(error.issues.map(({ code, path, origin }) => [code, path, origin.line])).toEqual([
      ['PRIVATE_KEY_MISSING', 'A', 2],
      ['PRIVATE_KEY_MISSING', 'B', 3],
    ]);
    const places = 'DOTENV_PRIVATE_KEY_CI (not set), DOTENV_PRIVATE_KEY (not set), .env.keys (not found)';
    expect(error.message.split(places)).toHaveLength(2);
  });

  test('with wrong keys, says what each place held, and quotes nothing', async () => {
    const cwd = folder({ '.env': text, '.env.keys/folder': '' });
    const error = await failure(load(cwd, { privateKey: KEY.slice(1), env: { DOTENV_PRIVATE_KEY: OTHER } }));
    expect(error.issues.map(({ code, path }) => `${code} ${path}`)).toEqual([
      'DECRYPTION_FAILED A',
      'DECRYPTION_FAILED B',
    ]);
    expect(error.message).toMatch(
      /given private key \(.*64 hex digits\), DOTENV_PRIVATE_KEY \(1 key tried\), .*folder/,
    );
    expect(printed(error)).not.toMatch(/a1a1|b2b2|encrypted:B/);
  });

  test('keysFile: false reads no file', async () => {
    const cwd = folder({ '.env': text, '.env.keys': `DOTENV_PRIVATE_KEY=${KEY}` });
    expect((await failure(load(cwd, { keysFile: false }))).message).not.toContain('.env.keys');
  });

  test('a key that cannot be fetched is reported once', async () => {
    const { issues } = await failure(load(folder({ '.env': text }), { privateKey: '${env:MINE}' }));
    expect(issues).toEqual([expect.objectContaining({ code: 'NOT_FOUND' })]);
  });

  test.each([0, 5, 60, 135])('ciphertext cut to %d characters never arrives', async (length) => {
    const cwd = folder({ '.env': `${text}C=${(await seal('a long value')).slice(0, 10 + length)}` });
    const { issues } = await failure(load(cwd, { privateKey: KEY }));
    expect(issues).toEqual([expect.objectContaining({ code: 'DECRYPTION_FAILED', path: 'C' })]);
  });

  test('a missing file is an error by default', async () => {
    expect((await failure(load(folder()))).issues[0].code).toBe('FILE_NOT_FOUND');
    expect((await load(folder(), { ignoreMissingFile: true })).sources[0].status).toBe('missing');
  });
});

describe('values', () => {
  test('are masked, and say where they came from', async () => {
    const config = await load(folder({ '.env': text }), { privateKey: KEY });
    expect(config.toJSON()).toEqual({ A: '[secret]', B: '[secret]', PORT: '80' });
    expect(config.explain('B').origin).toEqual({ source: 'encrypted-dotenv', file: '.env', line: 3, column: 3 });
    expect(printed([config, new EncryptedDotenvSource('.env', { privateKey: KEY })])).not.toMatch(/a1a1|pa\$/);
  });

  test('feed references, secrecy included', async () => {
    const config = await builder(folder({ '.env': text }))
      .addSource({ url: 'db://${env:A}', note: 'encrypted:true' })
      .addSource(new EncryptedDotenvSource('.env', { privateKey: KEY, variablesOnly: true }))
      .addProvider(new EnvProvider())
      .build();
    expect(config.toObject()).toEqual({ url: 'db://pa$$word', note: 'encrypted:true' });
    expect(config.isSecret('url')).toBe(true);
  });

  test.each([true, false])('are decrypted from the real environment (file there: %s)', async (there) => {
    const build = async (privateKey) =>
      builder(folder(there ? { '.env': 'A=1' } : {}), { A: await seal('real') })
        .addSource({ a: '${env:A}' })
        .addSource(new EncryptedDotenvSource('.env', { privateKey, ignoreMissingFile: true }))
        .addProvider(new EnvProvider())
        .build();
    expect((await build(KEY)).get('a')).toBe('real');
    expect((await failure(build(OTHER))).issues[0].code).toBe('DECRYPTION_FAILED');
  });

  test.each([false, true])('are decrypted when the runtime preloaded the file (expand: %s)', async (expand) => {
    const A = await seal('$PORT');
    const config = await load(folder({ '.env': `PORT=80\nA=${A}` }), { privateKey: KEY, expand, env: { A } });
    expect(config.get('A')).toBe(expand ? '80' : '$PORT');
  });

  test('in other sources are opened by EciesProvider', async () => {
    const values = { db: { password: await seal('${x:y}') }, list: [await seal('1')] };
    const build = (cwd) => builder(cwd).addSource(values).addProvider(new EciesProvider()).build();
    const config = await build(folder({ '.env.keys': `DOTENV_PRIVATE_KEY_CONFIG_YAML=${KEY}` }));
    expect(config.toObject()).toEqual({ db: { password: '${x:y}' }, list: ['1'] });
    expect(config.isSecret('list.0')).toBe(true);
    expect((await failure(build(folder()))).issues.map(({ path }) => path)).toEqual(['db.password', 'list.0']);
  });

  test('that the real dotenvx has just written are read', async () => {
    const cwd = folder({ '.env.ci': 'A="two\\nlines"\nexport B=\'pa$$word\'\nC=🔑' });
    dotenvx(cwd, ['encrypt', '-f', '.env.ci']);
    dotenvx(cwd, ['set', 'D', '$(echo ran)', '-f', '.env.ci']);
    const config = await load(cwd, { file: '.env.ci' });
    expect(config.toObject()).toEqual({ A: 'two\nlines', B: 'pa$$word', C: '🔑', D: '$(echo ran)' });
    expect(Object.values(config.toJSON())).toEqual(Array(4).fill('[secret]'));
  });
});

test.each(['.env', '.env.keys'])('a change of %s is reported to a watcher', async (file) => {
  const cwd = folder({ '.env': text });
  let stop, timer;
  const changed = new Promise((resolve) => {
    stop = new EncryptedDotenvSource().watch(() => resolve(true), { cwd });
    timer = setInterval(() => writeFileSync(join(cwd, file), `# ${Date.now()}`), 300);
  });
  expect(await changed).toBe(true);
  clearInterval(timer);
  stop();
});

test.each([
  ['SyntaxError', () => JSON.parse(KEY)],
  ['ENOENT', () => Promise.reject(Object.assign(new Error(KEY), { code: 'ENOENT' }))],
  ['an error', () => Promise.reject(KEY)],
])('a privateKey function that fails with %s is not quoted', async (kind, privateKey) => {
  const error = await failure(load(folder({ '.env': text }), { privateKey }));
  expect(error.message).toContain(`the privateKey function failed with ${kind}.`);
  expect(printed(error)).not.toContain('a1a1');
});

test.each([[['a', 'b']], [null], [new URL('data:,keys')]])('keysFile: %p is refused by name', async (keysFile) => {
  const error = await failure(load(folder({ '.env': text }), { keysFile }));
  expect(error.issues).toMatchObject([{ code: 'INVALID_OPTION', message: expect.stringContaining('keysFile') }]);
});
