import { layer, literal } from '@layerconf/core';
import { EnvProvider } from '@layerconf/provider-env';
import { JsonSource } from '@layerconf/source-json';
import { YamlSource } from '@layerconf/source-yaml';
import { builder, codes, failure, folder, printed, values, variables } from './helpers';

async function warningsOf(yaml, under = {}, env = {}) {
  const config = await builder([under, new YamlSource('a.yaml')], { cwd: folder({ 'a.yaml': yaml }), env }).build();
  return config.warnings.map(({ code, path, origin }) => `${code} ${path} ${origin.line}`);
}

test.each([
  ['a: 1\ndb:\n  # host: h\n', ['BLANK_KEY db 2']],
  ['list:\n', ['BLANK_KEY list 1']],
  ['db: null\nlist: ~\n', []],
  ['port:\nother:\n', []],
])('a key with nothing under it warns if it wipes defaults: %j', async (yaml, expected) => {
  expect(await warningsOf(yaml, { db: { host: 'x' }, list: [1], port: 1 })).toEqual(expected);
});

test('it warns too where a later source sets a part of what was wiped', async () => {
  const layers = [{ db: { host: 'h', port: 1 } }, new YamlSource('a.yaml'), { db: { port: 2 } }];
  const config = await builder(layers, { cwd: folder({ 'a.yaml': 'db:' }) }).build();
  expect(config.warnings).toMatchObject([{ code: 'BLANK_KEY', origin: { file: 'a.yaml' } }]);
});

test.each([
  ['server.port: 2', ['DOTTED_KEY server.port 1']],
  ['server:\n  tls.on: false', ['DOTTED_KEY server.tls.on 2']],
  ['server.example.com: 2\nserver:\n  port: 2', []],
])('a key with a dot warns if the nested key is there too: %j', async (yaml, expected) => {
  expect(await warningsOf(yaml, { server: { port: 1, tls: { on: true } } })).toEqual(expected);
});

test.each([
  ['password: ${DB_PASSWORD}', 1],
  ['password: ${DB_PASSWORD:-x}', 1],
  ['url: "db://${env:HOST}:${DB_PASSWORD}"', 1],
  ['greeting: Hello ${name}', 0],
  ['script: echo $${DB_PASSWORD}', 0],
  ['copy: x${env:TEMPLATE}', 0],
])("another tool's reference warns if its variable is set: %j", async (yaml, count) => {
  const env = { DB_PASSWORD: 'canary72', HOST: 'h', TEMPLATE: '${HOST}' };
  expect(await warningsOf(yaml, {}, env)).toEqual(Array(count).fill(expect.stringMatching(/^NOT_A_REFERENCE \w+ 1$/)));
});

test('that warning gives the fix, also in JSON and for a dotenv variable, unless a pattern takes the text', async () => {
  const cwd = folder({ 'a.json': '{"pw": "${PW}", "kept": 1}' });
  const layers = [
    variables({ PW: 'canary72' }, { variables: 'only' }),
    new JsonSource('a.json'),
    { b: literal('${PW}') },
  ];
  const config = await builder(layers, { cwd }).build();
  expect([config.get('pw'), config.warnings]).toMatchObject([
    '${PW}',
    [{ message: expect.stringContaining('${env:PW}') }],
  ]);
  const patterned = builder(layers, { cwd }).addProvider(new EnvProvider(/\$\{(\w+)\}/));
  expect((await patterned.build()).warnings).toEqual([]);
});

test.each(["'sealed:x'", '"sealed:x"'])('ciphertext that kept its quotes in a variable is opened: %s', async (text) => {
  const open = (sealed) => sealed.slice(7);
  const cipher = { isSealed: (one) => one.startsWith('sealed:'), decrypt: async (one) => open(one), decryptSync: open };
  const layers = layer({ a: '${env:A}', b: '${env:B}' }, { cipher });
  expect(await values(layers, { A: text, B: "'plain'" })).toEqual({ a: 'x', b: "'plain'" });
  expect(codes(await failure(values({ a: '${env:A}' }, { A: "'ENC[x]'" })))).toEqual([['ENCRYPTED_VALUE', 'A']]);
});

test('the JSON text of a key is that of its values', async () => {
  const env = { ID: '912345678901234567', V: '1.10', N: '5', J: '{"id": 912345678901234567}' };
  const layers = {
    a: { id: '${env:ID}', v: '${env:V}', n: '${env:N}', s: '${env:N|string}', j: '${env:J}', no: '${env:NO?}' },
  };
  const { a, text } = await values([layers, { text: '${self:a|string}' }], env);
  expect([text, a.id]).toEqual([JSON.stringify(a), env.ID]);
});

test('digits that a reference gives to a password stay text, and other keys keep their types', async () => {
  const layers = {
    password: '${env:PW}',
    db: { secretKey: '${env:J|.pin}', pass: '${env:NO:-1234}' },
    ttl: { accessToken: '${env:PW}' },
    credentials: '${env:CORS}',
  };
  expect(await values(layers, { PW: '35791357', J: '{"pin": 123456}', CORS: 'true' })).toEqual({
    password: '35791357',
    db: { secretKey: '123456', pass: '1234' },
    ttl: { accessToken: 35791357 },
    credentials: true,
  });
});

test.each([
  { password: '${loud:nope:canary72}' },
  { url: '${loud:nope:canary72}' },
  { url: '${loud:throws,canary72}' },
  { password: '${loud:${env:A}:canary72}' },
  { password: '${self:nope:canary72}' },
  { password: '${env:J|.pw:canary72}' },
  { password: '${env:${env:A}=canary72}' },
])('a mistyped fallback is not quoted: %j', async (layers) => {
  const resolve = (ref) => {
    if (ref.startsWith('throws')) throw new Error(ref);
  };
  const made = builder(layers, { env: { A: 'a', J: '{}' } }).addProvider({ scheme: 'loud', resolve });
  expect(printed(await failure(made.build()))).not.toContain('canary72');
});
