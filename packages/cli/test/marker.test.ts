import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  ALL,
  env,
  everyKey,
  expectNoMarker,
  gcp,
  keyId,
  kms,
  LOCAL,
  MARKER,
  NAMED,
  planted,
  privateKey,
  ROUTES,
  setUp,
  withSchema,
} from './marker-project';
import { lines, startInTerminal, track } from './project';
import { runCli } from './run-cli';

describe('the marker comes out, by every route,', () => {
  test.each(['print --reveal', 'print --reveal --json', 'print --reveal --format env', 'run -- env -u REAL_TOKEN'])(
    'under %s',
    async (args) => {
      const result = await setUp().cli(args);
      const { stdout } = result;
      expect(() => expectNoMarker(result, 0, /^/)).toThrow(MARKER);
      expect([...ROUTES, ...NAMED].filter((route) => !stdout.includes(planted(route)))).toEqual([]);
      expect(stdout).not.toContain(privateKey);
    },
  );

  test.each([
    ['get inner --reveal', 'inner'],
    ['decrypt .env.sealed --stdout', 'encrypted'],
    ['decrypt cloud.yaml --stdout', 'wrapped'],
  ])('under %s', async (args, route) => expect((await setUp().cli(args)).stdout).toContain(planted(route)));
});

describe('the marker stays hidden', () => {
  test.each([
    ['print', '[secret]'],
    ['print --json', '[secret]'],
    ['print --format env', '[secret]'],
    ['explain', '${gcp:${file:name}}'],
    ['explain --json', '${file:absent}'],
    ['types', 'readonly inner: string'],
    ['check', 'git tracks'],
    ['check --offline --json', '${gcp:${file:name}}'],
    ['check --offline --format github', '::warning'],
    ['diff layerconf.config.mjs other.json', 'different'],
    ['diff --json other.json layerconf.config.mjs', '"different"'],
    ['run -- true', /^/],
    [`explain inner ${ALL}`, 'version 1'],
    [`explain fallback ${LOCAL}`, 'the fallback is used'],
    [`get json ${LOCAL}`, '[secret]'],
    [`get text --json ${LOCAL}`, '[secret]'],
    ['explain --manifest manifest.yaml', 'DEFAULT_TOKEN'],
    ['print -f .env.keys', 'DOTENV_PRIVATE_KEY_SEALED'],
  ])('from %s', async (args, shown) => {
    const { cli, cwd } = setUp();
    track(cwd, '.');
    expectNoMarker(await cli(args), 0, shown);
  });

  test.each([30, 80, 200])('in a terminal of %i columns, with progress shown', async (columns) => {
    gcp.inject({ kind: 'delay', ms: 600 });
    const result = await startInTerminal(['explain', ...ALL.split(' ')], { cwd: setUp().cwd, env, columns }).result;
    expectNoMarker(result, 0, /Waiting for[^]*\[secret\]/);
  });

  test("from the library's own ways of printing", async () => {
    const script = `
      import { inspect } from 'node:util';
      import builder, { schema } from './layerconf.config.mjs';
      Error.stackTraceLimit = 0;
      const config = await builder.build(schema);
      console.log(config, config.toObject(), config.get('json'), config.explain(), config.sources, config.warnings);
      console.log(JSON.stringify(config), String(config), inspect(config, { depth: null, showHidden: true }));
      console.dir(config, { depth: null });
      for (const { path } of config.explain()) {
        try { config.getNumber(path); } catch (error) { console.log(error, JSON.stringify(error)); }
      }`;
    const { cli } = setUp({ 'log.mjs': script, 'none.json': '{}' });
    expectNoMarker(await cli(['run', '-f', 'none.json', process.execPath, 'log.mjs']), 0, 'is not a number');
  });
});

describe('the marker stays out of the errors', () => {
  test.each([
    ['bad.json', `{ "a": ${MARKER} }`],
    ['bad.json', `{ "a": "${MARKER}`],
    ['bad.yaml', `a: [${MARKER}`],
    ['bad.yaml', `a: *${MARKER}`],
    ['bad.yaml', `a: !${MARKER} b`],
    ['bad.yaml', MARKER],
    ['bad.yaml', `password: a\${${MARKER}:b}`],
    ['bad.yaml', `a: \${env:A:-\${${MARKER}:b}}`],
    ['bad.yaml', `a: \${env:A?:-${MARKER}}`],
    ['bad.yaml', `a: \${env:A:-${MARKER}`],
    ['bad.yaml', `a: \${env:A:-${MARKER}\${self:a}}`],
    ['bad.yaml', 'a: ${env:${file:name}}'],
    ['bad.yaml', 'a: ${file:${file:name}}'],
    ['bad.yaml', 'a: ${file:name/${file:name}}'],
    ['bad.yaml', 'a: ${self:${file:name}}'],
    ['bad.yaml', 'a: ${gcp:no-${file:name}}'],
    ['bad.yaml', 'a: ${gcp:not an id ${file:name}}'],
    ['bad.yaml', 'a: ${kms:${file:name}}'],
    ['bad.yaml', 'a: ${file:secret|.field}'],
    ['bad.yaml', 'a: ${file:name|base64}'],
    ['bad.yaml', `a: ENC[${MARKER}]`],
    ['bad.yaml', `a: encrypted:${MARKER.repeat(12)}`],
    ['.env.bad', lines(MARKER, `A="${MARKER}`, `B=${MARKER}#${MARKER}`, 'C=${env:C}')],
    ['.env.bad', Buffer.from(`A=${MARKER}\xe9`, 'latin1')],
  ])('of %s: %s', async (name, content) => {
    expectNoMarker(await setUp({ [name]: content }).cli(`explain -f ${name}`), 1, name);
  });

  test.each([
    'print',
    'print --reveal',
    'get a',
    'types',
    'check',
    'check --json',
    'check --format github',
    'diff app.json other.json',
    'run',
  ])('of %s', async (command) => {
    const bad = lines(`a: \${env:A:-${MARKER}\${env:\${file:name}}}`, `token: \${${MARKER}:b}`);
    const args = `${command} -f bad.yaml -f .env.bad${command === 'run' ? ' -- true' : ''}`;
    expectNoMarker(await setUp({ 'bad.yaml': bad, '.env.bad': MARKER }).cli(args), 1, 'unknown scheme');
  });

  test.each(['deny', 'corrupt'])('of clouds that %s', async (kind) => {
    for (const simulator of [gcp, kms]) simulator.inject({ kind });
    expectNoMarker(await setUp().cli(`check ${ALL}`), 1, /^error: cloud.yaml:3:8 {2}inner/m);
  });

  test.each([
    [
      'zod',
      "import { z } from 'zod'",
      `z.object(${everyKey('z.string().refine(() => false, { error: (i) => i.input })')})`,
    ],
    ['valibot', "import * as v from 'valibot'", `v.object(${everyKey('v.number()')})`],
    ['arktype', "import { type } from 'arktype'", `type(${everyKey('"string.email"')})`],
    ['joi', "import Joi from 'joi'", `Joi.object(${everyKey('Joi.string().pattern(/^$/)')}).unknown()`],
    ['zod, thrown', "import { z } from 'zod'", 'z.any().transform((all) => { throw new Error(all.gcp); })'],
  ])('of a schema of %s', async (_, imports, schema) => {
    const { cli } = setUp({ 'schema.mjs': withSchema(imports, schema) });
    expectNoMarker(await cli('check --config schema.mjs'), 1, /left out|The schema threw/);
  });

  test.each([
    ['c.mjs', `const password = '${MARKER}' '${MARKER}';`],
    ['c.ts', `const password: = '${MARKER}';`],
    ['c.cjs', `JSON.parse('${MARKER}');`],
    ['c.mjs', `throw new Error('${MARKER}');`],
    ['c.mjs', `throw '${MARKER}';`],
    ['c.mjs', `Promise.reject(new Error('${MARKER}')); await new Promise((done) => setTimeout(done, 9000));`],
    ['c.mjs', `process.env.REAL_TOKEN.a = 1;`],
    ['c.mjs', `Buffer.alloc(process.env.REAL_TOKEN);`],
    ['c.mjs', `export default { password: '${MARKER}' };`],
  ])('of the module %s: %s', async (name, code) => {
    expectNoMarker(await setUp({ [name]: code }).cli(`print --config ${name}`), 1, `  ${name}`);
  });

  test.each([
    ['explain fiel', 1, 'Did you mean'],
    ['print --reveal --format env', 1, 'NUL'],
    ['run', 1, 'NUL'],
  ])('of %s, after the build', async (command, code, shown) => {
    const args = `${command} ${LOCAL} -f nul.yaml${command === 'run' ? ' -- true' : ''}`;
    expectNoMarker(await setUp({ 'nul.yaml': 'nul: "${file:name}\\0"' }).cli(args), code, shown);
  });

  test('of a command that cannot start, a manifest and a wrong key', async () => {
    const manifest = lines('variables:', ...['int', 'bool'].map((t) => `  ${t}: { source: REAL_TOKEN, type: ${t} }`));
    const { cli } = setUp({ 'm.yaml': manifest, '.env.keys': `DOTENV_PRIVATE_KEY=${MARKER}` });
    expectNoMarker(await cli('run -f .env.plain -- no-such-command'), 127, 'was not found');
    expectNoMarker(await cli('check --manifest m.yaml'), 1, '2 problems');
    expectNoMarker(await cli('print -f .env.sealed', { DOTENV_PRIVATE_KEY: MARKER }), 1, '.env.keys');
  });
});

describe('the encryption commands print no marker, and leave none in the file:', () => {
  const PLAIN = {
    '.env.new': `A=${MARKER}\n`,
    'new.yaml': `a: { b: [${MARKER}] }\n`,
    'new.json': JSON.stringify({ a: MARKER }),
  };

  test.each(Object.keys(PLAIN))('%s under a local key', async (name) => {
    const { cli, cwd } = setUp(PLAIN);
    const before = readdirSync(cwd);
    expectNoMarker(await cli(`encrypt ${name} --dry-run`), 0, name);
    expectNoMarker(await cli(`encrypt ${name}`), 0, name);
    expectNoMarker(await cli(`set ONE ${MARKER} -f ${name}`), 0, 'ONE');
    expectNoMarker(await runCli(['set', 'TWO', '-f', name], { cwd, env, input: MARKER }), 0, 'TWO');
    expectNoMarker(await cli(`rotate ${name}`), 0, name);
    expectNoMarker(await cli(`explain -f ${name}`), 0, '3 keys, 3 masked');
    expect(readFileSync(join(cwd, name), 'utf8')).not.toContain(MARKER);
    expect(readdirSync(cwd)).toEqual(before);
    expectNoMarker(await cli(`decrypt ${name}`), 0, name);
    expect(readFileSync(join(cwd, name), 'utf8').split(MARKER)).toHaveLength(4);
  });

  test('under KMS, also when it refuses', async () => {
    const { cli, cwd } = setUp(PLAIN);
    expectNoMarker(await cli(`encrypt new.yaml --kms-key-id ${keyId}`), 0, 'new.yaml');
    expect(readFileSync(join(cwd, 'new.yaml'), 'utf8')).not.toContain(MARKER);
    kms.inject({ kind: 'deny' });
    expectNoMarker(await cli(`set b ${MARKER} -f new.yaml --kms-key-id ${keyId}`), 1, 'kms:');
    expectNoMarker(await cli('decrypt new.yaml'), 1, 'kms:Decrypt');
  });

  test.each([
    ['encrypt bad.yaml', `a: [${MARKER}`, 1],
    ['encrypt bad.yaml', `url: pg://a:${MARKER}@\${env:HOST}`, 1],
    ['encrypt .env.bad', `A=${MARKER}#${MARKER}`, 1],
    ['decrypt .env.bad', `A=encrypted:${MARKER}`, 1],
    ['rotate .env.bad', lines(`DOTENV_PUBLIC_KEY=${MARKER}`, `A=encrypted:${MARKER}`), 1],
    [`set -f .env.bad A -${MARKER}`, '', 2],
    [`set -f .env.bad A ${MARKER} ${MARKER}`, '', 2],
    [`set -f .env.bad A=${MARKER}`, '', 2],
    [`decrypt .env.sealed --key ${MARKER}`, '', 2],
  ])('%s on %j', async (args, content, code) => {
    const { cli, cwd } = setUp();
    for (const name of ['bad.yaml', '.env.bad']) writeFileSync(join(cwd, name), content);
    expectNoMarker(await cli(args), code, /^error: /m);
  });
});
