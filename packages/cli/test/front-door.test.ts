import { join } from 'node:path';
import { EciesCipher, generateKeyPair } from '@layerconf/source-encrypted-dotenv';
import { lines, project, quiet } from './project';
import { runCli } from './run-cli';

const FILES = {
  'package.json': '{}',
  'config/default.yaml': lines('port: 3000', 'db:', '  host: ${env:DB_HOST}'),
  'config/staging.yaml': 'port: 1',
  'config/production.yaml': 'port: 2',
  '.env': 'DB_HOST=local',
  '.env.production': 'DB_HOST=prod',
  'src/app.js': '',
};
const IMPORTS = "import { createBuilder, loadConfig, loadConfigSync } from 'layerconf'; import { z } from 'zod';";
const json = async (running) => JSON.parse(await quiet(running));

describe('with no flags and no module', () => {
  const { cli, cwd } = project(FILES);

  test('reads the conventional files, also from a folder inside', async () => {
    expect(await json(cli('print --json --environment production'))).toEqual({ port: 2, db: { host: 'prod' } });
    expect(await quiet(runCli(['get', 'port'], { cwd: join(cwd, 'src'), env: { NODE_ENV: 'staging' } }))).toBe('1\n');
  });

  test('diff compares two environments', async () => {
    expect(await quiet(cli('diff staging production'))).toContain(lines('~ port     1 → 2', '~ db.host  local → prod'));
    expect((await cli('diff staging prodution')).stderr).toContain('Did you mean "production"?');
  });

  test.each(['print -e a -f .env', 'print --override', 'print -e ', 'diff -f .env staging production'])(
    '%s is wrong usage',
    async (args) => expect((await cli(args)).code).toBe(2),
  );

  test('a cloud reference is treated as with -f', async () => {
    expect(await quiet(project({ 'config.yaml': 'a: ${gcp:db}' }).cli('check --offline'))).toContain('${gcp:db}');
  });

  test('says where it looked', async () => {
    expect(await project({ 'package.json': '{}' }).cli('print')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/no layerconf.config.*-f config.yaml.*config.default.*layerconf init/),
    });
  });
});

describe('a module that follows the conventions', () => {
  const SCHEMA = `const schema = z.object({ port: z.number(), db: z.any(), seen: z.string().default(process.env.APP_ENV ?? '') });`;

  test.each([
    ['layerconf.config.mjs', 'export const config = loadConfigSync({ schema }); throw 1;'],
    ['src/layerconf.config.ts', 'export const config = await loadConfig({ schema });'],
    ['layerconf.config.js', 'export const ready = loadConfig({ schema }).then(() => process.exit(9));'],
    ['layerconf.config.mjs', 'try { loadConfigSync({ schema }); } catch (e) { console.error(e); process.exit(1); }'],
    ['layerconf.config.mjs', 'loadConfig({ schema }).catch((e) => { console.error(e); process.exit(1); });'],
    ['layerconf.config.mjs', 'try { await loadConfig({ schema }); } catch { process.exitCode = 1; }'],
    ['layerconf.config.ts', 'export default createBuilder({ schema });'],
  ])('%s gives its schema, for each environment', async (name, code) => {
    const { cli } = project({ ...FILES, [name]: IMPORTS + SCHEMA + code });
    expect(await quiet(cli('diff staging production'))).toMatch(/port +1 → 2[^]*seen +staging → production/);
  });

  test('may load its config in another module, whose problems check reports', async () => {
    const { cli } = project({
      ...FILES,
      'layerconf.config.mjs': "export * from './src/config.mjs';",
      'src/config.mjs': `${IMPORTS} export const config = loadConfigSync({ schema: z.object({ port: z.number().max(2), db: z.any() }) });`,
    });
    expect(await quiet(cli('diff staging production'))).toMatch(/port +1 → 2/);
    expect(JSON.parse((await cli('check --json')).stdout).problems).toMatchObject([{ path: 'port' }]);
  });

  test('diff runs all that the module imports for each side, and keeps what one side sets from the other', async () => {
    const { cli } = project({
      ...FILES,
      'pool.mjs': 'process.env.POOL ??= process.env.APP_ENV; export const pool = process.env.POOL;',
      'layerconf.config.mjs': `${IMPORTS} import { pool } from './pool.mjs';
        loadConfigSync({ overrides: { pool, password: 'hunter2' + pool, url: new URL('http://' + pool) } });`,
      'config/broken.yaml': 'a: [',
    });
    expect(await quiet(cli('diff staging production'))).toMatch(/pool +staging → production[^]*different[^]*~ url/);
    expect(await json(cli('diff --json staging production'))).toContainEqual(
      expect.objectContaining({ path: 'password', b: { value: '[secret]', origin: { source: 'overrides' } } }),
    );
    expect(await cli('diff staging broken')).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('broken.yaml'),
    });
  });

  test('--environment is never without effect in silence', async () => {
    const { cli } = project({
      ...FILES,
      'fixed.mjs': `${IMPORTS} export default createBuilder({ environment: 'staging' });`,
      'own.mjs': "import { AppConfigBuilder } from 'layerconf'; export default new AppConfigBuilder();",
    });
    expect(await cli('print -e production --config fixed.mjs')).toMatchObject({ code: 2, stdout: '' });
    expect((await cli('print -e production --config own.mjs')).stderr).toContain('only as APP_ENV');
  });

  test('explain names the variable that set a key, and the line that lost', async () => {
    const { cli } = project({
      '.env': lines('A=1', 'A=2'),
      'layerconf.config.mjs': `${IMPORTS} loadConfigSync({ schema: z.object({ A: z.number(), b: z.string().meta({ env: 'THE_B' }) }) });`,
    });
    const { stdout } = await cli('explain', { THE_B: 'x' });
    expect(stdout).toMatch(/^A +2 .*\.env:2 .*\.env:1/m);
    expect(stdout).toMatch(/^b +x .*THE_B/m);
    expect(stdout).toContain('The environment is development.');
  });
});

describe('run', () => {
  const APP = `${IMPORTS} import { config } from './layerconf.config.mjs'; console.log(JSON.stringify({ config: config.toObject(), env: process.env }));`;
  const run = async (files, options, flags = '', env = {}) => {
    const module = `${IMPORTS} export const config = loadConfigSync(${options});`;
    const { cli } = project({ 'package.json': '{}', ...files, 'app.mjs': APP, 'layerconf.config.mjs': module });
    const { stdout, stderr } = await cli(`run ${flags}-- node app.mjs`, env);
    return { ...JSON.parse(stdout || '{}'), stderr };
  };

  test('passes the environment, the .env variables and the keys', async () => {
    expect(await run(FILES, '', '-e production ')).toMatchObject({
      config: { port: 2, db: { host: 'prod' } },
      env: { APP_ENV: 'production', DB_HOST: 'prod', PORT: '2', DB__HOST: 'prod' },
      stderr: '',
    });
  });

  test('passes nothing that would change what the application loads', async () => {
    const files = { 'config.yaml': 'name: a\nappName: b\npath: /x', '.env': 'LIST=x,y\nNODE_ENV=qa' };
    const schema = "z.looseObject({ LIST: z.string().transform((text) => text.split(',')) })";
    const { config, env, stderr } = await run(files, `{ prefix: 'APP_', schema: ${schema} }`);
    expect(config).toEqual({ name: 'a', appName: 'b', path: '/x', LIST: ['x', 'y'] });
    expect(env).toMatchObject({ NAME: 'a', PATH: process.env.PATH, APP_ENV: 'development' });
    expect(stderr).toMatch(/path is not passed on as PATH[^]*appName is not passed on as APP_NAME/);
  });

  test('passes on only the private key that a config file needs', async () => {
    const [one, two] = [await generateKeyPair(), await generateKeyPair()];
    const seal = (pair, text) => new EciesCipher({ publicKey: pair.publicKey }).encrypt(text);
    const files = {
      'config.yaml': lines(`a: ${await seal(one, 'a')}`, 'b: ${env:B}', 'c: ${env:C}'),
      '.env': `B=${await seal(two, 'b')}`,
    };
    const keys = { DOTENV_PRIVATE_KEY_CONFIG_YAML: one.privateKey, DOTENV_PRIVATE_KEY: two.privateKey };
    const { config, env, stderr } = await run(files, '', '', { ...keys, C: `'${await seal(two, 'c')}'` });
    expect([config, stderr]).toEqual([{ a: 'a', b: 'b', c: 'c' }, '']);
    expect(Object.keys(env).filter((name) => name in keys)).toEqual(['DOTENV_PRIVATE_KEY_CONFIG_YAML']);
  });
});
