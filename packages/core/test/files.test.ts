import { AppConfig, AppConfigBuilder } from '@layerconf/core';
import { AppConfigProviderDotenv, EnvProvider } from '@layerconf/provider-env';
import { AppConfigSourceDotenv, DotenvSource } from '@layerconf/source-dotenv';
import { AppConfigSourceJson, JsonSource } from '@layerconf/source-json';
import { AppConfigSourceYaml, YamlSource } from '@layerconf/source-yaml';
import { z } from 'zod';
import { failure, folder } from './helpers';

function build(files, env = {}, schema = undefined) {
  return new AppConfigBuilder({ cwd: folder(files), env })
    .addSource(new JsonSource('defaults.json'))
    .addSource(new YamlSource('config.yaml'))
    .addSource(new DotenvSource())
    .addProvider(new EnvProvider())
    .build(schema);
}

test('dollars in a .env file stay, as keys and through references', async () => {
  const config = await build({ '.env': 'PW=tu$lip@9\nHASH=$2b$12$abc', 'config.yaml': 'both: ${env:PW} ${env:HASH}' });
  expect(config.toObject()).toEqual({ PW: 'tu$lip@9', HASH: '$2b$12$abc', both: 'tu$lip@9 $2b$12$abc' });
});

test('the lines of a .env file may refer to each other in any order', async () => {
  const config = await build({ '.env': 'PING=${env:BASE}/ping\nBASE=http://h:${env:PORT}\nPORT=7001' });
  expect(config.get('PING')).toBe('http://h:7001/ping');
});

test('a cycle in a .env file is an error with the chain', async () => {
  const error = await failure(build({ '.env': 'A=${env:B}\nB=${env:A}' }));
  expect(error.issues).toMatchObject([{ code: 'CYCLE', origin: { file: '.env' } }]);
  expect(error.message).toMatch(/A -> B -> A|B -> A -> B/);
});

test('a single-quoted value is text', async () => {
  expect((await build({ '.env': "A='${env:B}'", 'config.yaml': 'a: ${env:A}' })).get('a')).toBe('${env:B}');
});

test('leading zeros and long ids survive a reference', async () => {
  const files = { '.env': 'PIN=0042\nID=912345678901234567', 'config.yaml': 'pin: ${env:PIN}\nid: ${env:ID}' };
  expect((await build(files)).toObject()).toMatchObject({ pin: '0042', id: '912345678901234567' });
});

test('three unset references in two files are one error with three places', async () => {
  const files = {
    'defaults.json': '{\n  "a": "${env:A}"\n}',
    'config.yaml': 'db:\n  password: ${env:B}\n  url: x${env:C}',
  };
  expect(String(await failure(build(files))).split('\n')).toEqual([
    'ConfigError: 3 problems',
    '  defaults.json:2:8  a  ${env:A} is not set. Set it, or give a fallback: ${env:A:-...}',
    '  config.yaml:2:13  db.password  ${env:B} is not set. Set it, or give a fallback: ${env:B:-...}',
    '  config.yaml:3:8  db.url  ${env:C} is not set. Set it, or give a fallback: ${env:C:-...}',
    '  (.env was not found, and was skipped)',
  ]);
});

test('a schema gets numbers as they were written, where it wants text', async () => {
  const files = { 'defaults.json': '{"version": 1.10}', 'config.yaml': 'zip: 01890', '.env': 'PORT=5432\nDEBUG=off' };
  const schema = z.object({ version: z.string(), zip: z.string(), PORT: z.number(), DEBUG: z.boolean() });
  expect((await build(files, {}, schema)).toObject()).toEqual({
    version: '1.10',
    zip: '01890',
    PORT: 5432,
    DEBUG: false,
  });
});

describe("programs written for appconfig's names", () => {
  test('wrap an object', () => {
    expect(new AppConfig({ cache: { host: 'memo', ttl: 9 } }).get('cache').host).toBe('memo');
  });

  test('layer three formats and resolve variables, with numbers typed', async () => {
    const cwd = folder({
      'base.json': Buffer.from('{"cache": {"host": "${env:CACHE_HOST}", "ttl": "${env:TTL}", "size": 1}}', 'utf16le'),
      'site.yml': 'cache:\n  size: 2\nzones:\n  - east\nmotd: |\n  two\n  lines\n',
      'conf/.env.local': 'CACHE_HOST=memo\nTTL=60',
    });
    const config = await new AppConfigBuilder({ cwd, env: {} })
      .addSource(new AppConfigSourceJson('./base.json', { encoding: 'utf16le', ignoreMissingFile: false }))
      .addSource(new AppConfigSourceYaml('./site.yml'))
      .addSource(new AppConfigSourceJson('./absent.json'))
      .addSource(new AppConfigSourceDotenv('./conf/.env.local'))
      .addProvider(new AppConfigProviderDotenv())
      .build();
    expect(config.getObject('cache')).toEqual({ host: 'memo', ttl: 60, size: 2 });
    expect([config.get('zones'), config.getString('motd'), config.getNumber('TTL')]).toEqual([
      ['east'],
      'two\nlines\n',
      60,
    ]);
  });

  test('bring their own source, provider and pattern', async () => {
    class Table {
      async load() {
        return { a: 'rev:cba', list: ['rev:21'], b: '${NAME}' };
      }
    }
    class Reverser {
      canParse = (value) => value.startsWith('rev:');
      async parse(value, meta) {
        meta.owner[meta.propertyPath] = [...value.slice(4)].reverse().join('');
      }
    }
    const config = await new AppConfigBuilder({ env: { NAME: 'n' } })
      .addSource(new Table())
      .addProvider(new Reverser())
      .addProvider(new AppConfigProviderDotenv(/\$\{([^}]+)\}/g))
      .build();
    expect(config.toObject()).toEqual({ a: 'abc', list: ['12'], b: 'n' });
    expect(config.explain('a')).toMatchObject({ origin: { source: 'Table' }, references: ['Reverser'] });
  });
});
