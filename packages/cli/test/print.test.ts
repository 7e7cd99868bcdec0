import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serialize } from 'node:v8';
import { parse } from 'dotenv';
import fc from 'fast-check';
import { AppConfigBuilder } from '@layerconf/core';
import { DotenvSource } from '@layerconf/source-dotenv';
import { EnvSource } from '@layerconf/source-env';
import { JsonSource } from '@layerconf/source-json';
import { YamlSource } from '@layerconf/source-yaml';
import { FILES, lines, project, quiet, SERVICE } from './project';

describe('print', () => {
  const { cli } = project(SERVICE);

  test('writes YAML, masked', async () => {
    expect(await quiet(cli(`print ${FILES}`))).toBe(
      lines(
        'port: 8080',
        'db:',
        '  maxIdle: 10',
        '  ssl: false',
        "  password: '[secret]'",
        "  url: '[secret]'",
        'ports:',
        '  - 8080',
      ),
    );
  });

  test.each(['--json', '--format json'])('writes JSON with %s', async (flag) => {
    expect(JSON.parse(await quiet(cli(`print ${flag} --reveal ${FILES}`)))).toEqual({
      port: 8080,
      db: { maxIdle: 10, ssl: false, password: 'hunter2', url: 'pg://app:hunter2@db' },
      ports: [8080],
    });
  });

  test('writes variables that EnvSource takes for the same keys', async () => {
    const text = await quiet(cli(`print --format env --reveal ${FILES}`));
    expect(text).toBe(
      lines(
        'PORT=8080',
        'DB__MAX_IDLE=10',
        'DB__SSL=false',
        'DB__PASSWORD=hunter2',
        'DB__URL=pg://app:hunter2@db',
        "PORTS='[8080]'",
      ),
    );
    const config = await new AppConfigBuilder({ env: parse(text) })
      .addSource({ port: 0, db: { maxIdle: 0, ssl: true }, ports: [] })
      .addSource(new EnvSource({ prefix: '' }))
      .build();
    expect(config.toObject()).toEqual(JSON.parse(await quiet(cli(`print --json --reveal ${FILES}`))));
  });

  test('keeps the names of variables, and leaves null unset', async () => {
    const names = project({ '.env': lines('http_proxy=a', 'DB__HOST=b', '_X=c'), 'c.yaml': 'A__B: d\nnone: null\n' });
    expect(await quiet(names.cli('print --format env -f .env -f c.yaml', { http_proxy: 'real' }))).toBe(
      lines('http_proxy=real', 'DB__HOST=b', '_X=c', 'A__B=d'),
    );
  });

  test('refuses two keys with one variable name', async () => {
    const clash = project({ 'c.yaml': lines('db:', '  maxIdle: 1', '  max_idle: 2') });
    expect(await clash.cli('print --format env -f c.yaml')).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('c.yaml:3:13  db.max_idle  is DB__MAX_IDLE as a variable, and so is db.maxIdle'),
    });
  });

  test.each([
    ['yaml', lines('version: 1.10', 'zip: 01890', 'mode: 0o17', "id: '912345678901234567'", "norway: 'no'")],
    ['env', lines('VERSION=1.10', 'ZIP=01890', 'MODE=0o17', 'ID=912345678901234567', 'NORWAY=no')],
    [
      'json',
      lines('{', '  "version": 1.10,', '  "zip": 1890,', '  "mode": 15,') +
        lines('  "id": "912345678901234567",', '  "norway": "no"', '}'),
    ],
  ])('keeps the spelling of numbers as far as %s can', async (format, expected) => {
    const yaml = lines('version: 1.10', 'zip: 01890', 'mode: 0o17', 'id: 912345678901234567', 'norway: no');
    expect(await quiet(project({ 'c.yaml': yaml }).cli(`print --reveal --format ${format} -f c.yaml`))).toBe(expected);
  });

  test.each([
    ['json', 'a: .inf', ''],
    ['yaml', 'a: ${file:text}', 'ENC[abc]'],
    ['json', 'a: ${file:text}', `encrypted:${'A'.repeat(40)}`],
    ['env', 'a: ${file:text}', 'ENC[abc]'],
    ['env', 'a: ${file:text}', 'x\' y" z` #\nmore'],
    ['env', 'a: "\\0"', ''],
    ['env', 'a: "\\ud800"', ''],
    ['env', 'é: 1', ''],
    ['env', '"--": 1', ''],
  ])('refuses what %s would change: %s %j', async (format, yaml, text) => {
    const result = await project({ 'c.yaml': yaml, text }).cli(`print --reveal --format ${format} -f c.yaml`);
    expect(result).toMatchObject({ code: 1, stdout: '', stderr: expect.stringMatching(/^error: 1 problem\n.*\n$/) });
  });

  test('writes what a schema made as data, and masks inside it', async () => {
    const made = project({
      'layerconf.config.mjs': `
        import { AppConfigBuilder } from '@layerconf/core';
        export default new AppConfigBuilder().addSource({
          at: new Date(0), url: new URL('https://example.com'), big: 10n ** 20n, tags: new Set(['a']),
          map: new Map([['password', 'hunter2']]), client: new (class Client { token = 'hunter2' })(),
        });`,
    });
    expect(JSON.parse(await quiet(made.cli('print --json')))).toEqual({
      at: '1970-01-01T00:00:00.000Z',
      url: 'https://example.com/',
      big: '100000000000000000000',
      tags: ['a'],
      map: '[secret]',
      client: '[secret]',
    });
    expect((await made.cli('print --reveal')).stderr).toBe('warning: client has no text, and is given as [Client]\n');
  });
});

describe('print --reveal reads back', () => {
  const { cli, cwd } = project({
    'layerconf.config.cjs': `
      const { AppConfigBuilder, literal } = require('@layerconf/core');
      const values = Object.entries(require('node:v8').deserialize(require('node:fs').readFileSync('values')));
      module.exports = new AppConfigBuilder().addSource(Object.fromEntries(values.map(([k, v]) => [k, literal(v)])));`,
  });
  const awkward = ['${env:HOME}', '$${env:X}', '$<self:a>', '${a:', '$', '}', '${X}', '$(x)', "'", '"', '`', '#', '\\'];
  const spaces = [' ', '\n', '\r', '\r\n', '\t', '\\n', '\x1b', '\0', '\x85', '\u2028', '\u00a0', '\ufeff', '\u202e'];
  const yamlish = [
    'no',
    'null',
    '~',
    '1.10',
    '0x1F',
    '<<',
    '---',
    '- ',
    ': ',
    '*a',
    '!t',
    '=',
    '2024-01-01',
    'é',
    '😀',
  ];
  const textOf = (pieces) =>
    fc
      .array(fc.oneof(fc.constantFrom(...pieces), fc.string({ maxLength: 3 })), { maxLength: 5 })
      .map((all) => all.join(''));
  const text = textOf([...awkward, ...spaces, ...yamlish]);
  const key = text.filter((name) => name !== '__proto__');
  const runs = { seed: 7, numRuns: 6, endOnFailure: true };

  async function readBack(values, format, Source) {
    writeFileSync(join(cwd, 'values'), serialize(values));
    writeFileSync(join(cwd, 'out'), await quiet(cli(`print --reveal --format ${format}`)));
    return (
      await new AppConfigBuilder({ cwd, env: {} }).addSource(new Source('out', { expand: false })).build()
    ).toObject();
  }

  test.each([
    ['yaml', YamlSource, fc.double()],
    ['json', JsonSource, fc.double({ noNaN: true, noDefaultInfinity: true })],
  ])('as the same values from %s', async (format, Source, number) => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        text,
        fc.oneof(number, fc.maxSafeInteger(), fc.constantFrom(true, false, null, -0, 2 ** 53, 1e17, 1e21)),
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(key, tie('value'), { maxKeys: 3, noNullPrototype: true }),
      ),
    }));
    const documents = fc.dictionary(key, value, { minKeys: 200, maxKeys: 200, noNullPrototype: true });
    await fc.assert(
      fc.asyncProperty(documents, async (values) => expect(await readBack(values, format, Source)).toEqual(values)),
      runs,
    );
  });

  test('as the same text from env', async () => {
    // dotenv has no escape for a quote, and writes a carriage return only between double quotes.
    const fits = (value) =>
      value.includes('\r') ? !/"|\\[nr]/.test(value) : !value.includes("'") || !value.includes('`');
    await fc.assert(
      fc.asyncProperty(
        fc.array(text.map((value) => value.replaceAll('\0', '')).filter(fits), { minLength: 400, maxLength: 400 }),
        async (texts) => {
          const values = Object.fromEntries(texts.map((value, index) => [`V${index}`, value]));
          expect(await readBack(values, 'env', DotenvSource)).toEqual(values);
        },
      ),
      runs,
    );
  });
});

describe('get', () => {
  const { cli } = project({ ...SERVICE, 'more.yaml': lines('a.b: dotted', 'zip: 01890', 'text: "x\\e[2J\\r\\ny"') });
  const get = (args) => cli(`get ${args} ${FILES} -f more.yaml`);

  test.each([
    ['port', '8080'],
    ['zip', '01890'],
    ['zip --json', '1890'],
    ['a.b', 'dotted'],
    ['a.b --json', '"dotted"'],
    ['ports[0]', '8080'],
    ['ports', '[\n  8080\n]'],
    ['db.password --reveal', 'hunter2'],
    ['text --reveal', 'x\x1b[2J\r\ny'],
  ])('%s', async (args, expected) => expect(await quiet(get(args))).toBe(`${expected}\n`));

  test('tells a script that it got the mask', async () => {
    expect(await get('db.password')).toMatchObject({
      code: 0,
      stdout: '[secret]\n',
      stderr: 'warning: db.password is masked. Add --reveal for the value\n',
    });
    expect(JSON.parse((await get('db')).stdout)).toMatchObject({ maxIdle: 10, password: '[secret]' });
  });

  test('tells a script that it got escapes', async () => {
    expect(await get('text')).toMatchObject({
      stdout: 'x\\u001b[2J\\r\ny\n',
      stderr: expect.stringContaining('control characters were escaped'),
    });
  });

  test('fails on an unknown path', async () => {
    expect(await get('prot')).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('mean port?') });
  });
});
