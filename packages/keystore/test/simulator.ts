import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { encryptKMSValue } from '@layerconf/keystore';
import { startKms } from '@layerconf/testing';

export const vector = (name) =>
  readFileSync(join(__dirname, '../../provider-kms/test/fixtures/keystore', name), 'utf8');
export const privateKey = vector('throwaway-rsa-private.pem');
export const KEY = 'alias/shop';

/** A new simulator for each test. The environment points at it, as code written for secret-keystore needs. */
export let kms, key;
const original = { ...process.env };
beforeEach(async () => {
  kms = await startKms();
  key = kms.createKey({ alias: KEY });
  kms.createKey({ alias: 'alias/rsa', spec: 'RSA_2048', material: privateKey });
  Object.assign(process.env, kms.env);
});
afterEach(() => {
  jest.restoreAllMocks();
  for (const name of Object.keys(process.env)) if (!(name in original)) delete process.env[name];
  Object.assign(process.env, original);
  return kms.close();
});

export const sealed = (text, options = {}) => encryptKMSValue(text, KEY, options);
