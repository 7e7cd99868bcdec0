import { literal } from '@layerconf/core';
import { builder, codes, failure, values, variables, vault } from './helpers';

test.each([
  ['the last layer', [{}, {}], {}, 'two'],
  ['the real environment', [{}, {}], { X: 'real' }, 'real'],
  ['an empty real value', [{}, {}], { X: '' }, ''],
  ['a layer with override', [{}, { override: true }], { X: 'real' }, 'two'],
  ['the real environment, over a later layer without override', [{ override: true }, {}], { X: 'real' }, 'real'],
  ['a later layer of variables only', [{}, { variables: 'only' }], {}, 'two'],
  ['the last layer, when the first was preloaded', [{}, {}], { X: 'one' }, 'two'],
])('a key and ${env:KEY} agree on %s', async (_, [first, second], env, expected) => {
  const layers = [{ ref: '${env:X}' }, variables({ X: 'one' }, first), variables({ X: 'two' }, second)];
  expect(await values(layers, env)).toEqual({ ref: expected, X: expected });
});

test('a layer of variables only adds no keys, and what nobody reads is not resolved', async () => {
  expect(await values([variables({ A: '1', B: '${env:NO}' }, { variables: 'only' }), { a: '${env:A}' }])).toEqual({
    a: 1,
  });
});

test('variables are strings, even when they are one whole reference', async () => {
  expect(await values(variables({ A: '${env:B}', B: '5', C: '${env:J}' }), { J: '[1, 2]' })).toEqual({
    A: '5',
    B: '5',
    C: '[1, 2]',
  });
});

test('a variable that names itself sees what lies beneath it', async () => {
  const layers = [
    { ref: '${env:WHO}' },
    variables({ WHO: '${env:WHO:-guest}' }),
    variables({ WHO: '${env:WHO}!' }, { override: true }),
  ];
  expect(await values(layers)).toEqual({ ref: 'guest!', WHO: 'guest!' });
  expect(await values(layers, { WHO: 'root' })).toEqual({ ref: 'root!', WHO: 'root!' });
});

test('a variable that ? leaves unset falls to the one beneath, or is absent', async () => {
  const layers = [variables({ A: 'low' }), variables({ A: '${env:NO?}', B: '${env:NO?}' }), { b: '${env:B:-none}' }];
  expect(await values(layers)).toStrictEqual({ A: 'low', b: 'none' });
});

test("a preloaded copy of a file's value still has its references resolved", async () => {
  expect(await values(variables({ A: '${env:B}/a', B: 'b' }), { A: '${env:B}/a' })).toEqual({ A: 'b/a', B: 'b' });
  expect(await values(variables({ A: 'expanded' }, { written: { A: '$B' } }), { A: '$B' })).toEqual({ A: 'expanded' });
});

test('secrecy travels with a variable', async () => {
  const layers = [variables({ A: literal('ENC[k]', { unseal: true }), B: 'x${env:A}' }), { c: '${env:B}' }];
  const config = await builder(layers)
    .addProvider(vault({ k: 'plain' }, { pattern: /^ENC\[(.*)\]$/ }))
    .build();
  expect(config.explain('c')).toMatchObject({ value: '[secret]', references: ['${env:B}', '${env:A}', 'ENC[...]'] });
  expect(config.get('c')).toBe('xplain');
});

test('a broken variable is reported once, where it is', async () => {
  const layers = [{ a: '${env:A}', b: '${env:A:-fallback}' }, variables({ A: '${env:NO}' })];
  expect(codes(await failure(values(layers)))).toEqual([['NOT_FOUND', 'A']]);
});

test('a cycle through a key and a variable is found', async () => {
  const error = await failure(values([{ a: '${env:A}' }, variables({ A: '${self:a}' })]));
  expect(error.issues).toMatchObject([{ code: 'CYCLE', message: expect.stringMatching(/a -> A -> a|A -> a -> A/) }]);
});

test('explain says when the real environment won, and over what', async () => {
  const layers = [{ X: 0 }, variables({ X: 'one' }, { name: 'first' }), variables({ X: 'two' }, { name: 'second' })];
  expect((await builder(layers, { env: { X: 'real' } }).build()).explain('X')).toMatchObject({
    origin: { source: 'environment' },
    overridden: [{ source: 'second' }, { source: 'first' }, { source: 'defaults' }],
  });
  expect((await builder(layers).build()).explain('X').overridden).toEqual([
    { source: 'first' },
    { source: 'defaults' },
  ]);
});

test("a layer's cipher opens its own values and the environment's, and leaves other layers' to a provider", async () => {
  const cipher = { isSealed: (text) => text.startsWith('sealed:'), decrypt: async () => 'cipher' };
  const layers = [variables({ OWN: 'sealed:1' }, { cipher }), { real: '${env:REAL}', other: 'sealed:3' }];
  const build = () => builder(layers, { env: { REAL: 'sealed:2' } });
  const provider = { scheme: 'sealed', pattern: /^sealed:.*/, resolve: () => 'provider' };
  const opened = { OWN: 'cipher', real: 'cipher' };
  expect((await build().addProvider(provider).build()).toObject()).toEqual({ ...opened, other: 'provider' });
  expect((await build().build()).toObject()).toEqual({ ...opened, other: 'cipher' });
});
