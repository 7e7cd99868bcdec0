import { AppConfig } from '@layerconf/core';
import * as v from 'valibot';
import { z } from 'zod';
import { builder, failure, printed } from './helpers';

const env = { DB: '{"host": "h", "password": "canary72", "api": {"key": "canary72"}}' };

class Login {
  password = 'canary72';
}

describe.each([
  '${env:DB|.password}',
  'u:${env:DB|.password|url}',
  '${env:DB|.api.key}',
  '${env:DB|.api|.key}',
  '${env:DB|.token:-canary72}',
  '${self:db.password:-canary72}',
  '${env:DB|string}',
  '--options ${env:DB}',
  '{"type": "service_account", "private_key": "canary72"}',
  'Server=h;User Id=u;Password=canary72;',
  'Driver=x;PWD=canary72',
  'AccountName=a;AccountKey=canary72==',
  'host=h password=canary72',
  'https://h/hook?access_token=canary72',
  new Login(),
  new Map([['token', 'canary72']]),
])('%p', (value) => {
  test('is masked', async () => {
    const config = await builder({ value }, { env }).build();
    expect(config.toJSON()).toEqual({ value: '[secret]' });
    expect(JSON.stringify(config.explain())).not.toContain('canary72');
  });

  test("is left out of a schema's message", async () => {
    const schema = z.object({ value: z.any().refine(() => false, { error: () => 'got canary72' }) });
    expect(printed(await failure(builder({ value }, { env }).build(schema)))).not.toContain('canary72');
  });

  test('is a guess, which a pattern undoes', async () => {
    const config = await builder({ value }, { env, secrets: ['!value'] }).build(z.object({ value: z.any() }));
    expect(config.isSecret('value')).toBe(false);
  });
});

test.each(['${env:DB|.host}', 'Reset your password: now', 'https://h/?token=&maxTokens=5', '{"key": 1}', new Date(0)])(
  '%p is not masked',
  async (value) => expect((await builder({ value }, { env }).build()).isSecret('value')).toBe(false),
);

test('an object from JSON text is masked key by key', async () => {
  const config = await builder({ db: '${env:DB}' }, { env }).build();
  expect(config.toJSON()).toEqual({ db: { host: 'h', password: '[secret]', api: { key: '[secret]' } } });
});

test('a config without a builder masks them too', () => {
  expect(new AppConfig({ text: env.DB, login: new Login() }).toJSON()).toEqual({ text: '[secret]', login: '[secret]' });
});

test.each(['NGROK_AUTHTOKEN', 'clientsecret'])('%s is a secret, though its words are run together', (key) => {
  expect(new AppConfig({ [key]: 'x' }).isSecret(key)).toBe(true);
});

test.each([':canary72', '-canary72', ", 'canary72'", ':=canary72', ' canary72'])(
  "another tool's fallback, %j, is not quoted",
  async (tail) => {
    const error = await failure(builder({ value: `\${env:DB_PW${tail}}` }).build());
    expect(printed(error)).not.toContain('canary72');
    expect(error.message).toContain('Only :- starts a fallback, as in ${env:DB_PW:-...}');
  },
);

test('secrets must be a list', () => {
  expect(() => builder([], { secrets: '**.pin' })).toThrow('secrets must be a list');
});

test.each([
  v.pipe(
    v.any(),
    v.transform(({ db }) => ({ port: db.password })),
    v.object({ port: v.number() }),
  ),
  z.any().superRefine(({ db }, context) => context.addIssue({ code: 'custom', path: ['port'], message: db.password })),
])('a secret that a schema reports at another key is not quoted', async (schema) => {
  const error = await failure(builder({ db: { password: 'canary72' }, port: 1 }).build(schema));
  expect(error.issues).toMatchObject([{ path: 'port', message: expect.stringContaining('left out') }]);
  expect(printed(error)).not.toContain('canary72');
});

test('a secret that is null hides no message about another null', async () => {
  const error = await failure(builder({ password: null, port: null }).build(z.object({ port: z.number() })));
  expect(error.message).toContain('received null');
});

test.each(['ENC[abc]\n', ' ENC[abc]', `encrypted:${'A'.repeat(132)}\r\n`])(
  'ciphertext with space around it does not reach the application: %#',
  async (text) => {
    const error = await failure(builder({ a: text, b: '${env:B}' }, { env: { B: text } }).build());
    expect(error.issues.map(({ code }) => code)).toEqual(['ENCRYPTED_VALUE', 'ENCRYPTED_VALUE']);
    expect(error.message).toContain('Remove the space or line end');
  },
);
