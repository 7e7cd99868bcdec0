import { setValue, type Format } from '@layerconf/seal';
import { failure, printed } from '../../dev/test-helpers';
import { brief, cipher, enc } from './helpers';

const V = enc('v');

test.each<[Format, string, string, string]>([
  ['dotenv', '', 'K', `K='${V}'\n`],
  ['dotenv', '\ufeff', 'a.b', `\ufeffa.b='${V}'\n`],
  ['dotenv', 'A=1\r\nB=2', 'K', `A=1\r\nB=2\r\nK='${V}'\r\n`],
  ['dotenv', 'export K="a\nb" # c\nK: x\n', 'K', `export K='${V}' # c\nK: '${V}'\n`],
  ['dotenv', 'K= # c\n', 'K', `K='${V}' # c\n`],
  ['json', '', 'a.b', `{\n  "a": { "b": "${V}" }\n}\n`],
  ['json', '{}', 'k', `{"k": "${V}"}`],
  ['json', '{"a": [1, {}]}', 'k', `{"a": [1, {}], "k": "${V}"}`],
  ['json', '{\r\n\t"a": 1 // ]\r\n}', 'k', `{\r\n\t"a": 1, // ]\r\n\t"k": "${V}"\r\n}`],
  [
    'json',
    '{\n  "a": [\n    1, /* } */\n  ], // c\n}',
    'k',
    `{\n  "a": [\n    1, /* } */\n  ], // c\n  "k": "${V}",\n}`,
  ],
  ['json', '{"a.b": {"c": 1}, "d": 2}', 'a.b.k', `{"a.b": {"c": 1, "k": "${V}"}, "d": 2}`],
  ['json', '{"a": [0, true]}', 'a[1]', `{"a": [0, "${V}"]}`],
  ['json', '{"a": null}', 'a.k', `{"a": { "k": "${V}" }}`],
  ['json', '{"k": "old", "k": "older"}', 'k', `{"k": "${V}", "k": "${V}"}`],
  ['json', '{"a": {"k": "old"}, "a": {}}', 'a.k', `{"a": {"k": "${V}"}, "a": {"k": "${V}"}}`],
  ['yaml', '# c', 'a.b', `# c\na:\n  b: ${V}\n`],
  ['yaml', '---\n', 'k', `---\nk: ${V}\n`],
  ['yaml', 'a:\r\n    b: 1 # c\r\n\r\n# d\r\ne: 2', 'a.k', `a:\r\n    b: 1 # c\r\n    k: ${V}\r\n\r\n# d\r\ne: 2`],
  ['yaml', 'a:\n- b: [\n    1\n    ]\n- 2\n', 'a.0.k', `a:\n- b: [\n    1\n    ]\n  k: ${V}\n- 2\n`],
  ['yaml', 'a: |+\n  x\n\n...\n', 'k', `a: |+\n  x\n\nk: ${V}\n...\n`],
  ['yaml', 'a: {b: 1}', 'a.k', `a: { k: "${V}",b: 1}`],
  ['yaml', 'k: # c\nl: 1', 'k', `k: ${V} # c\nl: 1`],
  ['yaml', '"a: b": &x\nl: 1', 'a: b', `"a: b": &x ${V}\nl: 1`],
  ['yaml', 'a:\nl: 1', 'a.k', `a: { k: "${V}" }\nl: 1`],
  ['yaml', 'a: &x 1\nk: *x', 'k', `a: &x 1\nk: ${V}`],
  ['yaml', 'a: &x {k: 1}\nb:\n  <<: *x\n', 'b.k', `a: &x {k: 1}\nb:\n  <<: *x\n  k: ${V}\n`],
  ['yaml', 'a: 1', 'true', `a: 1\n"true": ${V}`],
])('%s %j: sets %s', async (format, text, path, expected) => {
  const result = await setValue(text, path, 'v', { format, cipher });
  expect(result.text).toBe(expected);
  expect(result.changed).toHaveLength(1);
});

test('an array of keys makes a key with a dot', async () => {
  expect((await setValue('a: {}', ['a.b'], 'v', { format: 'yaml' })).text).toBe('a: {}\na.b: v');
});

test('without a cipher the value is written in clear, so that no reader expands it', async () => {
  const set = async (text: string, value: string, format: Format = 'dotenv') =>
    (await setValue(text, 'K', value, { format })).text;
  expect(await set('K="02ab" # c', '03cd')).toBe('K="03cd" # c');
  expect(await set('K="a"', 'pa$word')).toBe("K='pa$word'");
  expect(await set('K: a', '${env:X}', 'yaml')).toBe('K: $${env:X}');
});

test('a name that must stay in clear does, and the report says so', async () => {
  const options = { format: 'dotenv', cipher: { ...cipher, reserved: ['AWS_SESSION_TOKEN'] } } as const;
  const plain = await setValue('', 'A_PLAIN', 'v', options);
  expect([plain.text, brief(plain.skipped), plain.exposed]).toEqual(['A_PLAIN=v\n', ['A_PLAIN PLAIN_SUFFIX'], []]);
  const { exposed } = await setValue('', 'AWS_SESSION_TOKEN', 'v', options);
  expect(brief(exposed)).toEqual(['AWS_SESSION_TOKEN SECRET_IN_CLEAR']);
});

test.each([
  ['a: &x 1\nb: *x', 'a'],
  ['a: &x {l: 1}\nb: *x', 'a.k'],
])('tells when aliases change too: %j', async (text, path) => {
  const { notices } = await setValue(text, path, 'v', { format: 'yaml', cipher });
  expect(brief(notices)).toEqual([`${path} SHARED_VALUE`]);
});

test.each<[Format, string, string, string]>([
  ['dotenv', '', 'K=hunter2', 'INVALID_PATH'],
  ['dotenv', '', 'K\nL', 'INVALID_PATH'],
  ['dotenv', '', '', 'INVALID_PATH'],
  ['dotenv', 'K=a#hunter2', 'K', 'AMBIGUOUS_VALUE'],
  ['json', '{}', 'a.__proto__.b', 'INVALID_PATH'],
  ['json', '{}', 'a..b', 'INVALID_PATH'],
  ['json', '{"a": {"b": 1}}', 'a', 'INVALID_PATH'],
  ['json', '{"a": 1}', 'a.b', 'INVALID_PATH'],
  ['json', '{"a": [1]}', 'a.1', 'INVALID_PATH'],
  ['yaml', 'a: &x {k: 1}\nb: *x', 'b.k', 'INVALID_PATH'],
  ['yaml', 'a: &x {k: 1}\nb: *x', 'b', 'INVALID_PATH'],
  ['yaml', 'a: &x {db: {k: 1}}\nb:\n  <<: *x', 'b.db.l', 'INVALID_PATH'],
  ['yaml', 'a: &x {db: {k: 1}}\nb:\n  <<: *x', 'b.db', 'INVALID_PATH'],
  ['yaml', 'a:\n-\n', 'a.0', 'UNWRITABLE_VALUE'],
])('%s %j: refuses %j', async (format, text, path, code) => {
  const error = await failure(setValue(text, path, 'hunter2', { format, cipher }));
  expect(error.issues).toMatchObject([{ code }]);
  expect(printed(error)).not.toContain('hunter2');
});
