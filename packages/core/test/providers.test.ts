import { AppConfigBuilder, ConfigError, layer, literal } from '@layerconf/core';
import { builder, codes, failure, values, variables, vault } from './helpers';

const many = (count, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, make(index)]));
const never = () => new Promise(() => {});

test('the same reference in 50 values is resolved in all of them, by one call', async () => {
  const provider = vault({ a: 'A' });
  const config = await builder(many(50, (index) => `${index}\${vault:a}`))
    .addProvider(provider)
    .build();
  expect(config.toObject()).toEqual(many(50, (index) => `${index}A`));
  expect(provider.calls).toEqual(['a']);
});

test('several fields, a variable of the same name and an option cost one fetch', async () => {
  const provider = vault({ DB: '{"u": "me", "p": 1}' });
  const source = { load: async (context) => ({ o: await context.resolve('${vault:DB|.u}') }) };
  const layers = [source, { u: '${vault:DB|.u}', p: '${vault:DB|.p}' }, variables({ DB: '${vault:DB}' })];
  const config = await builder(layers).addProvider(provider).build();
  expect(config.toObject()).toEqual({ o: 'me', u: 'me', p: 1, DB: '{"u": "me", "p": 1}' });
  expect(provider.calls).toEqual(['DB']);
});

test('without json, what a provider gives keeps its own type', async () => {
  const provider = vault({ n: '5', o: { a: '${env:X}' }, z: 0, j: '{"a": 1}' }, { json: false });
  const config = await builder({ n: '${vault:n}', o: '${vault:o}', z: '${vault:z:-9}', a: '${vault:j|.a}' })
    .addProvider(provider)
    .build();
  expect(config.toObject()).toEqual({ n: '5', o: { a: '${env:X}' }, z: 0, a: '1' });
});

test.each([
  [undefined, 32],
  [3, 3],
])('concurrency %s lets %s calls run at a time', async (concurrency, expected) => {
  let running = 0;
  let most = 0;
  async function resolve(ref) {
    most = Math.max(most, ++running);
    await new Promise(setImmediate);
    running--;
    return ref;
  }
  const made = builder(
    many(100, (index) => `\${slow:${index}}`),
    { concurrency },
  ).addProvider({ scheme: 'slow', resolve });
  expect((await made.build()).toObject()).toEqual(many(100, String));
  expect(most).toBe(expected);
});

test('a call that waits for a variable holds no slot', async () => {
  const chain = variables(many(40, (index) => (index === 39 ? 'end' : `\${env:k${index + 1}}`)));
  expect(await values(chain, {}, { concurrency: 1 })).toEqual(many(40, () => 'end'));
});

test('a provider knows the deadline, and can note where its value came from', async () => {
  const provider = { scheme: 'v', resolve: (_, context) => (context.note('version 7'), context.deadline) };
  const before = Date.now();
  const config = await builder({ a: '${v:a}' }, { timeout: 1e6 }).addProvider(provider).build();
  expect(config.get('a')).toBeGreaterThanOrEqual(before + 1e6);
  expect(config.get('a')).toBeLessThanOrEqual(Date.now() + 1e6);
  expect(config.explain('a').notes).toEqual({ '${v:a}': 'version 7' });
});

test('once shares work within a build, and not between builds', async () => {
  let made = 0;
  const provider = { scheme: 'key', resolve: (_, context) => context.once('key', () => ++made) };
  const reused = builder({ a: '${key:a}', b: '${key:b}' }).addProvider(provider);
  expect([(await reused.build()).toObject(), (await reused.build()).toObject()]).toEqual([
    { a: 1, b: 1 },
    { a: 2, b: 2 },
  ]);
});

test('at the deadline the signal aborts, and the error names what was pending', async () => {
  let signal;
  const provider = {
    scheme: 'hang',
    resolve: (ref, context) => (ref === 'ok' ? 1 : ((signal = context.signal), never())),
  };
  const layers = { a: '${hang:x:-fallback}', b: '${hang:ok}', c: '${env:NO}' };
  const error = await failure(builder(layers, { timeout: 50 }).addProvider(provider).build());
  expect(codes(error).sort()).toEqual([
    ['NOT_FOUND', 'c'],
    ['TIMEOUT', 'a'],
  ]);
  expect(error.message).toContain('${hang:x} was still pending after 50 ms');
  expect(signal.aborted).toBe(true);
  expect((await failure(values({ name: 'slow', load: never }, {}, { timeout: 10 }))).message).toContain(
    'slow was still pending',
  );
});

test("a build is cancelled by the caller's signal", async () => {
  const controller = new AbortController();
  const building = builder({ load: never }).build(undefined, { signal: controller.signal });
  controller.abort(new Error('stop'));
  await expect(building).rejects.toThrow('stop');
  await expect(builder({}).build(undefined, { signal: controller.signal })).rejects.toThrow('stop');
});

describe('patterns', () => {
  const enc = () => vault({ abc: 'plain' }, { pattern: /^ENC\[(.*)\]$/ });

  test('apply to whole values and fallbacks, and anchors mean the whole value', async () => {
    const layers = { a: 'ENC[abc]', b: '${env:NO:-ENC[abc]}', c: '${env:X}ENC[abc]', d: literal('ENC[abc]') };
    const config = await builder(layers, { env: { X: 'x' } })
      .addProvider(enc())
      .build();
    expect(config.toObject()).toEqual({ a: 'plain', b: 'plain', c: 'xENC[abc]', d: 'ENC[abc]' });
  });

  test('open ciphertext from the real environment, which is otherwise refused', async () => {
    const made = () => builder({ a: '${env:X}' }, { env: { X: 'ENC[abc]' } });
    const config = await made().addProvider(enc()).build();
    expect([config.get('a'), config.isSecret('a')]).toEqual(['plain', true]);
    expect(codes(await failure(made().build()))).toEqual([['ENCRYPTED_VALUE', 'X']]);
  });

  test('are never tried on escaped text', async () => {
    const provider = vault({ a: 'A' }, { pattern: /%(\w+)%/ });
    const config = await builder({ a: '$${env:%a%} %a%' }).addProvider(provider).build();
    expect(config.get('a')).toBe('${env:%a%} A');
  });
});

test("a provider of appconfig's shape gets its meta, and writes into a copy", async () => {
  const metas = [];
  const provider = {
    canParse: (value) => value.includes('custom:'),
    async parse(value, meta) {
      metas.push({ ...meta, owner: Array.isArray(meta.owner) ? 'array' : Object.keys(meta.owner) });
      meta.owner[meta.arrayIndex ?? meta.propertyPath] = value.replace('custom:', '');
    },
  };
  const source = { a: { b: 'custom:B', n: 1 }, list: ['x', '${custom:y}'] };
  const config = await builder(source).addProvider(provider).build();
  expect(config.toObject()).toEqual({ a: { b: 'B', n: 1 }, list: ['x', '${y}'] });
  expect(source.a.b).toBe('custom:B');
  expect(metas).toEqual([
    { path: 'a.b', owner: ['b', 'n'], propertyPath: 'b', propertyType: 'string' },
    { path: 'list[1]', owner: 'array', propertyPath: '1', propertyType: 'string', arrayIndex: 1 },
  ]);
});

test("a source's providers serve schemes that the builder has none for", async () => {
  const source = { providers: [vault({ a: 'own' })], load: () => ({ a: '${vault:a}' }) };
  expect(await values(source)).toEqual({ a: 'own' });
  expect(
    (
      await builder(source)
        .addProvider(vault({ a: 'added' }))
        .build()
    ).get('a'),
  ).toBe('added');
});

test("a source's option sees the real environment, and not the dotenv layers", async () => {
  const source = { load: async (context) => ({ seen: await context.resolve('${env:A:-none}/${env:B}') }) };
  const layers = [variables({ A: 'file' }), source, { later: '${env:A}' }];
  expect(await values(layers, { B: 'real' })).toMatchObject({ seen: 'none/real', later: 'file' });
});

test("a layer's cipher opens values only when they are needed, also from the real environment", async () => {
  const opened = [];
  const cipher = {
    isSealed: (text) => text.startsWith('sealed:'),
    decrypt: async (text) => (opened.push(text), text.slice(7)),
  };
  const layers = [variables({ A: 'sealed:${env:a}', B: 'sealed:b', C: 'sealed:c' }, { cipher }), { d: '${env:D}' }];
  const config = await builder(layers, { env: { B: 'real', C: 'sealed:c', D: 'sealed:d' } }).build();
  expect(config.toObject()).toEqual({ A: '${env:a}', B: 'real', C: 'c', d: 'd' });
  expect(config.explain().every(({ secret }) => secret)).toBe(true);
  expect(opened).not.toContain('sealed:b');
});

test('onInput tells of each source and reference before it is read, with a way to watch it', async () => {
  const log = [];
  const watch = (...args) => (log.push(['watch', args.length]), () => log.push('stop'));
  const source = { name: 'mine', watch, load: () => (log.push('load'), { a: '${vault:a:-x}', b: '${vault:a}' }) };
  const inputs = [];
  const onInput = (input) => (inputs.push(input), log.push(input.name), input.watch(() => {})());
  await builder(source)
    .addProvider(vault({ a: 1 }, { watch, remote: true }))
    .build(undefined, { onInput });
  await Promise.all(inputs.map(({ done }) => done));
  expect(log).toEqual(['mine', ['watch', 2], 'stop', 'load', '${vault:a}', ['watch', 3], 'stop']);
  expect(inputs.map(({ remote }) => remote)).toEqual([false, true]);
});

test('a failed build still tells which inputs gave a value, where they stand, and which layers it read', async () => {
  const inputs = [];
  const onSources = jest.fn();
  const made = builder({ a: '${vault:a}', b: '${vault:b}' }).addProvider(vault({ a: 1 }));
  await failure(made.build(undefined, { onInput: (input) => inputs.push(input), onSources }));
  expect(await Promise.all(inputs.map(({ done }) => done))).toEqual([true, true, false]);
  expect(inputs[2].place()).toEqual({ path: 'b', origin: { source: 'defaults' } });
  expect(onSources.mock.calls).toEqual([[[{ name: 'defaults', status: 'loaded' }]]]);
});

test("warn goes to the builder's onWarning", () => {
  const onWarning = jest.fn();
  builder([], { onWarning }).warn({ code: 'MINE', message: 'm' });
  expect(onWarning.mock.calls).toEqual([[{ code: 'MINE', message: 'm' }]]);
});

test('a long reason that repeats is printed once, and kept in every issue', async () => {
  const reason = 'the service cannot be reached. Check the network, and the endpoint option';
  const provider = vault({ a: new Error(reason), b: new Error(reason) });
  const error = await failure(builder({ a: '${vault:a}', b: '${vault:b}' }).addProvider(provider).build());
  expect(error.message).toBe(`2 problems\n  defaults  a  \${vault:a}: ${reason}\n  defaults  b  \${vault:b}: as above`);
  expect(error.issues[1].message).toBe(`\${vault:b}: ${reason}`);
});

test('an offline build calls no remote provider, and leaves out what needs one', async () => {
  const provider = vault({}, { remote: true });
  const keyed = { name: 'keyed', load: async (context) => ({ k: await context.resolve('${vault:key}') }) };
  const made = builder([keyed, { a: '${vault:a:-x}', b: 'x${self:a}', c: 1 }]).addProvider(provider);
  const config = await made.build(undefined, { offline: true });
  expect([config.toObject(), provider.calls]).toEqual([{ c: 1 }, []]);
  expect(config.warnings).toMatchObject([{ origin: { source: 'keyed' } }]);
  expect(codes(await failure(made.addSource({ d: '${env:NO}' }).build(undefined, { offline: true })))).toEqual([
    ['NOT_FOUND', 'd'],
  ]);
});

test('warnings are kept, and go to onWarning or else to process.emitWarning', async () => {
  const source = { name: 'noisy', load: (context) => (context.warn('careful'), {}) };
  const warning = { code: 'WARNING', message: 'careful', origin: { source: 'noisy' } };
  const onWarning = jest.fn();
  expect((await builder(source, { onWarning }).build()).warnings).toEqual([warning]);
  expect(onWarning.mock.calls).toEqual([[warning]]);

  const emit = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
  await new AppConfigBuilder().addSource(source).build();
  expect(emit.mock.calls).toEqual([['noisy  careful', { type: 'ConfigWarning', code: 'WARNING' }]]);
  emit.mockRestore();
});

test('every source that fails is in one error, with the files that were skipped', async () => {
  const sources = [
    { name: 'one', load: () => Promise.reject(new Error('no route')) },
    layer({}, { file: '.env', missing: true }),
    { name: 'two', load: () => 'text' },
    { name: 'three', load: () => Promise.reject(new ConfigError({ code: 'MINE', message: 'bad\u001b[2J' })) },
  ];
  expect(String(await failure(values(sources)))).toBe(
    [
      'ConfigError: 3 problems',
      '  one  no route',
      '  two  load() must give an object, a layer() or a list of layers',
      '  three  bad\\u001b[2J',
      '  (.env was not found, and was skipped)',
    ].join('\n'),
  );
});

test.each([
  [() => new AppConfigBuilder({ arrays: 'merge' }), 'arrays'],
  [() => new AppConfigBuilder({ timeout: 0 }), 'timeout'],
  [() => new AppConfigBuilder({ concurrency: 0 }), 'concurrency'],
  [() => new AppConfigBuilder().addSource('config.json'), 'JsonSource'],
  [() => new AppConfigBuilder().addSource(vault({})), 'addProvider'],
  [() => new AppConfigBuilder().addSource(Promise.resolve({})), 'promise'],
  [() => new AppConfigBuilder().addProvider({}), 'resolve()'],
  [() => new AppConfigBuilder().addProvider(vault({}, { scheme: 'My_Vault' })), 'lower-case'],
  [() => new AppConfigBuilder().build({ port: Number }), 'Standard Schema'],
])('misuse is refused with advice (%#)', async (misuse, advice) => {
  await expect((async () => misuse())()).rejects.toThrow(advice);
});
