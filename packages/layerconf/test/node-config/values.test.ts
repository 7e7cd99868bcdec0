import { join } from 'node:path';
import { inspect } from 'node:util';
import { EciesCipher, generateKeyPair } from '@layerconf/source-encrypted-dotenv';
import { failure, printed } from '../../../dev/test-helpers';
import { load } from './helpers';

const script = (values) => `module.exports = ({ defer, raw }) => (${values})`;
const DB = { host: 'h', password: 'hunter2', replicas: [{ password: 'hunter2' }] };

describe('the config object', () => {
  test('get throws for a missing key, and sub-objects have get and has', () => {
    const { config } = load({ 'default.json': { db: DB, none: null, 'x.y': 1 } });
    expect(() => config.get('db.nope')).toThrow(new Error('Configuration property "db.nope" is not defined'));
    expect(config.get('db').get('replicas.0.password')).toBe('hunter2');
    expect(config.get('db')).toBe(config.db);
    expect(['none', 'x.y', ['x.y'], 'explain', null].map(config.has)).toEqual([true, false, true, false, false]);
  });

  test('a key with the name of a method keeps its value', () => {
    const values = { explain: 1, util: 2, methods: { get: false, has: 'x' } };
    expect({ ...load({ 'default.json': values }).config }).toEqual(values);
  });

  test.each([
    'config.added = 1',
    'config.db.host = "x"',
    'delete config.db.host',
    'Object.defineProperty(config.db, "host", { value: 1 })',
  ])('a change is an error, outside strict mode too: %s', async (statement) => {
    const { config } = load({ 'default.json': { db: DB } }, { ALLOW_CONFIG_MUTATIONS: '1' });
    const error = await failure(() => new Function('config', statement)(config));
    expect(error.message).toContain('does not support changing the config');
    expect(config.util.toObject()).toEqual({ db: DB });
  });

  test('a test can put a spy in place of get', () => {
    const { config } = load({ 'default.json': { a: 1 } });
    const spy = jest.spyOn(config, 'get').mockReturnValue(2);
    expect(config.get('a')).toBe(2);
    spy.mockRestore();
    expect(config.get('a')).toBe(1);
  });

  test('the other functions of util say that they are not supported', async () => {
    const { config } = load({ 'default.json': { a: 1 } });
    const error = await failure(() => config.util.setModuleDefaults('a', {}));
    expect(error.message).toContain('does not support util.setModuleDefaults');
  });

  test('getConfigSources gives each file’s path, text and values', () => {
    const { config } = load({ 'default.json5': '{a: 1}' }, { NODE_CONFIG: '{"b":2}' });
    expect(config.util.getConfigSources()).toEqual([
      { name: expect.stringContaining(join('config', 'default.json5')), original: '{a: 1}', parsed: { a: 1 } },
      { name: '$NODE_CONFIG', parsed: { b: 2 } },
    ]);
  });
});

describe('secrets', () => {
  test.each([{}, { 'local.js': script('{ computed: defer(() => 1) }') }])('logs mask them: %#', (more) => {
    const { config } = load(
      {
        'default.json': { db: DB, $layerconf: { secrets: ['pin'] }, pin: 'hunter2' },
        'custom-environment-variables.json': { plain: 'DB_PASSWORD' },
        ...more,
      },
      { DB_PASSWORD: 'hunter2' },
    );
    const parts = [config.db, config.db.replicas, config.get('db.replicas.0'), config.util.getConfigSources()];
    expect(printed(config) + printed(config.explain()) + inspect(parts, { depth: null })).not.toContain('hunter2');
    expect(inspect(config.db)).toContain("host: 'h'");
    expect(config.has('$layerconf')).toBe(false);
  });

  test('what a program passes on has the real values', () => {
    const { config } = load({ 'default.json': { db: DB } });
    const { toObject } = config.util;
    const copies = [JSON.parse(JSON.stringify(config.get('db'))), { ...config.db }, toObject(config.db)];
    for (const db of [...copies, toObject().db, toObject(config).db, { ...config }.db]) expect(db).toEqual(DB);
    expect(structuredClone(config.get('db.replicas'))).toEqual(DB.replicas);
  });

  test.each(['list[1] = 3', 'list[0].a = 2', 'list.reverse()'])('%s is refused outside strict mode too', (code) => {
    const { config } = load({ 'default.json': { list: [{ a: 1 }, 2] } });
    expect(() => new Function('list', code)(config.list)).toThrow('changing the config');
    expect(config.get('list')).toEqual([{ a: 1 }, 2]);
  });

  test('encrypted values open with their file’s key, in files and variables, and are masked', async () => {
    const { privateKey } = await generateKeyPair();
    const cipher = new EciesCipher({ privateKey });
    const [word, number] = [await cipher.encrypt('hunter2'), await cipher.encrypt('4711')];
    const files = {
      'default.yaml': `a: ${word}`,
      'custom-environment-variables.json': {
        b: 'B',
        c: { __name: 'C', __format: 'number' },
        d: { __name: 'D', __format: 'json' },
      },
    };
    const env = { B: `'${word}'`, C: number, D: JSON.stringify({ e: word }) };
    const { config } = load({ ...files, '.env.keys': `DOTENV_PRIVATE_KEY_DEFAULT_YAML=${privateKey}` }, env);
    expect(config.util.toObject()).toEqual({ a: 'hunter2', b: 'hunter2', c: 4711, d: { e: 'hunter2' } });
    expect(printed(config)).not.toMatch(/hunter2|4711/);

    expect((await failure(() => load(files))).message).toMatch(/default.yaml:1:4.*DOTENV_PRIVATE_KEY_DEFAULT_YAML/);
    expect(load({ ...files, 'local.json': { a: 'mine' } }).config.a).toBe('mine');
  });
});

describe('references', () => {
  const values = { a: '${env:A}', b: '$${self:a}', c: 'ENC[AQID]', d: `encrypted:${'A'.repeat(140)}` };

  test('they stay text, as does another tool’s ciphertext', () => {
    const files = { 'default.json': values, 'custom-environment-variables.json': { e: 'E' } };
    const { config, warnings } = load(files, { A: 'set', E: values.c });
    expect(config.util.toObject()).toEqual({ ...values, e: values.c });
    expect(warnings).toEqual([]);
  });

  test('$layerconf turns them on for every file, but not for a variable’s text', () => {
    const { config } = load(
      {
        'default.json': { a: values.a, b: values.b, url: 'http://${self:a}' },
        'local.yaml': '$layerconf: { references: true }',
        'custom-environment-variables.json': { e: 'E' },
      },
      { A: 'set', E: values.a },
    );
    expect(config.util.toObject()).toEqual({ a: 'set', b: '${self:a}', url: 'http://set', e: values.a });
  });
});

describe('JavaScript values', () => {
  test('a deferred value sees the merged config, other deferred values, and what it overrides', () => {
    const { config } = load({
      'default.json': { host: 'a', list: [1], pool: { min: 1 } },
      'development.js': script(`{
        link: defer((config) => ({ to: config.url })),
        url: defer(function () { return 'http://' + this.host; }),
        list: defer((_, original) => (original.push(2), original)),
        pool: defer((_, original) => ({ max: original.min + 1 })),
        lost: defer(() => { throw new Error('ran'); }),
      }`),
      'local.json': { host: 'b', lost: 0 },
    });
    expect(config).toEqual({
      host: 'b',
      list: [1, 2],
      pool: { max: 2 },
      link: { to: 'http://b' },
      url: 'http://b',
      lost: 0,
    });
    expect(config.get('link').get('to')).toBe('http://b');
    expect(config.explain('pool.max')).toMatchObject({
      value: 2,
      origin: { file: join('config', 'development.js') },
      overridden: [{ file: join('config', 'default.json'), line: 6 }],
    });
  });

  test('an item of a list is not what a deferred value overrides', () => {
    const was = 'defer((_, original) => typeof original)';
    const { config } = load({
      'default.json': { a: [1], b: [1] },
      'local.js': script(`{ a: [${was}], b: { 0: ${was} } }`),
    });
    expect(config).toEqual({ a: ['undefined'], b: { 0: 'undefined' } });
  });

  test('a value that was computed from a secret is one', () => {
    const { config } = load({
      'default.json': { db: DB },
      'local.js': script(`{
        a: defer((config) => Buffer.from(config.db.password).toString('hex')),
        b: defer((config) => [config.a.toUpperCase()]),
        c: defer((config) => config.db.host),
        d: defer((config) => config.db),
      }`),
    });
    expect(config.a).toBe('68756e74657232');
    const d = { host: 'h', password: '[secret]', replicas: [{ password: '[secret]' }] };
    expect(config.toJSON()).toEqual({ db: d, a: '[secret]', b: ['[secret]'], c: 'h', d });
  });

  test('undefined overrides, instances merge, getters see the merged object, and raw values are untouched', () => {
    const { config } = load({
      'default.json': { gone: 1 },
      'development.js': script(`{
        gone: undefined,
        pool: new (class { size = 1; twice() { return this.size * 2; } })(),
        site: { host: 'a', get url() { return '//' + this.host; } },
        stream: raw(process.stdout),
        ca: Buffer.from('ca'),
      }`),
      'local.json': { pool: { size: 4 }, site: { host: 'b' } },
    });
    expect([config.has('gone'), config.pool.twice(), config.site.url]).toEqual([false, 8, '//b']);
    expect(config.stream).toBe(process.stdout);
    expect(config.ca).toEqual(Buffer.from('ca'));
    expect(config.explain('stream').value).toBe('[raw]');
  });

  test.each([
    ['{ a: defer((config) => config.b), b: defer((config) => config.a) }', 'needs itself'],
    ['{ a: defer((config) => config.no.such) }', 'default.js:1  a  computing this value failed'],
    ['{ a: defer((config) => (config.when = 1)) }', 'does not support changing the config'],
    [
      '{ a: defer(async () => { throw new Error("late"); }) }',
      'a  layerconf/node-config does not support asynchronous',
    ],
    ['{ password: "hunter2", a: defer((config) => Buffer.alloc(config.password)) }', 'TypeError (its message may'],
    ['{ a: Promise.resolve(1) }', 'does not support asynchronous values'],
    ['{ when: new Date() }', 'when  layerconf/node-config does not support merging a Date with an object'],
    ['{ $layerconf: { references: true }, a: defer(() => 1), b: "x${self:a}" }', 'makes text of a deferred'],
  ])('an error says what cannot be computed: %s', async (values, message) => {
    const error = await failure(() => load({ 'default.js': script(values), 'local.json': { when: {} } }));
    expect(error.message).toContain(message);
  });
});
