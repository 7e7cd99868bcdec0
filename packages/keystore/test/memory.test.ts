import { execFile } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { AppConfigBuilder } from '@layerconf/core';
import { KeyStore } from '@layerconf/keystore';
import { sealText } from '@layerconf/seal';
import { EciesCipher, generateKeyPair } from '@layerconf/source-encrypted-dotenv';
import { folder } from '../../dev/test-helpers';
import { KEY, kms, sealed } from './simulator';

const PACKAGES = join(__dirname, '../..');
const SEALED = 'a-secret-that-was-encrypted';
const CLEAR = 'a-secret-that-was-in-clear';

async function run(script, cwd) {
  const prelude = `const load = (name) => require(${JSON.stringify(PACKAGES)} + '/' + name);
    const read = (name) => require('fs').readFileSync(name, 'utf8');\n`;
  return (await promisify(execFile)(process.execPath, ['-e', prelude + script], { cwd, env: kms.env })).stdout.trim();
}

describe('a heap snapshot', () => {
  /** Which secrets the heap holds while the store lives, and then while the application holds them too. */
  async function secretsInHeap(files, make, use = 'await store.refresh()') {
    const cwd = folder(files);
    const script = `const { createSecretKeyStore, KeyStore } = load('keystore');
      const { AppConfigBuilder } = load('core');
      const options = { access: { ttl: 600000 }, logLevel: 'silent' };
      const snapshot = (file) => new Promise((resolve) => setTimeout(() => resolve(require('v8').writeHeapSnapshot(file))));
      async function start() {
        const store = (globalThis.store = await ${make});
        ${use};
        store.getAll();
      }
      start().then(() => snapshot('resting')).then(() => ((globalThis.kept = store.getAll()), snapshot('held')));`;
    await run(script, cwd);
    const heaps = ['resting', 'held'].map((name) => readFileSync(join(cwd, name)));
    return heaps.map((heap) => [SEALED, CLEAR].filter((secret) => heap.includes(secret)));
  }
  const onlyWhenHeld = [[], [SEALED, CLEAR]];

  test.each([
    ['env', (value) => `A_RATHER_LONG_NAME=${value}\nANOTHER_LONG_NAME=${CLEAR}`, "content: read('text')"],
    ['yaml', (value) => `a_rather_long_name:\n  x: ${value}\nanother_long_name: ${CLEAR}`, "content: read('text')"],
    ['json', (value) => JSON.stringify({ value, clear: CLEAR }), "content: read('text')"],
    ['object', (value) => JSON.stringify({ value, clear: CLEAR }), "object: JSON.parse(read('text'))"],
  ])('shows no value of a store of %s', async (type, text, field) => {
    const files = { text: text(await sealed(SEALED, { direct: type === 'json' })) };
    const make = `createSecretKeyStore({ type: '${type}', ${field} }, '${KEY}', options)`;
    expect(await secretsInHeap(files, make, type === 'env' ? '' : undefined)).toEqual(onlyWhenHeld);
  });

  test('shows no value of a store from a builder, even after a failed renewal', async () => {
    const files = {
      'app.yaml': `a_rather_long_name: ${await sealed(SEALED)}\ncopy: \${file:needed}`,
      '.env': `ANOTHER_LONG_NAME=${CLEAR}`,
      needed: 'x',
    };
    const make = `KeyStore.from(new AppConfigBuilder()
      .addSource(new (load('source-yaml').YamlSource)('app.yaml'))
      .addSource(new (load('source-dotenv').DotenvSource)())
      .addProvider(new (load('provider-file').FileProvider)())
      .addProvider(new (load('provider-kms').KmsProvider)()), options)`;
    const use = `require('fs').rmSync('needed'); await require('assert').rejects(store.refresh())`;
    expect(await secretsInHeap(files, make, use)).toEqual(onlyWhenHeld);
  });

  test('shows no value of a store of a dotenvx file', async () => {
    const { publicKey, privateKey } = await generateKeyPair();
    const options = { format: 'dotenv', cipher: new EciesCipher({ publicKey }), paths: ['A'] };
    const { text } = await sealText(`DOTENV_PUBLIC_KEY=${publicKey}\nA=${SEALED}\nB=${CLEAR}`, options);
    const files = { '.env': text, '.env.keys': `DOTENV_PRIVATE_KEY=${privateKey}` };
    const source = "new (load('source-encrypted-dotenv').EncryptedDotenvSource)()";
    const make = `KeyStore.from(new AppConfigBuilder().addSource(${source}), options)`;
    expect(await secretsInHeap(files, make)).toEqual(onlyWhenHeld);
  });
});

// A heap snapshot does not show what buffers hold.
describe('the buffers of a store', () => {
  async function open(security) {
    const spies = ['alloc', 'concat'].map((name) => jest.spyOn(Buffer, name));
    const store = await KeyStore.from(new AppConfigBuilder().addSource({ a: CLEAR }), { security });
    const buffers = spies.flatMap(({ mock }) => mock.results.map(({ value }) => value));
    jest.restoreAllMocks();
    return { store, used: () => buffers.filter((buffer) => buffer.some(Boolean)) };
  }

  test.each([true, false])('are encrypted if inMemoryEncryption is %s', async (inMemoryEncryption) => {
    const { used } = await open({ inMemoryEncryption });
    expect(used().some((buffer) => buffer.includes(CLEAR, 0, 'utf16le'))).toBe(!inMemoryEncryption);
  });

  test.each([
    ['clearKey', [32]],
    ['clear', []],
    ['destroy', []],
  ])('are wiped by %s', async (method, left) => {
    const { store, used } = await open({ secureWipe: false });
    expect(used()).toHaveLength(2);
    store[method]('a');
    expect(used().map(({ length }) => length)).toEqual(left);
  });
});

test('a store that renews itself does not keep the process alive', async () => {
  const script = `load('keystore').createSecretKeyStore({ type: 'env', content: read('.env') }, '${KEY}', { access: { ttl: 600000 } })
    .then((store) => console.log(store.get('A')))`;
  expect(await run(script, folder({ '.env': `A=${await sealed('pw')}` }))).toBe('pw');
});

test('without the optional packages, a builder store works and the rest names what to install', async () => {
  const cwd = folder();
  const scope = join(cwd, 'node_modules/@layerconf');
  for (const part of ['package.json', 'dist'])
    cpSync(join(PACKAGES, 'keystore', part), join(scope, 'keystore', part), { recursive: true });
  symlinkSync(join(PACKAGES, 'core'), join(scope, 'core'));
  const script = `(async () => {
    const { KeyStore, encryptKMSValue, AttestationManager } = require('@layerconf/keystore');
    const { AppConfigBuilder } = require('@layerconf/core');
    console.log((await KeyStore.from(new AppConfigBuilder().addSource({ a: 'works' }))).get('a'));
    for (const use of [() => encryptKMSValue('x', '${KEY}'), async () => new AttestationManager({ endpoint: '${kms.attestationEndpoint}' })])
      await use().catch(({ code, message }) => console.log(code, message.split(': ')[1]));
  })()`;
  expect((await run(script, cwd)).split('\n')).toEqual([
    'works',
    'PACKAGE_MISSING npm install @layerconf/provider-kms',
    'PACKAGE_MISSING npm install @layerconf/kms-nitro',
  ]);
});
