import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lines, project, quiet } from './project';
import { bareEnv } from './run-cli';

const manifest = (library, more = {}) => JSON.stringify({ dependencies: { [library]: '*' }, ...more });
const read = (cwd, file) => readFileSync(join(cwd, file), 'utf8');
const loaded = (cwd, env = {}) => {
  const script = "import('./layerconf.config.js').then(({ config }) => console.log(JSON.stringify(config.toObject())))";
  return JSON.parse(
    execFileSync(process.execPath, ['-e', script], { cwd, env: bareEnv({ cwd, env }), encoding: 'utf8' }),
  );
};

const ODD = { 'a\'b"`${c}\n': 1, 'why?': 2, '[x]': 3, '...': 4, '+': 5, 'back\\': 6, 'é-1': 7 };
const DEFAULTS = {
  db: { password: 'hunter2', pool: 4, ca: null },
  hosts: [{ name: 'a', tags: ['x'] }],
  none: {},
  odd: ODD,
};
const FILES = {
  'config/default.json': JSON.stringify({ ...DEFAULTS, port: '${env:PORT:-80}', dsn: '${env:DSN?}' }),
  'config/production.yaml': lines('db: { ca: text, pool: "${env:POOL}" }', 'extra: { on: true }', 'limit: .inf'),
  'config/custom-environment-variables.yaml': 'retries: { __name: RETRIES, __format: number }',
  '.env': lines('WORKERS=2', 'API_KEY=12345', 'DEBUG=false', 'PORT=81', 'EMPTY='),
  '.env.example': lines('WORKERS=1', 'SMTP_URL=smtp://user:hunter2@host', 'TIMEOUT=30', 'toString=', '__proto__=x'),
};

test.each([
  ['zod', 'commonjs'],
  ['valibot', 'module'],
  ['arktype', 'module'],
  ['joi', 'commonjs'],
])('writes a %s schema in %s that loads every environment, and holds no value', async (library, type) => {
  const { cli, cwd } = project({ ...FILES, 'package.json': manifest(library, { type }) });
  expect(await quiet(cli('init'))).toContain(`Wrote layerconf.config.js, with a ${library} schema`);
  expect(read(cwd, 'layerconf.config.js')).not.toMatch(/hunter2|12345|PORT/);
  expect(loaded(cwd)).toEqual({ ...DEFAULTS, port: 81, WORKERS: 2, API_KEY: '12345', DEBUG: false, EMPTY: '' });
  const env = { POOL: '9', TIMEOUT: '5', RETRIES: '3' };
  expect(JSON.parse(await quiet(cli('print --json -e production', env)))).toMatchObject({
    db: { ca: 'text', pool: 9 },
    extra: { on: true },
    TIMEOUT: 5,
    retries: 3,
  });
});

test('a TypeScript module goes beside the sources, where the command finds it', async () => {
  const files = { 'package.json': manifest('zod'), 'tsconfig.json': '{}', 'src/main.ts': '', '.env.example': 'PORT=1' };
  const { cli, cwd } = project(files);
  expect(await quiet(cli('init'))).toContain("import { config } from './layerconf.config';");
  expect(read(cwd, 'src/layerconf.config.ts')).toContain('PORT: z.number().optional(),');
  expect(await quiet(cli('get PORT --json', { PORT: '2' }))).toBe('2\n');
});

test('with no schema library and no file, what it writes still runs', async () => {
  const { cli, cwd } = project({ 'package.json': manifest('express') });
  expect(await quiet(cli('init'))).toContain('with no schema');
  expect(loaded(cwd)).toEqual({});
});

test('overwrites nothing, and adds each ignore rule once', async () => {
  const old = 'dist\r\n.env.local';
  const { cli, cwd } = project({ 'package.json': '{}', '.gitignore': old, 'layerconf.config.cjs': '// mine' });
  expect(await quiet(cli('init'))).toContain('Kept layerconf.config.cjs');
  const rules = read(cwd, '.gitignore');
  await quiet(cli('init'));
  expect([read(cwd, '.gitignore'), read(cwd, 'layerconf.config.cjs')]).toEqual([rules, '// mine']);
  expect([rules.startsWith(`${old}\r\n`), rules.split('.env.local').length]).toEqual([true, 2]);

  const hidden = ['.env.keys', 'config/.env.keys', '.env.qa.local', 'config/local-qa.json', 'config.local.yaml'];
  const git = (...args) => execFileSync('git', args, { cwd, env: bareEnv({ cwd }), encoding: 'utf8' });
  git('init', '--quiet');
  expect(git('check-ignore', ...hidden, '.env.example', 'config/default.yaml')).toBe(lines(...hidden));
});

test("points a folder with node-config's code to layerconf/node-config", async () => {
  const { cli, cwd } = project({ 'package.json': '{}', 'config/default.js': '' });
  expect(await quiet(cli('init'))).toContain("Import 'layerconf/node-config'");
  expect(existsSync(join(cwd, 'layerconf.config.js'))).toBe(false);
});
