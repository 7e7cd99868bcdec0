import { AppConfigBuilder } from '@layerconf/core';
import { KeyStore } from '@layerconf/keystore';
import { printed } from '../../dev/test-helpers';
import { codeOf, recorder, thrown } from './helpers';

const TTL = 100_000;
const LATENCY = 100;

let service, log;
beforeEach(() => {
  jest.useFakeTimers();
  service = { calls: 0, down: false, values: { a: 'a1', b: 'b1' } };
  log = recorder();
});
afterEach(() => jest.useRealTimers());

const pass = (ms) => jest.advanceTimersByTimeAsync(ms);
/** Time passes, but no timer fires, as in a frozen Lambda. */
const freeze = (ms) => jest.setSystemTime(Date.now() + ms);
const finish = async (work) => (await Promise.all([work, pass(2 * LATENCY)]))[0];

function open(access = {}) {
  const load = async () => {
    service.calls++;
    const { down, values } = structuredClone(service);
    await new Promise((resolve) => setTimeout(resolve, LATENCY));
    if (down) throw new Error('the service is down');
    return values;
  };
  const builder = new AppConfigBuilder({ env: {} }).addSource({ load });
  return finish(KeyStore.from(builder, { access: { ttl: TTL, ...access }, logger: log.logger }));
}

test('without a ttl, nothing expires or is renewed', async () => {
  const store = await open({ ttl: null });
  await pass(1e12);
  expect([store.get('a'), service.calls, jest.getTimerCount()]).toEqual(['a1', 1, 0]);
});

test('without autoRefresh, an expired value is refused until refresh', async () => {
  const store = await open({ autoRefresh: false });
  await pass(TTL - 2 * LATENCY);
  expect(store.get('a')).toBe('a1');
  await pass(LATENCY);
  for (const read of [
    () => store.get('a'),
    () => store.getAsync('a'),
    () => store.getAll(),
    () => store.getSection('a'),
  ])
    expect(await codeOf(read)).toBe('SECRET_EXPIRED');
  expect([store.getAccessStats('a').isExpired, service.calls]).toEqual([true, 1]);
  await finish(store.refresh());
  expect(store.get('a')).toBe('a1');
});

test('renews ahead of expiry, again and again, and follows the keys that come and go', async () => {
  const store = await open();
  service.values = { a: 'a2', c: 'c2' };
  await pass(0.79 * TTL);
  expect(service.calls).toBe(1);
  await pass(0.12 * TTL);
  expect([store.getAll(), service.calls]).toEqual([service.values, 2]);
  for (let step = 0; step < 100; step++) {
    await pass(TTL / 10);
    expect(store.getAccessStats('a').isExpired).toBe(false);
  }
  expect(service.calls).toBeLessThanOrEqual(14);
});

test('a ttl too long for a timer does not renew at once', async () => {
  await open({ ttl: 2 ** 40 });
  await pass(TTL);
  expect(service.calls).toBe(1);
});

test('after a freeze, get gives the old value and starts one renewal', async () => {
  const store = await open();
  service.values.a = 'a2';
  freeze(2 * TTL);
  expect([store.get('a'), store.get('a'), store.getAccessStats('a').isExpired]).toEqual(['a1', 'a1', true]);
  await pass(LATENCY);
  expect([store.get('a'), service.calls]).toEqual(['a2', 2]);
});

test('after a freeze, getAsync waits for the one renewal', async () => {
  const store = await open();
  service.values.a = 'a2';
  expect([await store.getAsync('a'), service.calls]).toEqual(['a1', 1]);
  freeze(2 * TTL);
  expect(await finish(Promise.all([store.getAsync('a'), store.getAsync('a')]))).toEqual(['a2', 'a2']);
  expect(service.calls).toBe(2);
});

test('once a renewal has failed, an expired value is refused until one succeeds', async () => {
  const store = await open();
  service.down = true;
  freeze(2 * TTL);
  expect(store.get('a')).toBe('a1');
  await pass(LATENCY);
  expect(await thrown(() => store.get('a'))).toMatchObject({
    code: 'SECRET_EXPIRED',
    message: expect.stringContaining('the service is down'),
  });
  expect(await finish(codeOf(store.getAsync('a')))).toBe('SECRET_EXPIRED');
  service.down = false;
  expect(await finish(store.getAsync('a'))).toBe('a1');
  freeze(2 * TTL);
  expect(store.get('a')).toBe('a1');
});

test('a failed renewal leaves a value that is still good, is logged, and is retried with back-off', async () => {
  const store = await open();
  service.down = true;
  await pass(0.95 * TTL);
  expect(store.get('a')).toBe('a1');
  expect(log.lines).toContainEqual(expect.stringMatching(/^error: .*the service is down/s));
  await pass(0.05 * TTL);
  for (let step = 0; step < 1000; step++) {
    expect(() => store.get('a')).toThrow('has expired');
    await pass(100);
  }
  expect(service.calls).toBeLessThan(15);
  service.down = false;
  await pass(60_000 + 2 * LATENCY);
  expect(store.get('a')).toBe('a1');
});

test('a renewal that never ends fails at the deadline of its build', async () => {
  const load = jest
    .fn()
    .mockResolvedValueOnce({ a: 'a1' })
    .mockReturnValue(new Promise(() => {}));
  const builder = new AppConfigBuilder({ timeout: 5000 }).addSource({ load });
  const store = await KeyStore.from(builder, { access: { ttl: TTL }, logLevel: 'silent' });
  freeze(2 * TTL);
  expect(store.get('a')).toBe('a1');
  await pass(5000);
  expect(await codeOf(() => store.get('a'))).toBe('SECRET_EXPIRED');
});

test('an error that is no ConfigError is not quoted', async () => {
  const store = await open();
  const build = jest.spyOn(AppConfigBuilder.prototype, 'build').mockRejectedValue(new Error('quotes hunter2'));
  await pass(TTL);
  build.mockRestore();
  expect(printed([await thrown(() => store.get('a')), log.lines])).not.toContain('hunter2');
});

test('a renewal restores no cleared key and resets no count, but refresh does both', async () => {
  const store = await open({ accessLimit: 1 });
  store.get('a');
  store.clearKey('b');
  await pass(3 * TTL);
  expect([store.keys(), store.getAccessStats('a').accessCount]).toEqual([['a'], 1]);
  expect(await codeOf(() => store.get('a'))).toBe('SECRET_ACCESS_LIMIT_EXCEEDED');
  await finish(store.refresh());
  expect(store.getAll()).toEqual({ a: 'a1', b: 'b1' });
});

test('a count outlives a key that goes and comes back', async () => {
  const store = await open();
  store.get('a');
  for (service.values of [{}, { a: 'a2' }]) await pass(TTL);
  expect(store.getAccessStats('a').accessCount).toBe(1);
});

test('a renewal does not restore what clearOnAccess wiped', async () => {
  const store = await open({ clearOnAccess: true });
  freeze(2 * TTL);
  expect(store.get('a')).toBe('a1');
  await pass(TTL);
  expect(store.keys()).toEqual(['b']);
});

describe.each([
  ['a renewal', (store) => (freeze(2 * TTL), store.get('b'))],
  ['a refresh', (store) => store.refresh().catch(() => {})],
])('while %s is under way', (_, start) => {
  test.each([
    ['clearKey', ['b'], 1],
    ['clear', [], 0],
    ['destroy', [], 0],
  ])('%s wins', async (method, keys, timers) => {
    const store = await open();
    start(store);
    await pass(LATENCY / 2);
    store[method]('a');
    await pass(LATENCY);
    expect([store.keys(), service.calls, jest.getTimerCount()]).toEqual([keys, 2, timers]);
  });

  test('a further refresh waits its turn, and reads the newest values', async () => {
    const store = await open();
    start(store);
    await pass(LATENCY / 2);
    service.values.a = 'a2';
    const refresh = store.refresh();
    await pass(1);
    expect([store.get('a'), service.calls]).toEqual(['a1', 2]);
    await finish(refresh);
    expect(store.get('a')).toBe('a2');
  });
});

test('clear stops the renewals, and refresh starts them again', async () => {
  const store = await open();
  store.clear();
  await pass(3 * TTL);
  expect(service.calls).toBe(1);
  await finish(store.refresh());
  await pass(TTL);
  expect(service.calls).toBe(3);
});
