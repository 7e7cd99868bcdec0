import { isDeepStrictEqual } from 'node:util';
import { AppConfigBuilder, literal } from '@layerconf/core';
import fc from 'fast-check';
import { z } from 'zod';
import { record } from './helpers';

async function pathsBetween(before, after, schema = undefined) {
  const states = [before, after];
  const { live, changes } = await record(new AppConfigBuilder().addSource({ load: () => states.shift() }), { schema });
  await live.reload();
  return changes[0]?.paths;
}

test.each([
  [{ a: 1, b: { c: NaN } }, { b: { c: NaN }, a: 1 }, undefined],
  [{ db: { host: 'a', port: 1 } }, { db: { host: 'b', port: 1 } }, ['db.host']],
  [{ old: { a: 1 } }, { added: { b: null } }, ['added.b', 'old.a']],
  [{ list: [1, 2] }, { list: [1, 3, 4] }, ['list.1', 'list.2']],
  [{ a: { b: 1 } }, { a: 'text' }, ['a', 'a.b']],
  [{ a: 1 }, { a: '1' }, ['a']],
  [{ a: [] }, { a: {} }, ['a']],
  [{}, { a: {}, constructor: 1 }, ['a', 'constructor']],
  [{ version: literal(1.1, { text: '1.10' }) }, { version: 1.1 }, ['version']],
])('from %j to %j the paths are %j', async (before, after, paths) => {
  expect(await pathsBetween(before, after)).toEqual(paths);
});

test.each([
  ['URL', (text) => new URL(`http://${text}`)],
  ['URLSearchParams', (text) => new URLSearchParams(text)],
  ['Date', (text) => new Date(text.length)],
  ['Set', (text) => new Set(text)],
])('a %s that a schema makes is compared by what it holds', async (_name, make) => {
  const schema = z.object({ value: z.string().transform(make) });
  expect(await pathsBetween({ value: 'a' }, { value: 'a' }, schema)).toBeUndefined();
  expect(await pathsBetween({ value: 'a' }, { value: 'bb' }, schema)).toEqual(['value']);
});

test('there is a change just when the values differ, and each of its paths differs', async () => {
  const key = fc.constantFrom('a', 'b');
  const { tree } = fc.letrec((tie) => ({
    tree: fc.dictionary(key, tie('value'), { noNullPrototype: true }),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, '1', null),
      tie('tree'),
      fc.array(tie('value'), { maxLength: 2 }),
    ),
  }));
  const at = (values, path) =>
    path.split('.').reduce((value, step) => (typeof value === 'object' ? value?.[step] : undefined), values);
  const property = fc.asyncProperty(tree, tree, async (before, after) => {
    const paths = await pathsBetween(before, after);
    expect(paths === undefined).toBe(isDeepStrictEqual(before, after));
    for (const path of paths ?? []) expect(at(before, path)).not.toEqual(at(after, path));
  });
  await fc.assert(property, { seed: 6, numRuns: 300 });
});
