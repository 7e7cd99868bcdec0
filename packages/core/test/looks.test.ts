import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AppConfig, looksSecret } from '@layerconf/core';
import { builder, values } from './helpers';

const nest = (path, value) => path.split('.').reduceRight((inner, key) => ({ [key]: inner }), value);
const isMasked = (path, value) => new AppConfig(nest(path, value)).isSecret(path);

describe.each(['tuning', 'held-out'])('of the %s names from public projects', (set) => {
  const lines = readFileSync(join(__dirname, `../../dev/secrets/${set}.tsv`), 'utf8')
    .trim()
    .split('\n');
  const rows = lines.map((line) => line.split('\t'));

  test.each([
    ['secret', 1],
    ['harmless', 4],
  ])('the %s ones are misjudged %i times in 100 at most', (label, percent) => {
    const labelled = rows.filter((row) => row[0] === label);
    const wrong = labelled.filter(([, path, json]) => isMasked(path, JSON.parse(json)) !== (label === 'secret'));
    expect(labelled.length).toBeGreaterThan(100);
    expect(wrong.slice(Math.floor((labelled.length * percent) / 100))).toEqual([]);
  });
});

test.each([
  ['DB_PASSWORD_REPLICA', 'otter', true],
  ['DB_PASSWORD_PROD', 'my@pass.word', true],
  ['endpoints.db.password', 123456, true],
  ['REDIS_REQUIRE_PASS', '123', true],
  ['API_KEY_BACKEND', 'k3Jd9xQ2', true],
  ['vault.secretId', 'k3Jd9xQ2', true],
  ['DOTENV_PRIVATE_KEY_DOCKER_HOST', 'ab12', true],
  ['tls.key', Buffer.from('bytes'), true],
  ['env.SECRET_KEY', 'otter', true],
  ['imagePullSecret.password', 'otter', true],
  ['auth.existingSecret', 'shop-login', false],
  ['password', 1000, true],
  ['password', 999, false],
  ['password', '', false],
  ['CORS_CREDENTIALS', 'True', false],
  ['REQUIRE_PASSWORD', '0', false],
  ['ttl.accessToken', 3600, false],
  ['routes.resetPassword', '/account/reset', false],
  ['passwordField', 'user[password]', false],
  ['password.description', 'What the database asks for', false],
  ['GOOGLE_APPLICATION_CREDENTIALS', './service-account.json', false],
  ['partitionKey', 'id', false],
  ['PUBLIC_KEY', 'k3Jd9xQ2', false],
  ['keyDigest', 'k3Jd9xQ2', false],
])('%s: %p is secret: %s', (path, value, expected) => {
  expect([isMasked(path, value), looksSecret(path.split('.'), value)]).toEqual([expected, expected]);
});

test.each([
  'eyJhbGciOiJub25lIn0.eyJzdWIiOiJhIn0.',
  'Bearer abcdef',
  'Authorization: Basic dTpwdw==',
  `${'sk'}_live_abcdefgh`,
  'https://k3Jd9xQ2k3Jd9xQ2@errors.example.com/1',
  'https://maps.example.com/?key=k3Jd9xQ2',
  'https://discord.com/api/webhooks/1234/k3Jd9xQ2k3Jd9xQ2k3Jd9xQ2',
  'app:otter@tcp(db:3306)/shop',
  'redis-server --requirepass otter',
  '-Dspring.datasource.password=otter',
  '<password>otter</password>',
  '{"a": "{\\"password\\": \\"otter\\"}"}',
  '- name: DB_PASSWORD\n  value: otter',
  new Set([{ db: { password: 'otter' } }]),
  new URLSearchParams('token=otter'),
])('%p is secret under any name', (value) => expect(isMasked('a', value)).toBe(true));

test.each([
  'postgres://app:@db/shop',
  'ssh://git@example.com/repo.git',
  'http://localhost:4873/@scope/name',
  'https://example.com:8443/users/me@example.com',
  'http://[::1]:80/a@b',
  'mailto:me@example.com',
  'node:22@sha256:0123456789abcdef',
  'Bearer tokens are accepted',
  'Basic settings',
  'Server=h;Password=;User=u',
  '{"credentials": true, "password": "", "token": null}',
  'https://example.com/webhooks/payment-provider-events',
  '-----BEGIN PUBLIC KEY-----',
])('%p is no secret', (value) => expect(isMasked('a', value)).toBe(false));

test('an instance that holds itself is searched once', () => {
  const map = new Map();
  expect(isMasked('a', map.set('self', map))).toBe(false);
});

test.each([
  [{ name: 'DB_PASSWORD', value: 'otter' }, 'value', true],
  [{ ParameterKey: 'DbPassword', ParameterValue: 'otter' }, 'ParameterValue', true],
  [{ HEADER_NAME: 'Authorization', HEADER_VALUE: 'otter' }, 'HEADER_VALUE', true],
  [['--password', 'otter'], '1', true],
  [{ name: 'DB_HOST', value: 'otter' }, 'value', false],
  [{ name: 'DB_PASSWORD', value: '' }, 'value', false],
  [['password', 'otter'], '1', false],
])('in %j, its neighbour makes %s secret: %s', (a, key, expected) => {
  expect(new AppConfig({ a }).isSecret(`a.${key}`)).toBe(expected);
});

test.each([
  ['password', '35791357', '35791357'],
  ['db.pw', '123', '123'],
  ['api.key', '35791357', '35791357'],
  ['db.secretKey', '12', '12'],
  ['SECRET_KEY_BASE', '35791357', '35791357'],
  ['DB_PASSWORD_PROD', '35791357', '35791357'],
  ['ttl.accessToken', '3600', 3600],
  ['credentials', 'true', true],
  ['requirePassword', '0', 0],
  ['passwordLength', '12', 12],
  ['secrets.retries', '3', 3],
  ['partitionKey', '7', 7],
])('a reference gives %s the text %s as %p', async (path, text, expected) => {
  expect(await values(nest(path, '${env:A}'), { A: text })).toEqual(nest(path, expected));
});

test('a pattern undoes a name and a likely form, but no certain one', async () => {
  const layer = { APP_KEY: 'k3Jd9xQ2', header: 'Bearer abcdef', pem: '-----BEGIN PRIVATE KEY-----' };
  const config = await builder(layer, { secrets: ['!*'] }).build();
  expect(config.masked()).toEqual({ ...layer, pem: '[secret]' });
});
