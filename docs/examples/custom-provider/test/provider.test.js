import assert from 'node:assert/strict';
import { test } from 'node:test';
import { AppConfigBuilder } from '@layerconf/core';
import { checkProvider } from '@layerconf/testing';
import { AcmeProvider } from 'layerconf-provider-acme';
import { startStore } from './store.js';

test('keeps the provider contract', () =>
  checkProvider(async ({ env }) => {
    const store = await startStore();
    env.ACME_TOKEN = store.token;
    return {
      provider: new AcmeProvider({ url: store.url, pollInterval: 20 }),
      set: (name, text) => store.put(name, text),
      failures: {
        'no token': () => delete env.ACME_TOKEN,
        'a token that is no valid header': () => (env.ACME_TOKEN = `${store.token}\nx`),
        denied: () => store.answerWith(403, '{"error":"forbidden"}'),
        outage: () => store.answerWith(503, ''),
        'a 404 from a proxy': () => store.answerWith(404, '<h1>Not Found</h1>'),
        'a damaged answer': (name, secret) => store.answerWith(200, `{"value":${secret}`),
      },
      stall: () => store.stall(),
      credentials: [store.token],
      close: () => store.close(),
    };
  }));

async function setUp(t) {
  const store = await startStore();
  t.after(store.close);
  const provider = new AcmeProvider({ url: store.url, token: store.token });
  return { store, build: (values) => new AppConfigBuilder().addSource(values).addProvider(provider).build() };
}

test('gives a masked value, and its version to explain', async (t) => {
  const { store, build } = await setUp(t);
  store.put('db', '{"user":"old"}');
  store.put('db', '{"user":"orders"}');
  const config = await build({ user: '${acme:db|.user}' });
  assert.equal(config.get('user'), 'orders');
  assert.deepEqual(config.toJSON(), { user: '[secret]' });
  assert.deepEqual(config.explain('user').notes, { '${acme:db|.user}': 'version 2' });
});

test('retries through a short outage', async (t) => {
  const { store, build } = await setUp(t);
  store.put('key', 'abc');
  store.answerWith(503, '', 2);
  assert.equal((await build({ key: '${acme:key}' })).get('key'), 'abc');
});

test('says what to do about a secret that is not there', async (t) => {
  const { build } = await setUp(t);
  await assert.rejects(build({ key: '${acme:key}' }), /\$\{acme:key\} was not found\. Create it in the Acme store\./);
});

test('refuses a name that would change the URL', async (t) => {
  const { build } = await setUp(t);
  await assert.rejects(build({ key: '${acme:../other:-fallback}' }), /a name has only letters/);
});
