import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lines, project, track } from './project';

const moduleOf = (secrets: string[], schema = 'undefined') => `
  import { AppConfigBuilder } from '@layerconf/core';
  import { EnvProvider } from '@layerconf/provider-env';
  import { DotenvSource } from '@layerconf/source-dotenv';
  import { YamlSource } from '@layerconf/source-yaml';
  import { z } from 'zod';
  export const schema = ${schema};
  export default new AppConfigBuilder({ secrets: ${JSON.stringify(secrets)} })
    .addSource(new YamlSource('a.yaml'))
    .addSource(new YamlSource('local.yaml'))
    .addSource(new DotenvSource('.env', { expand: true }))
    .addSource(new DotenvSource('.env.local'))
    .addProvider(new EnvProvider())
    .addProvider({ scheme: 'vault', resolve: () => 'fetched' });`;

async function warned(files: Record<string, string>, env = {}, flags = '') {
  const { cli, cwd } = project({
    'local.yaml': '{}',
    '.env': '',
    '.env.local': '',
    'layerconf.config.mjs': moduleOf([]),
    ...files,
  });
  track(cwd, 'a.yaml', '.env');
  const { stdout } = await cli(`check --json${flags}`, env);
  expect(stdout).not.toContain('hunter2');
  const { warnings } = JSON.parse(stdout);
  return warnings.filter(({ code }) => code === 'SECRET_IN_CLEAR').map(({ path }) => path);
}

test.each([{}, { PW: 'set', X: 'set' }])('check warns of a secret in a fallback, given %j', async (env) => {
  const text = lines(
    'innocent: ${env:PW:-hunter2}',
    'password: ${env:X:-hunter2}',
    'nested: ${env:PW:-${env:X:-hunter2}}',
    'filtered: ${env:PW|url:-hunter2}',
    'pin: ${env:X:-hunter2}',
    'blank: ${env:PW:-}',
    'ttl: ${env:TOKEN_TTL:-3600}',
    'url: pg://u:${env:PW:-}@${env:HOST:-localhost}',
    'undone: ${env:PAGE_TOKEN:-next}',
    'card: { pin: "${env:PW:-}" }',
  );
  const files = {
    'a.yaml': text,
    '.env': 'A=${DB_PASSWORD:-hunter2}',
    'layerconf.config.mjs': moduleOf(['**.pin', '!PAGE_TOKEN']),
  };
  expect(await warned(files, env)).toEqual(['innocent', 'password', 'nested', 'filtered', 'pin', 'A']);
});

test.each([
  ['', ''],
  [' --static', ''],
  ['', 'broken: ${env:UNSET}'],
])('check%s warns of a declared secret that is overridden, beside %j', async (flags, more) => {
  const schema = 'z.looseObject({ code: z.string().meta({ writeOnly: true }) })';
  const files = {
    'a.yaml': lines('card: { pin: hunter2 }', 'code: hunter2', 'cards: [{ pin: hunter2 }]', 'host: localhost', more),
    'local.yaml': lines('card: { pin: other }', 'code: ${vault:code}', 'cards: []', 'host: ${vault:host}'),
    '.env': lines('SEAT=hunter2', 'ROW=7'),
    'layerconf.config.mjs': moduleOf(['**.pin', 'SEAT'], schema),
  };
  expect(await warned(files, { SEAT: 'other' }, flags)).toEqual(['card.pin', 'code', 'cards.0.pin', 'SEAT']);
});

test('check warns of an overridden variable that a declared secret reads', async () => {
  const files = { 'a.yaml': 'pin: ${env:X}', '.env': 'X=hunter2', 'layerconf.config.mjs': moduleOf(['pin']) };
  expect(await warned(files, { X: 'other' })).toEqual(['X']);
  expect(await warned({ ...files, '.env.local': 'X=other' })).toEqual(['X']);
});

test('encrypt fails on a secret in a fallback, and names what decrypt will write differently', async () => {
  const text = lines('a: ${env:PW:-hunter2}', 'list: [x]', 'folded: >-\n  x\n  y', 'password: 35791357', 'same: "y"');
  const { cli, cwd } = project({ 'a.yaml': text });
  const { code, stderr } = await cli('encrypt a.yaml');
  expect(code).toBe(1);
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringMatching(/password.*comes back as text/),
    expect.stringMatching(/folded.*line breaks/),
    expect.stringMatching(/a secret stays in clear/),
  ]);
  await cli('decrypt a.yaml');
  expect(readFileSync(join(cwd, 'a.yaml'), 'utf8')).toBe(text.replace('x\n  y', 'x y').replace(/\d{8}/, '"$&"'));
});

test.each([
  ['.env', 'A=x\nPEM="x\ny"\nB="x\\ny"\n', ['PEM']],
  ['a.json', '{ "a": "😀", "url": "http:\\/\\/h", "b": "z" }\n', ['url']],
  ['a.yaml', "a: 'x'\nb: |\n  x\n  y\n", []],
])('encrypt tells which values of %s will not come back byte for byte', async (file, plain, names) => {
  const text = `\ufeff${plain.replaceAll('\n', '\r\n')}`;
  const { cli, cwd } = project({ [file]: text });
  const { stderr } = await cli(`encrypt ${file}`);
  expect(stderr.match(/^.*line breaks/gm) ?? []).toEqual(names.map((name) => expect.stringContaining(name)));
  await cli(`decrypt ${file}`);
  expect(readFileSync(join(cwd, file), 'utf8') === text).toBe(names.length === 0);
});
