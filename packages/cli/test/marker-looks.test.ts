// The marker is planted where only a name, a form or a neighbour shows that it is a secret.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expectNoMarker, MARKER as M } from './marker-project';
import { lines, project, track } from './project';

/** Secrets that stand in clear in app.yaml, by path. */
const WRITTEN = {
  SECRET_KEY_BASE: M,
  DB_PASSWORD_PROD: M,
  API_KEY_V2: M,
  JWT_SECRET_BASE64: M,
  'headers.Authorization': M,
  'headers.Cookie': M,
  APP_KEY: M,
  SERVICE_ROLE_KEY: M,
  STRIPE_KEY: M,
  'redis.auth': M,
  'tls.key': `-----BEGIN PRIVATE KEY-----\n${M}\n-----END PRIVATE KEY-----`,
  repository: `https://${'ghp'}_${M}@host/repo.git`,
  oracle: `jdbc:oracle:thin:app/${M}@db:1521/x`,
  alerts: `https://hooks.slack.com/services/T0/B0/${M}`,
  at: `pg://u:@${M}@h/db`,
  hash: `pg://u:12#${M}@h/db`,
  slash: `https://u:12/${M}@h/db`,
  space: `pg://u:a ${M}@h/db`,
  long: `pg://u:${M}${'x'.repeat(1100)}@h/db`,
  spaced: `Server=h; Password = ${M}`,
  block: `user: u\npassword: ${M}\n`,
  'env.0.value': M,
  'card.pin': M,
  overrider: M,
};
/** Secrets that come by another way. */
const TAKEN = ['washed', 'alias', 'field', 'instance', 'mapped'];
const HARMLESS = {
  'cors.credentials': true,
  automountServiceAccountToken: true,
  'token.ttl': 3600,
  password: null,
  PORT: 3000,
};

const yamlOf = ([path, value]) =>
  path
    .split('.')
    .map((key, depth) => `${'  '.repeat(depth)}${key}:`)
    .join('\n') + ` ${JSON.stringify(value)}`;
const FILES = {
  'base.yaml': 'overrider: Server=h;Password=old\n',
  'app.yaml': lines(
    ...Object.entries(WRITTEN)
      .filter(([path]) => !/^(?:env|headers)\./.test(path))
      .map(yamlOf),
    `headers: { Authorization: &header ${M}, Cookie: ${M} }`,
    `env: [{ name: DB_PASSWORD, value: ${M} }]`,
    'alias: *header',
    'washed: ${env:CONN|url}',
    'field: ${env:J|.pin}',
    'cors: { credentials: true }',
    'automountServiceAccountToken: true',
    'token: { ttl: 3600 }',
    'password: #abc',
  ),
  'other.json': '{ "APP_KEY": "other" }',
  'layerconf.config.mjs': `
    import { AppConfigBuilder, fromVariable } from '@layerconf/core';
    import { EnvProvider } from '@layerconf/provider-env';
    import { YamlSource } from '@layerconf/source-yaml';
    import { z } from 'zod';
    export const schema = z.looseObject({ PORT: z.number().default(3000) });
    export default new AppConfigBuilder({ secrets: ['**.pin'] })
      .addSource(new YamlSource('base.yaml'))
      .addSource(new YamlSource('app.yaml'))
      .addSource({ instance: new URL('https://h/?password=${M}'), mapped: fromVariable('STEAM_KEY') })
      .addProvider(new EnvProvider());`,
};
const ENV = { CONN: `Server=h;Password=${M}`, J: JSON.stringify({ pin: M }), STEAM_KEY: M };

function setUp(more = {}) {
  const { cli, cwd } = project({ ...FILES, ...more });
  track(cwd, 'app.yaml');
  return { cwd, cli: (args) => cli(args, ENV) };
}
const valueAt = (all, path) => path.split('.').reduce((inner, key) => inner[key], all);

test('each secret is there, and is masked, and nothing harmless is', async () => {
  const { cli } = setUp();
  const [real, masked] = await Promise.all(
    ['print --json --reveal', 'print --json'].map(async (args) => JSON.parse((await cli(args)).stdout)),
  );
  for (const path of [...Object.keys(WRITTEN), ...TAKEN]) {
    expect([path, valueAt(real, path), valueAt(masked, path)]).toEqual([path, expect.stringContaining(M), '[secret]']);
  }
  for (const [path, value] of Object.entries(HARMLESS)) expect([path, valueAt(masked, path)]).toEqual([path, value]);
});

test.each([
  ['print', '[secret]'],
  ['print --format env', '[secret]'],
  ['explain', '${env:CONN|url}'],
  ['explain --json', '${env:J|.pin}'],
  ['get headers', '[secret]'],
  ['types', 'readonly oracle'],
  ['check --format github', '::warning'],
  ['diff layerconf.config.mjs other.json', 'different'],
  ['diff --json other.json layerconf.config.mjs', '"different"'],
  ['encrypt app.yaml --dry-run', 'Would encrypt'],
])('the marker stays hidden from %s', async (args, shown) => expectNoMarker(await setUp().cli(args), 0, shown));

test("the marker stays hidden from the library's ways of printing, from pino and from errors", async () => {
  const script = `
    import assert from 'node:assert/strict';
    import pino from 'pino';
    import { z } from 'zod';
    import builder, { schema } from './layerconf.config.mjs';
    Error.stackTraceLimit = 0;
    const config = await builder.build(schema);
    console.log(config, config.toObject(), config.get('env'), config.explain(), config.warnings, JSON.stringify(config));
    pino().info({ config, all: config.masked(), parts: Object.keys(config.toObject()).map((key) => config.masked(key)) });
    for (const path of ${JSON.stringify([...Object.keys(WRITTEN), ...TAKEN])}) {
      assert.throws(() => config.getPublic(path.split('.')[0]), (error) => !console.log(error));
      assert.throws(() => config.getNumber(path), (error) => !console.log(error));
      const quote = (all, context) => context.addIssue(String(config.get(path)));
      await builder.build(z.any().superRefine(quote)).then(assert.fail, console.log);
    }
    for (const [path, value] of ${JSON.stringify(Object.entries(HARMLESS))}) assert.equal(config.getPublic(path), value);`;
  const { cli } = setUp({ 'log.mjs': script, 'none.json': '{}' });
  expectNoMarker(await cli(['run', '-f', 'none.json', process.execPath, 'log.mjs']), 0, /^\{"level":30.*\[secret\]/m);
});

test('check warns of each secret in clear, and of nothing else', async () => {
  const { warnings } = JSON.parse((await setUp().cli('check --json')).stdout);
  const paths = warnings.filter(({ code }) => code === 'SECRET_IN_CLEAR').map(({ path }) => path);
  expect(paths.sort()).toEqual(Object.keys(WRITTEN).sort());
});

test('check warns of a variable that is the whole of a secret', async () => {
  const { cli, cwd } = project({
    'a.yaml': lines('password: ${env:X}', 'url: pg://u:${env:X}@${env:HOST}'),
    '.env': lines('HOST=db', `X=${M}`),
  });
  track(cwd, '.');
  const { warnings } = JSON.parse((await cli('check --json -f a.yaml -f .env')).stdout);
  expect(warnings.map(({ path }) => path)).toEqual(['X']);
});

test('encrypt leaves no marker in the file, and decrypt gives the same bytes', async () => {
  const { cli, cwd } = setUp();
  const text = () => readFileSync(join(cwd, 'app.yaml'), 'utf8');
  expectNoMarker(await cli('encrypt app.yaml'), 0, 'Encrypted');
  expect(text()).not.toContain(M);
  expectNoMarker(await cli('decrypt app.yaml'), 0, 'Decrypted');
  expect(text()).toBe(FILES['app.yaml']);
});

const PEM = lines('KEY=-----BEGIN PRIVATE KEY-----', 'abcd', `${M}=`, '-----END PRIVATE KEY-----');

test.each([
  ['explain -f bad.yaml', `password: \${file:nope:${M}}`, 1, 'Only :- starts a fallback'],
  ['explain -f bad.yaml', `APP_KEY: \${file:nope:${M}}`, 1, 'Only :- starts a fallback'],
  ['explain -f bad.yaml', lines(`a: &a x\${${M}:b}`, 'password: *a'), 1, 'unknown scheme'],
  ['explain -f .env.bad', PEM, 1, /quote/i],
  ['encrypt .env.bad', PEM, 1, /quote/i],
  ['encrypt .env.bad', `DB="Server=\${env:H};Password=${M}"`, 1, 'a secret stays in clear'],
  ['encrypt .env.bad', lines('A=1', `# DB_PASSWORD=${M}`), 0, /^warning: .env.bad:2:.*comment/m],
])('the marker stays out of what %s says of %j', async (args, content, code, shown) => {
  expectNoMarker(await setUp({ 'bad.yaml': content, '.env.bad': content }).cli(args), code, shown);
});
