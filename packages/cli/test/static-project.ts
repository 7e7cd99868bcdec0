// What the tests of the commands that need no variable or key share.
import { EciesCipher, generateKeyPair } from '@layerconf/source-encrypted-dotenv';
import { lines } from './project';

export const YAML = lines(
  'port: ${env:PORT:-3000}',
  'level: info',
  'dsn: ${env:DSN?}',
  'db:',
  '  host: ${env:DB_HOST}',
  '  user: ${gcp:db|.user}',
  '  password: ${env:DB_PASSWORD:-hunter2}',
  '  url: pg://${self:db.user}@${env:DB_HOST}',
  'cert: ${file:cert.pem|base64}',
);

/** An encrypted dotenv file, and its keys. */
export async function encrypted(values: Record<string, string>) {
  const pair = await generateKeyPair();
  const seal = async ([name, text]) => `${name}=${await new EciesCipher(pair).encrypt(text)}`;
  const sealed = await Promise.all(Object.entries(values).map(seal));
  return { ...pair, text: lines(`DOTENV_PUBLIC_KEY=${pair.publicKey}`, ...sealed) };
}

/** A config module that follows the conventions. Its schema calls the library `z`. */
export const moduleOf = (schema: string, options = '', library = 'zod') => ({
  'layerconf.config.mjs': `
    import * as all from '${library}';
    import { loadConfigSync } from 'layerconf';
    const z = all.type ?? all.default ?? all;
    const gcp = { scheme: 'gcp', remote: true, resolve: () => process.exit(9) };
    export const config = loadConfigSync({ schema: ${schema}, providers: [gcp], ${options} });`,
});

export const MANIFEST = lines(
  'variables:',
  '  workers: { source: WORKERS, type: int, required: true }',
  '  debug: { source: DEBUG, type: bool, default: false }',
  '  region: { source: REGION, type: str }',
  'validation: { optional: [region] }',
);
