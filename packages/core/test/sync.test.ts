import { AppConfigBuilder, ConfigError, fromVariable, layer, literal } from '@layerconf/core';
import { EnvProvider } from '@layerconf/provider-env';
import { JsonSource } from '@layerconf/source-json';
import fc from 'fast-check';
import { z } from 'zod';
import { builder, codes, failure, folder, variables } from './helpers';

const slow = (table, members = {}) => ({
  scheme: 'slow',
  resolve: jest.fn((ref) => new Promise((resolve) => setImmediate(resolve, table[ref]))),
  ...members,
});

describe('what has to wait is NEEDS_ASYNC, by name', () => {
  test.each([
    ['The source mine', () => builder({ name: 'mine', load: async () => ({}) }).buildSync()],
    ['a  ${slow:x}', () => builder({ a: '${slow:x:-fallback}' }).addProvider(slow({})).buildSync()],
    ['The schema', () => builder({ a: 'a' }).buildSync(z.object({ a: z.string().transform(async (text) => text) }))],
    ['The schema', () => builder({}).buildSync(z.object({}).refine(async () => true))],
    [
      'encrypted:...',
      () => builder(layer({ a: 's' }, { cipher: { isSealed: () => true, decrypt: async () => '' } })).buildSync(),
    ],
    [
      'A provider',
      () =>
        builder({ a: 'x' })
          .addProvider({ canParse: () => true, async parse() {} })
          .buildSync(),
    ],
  ])('%s', async (name, work) => {
    const error = await failure(work);
    expect(error.issues.map(({ code }) => code)).toEqual(['NEEDS_ASYNC']);
    expect(error.message).toContain(name);
    expect(error.message).toContain('Use build()');
  });

  test('along with the other problems', async () => {
    const made = builder({ a: '${slow:x}', b: '${env:NO}', c: '${self:a}' }).addProvider(slow({}));
    expect(codes(await failure(() => made.buildSync()))).toEqual([
      ['NEEDS_ASYNC', 'a'],
      ['NOT_FOUND', 'b'],
    ]);
  });
});

test('a remote provider is never called, and is no obstacle once it is overridden or offline', async () => {
  const provider = slow({}, { remote: true, resolveSync: jest.fn() });
  const made = builder({ a: '${slow:x}', b: 1 }).addProvider(provider);
  expect(codes(await failure(() => made.buildSync()))).toEqual([['NEEDS_ASYNC', 'a']]);
  expect(made.buildSync(undefined, { offline: true }).toObject()).toEqual({ b: 1 });
  expect(made.addSource({ a: 2 }).buildSync().toObject()).toEqual({ a: 2, b: 1 });
  expect([provider.resolve.mock.calls, provider.resolveSync.mock.calls]).toEqual([[], []]);
});

test('a promise that an adapter returned is handled, and its work aborted', async () => {
  const handled = jest.fn();
  const signals = [];
  const promise = (context) => (signals.push(context?.signal), { then: (_, onRejected) => handled(typeof onRejected) });
  const schema = { '~standard': { version: 1, vendor: 'mine', validate: () => promise(undefined) } };
  await failure(() => builder({ load: promise }).buildSync());
  const provider = { scheme: 'p', resolve: (_, context) => promise(context) };
  await failure(() => builder({ a: '${p:a}' }).addProvider(provider).buildSync(schema));
  expect(handled.mock.calls).toEqual([['function'], ['function'], ['function']]);
  expect(signals.map((signal) => signal?.aborted)).toEqual([true, true, undefined]);
});

test('a subclass that overrides the asynchronous method is bypassed by neither build', async () => {
  class Shouting extends EnvProvider {
    override async resolve(name, context) {
      return (await super.resolve(name, context)).toUpperCase();
    }
  }
  class Extended extends JsonSource {
    override async load(context) {
      return layer({ ...(await super.load(context)).values, more: 1 });
    }
  }
  const shouted = builder({ a: '${env:A}' }, { env: { A: 'a' } }).addProvider(new Shouting());
  const extended = builder(new Extended('a.json'), { cwd: folder({ 'a.json': '{"a": 1}' }) });
  expect([(await shouted.build()).toObject(), (await extended.build()).toObject()]).toEqual([
    { a: 'A' },
    { a: 1, more: 1 },
  ]);
  expect(codes(await failure(() => shouted.buildSync()))).toEqual([['NEEDS_ASYNC', 'a']]);
  expect(codes(await failure(() => extended.buildSync()))).toEqual([['NEEDS_ASYNC', undefined]]);
});

test('build turns to resolve where resolveSync would have to wait, even if that swallows the error', async () => {
  const provider = {
    scheme: 'maybe',
    resolve: (ref, context) => context.variable(ref),
    resolveSync(ref, context) {
      try {
        return context.variableSync(ref);
      } catch {
        return 'wrong';
      }
    },
  };
  const made = builder([variables({ A: '${slow:x}' }, { variables: 'only' }), { a: '${env:A}', b: '${maybe:A}' }]);
  const config = await made
    .addProvider(slow({ x: 'X' }))
    .addProvider(provider)
    .build();
  expect(config.toObject()).toEqual({ a: 'X', b: 'X' });
});

test('a cycle through a provider that waits before it reads a variable is an error, and no deadlock', async () => {
  const late = {
    scheme: 'late',
    resolve: (ref, context) => new Promise(setImmediate).then(() => context.variable(ref)),
  };
  const error = await failure(
    builder(variables({ A: '${late:B}', B: '${late:A}' }))
      .addProvider(late)
      .build(),
  );
  expect(new Set(error.issues.map(({ code }) => code))).toEqual(new Set(['CYCLE']));
});

test('a cycle beside an answer that comes late is an error, and is not tried for ever', async () => {
  const layers = { a: { b: '${self:c}' }, c: ['${slow:x}${self:a.b.c}'] };
  const error = await failure(
    builder(layers)
      .addProvider(slow({ x: 1 }))
      .build(),
  );
  expect(error.issues.map(({ code }) => code)).toEqual(['CYCLE']);
});

test('a value goes on as soon as its own answer has come', async () => {
  let release;
  const gate = new Promise((resolve) => (release = resolve));
  const resolve = async (ref) => (ref === 'gated' ? gate : ref === 'first' ? 'second' : (release('G'), 'S'));
  const made = builder({ a: '${p:gated}', b: '${p:${p:first}}' }).addProvider({ scheme: 'p', resolve });
  expect((await made.build()).toObject()).toEqual({ a: 'G', b: 'S' });
});

test('a clone takes overrides, and leaves its original as it was', () => {
  const original = builder({ a: '${env:A}', b: 1 }, { env: { A: 'app' }, schema: z.looseObject({ b: z.string() }) });
  const clone = original.clone({ env: { A: 'test' } }).addSource({ b: 2 });
  original.addSource({ c: 3 });
  expect([original.buildSync().toObject(), clone.buildSync().toObject()]).toEqual([
    { a: 'app', b: '1', c: 3 },
    { a: 'test', b: '2' },
  ]);
});

test('on any layers and references, the builds agree: with answers at once, and with answers that come late', async () => {
  const key = fc.constantFrom('a', 'b', 'c', 'token');
  const name = fc.constantFrom('A', 'B', 'J', 'NO');
  const tail = fc.constantFrom('', '', '', '?', ':-7', ':-7', ':-${env:A}', '|string', '|url', '|.a:-x');
  const head = fc.oneof(
    name.map((one) => `env:${one}`),
    name.map((one) => `store:${one}`),
    fc.array(key, { minLength: 1, maxLength: 2 }).map((path) => `self:${path.join('.')}`),
  );
  const reference = fc.tuple(head, tail).map(([first, last]) => `\${${first}${last}}`);
  const text = fc.oneof(
    reference,
    fc.array(fc.oneof(reference, fc.constant('-')), { maxLength: 2 }).map((all) => all.join('')),
  );
  const { object } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(null, 1, true, '${A}', literal(1.1, { text: '1.10' }), fromVariable('B')),
      text,
      fc.array(text, { maxLength: 2 }),
      tie('object'),
    ),
    object: fc.dictionary(key, tie('value'), { maxKeys: 3, noNullPrototype: true }),
  }));
  const dotenv = fc.dictionary(fc.constantFrom('A', 'B'), text, { noNullPrototype: true });
  const table = { A: 'secret', B: '5', J: '{"a": {"b": 1.0}}' };
  const outcomeOf = async (work) => {
    try {
      const config = await work();
      return { values: config.toObject(), explained: config.explain(), warnings: config.warnings };
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      return { issues: error.issues };
    }
  };

  let loaded = 0;
  const arrays = fc.constantFrom('replace', 'concat');
  const property = fc.asyncProperty(
    fc.array(object, { maxLength: 3 }),
    dotenv,
    arrays,
    async (layers, lines, arrays) => {
      const made = builder([variables(lines, { variables: 'only' }), ...layers], {
        arrays,
        env: { A: 'a', J: table.J },
      });
      const withStore = (resolve): AppConfigBuilder =>
        made.clone().addProvider({ scheme: 'store', json: true, resolve });
      const sync = await outcomeOf(() => withStore((ref) => table[ref]).buildSync());
      expect(await outcomeOf(() => withStore((ref) => table[ref]).build())).toEqual(sync);

      const late = await outcomeOf(() => withStore(async (ref) => table[ref]).build());
      // Where a cycle is entered, and so reported, depends on which answer comes first.
      if (sync.issues?.some(({ code }) => code === 'CYCLE')) expect(late.issues).toBeDefined();
      else expect(late).toEqual(sync);
      loaded += Number(sync.values !== undefined);
    },
  );
  await fc.assert(property, { seed: 11, numRuns: 1500 });
  expect(loaded).toBeGreaterThan(500);
});
