import { AppConfigBuilder } from '@layerconf/core';
import { AppConfigSourceYaml, parseYamlLayer, scanYaml, YamlSource } from '@layerconf/source-yaml';
import fc from 'fast-check';
import { dump } from 'js-yaml';
import { failure, folder, printed } from '../../dev/test-helpers';

const load = (content) =>
  new AppConfigBuilder({ cwd: folder({ 'c.yaml': content }), env: {} }).addSource(new YamlSource('c.yaml')).build();
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

test.each([
  ['no', 'no', 'no'],
  ['2024-01-02', '2024-01-02', '2024-01-02'],
  ['22:22', '22:22', '22:22'],
  ['01890', 1890, '01890'],
  ['0x1F', 31, '0x1F'],
  ['1.10', 1.1, '1.10'],
  ['1e3', 1000, '1e3'],
  ['True', true, 'True'],
  ['.inf', Infinity, '.inf'],
  ['912345678901234567', '912345678901234567', '912345678901234567'],
  ['0x52908400098527886E0F70', '0x52908400098527886E0F70', '0x52908400098527886E0F70'],
  ['!!str 12', '12', '12'],
])('%s keeps its written text', async (written, value, text) => {
  const config = await load(`a: ${written}`);
  expect([config.get('a'), config.getString('a')]).toEqual([value, text]);
});

describe('a closing bracket right under its key', () => {
  test('is taken, and changes neither text nor places', async () => {
    const text = 'a: [\n  1, # one\n]\nb:\n  c: {\n    d: "x\n     ]"\n  }\nraw: |\n  [\n  ]\n  }\nlast: &z 2\n';
    const config = await load(text);
    expect(config.toObject()).toEqual({ a: [1], b: { c: { d: 'x ]' } }, raw: '[\n]\n}\n', last: 2 });
    expect(config.explain('last').origin).toMatchObject({ line: 13, column: 10 });
  });

  test.each([
    ['a: [\n  1\n]\nb: x\n]\n', 5],
    ['a: [\n  1\n]\nb: |\n x\n}\n', 6],
    ['a: [\n  1\n]\nb: *none\n', 4],
  ])('hides no other mistake: %j', async (text, line) => {
    expect((await failure(load(text))).issues).toMatchObject([{ code: 'INVALID_YAML', origin: { line } }]);
  });

  test('reads any JSON as the value of a key', () => {
    const property = fc.property(fc.array(fc.jsonValue(), { minLength: 1 }), (items) => {
      const [indented, compact] = [JSON.stringify(items, null, 2), JSON.stringify(items)];
      fc.pre(!compact.includes('__proto__'));
      expect(parseYamlLayer(`a: ${indented}`).values).toEqual(parseYamlLayer(`a: ${compact}`).values);
    });
    fc.assert(property, { seed: 1 });
  });
});

test('keys are as written, and every spelling of null is null', async () => {
  const config = await load('1.10: a\n1.1: b\n007: c\nNULL: ~\nTrue: [Null]\nempty:\nconstructor: d');
  const expected = { '1.10': 'a', '1.1': 'b', '007': 'c', NULL: null, True: [null], empty: null, constructor: 'd' };
  expect({ ...config.toObject() }).toEqual(expected);
});

test.each(['', '\n', '# nothing', '---\n# nothing\n', '\ufeff'])('%j is an empty config', async (text) => {
  expect((await load(text)).toObject()).toEqual({});
  expect(parseYamlLayer(text).locate(['a'])).toBeUndefined();
});

test.each(['\n', '\r\n', '\r'])('line ends %j and a byte-order mark change nothing', async (end) => {
  const text = '\ufeffa: |\n  x\n  y\nb: >\n  x\n  y\nc: "x\n\n  y"\nd: é\n'.replaceAll('\n', end);
  for (const encoding of ['utf8', 'utf16le'] as const) {
    const config = await load(Buffer.from(text, encoding));
    expect(config.toObject()).toEqual({ a: 'x\ny\n', b: 'x y\n', c: 'x\ny', d: 'é' });
    expect(config.explain('d').origin).toEqual({ source: 'yaml', file: 'c.yaml', line: 10, column: 4 });
  }
});

test("appconfig's class name and options work", async () => {
  const source = new AppConfigSourceYaml('./none.yml', { ignoreMissingFile: false });
  const error = await failure(new AppConfigBuilder({ cwd: folder() }).addSource(source).build());
  expect(error.issues[0].code).toBe('FILE_NOT_FOUND');
});

describe('aliases and merge keys', () => {
  const text = [
    'base: &base',
    '  host: &h "h"',
    '  port: 1',
    'more: &more { host: x, tls: 1.0 }',
    'db:',
    '  port: 2',
    '  <<: [*base, *more, { own: 3 }]',
    'list:',
    '  - *h',
    '  - key: |',
    '      text',
    '    none:',
    'copy: *base',
  ].join('\n');

  test('own keys win, then earlier merged ones', async () => {
    const config = await load(text);
    expect(config.get('db')).toEqual({ host: 'h', port: 2, tls: 1, own: 3 });
    expect(config.getString('db.tls')).toBe('1.0');
  });

  test.each([
    ['db', 5, 1],
    ['db.port', 6, 9],
    ['db.host', 2, 12],
    ['db.tls', 4, 29],
    ['db.own', 7, 29],
    ['more', 4, 13],
    ['list', 8, 1],
    ['list.0', 2, 12],
    ['list.1', 10, 5],
    ['list.1.key', 10, 10],
    ['list.1.none', 12, 5],
    ['copy.port', 3, 9],
  ])('%s is located where its value is written', (path, line, column) => {
    expect(parseYamlLayer(text).locate(path.split('.'))).toEqual({ line, column });
  });

  test('many merges are no bomb', async () => {
    const config = await load(`b: &b\n${lines(50, (i) => `  k${i}: ${i}`)}\n${lines(400, (i) => `m${i}: {<<: *b}`)}`);
    expect(config.explain('m399.k49')).toMatchObject({ value: 49, origin: { line: 51 } });
  });
});

test.each([
  ['a: 1\ntoken: "canary72', '2:8', 'quote is not closed'],
  ["token: 'canary72\n\nnext: 1\n", '1:8', 'quote is not closed'],
  ['token: *canary72', '1:9', 'names no anchor'],
  ['token: !canary72', '1:8', 'tag is not known'],
  ['token: !canary72!x y', '1:19', 'tag is not known'],
  ['token: !!int canary72', '1:8', 'does not fit its tag'],
  ['token: @canary72', '1:8', 'starts with a symbol'],
  ['token: "C:\\canary72"', '1:12', 'backslash'],
  ['a: [{ b: 1 }]\ntoken: {{ canary72 }}', '2:9', 'a key must be text'],
  ['canary72: 1\ncanary72: 2', '2:1', 'set twice'],
  ['a:\n\tb: canary72', '2:1', 'tab'],
  ['a:\n  <<: canary72', '2:3', 'takes a mapping'],
  ['a: [${env:A}]', '1:5', 'or write $<env:NAME>'],
  ['a: { b: x${env:A} }', '1:10', 'or write $<env:NAME>'],
  ['a: 1\n---\nb: canary72', '3:1', 'several YAML documents'],
  ['a:\u00a0canary72\nb: 1', '1:3', 'no-break space'],
  ['a:\n\u00a0\u00a0b: canary72', '2:1', 'no-break space'],
  ['- canary72', '1:1', 'must be a mapping'],
  ['token:canary72', '1:1', 'must be a mapping'],
  ['~', '1:1', 'must be a mapping'],
  ['a:\n  __proto__: canary72', '2:14', '__proto__'],
])('%j is refused with its place and reason, and is not quoted', async (text, at, reason) => {
  const error = await failure(load(text));
  expect(error.message).toContain(`c.yaml:${at} `);
  expect(error.message).toContain(reason);
  expect(printed(error)).not.toContain('canary72');
});

test('no-break spaces inside values are kept', async () => {
  expect((await load('a: x\u00a0y\nb: |\n  \u00a0z')).toObject()).toEqual({ a: 'x\u00a0y', b: '\u00a0z\n' });
});

test.each(['!!map', '!!seq'])('merging an empty %s adds nothing', async (tag) => {
  expect((await load(`<<: ${tag}\na: 1`)).explain()).toMatchObject([{ value: 1, origin: { line: 2 } }]);
});

test('100 levels of nesting are read', async () => {
  expect((await load(lines(100, (i) => `${' '.repeat(i)}a:`))).get(Array(100).fill('a'))).toBeNull();
});

test.each([
  ['an alias bomb', `a0: &a0 [1]\n${lines(40, (i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}, *a${i}]`)}`],
  ['a merge bomb', `a0: &a0 {k: 1}\n${lines(2000, (i) => `a${i + 1}: &a${i + 1} {<<: *a${i}, k${i}: 1}`)}`],
  ['a cyclic alias', 'a: &a\n  b: *a'],
  ['a cyclic merge', 'a: &a\n  b: &b {c: *a}\n  <<: *b\n  d: {<<: *a}'],
  ['deep brackets', `a: ${'['.repeat(100_000)}`],
  ['deep indentation', lines(110, (i) => `${' '.repeat(i)}a:`)],
])('%s is refused with a line', async (_, text) => {
  expect((await failure(load(text))).issues).toMatchObject([{ code: 'LIMIT', origin: { line: expect.any(Number) } }]);
});

test('the scanner gives each value as it stands, without its anchor, tag or comment', () => {
  const text = `a: &x !!str 1 # c\n"b|": # >\n  |+ # d\n  t\n\nc: ['it''s', 0x1F, *x]\nd: &m {}\ne:\n  <<: *m\n  f: >-\n`;
  const values = scanYaml(text);
  expect(values.map((v) => [v.path.join('.'), v.type, v.style, v.flow, v.text, text.slice(v.start, v.end)])).toEqual([
    ['', 'object', 'plain', false, '', ''],
    ['a', 'string', 'plain', false, '1', '1'],
    ['b|', 'string', 'literal', false, 't\n\n', '|+ # d\n  t'],
    ['c', 'array', 'plain', false, '', ''],
    ['c.0', 'string', 'single', true, "it's", "'it''s'"],
    ['c.1', 'number', 'plain', true, '0x1F', '0x1F'],
    ['c.2', 'alias', 'plain', true, 'x', '*x'],
    ['d', 'object', 'plain', false, '', ''],
    ['e', 'object', 'plain', false, '', ''],
    ['e', 'alias', 'plain', false, 'm', '*m'],
    ['e.f', 'string', 'folded', false, '', '>-'],
  ]);
  expect(values[1].tag).toEqual({ text: '!!str', start: 6 });
  expect(values[6].target).toBe(values[1]);
});

test('any dumped document reads back, and replacing its spans changes just those values', () => {
  const string = fc.string({ unit: fc.constantFrom(...'ab 1\n\n#:|>-"\'é😀,[', 'long words '.repeat(4)) });
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      string,
      fc.array(tie('tree'), { maxLength: 3 }),
      fc.dictionary(string, tie('tree'), { maxKeys: 3 }),
    ),
  }));
  const property = fc.property(
    tree,
    fc.integer({ min: -1, max: 3 }),
    fc.constantFrom('\n', '\r\n'),
    (value, flowLevel, end) => {
      const text = dump({ value }, { flowLevel }).replaceAll('\n', end);
      expect(parseYamlLayer(text).values).toEqual({ value });
      let changed = text;
      for (const found of scanYaml(text)
        .filter(({ type }) => type === 'string')
        .reverse()) {
        expect(found.text).toBe(found.path.reduce((at, key) => at[key], { value }));
        changed = `${changed.slice(0, found.start)}"X"${changed.slice(found.end)}`;
      }
      const expected = JSON.stringify({ value }, (_, item) => (typeof item === 'string' ? 'X' : item));
      expect(parseYamlLayer(changed).values).toEqual(JSON.parse(expected));
    },
  );
  fc.assert(property, { seed: 4, numRuns: 600 });
});

test('any text is either scanned or refused with a ConfigError', () => {
  const token = fc.constantFrom(
    ...'[]{},"\'|>#?\n\n  ',
    'a: ',
    'b:',
    '- ',
    '&x ',
    '*x ',
    '<<: ',
    '!!map ',
    '!!seq ',
    '!!merge ',
    '---',
  );
  const property = fc.property(fc.string({ unit: token, maxLength: 8 }), (tail) => {
    let values;
    try {
      values = scanYaml(`k: ${tail}`);
    } catch (error) {
      return expect(error.name).toBe('ConfigError');
    }
    expect(values.every(({ start, end }) => start >= 0 && start <= end)).toBe(true);
  });
  fc.assert(property, { seed: 5, numRuns: 3000 });
});

test.each(['name', '404', 'true', 'null', '1.10', '010', '~'])(
  'the key %s replaces a merged one, once',
  async (key) => {
    const base = `a: &a\n  ${key}: old\nb:\n  <<: *a\n  ${key}: new\n`;
    const config = await load(`${base}c:\n  ${key}: own\n  <<: *a\n`);
    expect(config.toObject()).toEqual({ a: { [key]: 'old' }, b: { [key]: 'new' }, c: { [key]: 'own' } });
    expect(config.explain(['b', key]).origin.line).toBe(5);
    expect((await failure(load(`${base}  ${key}: again\n`))).message).toContain('set twice');
  },
);
