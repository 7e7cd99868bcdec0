import { appendFileSync, mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { DotenvSource } from '@layerconf/source-dotenv';
import { EnvProvider } from '@layerconf/provider-env';
import { failure } from '../../dev/test-helpers';
import { gate, project, record, stopClock, until } from './helpers';

test('both kinds of rename-on-save are followed, again and again', async () => {
  const { builder, path, write } = project({ 'config.yaml': 'n: 0' });
  const pass = stopClock();
  const { changes, errors } = await record(builder);
  for (const n of [1, 2, 3, 4]) {
    if (n % 2) {
      write('draft', `n: ${n}`);
      renameSync(path('draft'), path('config.yaml'));
    } else {
      renameSync(path('config.yaml'), path('config.yaml~'));
      await pass(10);
      write('config.yaml', `n: ${n}`);
    }
    await pass(20);
    await pass(20);
  }
  expect(changes.map(({ current }) => current.get('n'))).toEqual([1, 2, 3, 4]);
  expect(errors).toEqual([]);
});

function volume() {
  const made = project({});
  const { path, write } = made;
  const swap = (version) => {
    mkdirSync(path(`..${version}`));
    write(`..${version}/config.yaml`, `version: ${version}\nslow: \${gate:x}\npassword: \${file:\${gate:name}}`);
    write(`..${version}/v1`, `pw${version}`);
    symlinkSync(`..${version}`, path('..data_tmp'));
    renameSync(path('..data_tmp'), path('..data'));
    rmSync(path(`..${version - 1}`), { recursive: true, force: true });
  };
  swap(0);
  for (const name of ['config.yaml', 'v1']) symlinkSync(`..data/${name}`, path(name));
  const provider = gate();
  made.builder.addProvider(provider);
  return { ...made, swap, provider };
}

test('a Kubernetes volume is followed through swaps of ..data, one change for each', async () => {
  const { builder, swap } = volume();
  const { changes, errors, reaches } = await record(builder);
  for (const version of [1, 2]) {
    swap(version);
    await reaches({ version, slow: 'v1', password: `pw${version}` });
  }
  swap(3);
  swap(4);
  await reaches({ version: 4, slow: 'v1', password: 'pw4' });
  expect(changes.map(({ paths }) => paths)).toEqual(Array(3).fill(['version', 'password']));
  expect(errors).toEqual([]);
});

test('a swap between the reads of two files never shows one of each', async () => {
  const { builder, swap, provider } = volume();
  const { live, changes } = await record(builder);
  const held = (provider.held = []);
  const reloaded = live.reload();
  await until(() => expect(held).toHaveLength(2));
  swap(1);
  provider.held = undefined;
  held.forEach(({ release }) => release());
  await reloaded;
  expect(changes.map(({ current }) => current.toObject())).toEqual([{ version: 1, slow: 'v1', password: 'pw1' }]);
});

test('a file that appears later is read', async () => {
  const { builder, write } = project({ 'config.yaml': 'a: 1\nb: 1' });
  const { changes, reaches } = await record(builder);
  write('local.yaml', 'b: 2');
  await reaches({ a: 1, b: 2 });
  expect(changes.map(({ paths }) => paths)).toEqual([['b']]);
});

test('a .env file reaches the values that refer to it', async () => {
  const { builder, write } = project({ 'config.yaml': 'port: ${env:PORT}', '.env': 'PORT=1' }, { env: {} });
  builder.addSource(new DotenvSource('.env', { variablesOnly: true })).addProvider(new EnvProvider());
  const { reaches } = await record(builder);
  write('.env', 'PORT=2');
  await reaches({ port: 2 });
});

test('file references are followed as they come and go', async () => {
  const { builder, write } = project({ 'config.yaml': 'key: ${file:a}', a: 'a1', b: 'b1' });
  const builds = jest.spyOn(builder, 'build');
  const { live, reaches } = await record(builder);
  write('a', 'a2');
  await reaches({ key: 'a2' });
  write('config.yaml', 'key: ${file:b}\nlate: ${file:c:-none}');
  await reaches({ key: 'b1', late: 'none' });
  write('b', 'b2');
  await reaches({ key: 'b2', late: 'none' });
  write('c', 'c1');
  await reaches({ key: 'b2', late: 'c1' });

  await live.reload();
  builds.mockClear();
  write('a', 'a3');
  await sleep(150);
  expect(builds).not.toHaveBeenCalled();
});

test('a reference that fails is watched, so that its file ends the failure without a retry', async () => {
  const { builder, write } = project({ 'config.yaml': 'key: none' });
  const pass = stopClock();
  const { live, errors } = await record(builder);
  write('config.yaml', 'key: ${file:late}');
  await pass(20);
  expect(errors.map(({ issues }) => issues[0].code)).toEqual(['NOT_FOUND']);
  write('late', 'here');
  await pass(20);
  expect(live.current.get('key')).toBe('here');
});

describe.each([
  ['a source', 'config.yaml', ['a: 2\n', 'b: 2\n', 'c: 2\n'], { a: 2, b: 2, c: 2 }],
  ['a reference', 'key', ['one', 'two', 'three'], { a: 'onetwothree' }],
])('%s that is truncated and written in pieces', (_kind, name, pieces, values) => {
  test.each([{}, { refreshEvery: 50 }])('gives one change with %j', async (options) => {
    const { builder, path, write } = project({ 'config.yaml': 'a: ${file:key}', key: 'old' });
    const pass = stopClock();
    const { live, changes, errors } = await record(builder, { settle: undefined, ...options });
    write(name, '');
    const reloaded = live.reload();
    // As long as a command takes to print its first line.
    await pass(2000);
    for (const piece of pieces) {
      appendFileSync(path(name), piece);
      await pass(200);
    }
    expect(changes).toEqual([]);
    await pass(50);
    expect((await reloaded).toObject()).toEqual(values);
    await pass(5000);
    expect(changes.map(({ current }) => current.toObject())).toEqual([values]);
    expect(errors).toEqual([]);
  });
});

test('a file that stays empty is taken as empty', async () => {
  const { builder, write } = project({ 'config.yaml': 'a: 1', 'local.yaml': 'a: 2' });
  const { reaches } = await record(builder);
  write('local.yaml', '');
  await reaches({ a: 1 });
});

test('a half-written file is not taken where no event tells of the write', async () => {
  const { builder, path, write } = project({ 'config.yaml': 'a: 1\nb: 1' });
  jest.spyOn(jest.requireActual('node:fs'), 'watch').mockImplementation(() => {
    throw new Error('no events on this mount');
  });
  const pass = stopClock();
  const { live, changes } = await record(builder, { settle: 250 });
  write('config.yaml', 'a: 2\n');
  void live.reload();
  await pass(0);
  for (const piece of ['b: 2\n', 'c: 2\n']) {
    await pass(200);
    appendFileSync(path('config.yaml'), piece);
  }
  for (let step = 0; step < 4; step++) await pass(250);
  expect(changes.map(({ current }) => current.toObject())).toEqual([{ a: 2, b: 2, c: 2 }]);
});

test('a file that never rests is reported, and read once it does', async () => {
  const { builder, write } = project({ 'config.yaml': 'n: 0' });
  const pass = stopClock();
  const { live, errors } = await record(builder, { settle: 1500 });
  write('config.yaml', 'n: 1');
  const reloaded = live.reload();
  for (let n = 1; n <= 33; n++) {
    write('config.yaml', `n: ${n}`);
    await pass(1000);
  }
  expect(errors).toEqual([await failure(reloaded)]);
  expect(errors[0].issues[0].code).toBe('UNSETTLED');
  await pass(1500);
  expect(live.current.get('n')).toBe(33);
});

test('a file that had loaded and is gone is a failure, until it is back', async () => {
  const { builder, path, write } = project({ 'config.yaml': 'a: default' });
  const { live, changes, errors, reaches } = await record(builder);
  write('local.yaml', 'a: local');
  await reaches({ a: 'local' });
  rmSync(path('local.yaml'));
  await until(() => expect(errors[0].message).toMatch(/local\.yaml {2}the file had loaded and is now gone/));
  expect((await failure(live.reload())).issues).toMatchObject([{ code: 'FILE_GONE' }]);
  write('local.yaml', 'a: back');
  await reaches({ a: 'back' });
  expect(changes.map(({ current }) => current.get('a'))).toEqual(['local', 'back']);
});

test.each(['${file:key:-default}', '${file:key?}'])('so is the file of %s, until nothing refers to it', async (ref) => {
  const { builder, path, write } = project({ 'config.yaml': `a: ${ref}`, key: 'real' });
  const { live, reaches } = await record(builder);
  rmSync(path('key'));
  expect((await failure(live.reload())).issues).toMatchObject([{ code: 'FILE_GONE' }]);
  expect(live.current.get('a')).toBe('real');
  write('config.yaml', 'a: plain');
  await reaches({ a: 'plain' });
});

test('a change that lands during a build discards it, and builds do not overlap', async () => {
  const { builder, write } = project({ 'config.yaml': 'n: 0\nslow: ${gate:x}' });
  const provider = gate();
  const { changes, reaches } = await record(builder.addProvider(provider));
  const held = (provider.held = []);
  write('config.yaml', 'n: 1\nslow: ${gate:x}');
  await until(() => expect(held).toHaveLength(1));
  write('config.yaml', 'n: 2\nslow: ${gate:x}');
  await sleep(150);
  expect(held).toHaveLength(1);
  provider.held = undefined;
  held[0].release();
  await reaches({ n: 2, slow: 'v1' });
  expect(changes).toHaveLength(1);
});

test('a change that lands during the first build is not lost', async () => {
  const { builder, path } = project({ 'config.yaml': 'n: 0\nslow: ${gate:x}' });
  const resolve = () => (writeFileSync(path('config.yaml'), 'n: 1'), sleep(50, 'x'));
  const { reaches } = await record(builder.addProvider({ scheme: 'gate', resolve }));
  await reaches({ n: 1 });
});
