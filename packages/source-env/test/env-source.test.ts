import { AppConfigBuilder } from '@layerconf/core';
import { EnvProvider } from '@layerconf/provider-env';
import { EnvSource, variableName } from '@layerconf/source-env';
import fc from 'fast-check';
import { failure } from '../../dev/test-helpers';

function build(env, ...earlier) {
  const builder = new AppConfigBuilder({ env, onWarning() {} }).addProvider(new EnvProvider());
  for (const source of earlier) builder.addSource(source);
  return builder.addSource(new EnvSource({ prefix: 'APP_' })).build();
}

test('a variable overrides the key that it spells, with no twin', async () => {
  const env = { APP_DB__MAX_IDLE: '4', APP_NODE_NAME: 'b', APP_LOG_LEVEL: 'debug', APP_BASEURL: 'u', OTHER: 'x' };
  const config = await build(
    env,
    { db: { maxIdle: 1, host: 'h' } },
    { node_name: 'a', 'log-level': 'info', baseURL: '' },
  );
  expect(config.toObject()).toEqual({
    db: { maxIdle: 4, host: 'h' },
    node_name: 'b',
    'log-level': 'debug',
    baseURL: 'u',
  });
  expect(config.explain('db.maxIdle')).toMatchObject({
    origin: { source: 'environment APP_DB__MAX_IDLE' },
    overridden: [{ source: 'defaults' }],
  });
});

test('a new key is camel-cased, and its value is text', async () => {
  const config = await build({ APP_NEW_PART__MAX_SIZE: '5', APP_NEW_PART__S3_URL: 'u', APP_CONSTRUCTOR__X: '1' });
  expect(config.toObject()).toEqual({ newPart: { maxSize: '5', s3Url: 'u' }, constructor: { x: '1' } });
});

test.each([
  [1, '2.5', 2.5],
  [1, 'many', 'many'],
  [1, '', ''],
  [1, '912345678901234567', '912345678901234567'],
  [true, 'off', false],
  ['text', '0042', '0042'],
  ['text', 'true', 'true'],
  [null, '1', '1'],
  [['a'], '["b", "${env:X}"]', ['b', '${env:X}']],
  [['a'], 'b,c', 'b,c'],
  [{ a: 1 }, '{"b": 2}', { a: 1, b: 2 }],
  ['${env:PORT:-8080}', '9000', 9000],
  ['${env:UNSET}', '9000', '9000'],
  ['text', '${env:HOME}', '${env:HOME}'],
])('over %j, %j arrives as %j', async (before, text, expected) => {
  expect((await build({ APP_A: text }, { a: before })).get('a')).toEqual(expected);
});

test('the type shows through an optional reference, and the text is kept', async () => {
  const config = await build({ APP_A: '007' }, { a: 1 }, { a: '${env:A?}' });
  expect([config.get('a'), config.getString('a')]).toEqual([7, '007']);
});

test.each([
  [{ APP_MAX_IDLE: '1' }, 'MAX_IDLE matches both maxIdle and max_idle'],
  [{ APP_A_B: '1', APP_AB: '2' }, 'APP_AB sets this key too'],
  [{ APP_X: '1', APP_X__Y: '2' }, 'APP_X sets this key too'],
  [{ APP_LIST__0: '1' }, 'Set it as JSON'],
  [{ APP_A: 'ENC[AAAA]' }, 'still encrypted'],
])('%j is an error', async (env, message) => {
  expect((await failure(build(env, { maxIdle: 1, max_idle: 2, list: [1] }))).message).toContain(message);
});

test('a name with an empty key is passed over with a warning', async () => {
  const config = await build({ APP_: '1', APP_A____B: '2', APP___proto__: '3' });
  expect([config.toObject(), config.warnings.length]).toEqual([{}, 3]);
});

test('a secret stays secret', async () => {
  const config = await build({ APP_DB__PASSWORD: 'p', APP_DSN: 'd' }, { dsn: '${env:DB_SECRET}' });
  expect(config.toJSON()).toEqual({ dsn: '[secret]', db: { password: '[secret]' } });
});

test('variableName gives the variable that sets any path', async () => {
  expect([['db', 'maxIdle'], ['baseURL'], ['HTTPServer', 'a-b.c'], ['K8S_URL']].map(variableName)).toEqual([
    'DB__MAX_IDLE',
    'BASE_URL',
    'HTTP_SERVER__A_B_C',
    'K8S_URL',
  ]);
  const key = fc.stringMatching(/^[a-zA-Z][a-zA-Z0-9_.é -]{0,8}$/);
  const property = fc.asyncProperty(fc.array(key, { minLength: 1, maxLength: 3 }), async (path) => {
    const nest = (leaf) => path.reduceRight((inner, name) => ({ [name]: inner }), leaf);
    expect((await build({ [`APP_${variableName(path)}`]: '2' }, nest(1))).toObject()).toEqual(nest(2));
  });
  await fc.assert(property, { seed: 6, numRuns: 200 });
});

test("a variable with a secret's name is masked, whatever key it sets", async () => {
  const config = await new AppConfigBuilder({ env: { API_KEY: 'canary72', API_DB_PASS: '72', API_HOST: 'h' } })
    .addSource({ dbpass: 1 })
    .addSource(new EnvSource({ prefix: 'API_' }))
    .build();
  expect(config.toObject()).toEqual({ key: 'canary72', dbpass: 72, host: 'h' });
  expect(config.toJSON()).toEqual({ key: '[secret]', dbpass: '[secret]', host: 'h' });
});
