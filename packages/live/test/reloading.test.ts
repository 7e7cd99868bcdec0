import { getEventListeners, once } from 'node:events';
import { AppConfigBuilder, ConfigError } from '@layerconf/core';
import { watch } from '@layerconf/live';
import { z } from 'zod';
import { failure, printed } from '../../dev/test-helpers';
import { gate, project, record, stopClock, turns, until } from './helpers';

function gated() {
  const provider = gate();
  return { provider, builder: new AppConfigBuilder().addSource({ key: '${gate:x}' }).addProvider(provider) };
}

/** The time from each build to the next, with the clock stopped. */
async function pauses(count) {
  const times = [];
  for (let build = 0; build < count; build++) {
    const start = Date.now();
    jest.advanceTimersToNextTimer();
    times.push(Date.now() - start);
    await turns();
  }
  return times;
}

test('a rotated secret arrives by refresh, and only a difference is a change', async () => {
  const { provider, builder } = gated();
  const { live, changes } = await record(builder, { refreshEvery: 10 });
  await until(() => expect(provider.calls).toBeGreaterThan(3));
  expect(changes).toEqual([]);
  provider.value = 'v2';
  const [{ paths, previous, current }] = await once(live, 'change');
  expect([paths, previous.get('key'), current.get('key')]).toEqual([['key'], 'v1', 'v2']);
});

test('refreshes are spread within a fifth of refreshEvery', async () => {
  const { provider, builder } = gated();
  stopClock();
  await record(builder, { refreshEvery: 60_000 });
  const times = await pauses(200);
  expect(provider.calls).toBe(201);
  expect(Math.min(...times)).toBeGreaterThanOrEqual(48_000);
  expect(Math.min(...times)).toBeLessThan(54_000);
  expect(Math.max(...times)).toBeGreaterThan(66_000);
  expect(Math.max(...times)).toBeLessThanOrEqual(72_000);
});

test('a refreshEvery beyond what a timer holds does not fire at once', async () => {
  stopClock();
  await record(gated().builder, { refreshEvery: 2 ** 40 });
  expect(await pauses(1)).toEqual([2 ** 31 - 1]);
});

test('a failure keeps the last good config and is retried with back-off, which a success resets', async () => {
  const { provider, builder } = gated();
  stopClock();
  jest.spyOn(Math, 'random').mockReturnValue(0.5);
  const { live, errors } = await record(builder);
  provider.value = undefined;
  await failure(live.reload());
  expect(await pauses(8)).toEqual([1000, 2000, 4000, 8000, 16_000, 32_000, 60_000, 60_000]);
  expect([live.current.get('key'), errors.length]).toEqual(['v1', 9]);
  provider.value = 'v2';
  await pauses(1);
  expect([live.current.get('key'), jest.getTimerCount()]).toEqual(['v2', 0]);
  provider.value = undefined;
  await failure(live.reload());
  expect(await pauses(1)).toEqual([1000]);
});

test('a build that hangs ends at the timeout, and the next one runs', async () => {
  const { builder } = project({ 'config.yaml': 'key: ${gate:x}' });
  const provider = gate();
  const pass = stopClock();
  const { live, errors } = await record(builder.addProvider(provider));
  provider.held = [];
  void live.reload();
  await pass(30_000);
  expect(errors).toMatchObject([{ issues: [{ code: 'TIMEOUT' }] }]);
  Object.assign(provider, { held: undefined, value: 'v2' });
  await pass(1200);
  expect(live.current.get('key')).toBe('v2');
});

test('reloads during a build share the next one, which sees the newest state', async () => {
  const { provider, builder } = gated();
  const { live } = await record(builder);
  const held = (provider.held = []);
  const first = live.reload();
  await until(() => expect(held).toHaveLength(1));
  Object.assign(provider, { held: undefined, value: 'v2' });
  const later = [live.reload(), live.reload(), live.reload()];
  await turns();
  expect(provider.calls).toBe(2);
  held[0].release();
  expect((await Promise.all([first, ...later])).map((config) => config.get('key'))).toEqual(['v1', 'v2', 'v2', 'v2']);
  expect([provider.calls, live.current.get('key')]).toEqual([3, 'v2']);
});

test('the schema checks every build', async () => {
  const { builder, write } = project({ 'config.yaml': 'port: "1"' });
  const { live, errors, reaches } = await record(builder, { schema: z.object({ port: z.number() }) });
  write('config.yaml', 'port: many');
  await until(() => expect(errors[0].message).toContain('config.yaml:1:7  port'));
  expect(live.current.get('port')).toBe(1);
  write('config.yaml', 'port: "2"');
  await reaches({ port: 2 });
});

test('where nobody listens, a failure is a warning, once for a run of alike ones', async () => {
  const { builder, warnings, write } = project({ 'config.yaml': 'a: 1' });
  const { live } = await record(builder);
  live.removeAllListeners('error');
  for (const text of ['a: [', 'a: [', 'a: 2', 'a: [']) {
    write('config.yaml', text);
    await live.reload().catch(() => {});
  }
  const warning = { code: 'RELOAD_FAILED', message: expect.stringMatching(/last good one stays\. config\.yaml:\d/) };
  expect(warnings).toEqual([warning, warning]);
});

test("a build's warning is passed on when it is new", async () => {
  const { builder, warnings } = project({});
  let texts = ['one'];
  const { live } = await record(builder.addSource({ load: ({ warn }) => (texts.forEach((text) => warn(text)), {}) }));
  await live.reload();
  texts = ['one', 'two'];
  await live.reload();
  await live.reload();
  expect(warnings.map(({ message }) => message)).toEqual(['one', 'two']);
  expect(live.current.warnings).toHaveLength(2);
});

test('events, errors and the live config print no secret, even where a listener throws one', async () => {
  const { builder, warnings, write } = project({ 'config.yaml': 'db:\n  dsn: ${file:key}', key: 'hunter-old' });
  const { live, changes, errors } = await record(builder, { schema: z.object({ db: z.object({ dsn: z.string() }) }) });
  live.prependListener('change', ({ current }) => JSON.parse(current.get('db.dsn')));
  live.on('change', async ({ current }) => {
    throw new Error(`${current.get('db.dsn')}\n    at hunter:1:1`);
  });
  write('key', 'hunter-new');
  await live.reload();
  await until(() => expect(errors).toHaveLength(2));
  expect(errors[1].message).toMatch(/A change listener threw Error at .*reloading\.test\.ts:\d+/);
  live.on('error', () => JSON.parse('hunter'));
  write('config.yaml', 'password: "hunter-unclosed');
  await failure(live.reload());
  await until(() => expect(warnings[0].message).toContain('An error listener threw'));

  expect(changes.map(({ current }) => current.get('db.dsn'))).toEqual(['hunter-new']);
  expect(errors.every((error) => error instanceof ConfigError)).toBe(true);
  expect(printed([live, changes, errors, warnings])).not.toContain('hunter');
});

test('a source that keeps one callback, and calls it as it subscribes, is followed', async () => {
  const source = {
    n: 0,
    push: undefined,
    load: jest.fn(() => ({ n: source.n })),
    watch: (onChange) => ((source.push = onChange), onChange(), () => (source.push = undefined)),
  };
  const { live, reaches } = await record(new AppConfigBuilder().addSource(source));
  for (source.n of [1, 2]) {
    source.push();
    await reaches({ n: source.n });
  }
  live.close();
  expect([source.push, source.load.mock.calls.length]).toEqual([undefined, 3]);
});

test.each(['close', 'abort'])('%s cancels the build under way, and ends all watching', async (how) => {
  const { builder, write } = project({ 'config.yaml': 'key: ${gate:x}' });
  const provider = gate();
  const controller = new AbortController();
  const pass = stopClock();
  const options = { signal: controller.signal, refreshEvery: 1000 };
  const { live, changes, errors } = await record(builder.addProvider(provider), options);
  Object.assign(provider, { held: [], value: 'v2' });
  const reloaded = live.reload();
  await turns();
  if (how === 'close') live.close();
  else controller.abort();
  expect(provider.held[0].signal.aborted).toBe(true);
  provider.held[0].release();
  write('config.yaml', 'key: edited');
  await pass(0);
  for (const result of [reloaded, live.reload()]) expect((await failure(result)).issues[0].code).toBe('CLOSED');
  expect([live.current.get('key'), changes, errors]).toEqual(['v1', [], []]);
  expect([jest.getTimerCount(), getEventListeners(controller.signal, 'abort')]).toEqual([0, []]);
});

test('a first build that fails, or is cancelled, rejects and leaves nothing running', async () => {
  stopClock();
  expect((await failure(watch(project({ 'config.yaml': 'a: [' }).builder))).message).toContain('config.yaml');
  const { provider, builder } = gated();
  provider.held = [];
  const controller = new AbortController();
  const started = watch(builder, { signal: controller.signal });
  controller.abort('enough');
  await expect(started).rejects.toBe('enough');
  await expect(watch(builder, { signal: controller.signal })).rejects.toBe('enough');
  expect(jest.getTimerCount()).toBe(0);
});

test.each([
  [{ refreshEvery: 0 }, 'refreshEvery must'],
  [{ refreshEvery: '5m' }, 'refreshEvery must'],
  [{ refreshEvery: NaN }, 'refreshEvery must'],
  [{ settle: -1 }, 'settle must'],
  [z.object({}), 'watch(builder, { schema })'],
])('bad options %# are refused', async (options, message) => {
  await expect(watch(new AppConfigBuilder(), options)).rejects.toThrow(message);
});

test('a built config is refused', async () => {
  await expect(watch(await new AppConfigBuilder().build())).rejects.toThrow('takes an AppConfigBuilder');
});
