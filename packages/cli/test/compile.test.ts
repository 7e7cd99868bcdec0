import { chmodSync, existsSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AppConfigBuilder, layer } from '@layerconf/core';
import { EnvProvider } from '@layerconf/provider-env';
import { KmsCipher, KmsProvider } from '@layerconf/provider-kms';
import { DotenvSource, parseDotenvLayer } from '@layerconf/source-dotenv';
import { EciesCipher, EciesProvider, generateKeyPair } from '@layerconf/source-encrypted-dotenv';
import { JsonSource, parseJsonLayer } from '@layerconf/source-json';
import { parseYamlLayer, YamlSource } from '@layerconf/source-yaml';
import { startKms } from '@layerconf/testing';
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import ts from 'typescript';
import { moduleOf } from '../src/compile/module';
import { lines, project, quiet, ROOT } from './project';

const FILES = {
  'a.json': '{\n  "id": 912345678901234567,\n  "version": 1.10,\n  "db": { "host": "a", "pool": [1, 2] }\n}\n',
  'b.yaml': lines(
    'zip: 01890',
    'odd: [.inf, -.inf, .nan, -0.0]',
    'base: &base { retries: 3 }',
    'copy: *base',
    'db:',
    '  host: ${env:HOST}',
    '  url: pg://${self:db.host}/${env:NAME}',
    'blank:',
  ),
  '.env': lines('NAME=first', 'NAME=shop', "KEPT='${env:HOST}'", 'HOST=from-file'),
};
const ARGS = 'compile -f a.json -f b.yaml -f .env';

/** The export of a generated CommonJS module, which is given nothing to import with. */
function evaluate(code) {
  const module = { exports: undefined };
  new Function('module', code)(module);
  return module.exports;
}

const read = (cwd, file) => readFileSync(join(cwd, file), 'utf8');

function builderOf(sources, options = {}) {
  const builder = new AppConfigBuilder({ env: { HOST: 'real' }, onWarning() {}, ...options });
  return sources.reduce((all, source) => all.addSource(source), builder.addProvider(new EnvProvider()));
}

/** All that a config can tell, or else its problems. */
function observed(builder) {
  try {
    const config = builder.buildSync();
    const explanations = config.explain();
    const texts = explanations.map(({ path }) => config.getString(path, ''));
    return { values: config.toObject(), explanations, texts, sources: config.sources };
  } catch (error) {
    if (!error.issues) throw error;
    return { issues: error.issues };
  }
}

test('the module gives what the files give, by both builds', async () => {
  const { cli, cwd } = project(FILES);
  expect(await quiet(cli(`${ARGS} -o out/config.cjs`))).toBe('Compiled 3 files into out/config.cjs\n');
  const compiled = builderOf([evaluate(read(cwd, 'out/config.cjs'))]);
  const direct = builderOf([new JsonSource('a.json'), new YamlSource('b.yaml'), new DotenvSource('.env')], { cwd });
  expect(observed(compiled)).toEqual(observed(direct));

  const config = await compiled.build();
  expect(config.toObject()).toMatchObject({
    id: '912345678901234567',
    odd: [Infinity, -Infinity, NaN, -0],
    db: { url: 'pg://real/shop', pool: [1, 2] },
    KEPT: '${env:HOST}',
  });
  expect([config.getString('zip'), config.getString('version')]).toEqual(['01890', '1.10']);
  expect(config.explain('db.host')).toMatchObject({
    origin: { source: 'yaml', file: 'b.yaml', line: 6, column: 9 },
    overridden: [{ source: 'json', file: 'a.json', line: 4 }],
  });
});

test("it keeps the layers' details, and one list for the paths of an alias", async () => {
  const { cli, cwd } = project(FILES);
  await quiet(cli(`${ARGS} -o c.cjs`));
  const [, yaml, dotenv] = evaluate(read(cwd, 'c.cjs')).load();
  expect(yaml.details(['blank'])).toEqual({ blank: true });
  expect(yaml.details(['base', 'retries']).aliases).toHaveLength(2);
  expect(yaml.details(['base', 'retries']).aliases).toBe(yaml.details(['copy', 'retries']).aliases);
  expect(dotenv.details(['NAME']).replaces).toMatchObject([{ line: 1 }]);
  expect([yaml.locate(['constructor']), yaml.details(['__proto__', 'x'])]).toEqual([undefined, undefined]);
});

test('Node imports and requires it, and the TypeScript is a Source under the strictest options', async () => {
  const { cli, cwd } = project({
    ...FILES,
    'use.mts':
      "import type { Source } from '@layerconf/core';\nimport c from './c.js';\nexport const source: Source = c;",
    'package.json': '{ "type": "module" }',
  });
  await Promise.all(['mjs', 'cjs', 'ts'].map((extension) => quiet(cli(`${ARGS} -o c.${extension}`))));
  const script = `Promise.all([import('./c.mjs'), import('./c.cjs'), require('./c.cjs'), { default: require('./c.cjs') }])
    .then((all) => console.log(all.map((module) => module.default.load().length).join()))`;
  expect(execFileSync(process.execPath, ['--input-type=commonjs', '-e', script], { cwd }).toString()).toBe('3,3,3,3\n');

  const program = ts.createProgram([join(cwd, 'use.mts')], {
    strict: true,
    noUncheckedIndexedAccess: true,
    exactOptionalPropertyTypes: true,
    noUnusedLocals: true,
    declaration: true,
    isolatedDeclarations: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
    paths: { '@layerconf/core': [join(ROOT, 'packages/core/src/contracts.ts')] },
  });
  const files = ['use.mts', 'c.ts'].map((name) => program.getSourceFile(join(cwd, name)));
  const errors = files.flatMap((file) => ts.getPreEmitDiagnostics(program, file));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([]);
});

test('nothing of the machine gets in, and ciphertext is opened at run time', async () => {
  const [pair, kms] = await Promise.all([generateKeyPair(), startKms()]);
  try {
    const seal = (text) => new EciesCipher(pair).encrypt(text);
    const wrapped = await new KmsCipher({ ...kms.clientOptions, keyId: kms.createKey().arn }).encrypt('third-secret');
    const { cli, cwd } = project({
      '.env': lines(`DOTENV_PUBLIC_KEY=${pair.publicKey}`, `PASSWORD="${await seal('first-secret')}"`, 'HOST=a'),
      '.env.keys': `DOTENV_PRIVATE_KEY=${pair.privateKey}\n`,
      'c.yaml': lines(`token: ${await seal('second-secret')}`, `apiKey: ${wrapped}`, 'a: ${env:HOST}', 'b: ${gcp:b}'),
    });
    kms.resetCalls();
    const env = { ...kms.env, HOST: 'build-machine', DOTENV_PRIVATE_KEY: pair.privateKey };
    await quiet(cli(['compile', '-f', '.env', '-f', join(cwd, 'c.yaml'), '-o', join(cwd, 'c.cjs')], env));
    const code = read(cwd, 'c.cjs');
    expect(code).not.toMatch(new RegExp(`-secret|build-machine|${pair.privateKey}|${cwd}`));
    expect(kms.calls()).toBe(0);

    const config = await builderOf([evaluate(code), { b: 1 }])
      .addProvider(new EciesProvider({ privateKey: pair.privateKey, keysFile: false }))
      .addProvider(new KmsProvider(kms.clientOptions))
      .build();
    const secrets = { PASSWORD: 'first-secret', token: 'second-secret', apiKey: 'third-secret' };
    expect(config.toObject()).toEqual({ ...secrets, HOST: 'real', a: 'real', b: 1 });
    expect(config.explain('token').origin.file).toBe('c.yaml');
  } finally {
    await kms.close();
  }
});

const AWKWARD = [
  '__proto__',
  '`${a}`',
  '*/',
  '</script>',
  '<!--',
  '\u2028',
  '\ud800',
  "'",
  '"',
  '\\',
  '\r\n',
  '\0',
  'é😀',
];

test("text stays text, in keys, values and a file's name", async () => {
  const text = AWKWARD.join('');
  const name = "*/'`\u2028\n</script>.json";
  const { cli, cwd } = project({ [name]: JSON.stringify({ [text]: text }) });
  await quiet(cli(['compile', '-f', name, '-o', 'c.cjs']));
  expect(read(cwd, 'c.cjs')).not.toMatch(/<\/|<!|[^ -~\n]/);
  expect(
    builderOf([evaluate(read(cwd, 'c.cjs'))])
      .buildSync()
      .explain(),
  ).toMatchObject([{ path: text, value: text, origin: { file: name } }]);
});

test('random files give the same values, explanations and errors, compiled or not', () => {
  const key = fc.constantFrom('a', 'b', 'c', '0', 'constructor', 'a.b', '', 'password', ...AWKWARD.slice(1));
  const spelled = fc.constantFrom('1.10', '-0', '1e3', '912345678901234567', 'true', 'null', '7');
  const text = fc
    .array(fc.constantFrom(...AWKWARD, '${env:HOST}', '${env:A?}', '${env:B:-1}', '${self:c}', '$${a:b}'), {
      maxLength: 2,
    })
    .map((parts) => JSON.stringify(parts.join('')));
  const documentOf = (scalar) =>
    fc.letrec((tie) => ({
      value: fc.oneof({ maxDepth: 3 }, scalar, scalar, tie('object'), tie('array')),
      array: fc.array(tie('value'), { maxLength: 3 }).map((items) => `[${items.join(',\n ')}]`),
      object: fc
        .uniqueArray(fc.tuple(key, tie('value')), { selector: ([name]) => name, maxLength: 4 })
        .map((pairs) => `{${pairs.map(([name, value]) => `${JSON.stringify(name)}: ${value}`).join(',\n ')}}`),
    })).object;
  const line = fc.tuple(fc.constantFrom('A', 'B', 'HOST', 'c'), fc.constantFrom('01', "'${env:A}'", '${env:HOST}', ''));
  const file = fc.oneof(
    documentOf(fc.oneof(spelled, text)).map((json) => ['json', json]),
    documentOf(fc.oneof(spelled, text, fc.constantFrom('01890', '0x1F', '.inf', '.nan', '~', '*x'))).map((yaml) => [
      'yaml',
      `x: &x [1.50, { y: z }]\nblank:\n<<: ${yaml}`,
    ]),
    fc.array(line).map((all) => ['dotenv', all.map((pair) => pair.join('=')).join('\n')]),
  );
  const parsers = { json: parseJsonLayer, yaml: parseYamlLayer, dotenv: parseDotenvLayer };
  let built = 0;
  fc.assert(
    fc.property(fc.array(file, { minLength: 1, maxLength: 3 }), (files) => {
      const layers = files.map(([name, content], index) => {
        const parsed = parsers[name](content, { file: `${index}.${name}` });
        return layer(parsed.values, { ...parsed, name });
      });
      const direct = observed(builderOf(layers));
      if (direct.values) built++;
      expect(observed(builderOf([evaluate(moduleOf(layers, '.cjs'))]))).toEqual(direct);
    }),
    { seed: 14, numRuns: 300 },
  );
  expect(built).toBeGreaterThan(100);
});

test('warns of a secret in clear, without quoting it, whether or not git tracks the file', async () => {
  const { cli } = project({ 'c.yaml': lines('host: a', 'password: hunter2', 'token: ${env:T}') });
  const { code, stderr } = await cli('compile -f c.yaml -o c.mjs');
  expect({ code, stderr }).toEqual({
    code: 0,
    stderr: expect.stringMatching(/^warning: c.yaml:2:11 {2}password .*\n$/),
  });
  expect(stderr).not.toContain('hunter2');
});

test('--check fails on a missing or stale module, takes CRLF, and writes nothing', async () => {
  const { cli, cwd } = project(FILES);
  const check = () => cli(`${ARGS} -o c.mjs --check`, { HOST: 'other' });
  expect(await check()).toMatchObject({ code: 1, stderr: expect.stringContaining('c.mjs is missing') });
  expect(existsSync(join(cwd, 'c.mjs'))).toBe(false);

  await quiet(cli(`${ARGS} -o c.mjs`));
  for (const name of ['c.mjs', ...Object.keys(FILES)]) {
    writeFileSync(join(cwd, name), read(cwd, name).replaceAll('\n', '\r\n'));
  }
  expect(await quiet(check())).toBe('c.mjs is up to date\n');

  const before = read(cwd, 'c.mjs');
  writeFileSync(join(cwd, 'a.json'), FILES['a.json'].replace('1.10', '1.1'));
  expect(await check()).toMatchObject({ code: 1, stderr: expect.stringContaining('c.mjs is stale') });
  expect(read(cwd, 'c.mjs')).toBe(before);
});

test('a new module can be read by those who can read its files', async () => {
  const { cli, cwd } = project(FILES);
  const modeWith = async (mode) => {
    chmodSync(join(cwd, 'a.json'), mode);
    await quiet(cli(`compile -f a.json -o ${mode}.mjs`));
    return statSync(join(cwd, `${mode}.mjs`)).mode & 0o777;
  };
  expect([await modeWith(0o644), await modeWith(0o600)]).toEqual([0o644, 0o600]);
});

describe('a refusal leaves every file as it is', () => {
  const bomb = Array.from({ length: 9 }, (_, n) => `k${n + 1}: &k${n + 1} [${Array(9).fill(`*k${n}`)}]`);
  const files = {
    ...FILES,
    'mine.mjs': 'export default 1;\n',
    'bomb.yaml': lines('k0: &k0 a', ...bomb),
    'bad.yaml': 'a: [',
    'proto.json': '{ "__proto__": { "a": 1 } }',
  };
  const { cli, cwd } = project(files);
  symlinkSync('a.json', join(cwd, 'link.mjs'));

  test.each([
    ['-f a.json -o mine.mjs', 1, 'was not written by layerconf compile'],
    ['-f a.json -o link.mjs', 2, 'is one of the files to compile'],
    ['-f a.json -o a.json', 2, 'ends in .mjs, .cjs, .ts or .mts'],
    ['-f a.json -o mine.mjs/c.mjs', 1, 'Check its name'],
    ['-o c.mjs', 2, '--file'],
    ['-f gone.json -f bad.yaml -o c.mjs', 1, '2 problems'],
    ['-f bomb.yaml -o c.mjs', 1, '1,000,000 values'],
    ['-f proto.json -o c.mjs', 1, '__proto__ is not allowed'],
  ])('%s', async (args, code, message) => {
    expect(await cli(`compile ${args}`)).toMatchObject({ code, stdout: '', stderr: expect.stringContaining(message) });
    expect(Object.keys(files).map((name) => read(cwd, name))).toEqual(Object.values(files));
    expect(existsSync(join(cwd, 'c.mjs'))).toBe(false);
  });
});
