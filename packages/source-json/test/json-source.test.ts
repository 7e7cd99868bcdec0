import { AppConfigBuilder } from '@layerconf/core';
import { AppConfigSourceJson, JsonSource, parseJsonLayer, scanJson } from '@layerconf/source-json';
import fc from 'fast-check';
import { failure, folder, printed } from '../../dev/test-helpers';

function load(...contents) {
  const files = Object.fromEntries(contents.map((content, index) => [`${index}.json`, content]));
  const builder = new AppConfigBuilder({ cwd: folder(files), env: {} });
  return Object.keys(files)
    .reduce((all, name) => all.addSource(new JsonSource(name)), builder)
    .build();
}
const place = ({ line, column }) => `${line}:${column}`;

test('comments and trailing commas are accepted, and strings that look like them are kept', async () => {
  const config = await load('// top\r{ /* a */ "url": "http://h/*x*/,]", "list": [1, 2, /* , */ ], // b\n}');
  expect(config.toObject()).toEqual({ url: 'http://h/*x*/,]', list: [1, 2] });
});

test.each(['', ' \n', '// nothing\n/* here */', '\ufeff'])('%j is an empty config', async (text) => {
  expect((await load(text)).toObject()).toEqual({});
});

test.each(['', '// tolerant'])('numbers lose nothing %s', async (comment) => {
  const config = await load(`{"id": 912345678901234567, "version": 1.10, "port": 80} ${comment}`);
  expect(config.toObject()).toEqual({ id: '912345678901234567', version: 1.1, port: 80 });
  expect(config.getString('version')).toBe('1.10');
});

test('a later array or null replaces what was there', async () => {
  const config = await load(
    '{"users": [{"n": "root", "admin": true}], "proxy": {"host": "p"}}',
    '{"users": [{"n": "guest"}], "proxy": null}',
  );
  expect(config.toObject()).toEqual({ users: [{ n: 'guest' }], proxy: null });
});

test("appconfig's class name and options work", async () => {
  const cwd = folder({ 'a.json': Buffer.from('{"a": "é"}', 'utf16le') });
  const source = new AppConfigSourceJson('./a.json', { encoding: 'utf16le', ignoreMissingFile: false });
  expect((await new AppConfigBuilder({ cwd }).addSource(source).build()).get('a')).toBe('é');
});

test.each(['utf8', 'utf16le'] as const)(
  'a byte-order mark in %s changes neither value nor origin',
  async (encoding) => {
    const config = await load(Buffer.from('\ufeff{"a": 1}', encoding));
    expect(config.explain('a')).toMatchObject({
      value: 1,
      origin: { source: 'json', file: '0.json', line: 1, column: 7 },
    });
  },
);

test('origins reach into arrays, and name the duplicate that won', async () => {
  const config = await load('{"a": {"b": 1},\r\n "a": {"b": [0, {"c.d": true}]}}');
  expect(place(config.explain(['a', 'b', 1, 'c.d']).origin)).toBe('2:25');
});

test.each([
  ['{"token": canary72}', '1:11', 'expected a value'],
  ['{\n"token": "canary72\n}', '2:10', 'not closed'],
  ['{"token": "canary72\\', '1:11', 'not closed'],
  ['{"token": "C:\\canary72"}', '1:11', 'bad escape'],
  ['{"token": "canary72"\n "b": 1}', '2:2', 'expected a comma or }'],
  ["{'canary72': 1}", '1:2', 'double quotes'],
  ['{canary72: 1}', '1:2', 'a key in double quotes'],
  ['{"a" "canary72"}', '1:6', 'a colon'],
  ['{"a":\u00a0"canary72"}', '1:6', 'invisible'],
  ['# canary72\n{}', '1:1', 'starts with //'],
  ['{"a": [1,,2]}', '1:10', 'expected a value'],
  ['{"a": 0042}', '1:7', 'expected a value'],
  ['{"a": [1', '1:9', 'the text ends'],
  ['{} canary72', '1:4', 'nothing after'],
  ['{} /* canary72', '1:4', 'comment is not closed'],
  ['\n["canary72"]', '2:1', 'must be an object'],
  ['null', '1:1', 'must be an object'],
  ['1.10', '1:1', 'must be an object'],
  ['{"a": {\n"__proto__": {"x": "canary72"}}}', '2:14', '__proto__'],
  ['{"__proto__": 1.10,}', '1:15', '__proto__'],
])('%j is refused with its place and reason, and is not quoted', async (text, at, reason) => {
  const error = await failure(load(text));
  expect(error.message).toContain(`0.json:${at} `);
  expect(error.message).toContain(reason);
  expect(printed(error)).not.toContain('canary72');
});

test.each(['', '// tolerant'])('nesting is limited to 100 levels %s', async (comment) => {
  const nested = (depth) => `{"a": ${'['.repeat(depth)}${']'.repeat(depth)}} ${comment}`;
  expect((await load(nested(99))).has('a')).toBe(true);
  for (const depth of [101, 200_000]) {
    expect((await failure(load(nested(depth)))).issues).toMatchObject([{ code: 'LIMIT', origin: { line: 1 } }]);
  }
});

test('the scanner lists every occurrence, with its quotes', () => {
  const text = '{"a": "x\\n", /* "b": 1 */ "a": [1.10, null, true]}';
  expect(scanJson(text).map((v) => [v.path.join('.'), v.type, v.text, text.slice(v.start, v.end)])).toEqual([
    ['', 'object', '', ''],
    ['a', 'string', 'x\n', '"x\\n"'],
    ['a', 'array', '', ''],
    ['a.0', 'number', '1.10', '1.10'],
    ['a.1', 'null', 'null', 'null'],
    ['a.2', 'boolean', 'true', 'true'],
  ]);
});

test('any document reads the same with comments, and each span holds its value', () => {
  const property = fc.property(fc.jsonValue({ stringUnit: 'binary' }), (value) => {
    const strict = JSON.stringify({ value }, null, 1);
    const text = strict.replace(/([^[{,])(\n *[\]}])/g, '$1,$2').replaceAll('\n', ' // "c",\r\n/* ] */');
    expect(JSON.stringify(parseJsonLayer(text).values)).toBe(JSON.stringify(parseJsonLayer(strict).values));
    for (const { path, start, end } of scanJson(text).filter((found) => found.end > found.start)) {
      expect(text.slice(start, end)).toBe(JSON.stringify(path.reduce((at, key) => at[key], { value })));
    }
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test('without comments and trailing commas, the scanner accepts just what JSON.parse accepts', () => {
  const token = fc.constantFrom(...'{}[]:,"\\ \n\t-.e01', '"a"', '"a":', 'true', 'null', '\\u00e9', '[1', '1]');
  const accepts = (read) => {
    try {
      return Boolean([read()]);
    } catch {
      return false;
    }
  };
  const property = fc.property(fc.string({ unit: token, minLength: 1, maxLength: 6 }), (text) => {
    fc.pre(text.trim() !== '' && !/,\s*[\]}]/.test(text));
    expect(accepts(() => scanJson(text))).toBe(accepts(() => JSON.parse(text)));
  });
  fc.assert(property, { seed: 3, numRuns: 3000 });
});
