import { dirname, basename } from 'node:path';
import { startKms, startSecretManager } from '@layerconf/testing';
import { FILES, lines, project, quiet, SERVICE, track } from './project';

const moduleOf = (options = '{}', rest = '') => `
  import { AppConfigBuilder } from '@layerconf/core';
  import { EnvProvider } from '@layerconf/provider-env';
  import { YamlSource } from '@layerconf/source-yaml';
  import { z } from 'zod';
  export default new AppConfigBuilder(${options})
    .addSource(new YamlSource('base.yaml')).addSource(new YamlSource('c.yaml')).addProvider(new EnvProvider());
  ${rest}`;

test('a sound config passes', async () => {
  expect(await quiet(project(SERVICE).cli(`check ${FILES}`))).toBe('✓ No problems\n');
});

test('reports references and the schema at once, with files that can be opened from here', async () => {
  const { cli } = project({
    'app/c.yaml': lines('a: ${env:A}', 'b: ${nope:b}', 'port: eighty'),
    'layerconf.config.mjs': moduleOf("{ cwd: 'app' }", 'export const schema = z.looseObject({ port: z.number() });'),
  });
  const { code, stdout } = await cli('check');
  expect(code).toBe(1);
  expect(stdout.split('\n')).toEqual([
    expect.stringMatching(/^error: app\/c.yaml:1:4 {2}a {2}\$\{env:A\} is not set/),
    expect.stringMatching(/^error: app\/c.yaml:2:4 {2}b {2}Unknown scheme/),
    expect.stringMatching(/^error: app\/c.yaml:3:7 {2}port {2}.*expected number/),
    '(app/base.yaml was not found, and was skipped)',
    '',
    '✗ 3 problems',
    '',
  ]);
  const narrow = (await cli('check', { COLUMNS: '40' })).stdout.split('\n');
  expect(narrow[0]).toBe('error: app/c.yaml:1:4  a');
  expect(narrow.filter((line) => line.length > 40)).toEqual([]);
});

test('reports every unreadable file at once, as JSON too', async () => {
  const { code, stdout } = await project({ 'a.json': '{', 'b.yaml': 'a: [' }).cli(
    'check --json -f a.json -f gone.yaml -f b.yaml',
  );
  const { ok, problems } = JSON.parse(stdout);
  expect({ code, ok }).toEqual({ code: 1, ok: false });
  expect(problems.map(({ origin }) => origin.file)).toEqual(['a.json', 'gone.yaml', 'b.yaml']);
});

test('--format github annotates from the workspace, and a key cannot start a command of its own', async () => {
  const { cli, cwd } = project({ 'a,b.yaml': '"k%\\n::stop-commands::x": ${env:A}\n', '.env': 'B=red#fox\n' });
  const { code, stdout } = await cli('check --format github -f a,b.yaml -f .env', { GITHUB_WORKSPACE: dirname(cwd) });
  expect(code).toBe(1);
  expect(stdout.split('\n').filter((line) => line.startsWith('::'))).toEqual([
    expect.stringContaining(
      `::error file=${basename(cwd)}/a%2Cb.yaml,line=1,col=27,title=layerconf NOT_FOUND::k%25\\n::stop-commands::x: `,
    ),
    expect.stringContaining(`::warning file=${basename(cwd)}/.env,line=1,col=6,title=layerconf CUT_AT_HASH::B: `),
  ]);
});

test('--offline calls no cloud, lists what it would need, and still finds the other problems', async () => {
  const [gcp, kms] = await Promise.all([startSecretManager(), startKms()]);
  try {
    const { cli } = project({
      'c.yaml': lines('a: ${gcp:db|.user}', 'b: ENC[AAAA]', 'c: ENC[BBBB]', 'd: ${env:D}', 'e: ${gcp:old}'),
      'later.yaml': 'e: 1',
    });
    const env = { ...gcp.env, ...kms.env };
    const args = 'check --offline -f c.yaml -f later.yaml';
    const text = await quiet(cli(args, { ...env, D: '1' }));
    expect(text).toBe(
      lines(
        'A real start also needs 3 secrets, not checked offline:',
        '  ${gcp:db|.user}  c.yaml:1:4  a',
        '  ENC[...]         c.yaml:2:4  b',
        '  ENC[...]         c.yaml:3:4  c',
        '',
        '✓ No problems',
      ),
    );

    const { code, stdout } = await cli(`${args} --json`, env);
    expect(code).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      problems: [{ code: 'NOT_FOUND', path: 'd' }],
      needs: [
        { reference: '${gcp:db|.user}', path: 'a', origin: { file: 'c.yaml', line: 1 } },
        { reference: 'ENC[...]', path: 'b' },
        { reference: 'ENC[...]', path: 'c' },
      ],
    });
    expect([gcp.calls(), kms.calls()]).toEqual([0, 0]);

    await cli('check -f c.yaml', env);
    expect(gcp.calls()).toBeGreaterThan(0);
  } finally {
    await Promise.all([gcp.close(), kms.close()]);
  }
});

describe('secrets in clear', () => {
  const warned = async (running) =>
    JSON.parse((await running).stdout).warnings.map(({ origin, path }) => `${origin.file}:${origin.line} ${path}`);

  test('are warned of where git tracks the file, overridden or not', async () => {
    const { cli, cwd } = project({
      'base.yaml': lines('password: hunter2', 'url: pg://a:b@c', 'token: ${env:T:-abc}', 'apiKey: ${env:K?}', 'pw: ""'),
      'c.yaml': 'password: other\n',
    });
    const args = 'check -f base.yaml -f c.yaml';
    expect(await quiet(cli(args))).toBe('✓ No problems\n');
    track(cwd, 'base.yaml');
    expect(await warned(cli(`${args} --json`))).toEqual([
      'base.yaml:1 password',
      'base.yaml:2 url',
      'base.yaml:3 token',
    ]);
    expect(await quiet(cli(args))).toMatch(/✓ No problems, 3 warnings\n$/);
    expect((await cli(`${args} --strict`)).code).toBe(1);
  });

  test("are found in a module's files, apart from what its builder says is no secret", async () => {
    const { cli, cwd } = project({
      'base.yaml': lines('password: hunter2', 'pageToken: next'),
      'layerconf.config.mjs': moduleOf("{ secrets: ['!pageToken'] }"),
    });
    track(cwd, 'base.yaml');
    expect(await warned(cli('check --json'))).toEqual(['base.yaml:1 password']);
  });

  test('are found when the build fails', async () => {
    const files = { 'base.yaml': 'password: hunter2', 'c.yaml': 'a: ${env:A}', 'layerconf.config.mjs': moduleOf() };
    const { cli, cwd } = project(files);
    track(cwd, 'base.yaml');
    expect((await cli('check')).stdout).toMatch(/^warning: base.yaml:1:11 {2}password[^]*✗ 1 problem, 1 warning\n$/m);
  });

  test('are only the defaults of a manifest', async () => {
    const { cli, cwd } = project({
      'm.yaml': lines('variables:', '  DB_PASSWORD:', '    source: DB_PASSWORD', '    type: str', '    default: abc'),
    });
    track(cwd, 'm.yaml');
    expect(await warned(cli('check --json --manifest m.yaml'))).toEqual(['m.yaml:5 variables.DB_PASSWORD.default']);
  });
});
