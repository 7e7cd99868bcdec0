import { ConfigError, literal, looksSecret, pathMatcher } from '@layerconf/core';
import { EnvProvider } from '@layerconf/provider-env';
import { builder, failure, printed, variables, vault } from './helpers';

const CANARY = 'canary72';

async function secretPaths(layers, options = {}) {
  const config = await builder(layers, options)
    .addProvider(vault({ s: CANARY, o: '{"a": 1, "b": 2}' }))
    .build();
  return config.explain().flatMap(({ path, secret }) => (secret ? [path] : []));
}

test.each([
  ...[
    'password',
    'DB_PASS',
    'DOTENV_PRIVATE_KEY_PRODUCTION',
    'db.pw',
    'api.key',
    'apiKey',
    'APIKey',
    'API_KEY',
    'apikey',
    'PGPASSWORD',
    'sshPassphrase',
    'jwt-secret',
    'authToken',
    'token2',
    'privateKey',
    'AWS_SECRET_ACCESS_KEY',
    'credentials.user',
    'secrets.a.b',
  ].map((path) => [path, true]),
  ...[
    'maxTokens',
    'bypass',
    'compass',
    'key',
    'cache.key',
    'publicKey',
    'tokenUrl',
    'passwordLength',
    'secretary',
    'PWD',
    'AWS_ACCESS_KEY_ID',
  ].map((path) => [path, false]),
])('%s is secret by name: %s', async (path, expected) => {
  const nested = path.split('.').reduceRight((value, key) => ({ [key]: value }), 'v');
  expect([(await builder(nested).build()).isSecret(path), looksSecret(path.split('.'))]).toEqual([expected, expected]);
});

test.each([
  ['postgres://u:pw@h/db', true],
  ['redis://:pw@h', true],
  ['smtp://me@example.com:p/w@h', true],
  ['amqp://u:1234@h', true],
  ['jdbc:mysql://h/db?user=u&password=pw', true],
  ['https://u@h:8080/a@b', false],
  ['https://h:8080/?to=a@b', false],
  ['https://h/a:b@c', false],
])('%s has a password: %s', async (url, expected) => {
  expect((await builder({ url }).build()).isSecret('url')).toBe(expected);
});

test('a value is secret if a secret had any part in it', async () => {
  const layers = {
    whole: '${vault:s}',
    inText: 'x${vault:s}',
    inner: '${env:${vault:s}:-f}',
    fallback: '${vault:none:-f}',
    viaFallback: '${env:NO:-${vault:s}}',
    variable: '${env:DB_PASSWORD|url}',
    variableFallback: '${env:API_TOKEN:-f}',
    copy: '${self:whole}',
    named: { token: 't', open: 1 },
    namedCopy: '${self:named.token}',
    objectCopy: '${self:named}',
    objectText: 'x${self:named}',
    encoded: '${env:DSN|url}',
    marked: literal(1, { secret: true }),
    open: '${env:NO:-f}',
  };
  const open = ['named.open', 'objectCopy.open', 'open'];
  const config = await builder(layers, { env: { DB_PASSWORD: 'p', DSN: 'a://u:p@h' } })
    .addProvider(vault({ s: 's' }))
    .build();
  expect(config.explain().flatMap(({ path, secret }) => (secret ? [] : [path]))).toEqual(open);
});

test('what overrides a secret is secret, and what stands beside it is not', async () => {
  const under = {
    a: '${vault:never}',
    b: '${env:MY_TOKEN}',
    c: 'x://u:p@h',
    d: ['${vault:never}'],
    e: '${vault:o}',
    f: '${env:V}',
    g: { x: '${vault:never}' },
    h: { x: '${vault:never}' },
    i: '${env:OPEN}',
  };
  const over = { a: 1, b: 1, c: 1, d: [1, 2], e: { a: 3, z: 4 }, f: 1, g: 'text', h: null, i: 1 };
  const layers = [variables({ V: '${vault:never}' }, { variables: 'only' }), under, over];
  expect(await secretPaths(layers)).toEqual(['a', 'b', 'c', 'd.0', 'd.1', 'e.a', 'e.b', 'f', 'g']);
});

test('the secrets option adds paths and variables, and undoes only guesses', async () => {
  const layers = {
    a: { pin: 1, b: { pin: 2 } },
    c: { d: 1 },
    e: '${env:MINE}',
    page: { token: 1 },
    x: { token: '${vault:s}' },
    csrf: '${env:CSRF_TOKEN}',
  };
  const secrets = ['**.pin', 'c', 'MINE', '!*.token', '!csrf'];
  expect(await secretPaths(layers, { secrets, env: { MINE: 'm', CSRF_TOKEN: 'c' } })).toEqual([
    'a.pin',
    'a.b.pin',
    'c.d',
    'e',
    'x.token',
  ]);
});

test.each([
  ['**.x', ['x', 'a.x', 'a.0.x'], ['db_x', 'x.a']],
  ['x.**', ['x', 'x.a.b'], ['xy']],
  ['a.**.z', ['a.z', 'a.b.c.z'], ['a.bz']],
  ['db*', ['db', 'db_url'], ['db.url', 'xdb']],
  ['a+(b)', ['a+(b)'], ['aab']],
])('the pattern %s', (pattern, matching, others) => {
  const matches = (path) => pathMatcher([pattern])(path.split('.'));
  expect([...matching, ...others].filter(matches)).toEqual(matching);
});

test('no way of logging a config shows a secret, and the values are real', async () => {
  const config = await builder({ db: { host: 'h', auth: '${vault:s}', list: ['${vault:s}'] } })
    .addProvider(vault({ s: CANARY }))
    .build();
  const { inspect } = await import('node:util');
  const logs = [printed(config), printed({ config }), printed(config.explain()), printed(config.explain('db'))];
  for (const value of [config, config.get('db'), config.get('db.list'), config.toObject()])
    logs.push(inspect(value, { showHidden: true }));
  expect(logs.join()).not.toContain(CANARY);
  expect(config.toJSON()).toEqual({ db: { host: 'h', auth: '[secret]', list: ['[secret]'] } });
  expect(inspect(config.get('db'))).toBe("{ host: 'h', auth: '[secret]', list: [ '[secret]' ] }");
  expect(config.toObject()).toStrictEqual({ db: { host: 'h', auth: CANARY, list: [CANARY] } });
});

test.each([
  ['a fallback', { a: `\${boom:x:-${CANARY}}` }],
  ['an inner fallback', { a: `\${env:\${env:NO:-${CANARY}}}` }],
  ['an unknown scheme in a fallback', { a: `\${env:NO:-x\${${CANARY}:y}}` }],
  ['a resolved inner reference', { a: '${boom:${vault:s}}' }],
  ['an inner reference that a provider alters', { a: '${boom:${vault:s}-upper}' }],
  ['an inner reference in a ConfigError', { a: '${boom:${vault:s}-own}' }],
  ['an unknown scheme in a secret', { password: `a\${${CANARY}:${CANARY}}` }],
  ['an unknown scheme in a URL', { url: `a://u:\${${CANARY}:x}@h` }],
  ['an unknown scheme in a variable', variables({ TOKEN: `\${${CANARY}:x}` })],
  ['an unclosed reference', { password: `\${env:${CANARY}` }],
  ['an unknown filter', { password: `\${env:A|${CANARY}}` }],
  ['what a loose pattern found in a secret', { password: `ab%${CANARY}%` }],
  ['text that is no ciphertext', { a: `ENC[${CANARY}]` }],
  ['a value that a filter refuses', { a: '${vault:s|.field}' }],
  ['text that a parser quotes', { load: () => JSON.parse(`{"a": ${CANARY}}`) }],
  [
    "an error's properties",
    { load: () => Promise.reject(Object.assign(new Error('no', { cause: CANARY }), { body: CANARY })) },
  ],
])('an error never quotes %s', async (_, source) => {
  function resolve(ref) {
    if (ref.endsWith('-own')) throw new ConfigError({ code: 'OWN', message: ref });
    throw new Error(ref.endsWith('-upper') ? ref.toUpperCase() : ref);
  }
  const made = builder(source)
    .addProvider(new EnvProvider(/%(\w+)%/))
    .addProvider(vault({ s: CANARY }))
    .addProvider({ scheme: 'boom', resolve });
  expect(printed(await failure(made.build())).toLowerCase()).not.toContain(CANARY);
});
