import { join } from 'node:path';
import stringWidth from 'string-width';
import { FILES, lines, project, quiet, SERVICE } from './project';

const { cli } = project(SERVICE);

test('in a pipe, each key has one line', async () => {
  expect(await quiet(cli(`explain ${FILES}`))).toBe(
    lines(
      'KEY          VALUE     FROM             OVERRIDES        VIA',
      'port         8080      config.yaml:1    defaults.json:2  ${self:ports.0}',
      'db.maxIdle   10        config.yaml:5    defaults.json:3',
      'db.ssl       false     defaults.json:3',
      'db.password  [secret]  config.yaml:3                     ${file:pw}',
      'db.url       [secret]  config.yaml:4                     ${self:db.password}, ${file:pw}',
      'ports.0      8080      config.yaml:6',
      '',
      '6 keys, 2 masked.',
    ),
  );
});

test('with less room, references and losers hang beneath the origin', async () => {
  expect(await quiet(cli(`explain db ${FILES}`, { COLUMNS: '60' }))).toBe(
    lines(
      'KEY          VALUE     FROM',
      'db.maxIdle   10        config.yaml:5',
      '                       └ overrides defaults.json:3',
      'db.ssl       false     defaults.json:3',
      'db.password  [secret]  config.yaml:3',
      '                       └ via ${file:pw}',
      'db.url       [secret]  config.yaml:4',
      '                       ├ via ${self:db.password}',
      '                       └ via ${file:pw}',
      '',
      '4 keys, 2 masked.',
    ),
  );
});

test('with little room, each key is a tree', async () => {
  expect(await quiet(cli(`explain ${FILES}`, { COLUMNS: '40' }))).toContain(
    lines('port = 8080', '  config.yaml:1', '  ├ via ${self:ports.0}', '  └ overrides defaults.json:2'),
  );
});

test('one key is shown with columns', async () => {
  expect(await quiet(cli(`explain port ${FILES}`))).toBe(
    lines(
      'port = 8080',
      '  from       config.yaml:1:7',
      '  via        ${self:ports.0}',
      '  overrides  defaults.json:2:11',
    ),
  );
});

test('says where a variable is set, or that the fallback stood in', async () => {
  const variables = project({ '.env': '\nA=1', 'c.yaml': 'url: ${env:A}${env:B}${env:C:-3}' });
  expect(await quiet(variables.cli('explain url -f .env -f c.yaml', { B: '2', COLUMNS: '44' }))).toContain(
    lines(
      '  via   ${env:A} (.env:2:3)',
      '        ${env:B} (environment)',
      '        ${env:C}',
      '        (not set, so the fallback is used)',
    ),
  );
  expect(await quiet(variables.cli('explain -f .env -f c.yaml', { B: '2' }))).toContain(
    '${env:A} (.env:2), ${env:B} (environment), ${env:C} (fallback)\n',
  );
});

describe('long and wide text', () => {
  const long = '設定'.repeat(60) + 'é👩‍👩‍👧'.repeat(9) + 'x'.repeat(200);
  const wide = project({
    'a.json': JSON.stringify({ 名前: long, [`key${'.deep'.repeat(9)}`]: `\${env:${'N'.repeat(70)}:-v}`, n: 1 }),
    'b.json': JSON.stringify({ 名前: '設定', nn: 'abcd' }),
  });

  test.each([24, 50, 80, 120, 160])('fits %i columns', async (columns) => {
    for (const args of ['explain -f a.json', 'explain 名前 -f a.json', 'diff a.json b.json']) {
      const output = await quiet(wide.cli(args, { COLUMNS: `${columns}` }));
      expect(output).toContain('名前');
      expect(output.split('\n').filter((line) => stringWidth(line) > columns)).toEqual([]);
    }
  });

  test('is cut in the table, and whole for one key', async () => {
    expect(await quiet(wide.cli('explain -f a.json', { COLUMNS: '80' }))).toContain('…');
    expect((await quiet(wide.cli('explain 名前 -f a.json', { COLUMNS: '50' }))).replace(/\s/g, '')).toContain(long);
  });

  test('lines up', async () => {
    expect(await quiet(wide.cli('explain -f b.json'))).toContain(
      lines('名前  設定   b.json:1', 'nn    abcd   b.json:1'),
    );
  });
});

test('text that could be taken for something else is quoted, and a number shows its spelling', async () => {
  const yaml = lines('a: "1"', 'b: ""', 'c: " x"', 'd: "[secret]"', 'e: "x\\ny"', 'f: 1.10', 'g: []', 'h: null');
  const rows = (await quiet(project({ 'c.yaml': yaml }).cli('explain -f c.yaml'))).split('\n').slice(1, 9);
  expect(rows.map((row) => row.split(/ {2,}/)[1])).toEqual([
    '"1"',
    '""',
    '" x"',
    '"[secret]"',
    '"x\\ny"',
    '1.1 (written 1.10)',
    '[]',
    'null',
  ]);
});

test.each([
  ['db.maxidel', 'Did you mean db.maxIdle?'],
  ['DB__MAX_IDLE', 'Did you mean db.maxIdle?'],
  ['password', 'Did you mean db.password?'],
  ['nothing.like.it', 'With no path, explain lists every key.'],
  ['constructor', 'With no path, explain lists every key.'],
])('the unknown path %s gets a hint', async (path, hint) => {
  expect(await cli(`explain ${path} ${FILES}`)).toMatchObject({
    code: 1,
    stdout: '',
    stderr: `error: There is no key ${path}. ${hint}\n`,
  });
});

describe('a builder with a folder of its own', () => {
  const own = project({
    'app/config.yaml': 'host: ${vault:host}\n',
    'app/config.mjs': `
      import { AppConfigBuilder } from '@layerconf/core';
      import { YamlSource } from '@layerconf/source-yaml';
      export default new AppConfigBuilder({ cwd: 'app' })
        .addSource(new YamlSource(new URL('config.yaml', import.meta.url)))
        .addSource(new YamlSource('local.yaml'))
        .addProvider({ scheme: 'vault', secret: false, resolve: (_, { note }) => (note('version 7'), 'db1') });`,
  });

  test("has short paths, its providers' notes and its skipped files shown", async () => {
    expect(await quiet(own.cli('explain host --config app/config.mjs'))).toBe(
      lines(
        'host = db1',
        '  from  config.yaml:1:7',
        '  via   ${vault:host} (version 7)',
        '',
        'Not found, and skipped: local.yaml',
        'Files are in app',
      ),
    );
  });

  test('has files that a script can open in --json', async () => {
    const expected = {
      path: 'host',
      value: 'db1',
      secret: false,
      origin: { source: 'yaml', file: join('app', 'config.yaml'), line: 1, column: 7 },
      references: ['${vault:host}'],
      notes: { '${vault:host}': 'version 7' },
      overridden: [],
    };
    expect(JSON.parse(await quiet(own.cli('explain host --json --config app/config.mjs')))).toEqual(expected);
    expect(JSON.parse(await quiet(own.cli('explain --json --config app/config.mjs')))).toEqual([expected]);
  });
});

test('an empty config has no table', async () => {
  expect(await quiet(project({ 'c.yaml': '' }).cli('explain -f c.yaml'))).toBe('0 keys.\n');
});
