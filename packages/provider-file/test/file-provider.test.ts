import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { AppConfigBuilder } from '@layerconf/core';
import { FileProvider } from '@layerconf/provider-file';
import { failure, folder, printed } from '../../dev/test-helpers';

const builderFor = (cwd, value, options?) =>
  new AppConfigBuilder({ cwd, env: {} }).addSource({ value }).addProvider(new FileProvider(options));
const read = async (cwd, value, options?) => (await builderFor(cwd, value, options).build()).get('value');

test.each([
  ['pw\n', 'pw'],
  ['pw\r\n', 'pw'],
  [' a\r\nb \n\n', ' a\r\nb \n'],
  ['\ufeff5432', '5432'],
  ['${file:other} $&', '${file:other} $&'],
  ['', ''],
])('%j loses one final line end, and nothing else', async (content, value) => {
  expect(await read(folder({ f: content }), '${file:f}')).toBe(value);
});

test('raw keeps the line end', async () => {
  expect(await read(folder({ f: 'pw\n' }), '${file:f}', { raw: true })).toBe('pw\n');
});

test('the text is masked', async () => {
  const config = await builderFor('/', `\${file:${folder({ f: 'canary72' })}/f}`).build();
  expect(config.get('value')).toBe('canary72');
  expect(printed(config)).not.toContain('canary72');
});

test('a binary file is refused, unless an encoding spells it out', async () => {
  const cwd = folder({ f: Buffer.from([0xff, 0x80, 0x0a]) });
  expect((await failure(read(cwd, '${file:f}'))).issues[0].code).toBe('INVALID_ENCODING');
  expect(await read(cwd, '${file:f}', { encoding: 'hex' })).toBe('ff800a');
});

test('a fallback covers a missing file, but no other failure', async () => {
  const cwd = folder({ 'dir/f': '' });
  expect(await read(cwd, '${file:none:-default}')).toBe('default');
  expect((await failure(read(cwd, '${file:none}'))).issues[0].code).toBe('NOT_FOUND');
  expect((await failure(read(cwd, '${file:dir:-default}'))).message).toContain('it is a folder');
});

test('an error does not show a path that was made from a secret', async () => {
  const error = await failure(read(folder({ name: 'canary72', 'canary72/f': '' }), '${file:${file:name}}'));
  expect(error.issues[0].code).toBe('FILE_UNREADABLE');
  expect(printed(error)).not.toContain('canary72');
});

describe('root', () => {
  const cwd = folder({ 'secrets/..1/db': 'inside', 'secrets-old/db': 'outside' });
  symlinkSync('..1', join(cwd, 'secrets/..data'));
  symlinkSync('..data/db', join(cwd, 'secrets/db'));
  symlinkSync('../secrets-old', join(cwd, 'secrets/out'));
  symlinkSync('secrets', join(cwd, 'linked'));

  test.each([
    ['secrets', 'db'],
    ['secrets', '..data/db'],
    ['linked', 'db'],
    ['linked', join(cwd, 'secrets/db')],
    [pathToFileURL(join(cwd, 'secrets')), 'db'],
  ])('lets a path stay inside (%#)', async (root, ref) => {
    expect(await read(cwd, `\${file:${ref}}`, { root })).toBe('inside');
  });

  test.each(['../secrets-old/db', join(cwd, 'secrets-old/db'), 'out/db', '../none'])(
    'refuses a path that leaves, even with a fallback (%#)',
    async (ref) => {
      const error = await failure(read(cwd, `\${file:${ref}:-default}`, { root: 'secrets' }));
      expect(error.issues[0].code).toBe('OUTSIDE_ROOT');
    },
  );
});

test('a file that a build read can be watched', async () => {
  const cwd = folder({ f: 'old' });
  let stop;
  const changed = new Promise((resolve) => (stop = new FileProvider().watch('f', () => resolve(true), { cwd })));
  writeFileSync(join(cwd, 'f'), 'new');
  expect(await changed).toBe(true);
  stop();
});

test('an empty path is not found', async () => {
  expect(await read(folder({}), '${file:${self:path:-}:-dev}')).toBe('dev');
});
