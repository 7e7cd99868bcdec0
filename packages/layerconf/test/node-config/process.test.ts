import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { installed, ROOT } from './helpers';

const run = (cwd, args, env = {}) =>
  execFileSync(process.execPath, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();

test('a program prints the same with either import', () => {
  const cwd = installed({
    'config/default.json': '{ db: { host: "h", port: 1 }, list: [1] }',
    'config/production.yaml': 'db:\n  port: 2',
    'config/production.cjs': `const { deferConfig } = require('config/lib/defer');
      module.exports = { url: deferConfig((c) => c.db.host + c.db.port), list: deferConfig((_, old) => [...old, 2]) };`,
    'config/local.mjs': 'export default { local: true };',
    'config/custom-environment-variables.json': '{ db: { host: "DB_HOST" } }',
    'app.cjs': `const config = require(process.argv[2]);
      console.log(JSON.stringify([config.get('db').get('port'), config.util.toObject(), config.util.getConfigSources().length]));`,
  });
  const [real, ours] = ['config', 'layerconf/node-config'].map((name) =>
    run(cwd, ['app.cjs', name, '--NODE_CONFIG={"a":1}'], { NODE_ENV: 'production', DB_HOST: 'db' }),
  );
  expect(ours).toBe(real);
  expect(JSON.parse(ours!)[1]).toEqual({ db: { host: 'db', port: 2 }, list: [1, 2], url: 'db2', local: true, a: 1 });
});

test('import and require give one object, and a plain start loads no parser or crypto', () => {
  const cwd = installed({
    'config/default.js': `const { deferConfig } = require('layerconf/node-config/defer');
      module.exports = { a: 1, b: deferConfig((config) => config.a + 1) };`,
    'config/local.json': '{ "a": 2 }',
    'app.mjs': `import { createRequire } from 'node:module';
      import config from 'layerconf/node-config';
      const require = createRequire(import.meta.url);
      const loaded = Object.keys(require.cache).filter((file) => /yaml|json5[\\\\/]|encrypted/.test(file));
      console.log(config.get('b'), config === require('layerconf/node-config'), loaded);`,
  });
  expect(run(cwd, ['app.mjs'])).toBe('3 true []');
});

test('a value that the command encrypts arrives, and is masked', () => {
  const cwd = installed({ 'config/default.json': '{ "db": { "password": "hunter2" } }' });
  run(cwd, [join(ROOT, 'packages/layerconf/dist/bin.js'), 'encrypt', 'config/default.json']);
  const program = `const config = require('layerconf/node-config');
    console.log(config.util.getConfigSources()[0].original.includes('hunter2'), config.db, config.get('db.password'))`;
  expect(run(cwd, ['-e', program])).toBe("false { password: '[secret]' } hunter2");
});
