import { stripVTControlCharacters } from 'node:util';
import { FILES, project, quiet, seen, SERVICE, startInTerminal } from './project';
import { startCli } from './run-cli';

const CONTROLS = '\x1b]0;title\x07\x9b2J\r\u202e';
const { cli, cwd } = project({
  ...SERVICE,
  'odd.json': JSON.stringify({ [`key${CONTROLS}`]: `value${CONTROLS}`, a: `value${CONTROLS}` }),
  'large.json': JSON.stringify({ list: Array.from({ length: 20_000 }, (_, index) => `item ${index}`) }),
  'slow.mjs': `
    import { AppConfigBuilder } from '@layerconf/core';
    const resolve = () => new Promise((done) => process.stdin.once('data', () => done('x')));
    export default new AppConfigBuilder()
      .addSource({ a: '\${slow:a}', b: '\${slow:b}' })
      .addProvider({ scheme: 'slow', remote: true, resolve });`,
});
const inTerminal = async (args, env = {}, columns = 80) =>
  (await startInTerminal(args.split(' '), { cwd, env, columns }).result).stdout;

test.each(['explain', 'print', 'get', 'check', 'diff', 'types', 'run'])('%s has help with examples', async (name) => {
  expect(await quiet(cli(`${name} --help`))).toMatch(
    new RegExp(`^Usage: layerconf ${name}[^]*Examples:[^]*layerconf ${name}`),
  );
});

test.each([
  ['explian', 'Did you mean explain?'],
  ['print --format toml', 'Allowed choices are yaml, json, env'],
  ['print --json --format env', 'cannot be used with'],
  ['print -f config.yaml --config slow.mjs', 'cannot be used with'],
  ['print -f config.yaml --manifest config.yaml', 'cannot be used with'],
  ['print -f slow.mjs', 'Give a module with --config'],
  ['print -f pw', 'cannot be told from its name'],
  ['print -f ', 'A file name is empty'],
  ['print -f config.yaml --gcp-project a/b', '--gcp-project takes'],
  ['explain --reveal', 'unknown option'],
  ['get', 'missing required argument'],
  ['diff config.yaml', 'missing required argument'],
  ['diff -f defaults.json config.yaml slow.mjs', '-f goes beneath two files'],
  ['types --name a;b', '--name takes'],
  ['run -f config.yaml --', 'missing required argument'],
])('wrong usage exits with 2: %s', async (args, message) => {
  expect(await cli(args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('a terminal gets colour and its own width, unless NO_COLOR is set', async () => {
  const plain = await quiet(cli(`explain ${FILES}`, { COLUMNS: '50' }));
  const coloured = await inTerminal(`explain ${FILES}`, {}, 50);
  expect(coloured).toContain('\x1b[35m[secret]\x1b[39m');
  expect(stripVTControlCharacters(coloured)).toBe(plain);
  expect(await inTerminal(`explain ${FILES}`, { NO_COLOR: '1' }, 50)).toBe(plain);
});

test.each([
  'explain -f odd.json',
  'explain a -f odd.json',
  'explain --json -f odd.json',
  'explain key -f odd.json',
  'print -f odd.json',
  'print --json -f odd.json',
  'print --format env -f odd.json',
  'get a -f odd.json',
  'diff defaults.json odd.json',
  'diff --json defaults.json odd.json',
  'types -f odd.json',
])('control characters are escaped: %s', async (args) => {
  const { stdout, stderr } = await cli(args);
  expect(stdout + stderr).toContain('title');
  expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
});

test('a terminal gets no control characters under --reveal either', async () => {
  expect(await inTerminal('get a --reveal -f odd.json')).toBe('value\\u001b]0;title\\u0007\\u009b2J\\r\\u202e\n');
});

test('a slow fetch is reported on standard error alone', async () => {
  const { child, result } = startCli(['print', '--json', '--config', 'slow.mjs'], { cwd });
  await seen(child.stderr, 'Waiting for ${slow:a} and 1 more\n');
  child.stdin.end('go');
  expect(JSON.parse((await result).stdout)).toEqual({ a: '[secret]', b: '[secret]' });
});

test('in a terminal, the line of progress is erased', async () => {
  const { child, result } = startInTerminal(['get', 'a', '--config', 'slow.mjs'], { cwd, columns: 80 });
  await seen(child.stdout, 'Waiting for ${slow:a}');
  child.stdin.write('\n');
  expect((await result).stdout.split('\r\x1b[2K').at(-1)).toBe('[secret]\n');
});

test.each(['print', 'explain'])('%s ends quietly when the pipe is closed', async (name) => {
  const { child, result } = startCli([name, '-f', 'large.json'], { cwd });
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await result).toMatchObject({ code: 0, stderr: '' });
});
