// A project with a marker planted as a secret through every source and provider.
import { KmsCipher } from '@layerconf/provider-kms';
import { EciesCipher, generateKeyPair } from '@layerconf/source-encrypted-dotenv';
import { startKms, startSecretManager } from '@layerconf/testing';
import { lines, project } from './project';
import type { CliResult } from './run-cli';

// Lower case and no punctuation, so that it is also a valid scheme, secret id, variable name and file name.
export const MARKER = 'zq7marker4xk';
export const planted = (route: string) => `${MARKER}${route}`;

/** Each key has the marker, followed by its own name, by a route of its own. Their names give nothing away. */
export const ROUTES = [
  ...['object', 'custom', 'legacy', 'url', 'variable', 'real', 'fallback', 'inner', 'file', 'self', 'text', 'base64'],
  ...['gcp', 'field', 'kms', 'wrapped', 'ecies', 'encrypted', 'unset', 'overrider', 'listed', 'derived'],
];
/** These are secrets by their names alone. */
export const NAMED = ['json', 'yaml', 'dotenv', 'prefixed', 'manifest', 'default'];

const BUILDER = `
  import { AppConfigBuilder, literal } from '@layerconf/core';
  import { addManifest } from '@layerconf/manifest';
  import { EnvProvider } from '@layerconf/provider-env';
  import { FileProvider } from '@layerconf/provider-file';
  import { GcpProvider } from '@layerconf/provider-gcp';
  import { KmsProvider } from '@layerconf/provider-kms';
  import { DotenvSource } from '@layerconf/source-dotenv';
  import { EciesProvider, EncryptedDotenvSource } from '@layerconf/source-encrypted-dotenv';
  import { EnvSource } from '@layerconf/source-env';
  import { JsonSource } from '@layerconf/source-json';
  import { YamlSource } from '@layerconf/source-yaml';
  export default addManifest(new AppConfigBuilder({ secrets: ['listed'] }), 'manifest.yaml')
    .addSource({ object: literal('${planted('object')}', { secret: true }), listed: '${planted('listed')}' })
    .addSource({ custom: '\${custom:a}', legacy: 'legacy:a' })
    .addSource(new JsonSource('app.json'))
    .addSource(new YamlSource('app.yaml'))
    .addSource(new YamlSource('cloud.yaml'))
    .addSource(new DotenvSource('.env.plain'))
    .addSource(new EncryptedDotenvSource('.env.sealed'))
    .addSource(new EnvSource({ prefix: 'APP_' }))
    .addProvider(new EnvProvider())
    .addProvider(new FileProvider())
    .addProvider(new EciesProvider())
    .addProvider(new GcpProvider())
    .addProvider(new KmsProvider())
    .addProvider({ scheme: 'custom', resolve: () => '${planted('custom')}' })
    .addProvider({
      canParse: (text) => text === 'legacy:a',
      parse: (_, { owner, propertyPath }) => void (owner[propertyPath] = '${planted('legacy')}'),
    });`;

export const withSchema = (imports: string, schema: string) =>
  `${imports}; export { default } from './builder.mjs'; export const schema = ${schema};`;
export const everyKey = (rule: string) => `{ ${ROUTES.map((key) => `${key}: ${rule}`).join()} }`;

export let gcp, kms, keyId, privateKey, env;
let files;

beforeAll(async () => {
  const secrets = { one: planted('gcp'), json: JSON.stringify({ a: planted('field') }), [MARKER]: planted('inner') };
  [gcp, kms] = await Promise.all([startSecretManager({ secrets }), startKms()]);
  keyId = kms.createKey().arn;
  const wrap = (route) => new KmsCipher({ ...kms.clientOptions, keyId, direct: true }).encrypt(planted(route));
  const pair = await generateKeyPair();
  const seal = (route) => new EciesCipher(pair).encrypt(planted(route));
  privateKey = pair.privateKey;
  env = {
    ...gcp.env,
    ...kms.env,
    REAL_TOKEN: planted('real'),
    APP_PREFIXED__TOKEN: planted('prefixed'),
    MANIFEST_TOKEN: planted('manifest'),
  };
  files = {
    'builder.mjs': BUILDER,
    'layerconf.config.mjs': withSchema(
      "import { z } from 'zod'",
      `z.looseObject({}).transform((all) => ({ ...all, derived: all.object.replace('object', 'derived') }))`,
    ),
    'app.json': JSON.stringify({ json: { password: planted('json') }, overrider: '${file:name}' }),
    'app.yaml': lines(
      `yaml: { token: ${planted('yaml')} }`,
      `url: pg://app:${planted('url')}@db`,
      'variable: ${env:VARIABLE_TOKEN}',
      'real: ${env:REAL_TOKEN}',
      `fallback: \${file:absent:-${planted('fallback')}}`,
      `unset: \${env:UNSET_TOKEN:-${planted('unset')}}`,
      `unused: \${env:HOME:-${MARKER}}`,
      'file: ${file:secret}',
      'self: ${file:name}self',
      'text: see ${self:self|url}, ${file:name}text',
      'base64: ${file:encoded|base64}',
      `ecies: ${await seal('ecies')}`,
      `overrider: ${planted('overrider')}`,
    ),
    'cloud.yaml': lines(
      'gcp: ${gcp:one}',
      'field: ${gcp:json|.a}',
      'inner: ${gcp:${file:name}}',
      `kms: \${kms:${(await wrap('kms')).slice(4, -1)}}`,
      `wrapped: ${await wrap('wrapped')}`,
    ),
    '.env.plain': lines(`DOTENV_TOKEN=${planted('dotenv')}`, `VARIABLE_TOKEN=${planted('variable')}`),
    '.env.sealed': lines(`DOTENV_PUBLIC_KEY_SEALED=${pair.publicKey}`, `encrypted=${await seal('encrypted')}`),
    '.env.keys': `DOTENV_PRIVATE_KEY_SEALED=${privateKey}\n`,
    'manifest.yaml': lines(
      'variables:',
      '  declared: { source: MANIFEST_TOKEN }',
      `  DEFAULT_TOKEN: { source: UNSET, default: ${planted('default')} }`,
    ),
    'other.json': JSON.stringify({ json: { password: `${MARKER}other` }, file: `${MARKER}open`, url: null }),
    name: MARKER,
    secret: planted('file'),
    encoded: btoa(planted('base64')),
  };
});
afterAll(() => Promise.all([gcp.close(), kms.close()]));
afterEach(() => [gcp, kms].forEach((simulator) => simulator.clearFaults()));

export const LOCAL = '-f app.json -f app.yaml -f .env.plain -f .env.sealed';
export const ALL = `${LOCAL} -f cloud.yaml`;

export function setUp(more = {}) {
  const { cli, cwd } = project({ ...files, ...more });
  return { cwd, cli: (args, extra = {}) => cli(args, { ...env, ...extra }) };
}

/** No piece of the marker, in any case or in base64, and no private key. `shown` proves that the path was taken. */
export function expectNoMarker({ code, stdout, stderr }: CliResult, expectedCode: number, shown: string | RegExp) {
  const output = stdout + stderr;
  expect(output).not.toMatch(
    new RegExp(`${MARKER.slice(0, 6)}|${MARKER.slice(-6)}|${btoa(MARKER)}|${privateKey}`, 'i'),
  );
  expect(output).toMatch(shown);
  expect(output).not.toMatch(/^\s+at |failed unexpectedly/m);
  expect(code).toBe(expectedCode);
}
