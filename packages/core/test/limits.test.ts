import { AppConfig } from '@layerconf/core';
import { failure, values, variables } from './helpers';

const nested = (depth, leaf = 1) => Array.from({ length: depth }).reduce((inner) => ({ a: inner }), leaf);
const keys = (count, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, make(index)]));
const forward = (links, scheme) =>
  keys(links + 1, (index) => (index === links ? 'end' : `\${${scheme}:k${index + 1}}`));
const backward = (links, scheme) => keys(links + 1, (index) => (index === 0 ? 'end' : `\${${scheme}:k${index - 1}}`));

async function expectLimit(work, words) {
  expect((await failure(work)).issues).toEqual([
    expect.objectContaining({ code: 'LIMIT', message: expect.stringContaining(words) }),
  ]);
}

test('100 levels of nesting load, and more are refused', async () => {
  expect(await values(nested(100))).toEqual(nested(100));
  await expectLimit(values(nested(101)), '100 levels');
  await expectLimit(values(nested(100_000)), '100 levels');
  await expectLimit(() => new AppConfig(nested(101)), '100 levels');
  await expectLimit(values({ a: '${env:A}' }, { A: '['.repeat(50_000) + ']'.repeat(50_000) }), '100 levels');
  await expectLimit(values({ deep: nested(60), b: nested(60, '${self:deep}') }), '100 levels');
});

test('an object that holds itself is refused', async () => {
  const cyclic = { a: {} };
  cyclic.a.b = cyclic;
  await expectLimit(values(cyclic), 'holds itself');
});

describe.each([
  ['keys', (chain, links) => chain(links, 'self')],
  ['variables', (chain, links) => variables(chain(links, 'env'))],
])('a chain of %s', (_, make) => {
  test.each([forward, backward])('may have 100 links and no more (%#)', async (chain) => {
    expect(new Set(Object.values(await values(make(chain, 100))))).toEqual(new Set(['end']));
    await expectLimit(values(make(chain, 101)), '100 references');
    await expectLimit(values(make(chain, 20_000)), '100 references');
  });
});

test('references nested in references are limited too', async () => {
  const fallbacks = (depth) => '${env:NO:-'.repeat(depth) + 'end' + '}'.repeat(depth);
  expect(await values({ a: fallbacks(100) })).toEqual({ a: 'end' });
  await expectLimit(values({ a: fallbacks(101) }), '100 references');
  await expectLimit(values({ a: '${env:'.repeat(500_000) }), '100 references');
});

test('1,000,000 values load, and more are refused', async () => {
  const row = Array(999).fill(0);
  const rows = Array(1000).fill(row);
  expect(Object.keys(await values({ ...rows }))).toHaveLength(1000);
  await expectLimit(values({ ...rows, oneMore: 1 }), '1,000,000 values');
});

test('self references cannot multiply values without end', async () => {
  await expectLimit(
    values(keys(12, (index) => Array(10).fill(index === 0 ? 0 : `\${self:k${index - 1}}`))),
    '1,000,000 values',
  );
});

test('64 MiB of text load, and more is refused', async () => {
  const mebibyte = 'x'.repeat(2 ** 20);
  expect((await values({ a: mebibyte, b: '${self:a}'.repeat(62) })).b).toHaveLength(62 * 2 ** 20);
  await expectLimit(values({ a: mebibyte, b: '${self:a}'.repeat(65) }), '64 MiB');
  await expectLimit(
    values(
      keys(65, () => '${env:A}'),
      { A: mebibyte },
    ),
    '64 MiB',
  );
  await expectLimit(
    values(variables(keys(60, (index) => (index === 0 ? 'ha' : `\${env:k${index - 1}}`.repeat(2))))),
    '64 MiB',
  );
});
