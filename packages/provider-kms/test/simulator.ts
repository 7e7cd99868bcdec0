import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AppConfigBuilder } from '@layerconf/core';
import { KmsCipher, KmsProvider } from '@layerconf/provider-kms';
import { startKms } from '@layerconf/testing';
import { failure } from '../../dev/test-helpers';

export const fixture = (name) => readFileSync(join(__dirname, 'fixtures', name), 'utf8');

/** A new simulator for each test, with the keys alias/app and alias/rsa. */
export let kms;
export let appKey;
beforeEach(async () => {
  kms = await startKms();
  appKey = kms.createKey({ alias: 'alias/app' });
  kms.createKey({ alias: 'alias/rsa', spec: 'RSA_2048', material: fixture('keystore/throwaway-rsa-private.pem') });
});
afterEach(() => kms.close());

export const cipher = (options = {}) => new KmsCipher({ ...kms.clientOptions, keyId: 'alias/app', ...options });
export const provider = (options = {}) => new KmsProvider({ ...kms.clientOptions, ...options });

export const builder = (values, options = {}, builderOptions = {}) =>
  new AppConfigBuilder({ env: {}, ...builderOptions }).addSource(values).addProvider(provider(options));

export const read = async (value, options = {}) => (await builder({ value }, options).build()).get('value');

export const issueOf = async (work) => (await failure(work)).issues[0];

export const operations = () => kms.requests.map(({ operation }) => operation);

export const contentOf = (sealed) => Buffer.from(sealed.replace(/^ENC\[(?:dk1:)?|\]$/g, ''), 'base64');
