import { AppConfig } from '@layerconf/core';
import { failure, printed } from './helpers';

const config = new AppConfig({
  db: { host: 'h', password: 'canary72', replicas: [{ token: 'canary72' }] },
  cache: { ttlSeconds: 0, store: null },
});

test('masked gives plain data for a JSON logger', () => {
  const db = { host: 'h', password: '[secret]', replicas: [{ token: '[secret]' }] };
  expect(JSON.parse(JSON.stringify(config.masked('db')))).toStrictEqual(db);
  expect([
    config.masked().db,
    config.masked('db.password'),
    config.masked(['db', 'host']),
    config.masked('no'),
  ]).toEqual([db, '[secret]', 'h', undefined]);
});

test('getPublic is get, for what holds no secret', () => {
  expect([config.getPublic('db.host'), config.getPublic('no')]).toEqual(['h', undefined]);
  expect(config.getPublic('cache')).toBe(config.get('cache'));
});

test.each([
  ['db.password', 'db.password'],
  ['db.replicas', 'db.replicas.0.token'],
  [[], 'db.password'],
])('getPublic of %j names the secret', async (path, secret) => {
  const error = await failure(() => config.getPublic(path));
  expect(error.issues).toMatchObject([{ code: 'NOT_PUBLIC', path: secret }]);
  expect(printed(error)).not.toContain('canary72');
});

test('getOrThrow gives any value that is there', () => {
  expect([config.getOrThrow('cache.ttlSeconds'), config.getOrThrow(['cache', 'store'])]).toEqual([0, null]);
});

test.each([
  ['db.hots', 'Did you mean db.host?'],
  ['cahce.ttlSecs', 'Did you mean cache.ttlSeconds?'],
  ['DB_HOST', 'Did you mean db.host?'],
  ['mail.from', 'Set it'],
])('getOrThrow of %s says: %s', async (path, advice) => {
  expect((await failure(() => config.getOrThrow(path))).issues).toEqual([
    { code: 'MISSING', path, message: `is not set. ${advice}` },
  ]);
});
