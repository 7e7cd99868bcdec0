import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

const node = (script) =>
  execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: join(__dirname, '..'),
    encoding: 'utf8',
    timeout: 50_000,
  });

test('needs no test runner, loads no SDK, and leaves nothing running', () => {
  const output = node(`
    import { createRequire } from 'node:module';
    import { checkProvider, checkSource, fakeProvider } from '@layerconf/testing';

    const options = { skip: ['failure'], timeout: 600_000 };
    await checkProvider(() => {
      const provider = fakeProvider('fake');
      return { provider, set: provider.set };
    }, options);
    await checkSource(() => {
      let values = {};
      return { source: { load: () => values }, set: (given) => (values = given) };
    }, options);
    console.log(JSON.stringify(Object.keys(createRequire(import.meta.url).cache)));
  `);
  const loaded = JSON.parse(output).map((path) => path.replaceAll('\\', '/'));
  expect(loaded).toContainEqual(expect.stringContaining('testing/dist/index.js'));
  expect(loaded.filter((path) => !/\/(?:testing|core)\/dist\/|\/(?:deepmerge-ts|crc-32)\//.test(path))).toEqual([]);
});
