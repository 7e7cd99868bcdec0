import { AppConfigBuilder, layer, literal } from '@layerconf/core';
import fc from 'fast-check';
import { builder, codes, failure, values, vault } from './helpers';

test('objects merge deeply, and later sources win', async () => {
  expect(await values([{ a: { b: 1, c: { d: 2 } } }, { a: { c: { e: 3 }, b: 4 } }])).toEqual({
    a: { b: 4, c: { d: 2, e: 3 } },
  });
});

test('an array replaces an array, with nothing left of its items', async () => {
  const layers = [{ users: [{ n: 'root', admin: true }] }, { users: [{ n: 'guest' }] }];
  expect(await values(layers)).toEqual({ users: [{ n: 'guest' }] });
});

test("arrays: 'concat' appends, also across a whole reference", async () => {
  const layers = [{ a: [1] }, { a: '${env:A}' }, { a: [4] }];
  expect(await values(layers, { A: '[2, 3]' }, { arrays: 'concat' })).toEqual({ a: [1, 2, 3, 4] });
});

test('null overrides and undefined does not', async () => {
  const layers = [
    { proxy: { host: 'p' }, port: 1 },
    { proxy: null, port: undefined },
  ];
  expect(await values(layers)).toEqual({ proxy: null, port: 1 });
});

test('objects above a scalar merge with each other, and not with those beneath it', async () => {
  const layers = [{ a: { w: 0 } }, { a: null }, { a: { x: 1 } }, { a: { y: 2 } }];
  expect(await values(layers)).toEqual({ a: { x: 1, y: 2 } });
});

test('sources load at the same time, and merge in the order added', async () => {
  let release;
  const gate = new Promise((resolve) => (release = resolve));
  const slow = { load: () => gate.then(() => ({ a: 'slow', b: 1 })) };
  const fast = { load: () => (release(), { a: 'fast' }) };
  expect(await values([slow, fast])).toEqual({ a: 'fast', b: 1 });
});

test("a source's own objects are neither changed nor frozen, and the result is frozen", async () => {
  const defaults = { db: { url: '${env:U}', list: [1] } };
  const result = await values([defaults, { db: { x: 1 } }], { U: 'u' });
  expect(defaults).toEqual({ db: { url: '${env:U}', list: [1] } });
  expect([defaults, defaults.db, defaults.db.list].some(Object.isFrozen)).toBe(false);
  expect([result, result.db, result.db.list].every(Object.isFrozen)).toBe(true);
});

test('a source may give several layers, or none', async () => {
  const sources = [{ load: () => [layer({ a: 1, b: 1 }), layer({ b: 2 })] }, { load: () => [] }];
  expect(await values(sources)).toEqual({ a: 1, b: 2 });
  expect((await new AppConfigBuilder().build()).toObject()).toEqual({});
});

test('keys named values, load or name are only keys', async () => {
  expect(await values({ values: { a: 1 }, load: 5, name: 'n' })).toEqual({ values: { a: 1 }, load: 5, name: 'n' });
});

test('instances of classes are kept whole', async () => {
  const date = new Date(0);
  expect((await values([{ d: { a: 1 } }, { d: date }])).d).toBe(date);
});

test('__proto__ is refused with its place, in a source and in fetched JSON', async () => {
  const text = '{"a": {"__proto__": {"polluted": 1.0}}}';
  expect(codes(await failure(values(JSON.parse(text))))).toEqual([['FORBIDDEN_KEY', 'a.__proto__']]);
  expect(codes(await failure(values({ x: '${env:X}' }, { X: text })))).toEqual([['FORBIDDEN_KEY', 'x']]);
  expect({}.polluted).toBeUndefined();
});

test('constructor and toString are ordinary keys, absent unless set', async () => {
  const config = await builder([{ a: { constructor: { x: 1 } } }, { a: { constructor: { y: 2 } } }]).build();
  expect(config.get('a.constructor')).toEqual({ x: 1, y: 2 });
  expect([config.has('constructor'), config.get('toString'), config.get('a.toString')]).toEqual([
    false,
    undefined,
    undefined,
  ]);
  expect(await values({ a: '${env:constructor:-none}', b: '${self:toString:-none}' })).toEqual({
    a: 'none',
    b: 'none',
  });
});

test('an overridden secret is never fetched', async () => {
  const provider = vault({});
  const layers = [
    { a: '${vault:a}', b: { c: '${vault:c}' }, d: '${vault:d}' },
    { a: 'x', b: null, d: [1] },
  ];
  await builder(layers).addProvider(provider).build();
  expect(provider.calls).toEqual([]);
});

test('a whole reference that gives an object merges like one, in either order', async () => {
  const build = async (layers) =>
    (
      await builder(layers)
        .addProvider(vault({ db: '{"host": "h", "port": 5}', s: 'text' }))
        .build()
    ).get('db');
  expect(await build([{ db: '${vault:db}' }, { db: { port: 1 } }])).toEqual({ host: 'h', port: 1 });
  expect(await build([{ db: { port: 1, x: 2 } }, { db: '${vault:db}' }])).toEqual({ host: 'h', port: 5, x: 2 });
  expect(await build([{ db: '${vault:absent}' }, { db: '${vault:s}' }, { db: { port: 1 } }])).toEqual({ port: 1 });
});

test('nothing inside a literal is scanned', async () => {
  expect(await values({ a: literal({ b: ['${env:X}', 'ENC[x]'] }) })).toEqual({ a: { b: ['${env:X}', 'ENC[x]'] } });
});

test('a builder builds many times, and builds share nothing', async () => {
  const table = { a: '1' };
  const reused = builder({ a: '${vault:a}' }).addProvider(vault(table));
  const first = await reused.build();
  table.a = '2';
  expect([first.get('a'), (await reused.build()).get('a')]).toEqual([1, 2]);
});

test('any layers merge as a fold over pairs does, whether written out or fetched', async () => {
  const { object } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, 1, 'x', true),
      fc.array(fc.nat(3), { maxLength: 2 }),
      tie('object'),
    ),
    object: fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('value'), { maxKeys: 3, noNullPrototype: true }),
  }));
  const isObject = (value) => value?.constructor === Object;
  const fold = (under, over) =>
    isObject(under) && isObject(over)
      ? { ...under, ...Object.fromEntries(Object.keys(over).map((key) => [key, fold(under[key], over[key])])) }
      : over;
  const property = fc.asyncProperty(
    fc.array(fc.tuple(object, fc.boolean()), { minLength: 1, maxLength: 4 }),
    async (layers) => {
      const env = Object.fromEntries(layers.map(([value], index) => [`L${index}`, JSON.stringify(value)]));
      const sources = layers.map(([value, fetched], index) => ({ top: fetched ? `\${env:L${index}}` : value }));
      expect((await values(sources, env)).top).toEqual(layers.map(([value]) => value).reduce(fold));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('an undefined item keeps its place in an array', async () => {
  expect(await values({ a: [undefined, null, 1] })).toEqual({ a: [undefined, null, 1] });
});
