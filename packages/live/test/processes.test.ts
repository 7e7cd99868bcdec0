import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { folder } from '../../dev/test-helpers';

function node(...args) {
  const cwd = folder({ 'config.yaml': 'key: ${file:key}', key: 'one' });
  return spawnSync(process.execPath, args, { cwd, encoding: 'utf8', timeout: 55_000 });
}

function run(body) {
  const prelude = JSON.stringify(join(__dirname, 'fixtures/prelude.cjs'));
  return node('-e', `const { watch, builder } = require(${prelude}); (async () => { ${body} })()`);
}

test.each([
  ['watching and refreshing', 'await watch(builder, { refreshEvery: 5 }); await timers.promises.setTimeout(100);'],
  [
    'waiting for a file to rest',
    `await watch(builder, { settle: 600000 }); fs.writeFileSync('key', 'two'); await timers.promises.setTimeout(100);`,
  ],
])('the process ends while %s', (_state, body) => {
  expect(run(`${body} console.log('done')`)).toMatchObject({ status: 0, stdout: 'done\n', stderr: '' });
});

test('the process waits for a reload that was asked for', () => {
  const body = `const live = await watch(builder); fs.writeFileSync('key', 'two'); console.log((await live.reload()).get('key'))`;
  expect(run(body)).toMatchObject({ status: 0, stdout: 'two\n' });
});

test('a failed reload that nobody awaits or hears is a warning, and its retries let the process end', () => {
  const { status, stderr } = run(`const live = await watch(builder); fs.rmSync('config.yaml'); live.reload();`);
  expect(status).toBe(0);
  expect(stderr).toMatch(/\[RELOAD_FAILED\] ConfigWarning: .*config\.yaml {2}the file had loaded and is now gone/);
});

const LEAK = 64 * 1024;
// Without these, compiled code comes and goes by more than a small leak would add.
const FLAGS = ['--expose-gc', '--max-opt=0', '--no-flush-bytecode'];
const reloads = (...args) => JSON.parse(node(...FLAGS, join(__dirname, 'fixtures/reloads.cjs'), ...args).stdout);

test('1,000 reloads leave memory and handles flat', () => {
  const { before, after, changes } = reloads();
  expect(changes).toBe(900);
  expect(after.handles).toBe(before.handles);
  expect(after.heap - before.heap).toBeLessThan(LEAK);
});

test('that measure shows old configs that are kept', () => {
  const { before, after } = reloads('leak');
  expect(after.heap - before.heap).toBeGreaterThan(LEAK);
});
