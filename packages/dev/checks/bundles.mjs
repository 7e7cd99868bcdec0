// An application's esbuild bundle runs by itself: with no node_modules, and with no banner that supplies `require`.
import { deepStrictEqual, doesNotMatch } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { entryPoints, packages } from '../workspace.mjs';
import { check, install, run, tempFolder, tools, writeFiles } from './consumer.mjs';
import { EXPECTED, newProject } from './main-job.mjs';

const local = packages.filter(({ name }) => !/gcp|kms|testing|nestjs/.test(name));
const dependencies = { ...Object.fromEntries(local.map(({ manifest }) => [manifest.name, '*'])), ...tools('zod') };
const project = newProject({ dependencies });
install(project);

function bundle(contents, options) {
  const stdin = { contents, resolveDir: project };
  return buildSync({ stdin, bundle: true, minify: true, write: false, ...options }).outputFiles[0].text;
}

/** Checks what a program prints, as a bundle in each format, beside the example service's files and these. */
function runsBundled(program, expected, files = {}) {
  const folder = tempFolder('docs/examples/service');
  for (const [name, format] of Object.entries({ 'app.mjs': 'esm', 'app.cjs': 'cjs' })) {
    writeFiles(folder, { ...files, [name]: bundle(program, { platform: 'node', format }) });
    deepStrictEqual(JSON.parse(run([process.execPath, name], folder)), expected);
  }
}

await check('JSON, YAML, dotenv, encrypted values and explain, by import and by require', () => {
  for (const script of ['run-main.mjs', 'run-main.cjs']) runsBundled(`import './${script}';`, EXPECTED.main);
});

await check('the front door, with a schema, a quoted value and an encrypted one', () => {
  const read = (name) => readFileSync(join(project, name), 'utf8');
  const program = `import { loadConfigSync } from 'layerconf';
    import { z } from 'zod';
    const schema = z.object({ port: z.number(), GREETING: z.string(), PAYMENTS_API_KEY: z.string() });
    const config = loadConfigSync({ schema, dir: 'app', env: {} });
    console.log(JSON.stringify([config, config.get('PAYMENTS_API_KEY'), config.explain('port').origin.line]));`;
  const files = {
    'app/config/default.json': '{ "port": 1 }',
    'app/config/local.yaml': '# Mine\nport: 8080\n',
    'app/.env': read('.env.secrets'),
    'app/.env.keys': read('.env.keys').replace('_SECRETS', ''),
    'app/.env.local': 'GREETING="a\\nb"\n',
  };
  runsBundled(program, [{ port: 8080, GREETING: 'a\nb', PAYMENTS_API_KEY: '[secret]' }, 'pk_example_0042', 2], files);
});

await check('layerconf/node-config, which is one object by import and by require', () => {
  const program = `import config from 'layerconf/node-config';
    console.log(JSON.stringify([config.get('port'), config.host, config === require('layerconf/node-config')]));`;
  const files = { 'config/default.yaml': 'port: 1\nhost: a\n', 'config/local.cjs': 'module.exports = { port: 2 };' };
  runsBundled(program, [2, 'a', true], files);
});

await check('import and require give the same exports inside one bundle', () => {
  const specifiers = entryPoints
    .filter(({ dir, bundles }) => bundles && local.some((one) => one.dir === dir))
    .map(({ specifier }) => specifier);
  const program = `${specifiers.map((name, index) => `import * as p${index} from '${name}';`).join('\n')}
    const pairs = [${specifiers.map((name, index) => `[p${index}, require('${name}')]`)}];
    const same = ([a, b]) => Object.keys(b).length > 0 && Object.keys(b).every((key) => a[key] === b[key]);
    console.log(JSON.stringify(pairs.map(same)));`;
  runsBundled(
    program,
    specifiers.map(() => true),
  );
});

await check('core, a compiled source and EnvProvider, for a neutral platform and in a bare context', () => {
  writeFiles(project, { 'edge.yaml': 'zip: 01890\nport: ${env:PORT}\npassword: ${env:PW}\n' });
  run(['npx', 'layerconf', 'compile', '-f', 'edge.yaml', '-o', 'edge.mjs'], project);
  const program = `import { AppConfigBuilder } from '@layerconf/core';
    import { EnvProvider } from '@layerconf/provider-env';
    import files from './edge.mjs';
    const builder = new AppConfigBuilder({ env: { PORT: '81', PW: 'hunter2' } });
    const config = builder.addSource(files).addProvider(new EnvProvider()).buildSync();
    globalThis.result = JSON.stringify([config.getString('zip'), config, config.explain('port').origin.line]);`;
  for (const conditions of [[], ['module']]) {
    const [code, context] = [bundle(program, { platform: 'neutral', format: 'iife', conditions }), {}];
    doesNotMatch(code, /["']node:/);
    runInNewContext(code, context);
    deepStrictEqual(JSON.parse(context.result), ['01890', { zip: 1890, port: 81, password: '[secret]' }, 2]);
  }
});
