import { AppConfig, ConfigError, layer, literal } from '@layerconf/core';
import { builder, failure, printed, vault } from './helpers';

test('works on its own, on a frozen copy', () => {
  const given = { db: { host: 'h', password: 'canary72' }, ref: '${env:X}' };
  const config = new AppConfig(given);
  expect([config.get('db').host, config.get('ref'), Object.isFrozen(config.get('db'))]).toEqual([
    'h',
    '${env:X}',
    true,
  ]);
  expect(Object.isFrozen(given.db)).toBe(false);
  expect(printed(config)).not.toContain('canary72');
  expect(config.explain('db.host').origin).toEqual({ source: 'object' });
});

test('get and has take dotted paths, arrays of keys, and keys that hold dots', () => {
  const config = new AppConfig({ a: { 'b.c': { d: 1 }, b: { e: null } }, list: [{ x: 2 }], '': 3 });
  const paths = ['a.b.c.d', ['a', 'b.c', 'd'], 'a.b.e', 'list.0.x', ['list', 0, 'x'], ''];
  expect(paths.map((path) => config.get(path))).toEqual([1, 1, null, 2, 2, 3]);
  expect(paths.every((path) => config.has(path))).toBe(true);
  const absent = ['nope', 'a.b.e.f', ['a', 'b', 'c'], 'list.1', 'list.length', 'list.00', '__proto__'];
  expect(absent.filter((path) => config.has(path) || config.get(path) !== undefined)).toEqual([]);
});

test.each([
  ['getBoolean', 'false', false],
  ['getBoolean', 'YES', true],
  ['getBoolean', 'Off', false],
  ['getBoolean', 1, true],
  ['getNumber', '0042', 42],
  ['getNumber', '-1.5e3', -1500],
  ['getNumber', literal(31, { text: '0x1F' }), 31],
  ['getString', literal(1890, { text: '01890' }), '01890'],
  ['getString', true, 'true'],
  ['getObject', [1], [1]],
  ['getObject', '{"a": 1.0}', { a: 1 }],
])('%s of %j', async (getter, value, expected) => {
  expect((await builder({ value }).build())[getter]('value')).toEqual(expected);
});

test.each([
  ['getBoolean', 'flase'],
  ['getBoolean', 2],
  ['getBoolean', ''],
  ['getNumber', ''],
  ['getNumber', '12abc'],
  ['getNumber', ' 1'],
  ['getNumber', true],
  ['getNumber', '912345678901234567'],
  ['getString', { a: 1 }],
  ['getObject', 'text'],
])('%s of %j is an error with key and origin, default or not', async (getter, value) => {
  const config = await builder(layer({ value }, { file: 'a.yaml', locate: () => ({ line: 2, column: 8 }) })).build();
  expect((await failure(() => config[getter]('value', 1))).message).toContain('a.yaml:2:8  value  is not');
});

test('a getter gives its default for a missing value or null, and otherwise fails', async () => {
  const config = new AppConfig({ a: null });
  expect([config.getNumber('a', 0), config.getBoolean('b', false), config.getString('b', '')]).toEqual([0, false, '']);
  expect((await failure(() => config.getNumber('b'))).issues).toMatchObject([{ code: 'MISSING', path: 'b' }]);
});

test('explain gives the origin, the references and what was overridden, and asks for positions only then', async () => {
  const locate = jest.fn((path) => ({ line: path.length, column: 1 }));
  const file = (name, entries) => layer(entries, { name, file: `${name}.yaml`, locate });
  const layers = [
    file('a', { db: { url: 1, keep: [] } }),
    file('b', { db: { url: 2 } }),
    file('c', { db: { url: '${env:U:-$<vault:${env:S:-dev}-url|string:-x>}' } }),
  ];
  const config = await builder(layers)
    .addProvider(vault({ 'dev-url': 'v' }))
    .build();
  expect(locate).not.toHaveBeenCalled();
  const origin = (source) => ({ source, file: `${source}.yaml`, line: 2, column: 1 });
  expect(config.explain()).toEqual([
    {
      path: 'db.url',
      value: '[secret]',
      secret: true,
      origin: origin('c'),
      references: ['${env:U}', '$<vault:${env:S}-url|string>', '${env:S}'],
      notes: { '${env:U}': 'not set, so the fallback is used', '${env:S}': 'not set, so the fallback is used' },
      overridden: [origin('b'), origin('a')],
    },
    { path: 'db.keep', value: [], secret: false, origin: origin('a'), references: [], overridden: [] },
  ]);
  expect(config.explain('db.nope')).toBeUndefined();
});

test('explain says where each variable is set', async () => {
  const dotenv = layer({ A: 'a', B: 'b' }, { file: '.env', variables: 'only', locate: () => ({ line: 2 }) });
  const config = await builder([dotenv, { x: '${env:A}${env:B}${env:C:-c}' }], { env: { B: 'real', C: '' } }).build();
  expect(config.explain('x').notes).toEqual({
    '${env:A}': '.env:2',
    '${env:B}': 'environment',
    '${env:C}': 'empty, so the fallback is used',
  });
});

test('the items of a replaced array are listed as overridden', async () => {
  const config = await builder([layer({ a: [1] }, { name: 'old' }), layer({ a: [2, 3] }, { name: 'new' })]).build();
  expect(config.explain().map(({ overridden }) => overridden)).toEqual([[{ source: 'old' }], []]);
});

test('sources says which loaded and which were missing', async () => {
  const config = await builder([
    {},
    { name: 'dotenv', load: () => layer({}, { file: '.env', missing: true }) },
  ]).build();
  expect(config.sources).toEqual([
    { name: 'defaults', status: 'loaded' },
    { name: 'dotenv', file: '.env', status: 'missing' },
  ]);
});

test('two installed copies of core work together', async () => {
  let other;
  await jest.isolateModulesAsync(async () => void (other = await import('@layerconf/core')));
  expect(other.ConfigError).not.toBe(ConfigError);
  const config = await builder({
    load: () => other.layer({ a: other.literal('${env:X}', { secret: true }) }, { name: 'other' }),
  }).build();
  expect([config.get('a'), config.explain('a').origin.source, config.isSecret('a')]).toEqual([
    '${env:X}',
    'other',
    true,
  ]);
  expect([config instanceof other.AppConfig, new other.ConfigError([]) instanceof ConfigError]).toEqual([true, true]);
  expect(new ConfigError([]) instanceof class extends ConfigError {}).toBe(false);
});
