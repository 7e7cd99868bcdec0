import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { writeFileAtomic } from '@layerconf/file';
import { failure, folder } from '../../dev/test-helpers';

const modeOf = (path) => statSync(path).mode & 0o777;
const read = (path) => readFileSync(path, 'utf8');

test('a new file is private, and no draft is left', () => {
  const dir = folder();
  writeFileAtomic(join(dir, 'f'), 'é');
  expect([read(join(dir, 'f')), modeOf(join(dir, 'f')), readdirSync(dir)]).toEqual(['é', 0o600, ['f']]);
});

test('a file keeps its mode, unless one is given', () => {
  const path = join(folder({ f: 'old' }), 'f');
  chmodSync(path, 0o664);
  writeFileAtomic(path, Buffer.from('new'));
  expect([read(path), modeOf(path)]).toEqual(['new', 0o664]);
  writeFileAtomic(path, 'newer', { mode: 0o600 });
  expect(modeOf(path)).toBe(0o600);
});

test.each(['there', 'absent'])('a chain of links to a file that is %s is kept', (name) => {
  const dir = folder({ 'real/deep/x': '', 'real/there': 'old' });
  symlinkSync('real/deep', join(dir, 'via'));
  symlinkSync(`../${name}`, join(dir, 'real/deep/inner'));
  symlinkSync('via/inner', join(dir, 'link'));
  writeFileAtomic(join(dir, 'link'), 'new');
  expect(read(join(dir, 'real', name))).toBe('new');
  expect(lstatSync(join(dir, 'link')).isSymbolicLink()).toBe(true);
});

test('overwrite: false creates a file, but never replaces one', async () => {
  const dir = folder();
  writeFileAtomic(join(dir, 'f'), 'first', { overwrite: false });
  const error = await failure(() => writeFileAtomic(join(dir, 'f'), 'second', { overwrite: false }));
  expect([error.issues[0].code, read(join(dir, 'f')), readdirSync(dir)]).toEqual(['FILE_EXISTS', 'first', ['f']]);
});

test.each([
  ['pipe', 'a pipe'],
  ['loop', 'form a loop'],
  ['none/f', 'folder does not exist'],
])('%s is refused with the reason', async (name, reason) => {
  const dir = folder();
  execFileSync('mkfifo', [join(dir, 'pipe')]);
  symlinkSync('loop', join(dir, 'loop'));
  expect((await failure(() => writeFileAtomic(join(dir, name), 'x'))).message).toContain(reason);
  expect(readdirSync(dir).sort()).toEqual(['loop', 'pipe']);
});

test('a write that fails half-way leaves the old content, and no draft', () => {
  const dir = folder({ f: 'old' });
  const script = "process.on('SIGXFSZ', () => {}); require('.').writeFileAtomic(process.argv[1], 'x'.repeat(1e6))";
  const command = ['-c', 'ulimit -f 8; exec "$@"', 'sh', process.execPath, '-e', script, join(dir, 'f')];
  const { stderr } = spawnSync('sh', command, { cwd: join(__dirname, '..'), encoding: 'utf8' });
  expect(stderr).toContain('cannot be written: the system reports EFBIG');
  expect([read(join(dir, 'f')), readdirSync(dir)]).toEqual(['old', ['f']]);
});
