import { cpSync, mkdirSync, readdirSync, realpathSync, symlinkSync } from 'node:fs';
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { KmsCipher } from '@layerconf/provider-kms';
import { EciesCipher, generateKeyPair } from '@layerconf/source-encrypted-dotenv';
import { startKms, startSecretManager } from '@layerconf/testing';
import { folder } from '../../dev/test-helpers';
import { lines, project, quiet, ROOT } from './project';
import { bareEnv, resultOf, runCli } from './run-cli';

const valuesOf = async (running) => JSON.parse(await quiet(running));

describe('-f', () => {
  test('reads each file by its name, in order', async () => {
    const { cli } = project({ 'a.jsonc': '{ "A": 1, "B": 1, } // c', 'b.yml': 'B: 2\nC: 2', '.env.local': 'C=3' });
    expect(await valuesOf(cli('print --json -f a.jsonc -f b.yml -f .env.local'))).toEqual({ A: 1, B: 2, C: '3' });
  });

  test('opens encrypted values in every format, with the keys beside each file', async () => {
    const files = {};
    for (const [dir, name, write] of [
      ['a', '.env', (sealed, key) => lines(`DOTENV_PUBLIC_KEY=${key}`, `A=${sealed}`)],
      ['b', 'c.yaml', (sealed) => `B: ${sealed}`],
      ['c', 'c.json', (sealed) => `{ "C": "${sealed}" }`],
    ]) {
      const { publicKey, privateKey } = await generateKeyPair();
      files[`${dir}/${name}`] = write(await new EciesCipher({ publicKey }).encrypt(dir), publicKey);
      files[`${dir}/.env.keys`] = `DOTENV_PRIVATE_KEY=${privateKey}`;
    }
    const args = 'print --json --reveal -f a/.env -f b/c.yaml -f c/c.json';
    expect(await valuesOf(project(files).cli(args))).toEqual({ A: 'a', B: 'b', C: 'c' });
  });

  test('takes --expand and --encoding', async () => {
    const { cli } = project({ '.env': Buffer.from('A=caf\xe9\nB=${A}!\n', 'latin1') });
    expect(await cli('get B -f .env')).toMatchObject({ code: 1, stderr: expect.stringContaining('--encoding') });
    expect((await cli('get B -f .env --encoding latin1')).stderr).toMatch(/^warning: .env:2:3 .* add --expand\n$/);
    expect(await quiet(cli('get B -f .env --expand --encoding windows-1252'))).toBe('café!\n');
  });

  test('reaches both clouds with --gcp-project, --kms-key-id and --region', async () => {
    const gcp = await startSecretManager({ secrets: { 'projects/other-project/secrets/db': 'from gcp' } });
    const kms = await startKms({ region: 'eu-west-1' });
    try {
      const keyId = kms.createKey().arn;
      const sealed = await new KmsCipher({ ...kms.clientOptions, keyId }).encrypt('from kms');
      const { cli } = project({ 'c.yaml': lines('a: ${gcp:db}', `b: ${sealed}`) });
      const env = { ...gcp.env, ...kms.env, AWS_REGION: undefined };
      const flags = `-f c.yaml --gcp-project other-project --kms-key-id ${keyId} --region eu-west-1`;
      expect(JSON.parse((await cli(`print --json --reveal ${flags}`, env)).stdout)).toEqual({
        a: 'from gcp',
        b: 'from kms',
      });
      expect(kms.requests.at(-1)).toMatchObject({ operation: 'Decrypt', keyId, region: 'eu-west-1' });
      expect((await cli(`explain a ${flags}`, env)).stdout).toContain('${gcp:db} (version 1)');
    } finally {
      await Promise.all([gcp.close(), kms.close()]);
    }
  });

  test('names the cloud package to install, and checks offline without it', async () => {
    const cwd = folder({ 'c.yaml': 'a: ${gcp:db}' });
    const own = join(ROOT, 'packages/cli');
    for (const part of ['dist', 'package.json']) cpSync(join(own, part), join(cwd, 'cli', part), { recursive: true });
    mkdirSync(join(cwd, 'cli/node_modules/@layerconf'), { recursive: true });
    const scoped = readdirSync(join(own, 'node_modules/@layerconf')).map((name) => `@layerconf/${name}`);
    for (const name of [...scoped, 'commander', 'fastest-levenshtein', 'string-width']) {
      if (/gcp|kms/.test(name)) continue;
      symlinkSync(realpathSync(join(own, 'node_modules', name)), join(cwd, 'cli/node_modules', name));
    }
    const cli = (args) =>
      resultOf(spawn(process.execPath, ['cli/dist/bin.js', ...args.split(' ')], { cwd, env: bareEnv({ cwd }) }));
    // First, and offline: it shows that the package is really absent before anything could call its service.
    expect((await cli('check --offline -f c.yaml --gcp-project p-12345')).stderr).toContain(
      'npm install @layerconf/provider-gcp',
    );
    expect((await cli('check --offline -f c.yaml --region eu')).stderr).toContain(
      'npm install @layerconf/provider-kms',
    );
    expect(await quiet(cli('check --offline -f c.yaml'))).toContain('${gcp:db}');
    expect((await cli('get a -f c.yaml')).stderr).toContain('Install it: npm install @layerconf/provider-gcp');
  });
});

test('--manifest reads declared settings', async () => {
  const manifest = lines('variables:', '  PORT: { source: PORT, type: int, default: 1 }', '  MODE: { default: a }');
  const { cli } = project({ 'm.yaml': manifest, '.env': 'PORT=2' });
  expect(await valuesOf(cli('print --json --manifest m.yaml'))).toEqual({ PORT: 2, MODE: 'a' });
});

describe('a config module', () => {
  const ESM = "import { AppConfigBuilder } from '@layerconf/core'; import { z } from 'zod';";
  const CJS = "const { AppConfigBuilder } = require('@layerconf/core'); const { z } = require('zod');";
  const BUILDER = "new AppConfigBuilder().addSource({ port: '80' })";
  const SCHEMA = 'z.object({ port: z.number() })';
  const WITH_SCHEMA = `export const schema = ${SCHEMA};`;

  test.each([
    ['mjs', `${ESM} export default ${BUILDER}; ${WITH_SCHEMA}`],
    ['mjs', `${ESM} await 0; export const builder = ${BUILDER}; ${WITH_SCHEMA}`],
    ['mjs', `${ESM} export default async () => ${BUILDER}; ${WITH_SCHEMA}`],
    ['js', `${ESM} export default ${BUILDER}; ${WITH_SCHEMA}`],
    ['js', `${CJS} module.exports = { builder: ${BUILDER}, schema: ${SCHEMA} };`],
    ['cjs', `${CJS} module.exports = ${BUILDER}; module.exports.schema = ${SCHEMA};`],
    ['cjs', `${CJS} exports.default = ${BUILDER}; exports.schema = ${SCHEMA};`],
    ['ts', `${ESM} enum E { A } export default ${BUILDER} as AppConfigBuilder; export { schema } from './schema.js';`],
  ])('is found as layerconf.config.%s (%#)', async (extension, code) => {
    const { cli } = project({ [`layerconf.config.${extension}`]: code, 'schema.ts': `${ESM} ${WITH_SCHEMA}` });
    expect(await valuesOf(cli('print --json'))).toEqual({ port: 80 });
  });

  test('may import by the paths of tsconfig.json', async () => {
    const { cli } = project({
      'tsconfig.json': JSON.stringify({ compilerOptions: { paths: { '@/*': ['./src/*'] } } }),
      'src/builder.ts': `${ESM} export default ${BUILDER};`,
      'layerconf.config.ts': "export { default } from '@/builder';",
    });
    expect(await quiet(cli('get port'))).toBe('80\n');
  });

  test('may bring its own copy of core', async () => {
    const cwd = folder({
      'config.ts': `import { AppConfigBuilder } from '@layerconf/core';
        const values: object = { password: 'hunter2', a: process.env.A };
        export default new AppConfigBuilder().addSource(values);`,
    });
    for (const part of ['dist', 'package.json', 'node_modules/deepmerge-ts']) {
      const copy = join(cwd, 'node_modules/@layerconf/core', part);
      cpSync(realpathSync(join(ROOT, 'packages/core', part)), copy, { recursive: true });
    }
    expect(await valuesOf(runCli(['print', '--json', '--config', 'config.ts'], { cwd }))).toEqual({
      password: '[secret]',
    });
    const failed = await runCli(['check', '--config', 'config.ts'], { cwd, env: { A: '${self:nope}' } });
    expect(failed).toMatchObject({ code: 1, stdout: expect.stringContaining('${self:nope} was not found') });
  });

  test('neither logs into the output nor keeps the command alive', async () => {
    const code = `${ESM} console.log('hello'); setInterval(() => {}, 1000); export default ${BUILDER};`;
    expect(await project({ 'c.mjs': code }).cli('get port --config c.mjs')).toMatchObject({
      code: 0,
      stdout: '80\n',
      stderr: 'hello\n',
    });
  });

  test.each([
    ['c.mjs', 'export const a = 1;', 'c.mjs  the module must export a builder. Write: export default'],
    ['c.mjs', `${ESM} export default ${BUILDER}.build();`, 'leave out .build()'],
    ['c.mjs', `${ESM} export default ${BUILDER}; export const schema = {};`, 'must be a Standard Schema'],
    ['c.mjs', "import 'not-installed';", /Cannot find (module|package) 'not-installed'/],
    ['c.ts', '\nconst a: = 1;', 'c.ts:2  the module has a syntax error'],
    ['c.mjs', '\n\nnope();', 'c.mjs:3  the module failed: nope is not defined'],
    ['c.ts', `${ESM}\nnew AppConfigBuilder().addSource(1);`, 'c.ts:2  the module failed: addSource takes a source'],
    ['c.cjs', "\nthrow new RangeError('x');", 'c.cjs:2  the module threw RangeError'],
    ['c.mjs', 'await new Promise(() => {});', 'never ends'],
    ['c.yaml', 'a: 1', 'Give it with -f'],
  ])('%s with a mistake says what it is (%#)', async (name, code, message) => {
    const result = await project({ [name]: code }).cli(`print --config ${name}`);
    expect(result).toMatchObject({ code: 1, stdout: '' });
    expect(result.stderr).toMatch(message);
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });
});

test.each([
  'print -f gone.yaml',
  'print -f .env',
  'print --manifest gone.yaml',
  'print --config gone.mjs',
  'diff a.json b.json',
])('a file that is named must exist: %s', async (args) => {
  const stderr = expect.stringMatching(/^error: 1 problem\n.*the file was not found.*\n$/);
  expect(await project().cli(args)).toMatchObject({ code: 1, stdout: '', stderr });
});
