import { AppConfigBuilder } from '@layerconf/core';
import { EnvSource } from '@layerconf/source-env';
import { DotenvSource } from '@layerconf/source-dotenv';
import { type } from 'arktype';
import { JsonSource } from '@layerconf/source-json';
import { YamlSource } from '@layerconf/source-yaml';
import { builds, failure, folder, quiet, warnings } from './helpers';
import { libraries } from './libraries';

const cases = builds.flatMap(([method, build]) => libraries.map(([name, library]) => [name, method, library, build]));
const SOURCES = { yaml: YamlSource, json: JsonSource, env: DotenvSource };

describe.each(cases)('a key that a schema of %s drops, by %s', (_, __, library, build) => {
  const { object, loose, string, number, array, byDefault } = library;
  const cache = object({ ttlSeconds: byDefault(number, 60), host: byDefault(string, 'h') });

  function load(files, schema, env = {}) {
    const sources = Object.keys(files).map((name) => new SOURCES[name.split('.').at(-1)](name));
    return build(env, [...sources, new EnvSource({ prefix: 'APP_' })], schema, { cwd: folder(files) });
  }

  test.each([
    ['a.yaml', 'cache:\n  host: x\n  ttlSecs: 5\n'],
    ['a.json', '{"cache": {\n"host": "x",\n"ttlSecs": 5}}'],
  ])('draws a warning with its line in %s and the nearest key', async (name, text) => {
    const config = await load({ [name]: text }, object({ cache }));
    expect(config.warnings).toMatchObject([{ code: 'UNKNOWN_KEY', path: 'cache.ttlSecs', origin: { line: 3 } }]);
    expect(warnings(config)[0]).toMatch(new RegExp(`${name}:3.*cache.ttlSeconds`));
  });

  test('is named in the error for the key that it was meant to set', async () => {
    const error = await failure(load({ 'a.yaml': 'ttlSecs: 5' }, object({ ttlSeconds: number })));
    expect(error.message).toMatch(/a\.yaml:1.*ttlSecs .*Did you mean ttlSeconds/);
  });

  test('is told to be nested if it has a dot', async () => {
    const config = await load({ 'a.yaml': 'cache: {}\ncache.host: x' }, object({ cache }));
    expect(warnings(config)).toEqual([expect.stringContaining('nest them')]);
  });

  test('draws one warning for a section, and one in each item of a list', async () => {
    const text = 'other: {a: 1, b: 2}\ncaches: [{host: a}, {hots: b}]\n';
    const config = await load({ 'a.yaml': text }, object({ caches: array(cache) }));
    expect(config.warnings.map(({ path }) => path)).toEqual(['other', 'caches.1.hots']);
  });

  test('draws a warning where an anchor brings it in', async () => {
    const config = await load(
      { 'a.yaml': 'base: &base {host: x, ttlSecs: 5}\ncache: {<<: *base}\n' },
      object({ cache }),
    );
    expect(config.warnings.map(({ path }) => path)).toEqual(['cache.ttlSecs']);
  });

  test.each([
    ["another tool's name in a .env", { '.env': 'COMPOSE_PROJECT_NAME=x\nCACHE=1', 'a.yaml': 'cache: {host: x}' }],
    ['what self reads', { 'a.yaml': 'vars: {a: x}\nb: ""\ncache:\n  host: ${self:vars.a}${self:b}' }],
    ['what an overridden self reads', { 'a.yaml': 'a: y\ncache:\n  host: ${self:a}', 'b.yaml': 'cache: {host: x}' }],
    ['an anchor', { 'a.yaml': 'a: &a x\nbase: &base {host: *a}\ncache: {<<: *base}' }],
    ['a field of a fetched object', { 'a.yaml': 'cache: ${env:JSON}' }],
    ["an editor's key", { 'a.json': '{"$schema": "s.json", "cache": {"host": "x"}}' }],
  ])('draws none for %s', async (_, files) => {
    const config = await load(files, object({ cache }), { JSON: '{"host": "x", "engine": "e"}' });
    expect(quiet(config).cache.host).toBe('x');
  });

  test('draws none for a variable under the prefix that a reference reads', async () => {
    const files = { 'a.yaml': 'cache:\n  host: ${env:APP_SERVER}' };
    expect(quiet(await load(files, object({ cache }), { APP_SERVER: 'x' })).cache.host).toBe('x');
  });

  test('draws none where the schema keeps it', async () => {
    const config = await load(
      { 'a.yaml': 'cache: {engine: 5}' },
      object({ cache: loose({ ttlSeconds: byDefault(number, 1) }) }),
    );
    expect(quiet(config).cache.engine).toBe(5);
  });
});

test.each([
  ['ttlSecs: 5', ['ttlSecs']],
  ['ttlSecs: 5\nttlSeconds: 5', []],
])('arktype, which keeps other keys unasked, warns of one that is close to an unset key: %j', (text, paths) => {
  const builder = new AppConfigBuilder({ cwd: folder({ 'a.yaml': text }), onWarning() {} });
  const config = builder.addSource(new YamlSource('a.yaml')).buildSync(type({ ttlSeconds: 'number = 60' }));
  expect(config.warnings.map(({ path }) => path)).toEqual(paths);
});
