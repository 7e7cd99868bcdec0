import { lines, project, quiet } from './project';

const moduleOf = (values) =>
  `import { AppConfigBuilder, literal } from '@layerconf/core';
   export default new AppConfigBuilder().addSource(${values});`;

const { cli } = project({
  'defaults.json': '{ "port": 80, "debug": false }',
  'staging.yaml': lines('host: stage', 'debug: true', 'password: one', 'token: shared', 'v: 1.10', 'n: 1', 'same: 1'),
  'prod.yaml': lines('host: prod', 'password: two', 'token: shared', 'v: 1.1', 'n: "1"', 'same: 1', 'apiKey: k'),
  '.env.a': 'PORT=1\n',
  '.env.b': 'PORT=2\n',
  'a.mjs': moduleOf("{ dsn: literal('hunter2', { secret: true }), db: literal('hunter2', { secret: true }) }"),
  'b.mjs': moduleOf("{ dsn: 'hunter3', db: { url: 'hunter2' } }"),
});

test('compares key by key, and a secret only as same or different', async () => {
  expect(await quiet(cli('diff staging.yaml prod.yaml'))).toBe(
    lines(
      '~ host      stage → prod',
      '- debug     true',
      '~ password  [secret] different',
      '= token     [secret] same',
      '~ v         1.1 (written 1.10) → 1.1',
      '~ n         1 → "1"',
      '+ apiKey    [secret]',
      '',
      '8 keys: 4 different, 1 only in staging.yaml, 1 only in prod.yaml, 2 the same.',
    ),
  );
});

test('values that do not fit go beneath their key', async () => {
  expect(await quiet(cli('diff staging.yaml prod.yaml', { COLUMNS: '30' }))).toContain(
    lines('~ v', '    1.1 (written 1.10)', '  → 1.1'),
  );
});

test('-f goes beneath both, and --json gives the origins', async () => {
  expect(JSON.parse(await quiet(cli('diff --json -f defaults.json staging.yaml prod.yaml')))).toContainEqual({
    path: 'debug',
    status: 'different',
    secret: false,
    a: { value: true, origin: { source: 'yaml', file: 'staging.yaml', line: 2, column: 8 } },
    b: { value: false, origin: { source: 'json', file: 'defaults.json', line: 1, column: 24 } },
  });
});

test("what is one module's secret is masked in the other", async () => {
  expect(await quiet(cli('diff a.mjs b.mjs'))).toContain(
    lines('~ dsn     [secret] different', '- db      [secret]', '+ db.url  [secret]'),
  );
  expect(await quiet(cli('diff --json b.mjs a.mjs'))).not.toContain('hunter');
});

test("the shell's own variables do not hide a difference", async () => {
  expect(await quiet(cli('diff .env.a .env.b', { PORT: '3' }))).toContain('~ PORT  "1" → "2"');
});

test('--exit-code says whether they differ', async () => {
  expect((await cli('diff --exit-code .env.a .env.b')).code).toBe(1);
  expect(await quiet(cli('diff --exit-code .env.a .env.a'))).toBe('No differences in 1 key.\n');
});
