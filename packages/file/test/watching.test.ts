import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { readTextFile, watchFile, writeFileAtomic } from '@layerconf/file';
import { folder } from '../../dev/test-helpers';

const stops = [];
// With the clock stopped there is no polling, so each test shows that an event arrived.
beforeEach(() => jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'setTimeout'] }));
afterEach(() => {
  stops.splice(0).forEach((stop) => stop());
  jest.useRealTimers();
});

function follow(path) {
  const seen = [];
  const stop = watchFile(path, () => seen.push(readTextFile(path)?.text ?? 'missing'));
  stops.push(stop);
  async function reaches(text) {
    for (let tries = 0; tries < 2000 && seen.at(-1) !== text; tries++) await sleep(10);
    expect(seen.at(-1)).toBe(text);
  }
  return { seen, stop, reaches };
}

test('each piece of a write is reported', async () => {
  const path = join(folder({ f: 'old' }), 'f');
  const { reaches } = follow(path);
  writeFileSync(path, '');
  await reaches('');
  appendFileSync(path, 'a');
  await reaches('a');
  appendFileSync(path, 'b');
  await reaches('ab');
});

test('rename-on-save, deletion and return are followed', async () => {
  const path = join(folder({ f: 'old' }), 'f');
  const { reaches } = follow(path);
  for (const text of ['one', 'two']) {
    writeFileAtomic(path, text);
    await reaches(text);
  }
  rmSync(path);
  await reaches('missing');
  writeFileSync(path, 'back');
  await reaches('back');
});

test('a Kubernetes volume is followed through swaps of its ..data link', async () => {
  const dir = folder({ '..0/f': '0' });
  symlinkSync('..0', join(dir, '..data'));
  symlinkSync('..data/f', join(dir, 'f'));
  const { reaches } = follow(join(dir, 'f'));
  for (const version of [1, 2, 3]) {
    mkdirSync(join(dir, `..${version}`));
    writeFileSync(join(dir, `..${version}/f`), `${version}`);
    symlinkSync(`..${version}`, join(dir, '..data_tmp'));
    renameSync(join(dir, '..data_tmp'), join(dir, '..data'));
    rmSync(join(dir, `..${version - 1}`), { recursive: true });
    await reaches(`${version}`);
  }
  writeFileSync(join(dir, '..3/f'), 'in place');
  await reaches('in place');
});

test('a file whose folders appear later, go, and appear again is followed', async () => {
  const dir = folder();
  const { reaches } = follow(join(dir, 'a/b/f'));
  for (const text of ['one', 'two']) {
    mkdirSync(join(dir, 'a/b'), { recursive: true });
    await sleep(50);
    writeFileSync(join(dir, 'a/b/f'), text);
    await reaches(text);
    rmSync(join(dir, 'a'), { recursive: true });
    await reaches('missing');
  }
});

test('polling finds a change that sends no event, and events resume after it', async () => {
  const dir = folder({ 'app/conf/f': 'old', 'next/conf/f': 'new' });
  const { seen, reaches } = follow(join(dir, 'app/conf/f'));
  renameSync(join(dir, 'app'), join(dir, 'previous'));
  renameSync(join(dir, 'next'), join(dir, 'app'));
  jest.advanceTimersByTime(3000);
  expect(seen).toEqual(['new']);
  writeFileSync(join(dir, 'app/conf/f'), 'newer');
  await reaches('newer');
});

test('nothing is reported for a neighbour, or after stopping', async () => {
  const dir = folder({ f: 'old', g: 'old' });
  const [stopped, neighbour, witness] = ['f', 'g', 'f'].map((name) => follow(join(dir, name)));
  stopped.stop();
  writeFileSync(join(dir, 'f'), 'new');
  await witness.reaches('new');
  jest.advanceTimersByTime(3000);
  expect([stopped.seen, neighbour.seen]).toEqual([[], []]);
});

test('stopping reports, once, a change whose event has not arrived, and says whether the file is empty', () => {
  const path = join(folder({ f: 'old' }), 'f');
  const changes = [];
  for (const text of ['', 'whole']) {
    const stop = watchFile(path, (change) => changes.push(change));
    writeFileSync(path, text);
    stop();
    writeFileSync(path, 'later');
    stop();
  }
  expect(changes).toEqual([{ partial: true }, { partial: false }]);
});

test('1,000 stopped watchers leave no handle, and a running one lets the process end', () => {
  const script = `
    const { watchFile } = require('.');
    const handles = () => process.report.getReport().libuv.filter(({ type }) => type === 'fs_event').length;
    for (let i = 0; i < 1000; i++) watchFile(process.argv[1], () => {})();
    watchFile(process.argv[1], () => {});
    setTimeout(() => console.log(handles()), 50);`;
  const options = { cwd: join(__dirname, '..'), encoding: 'utf8' as const, timeout: 30_000 };
  const { status, stdout } = spawnSync(process.execPath, ['-e', script, join(folder({ f: '' }), 'f')], options);
  expect([status, stdout]).toEqual([0, '1\n']);
});
