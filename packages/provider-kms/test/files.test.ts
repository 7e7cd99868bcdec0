import { join } from 'node:path';
import { AppConfigBuilder } from '@layerconf/core';
import { EnvProvider } from '@layerconf/provider-env';
import { KmsProvider } from '@layerconf/provider-kms';
import { DotenvSource } from '@layerconf/source-dotenv';
import { JsonSource } from '@layerconf/source-json';
import { YamlSource } from '@layerconf/source-yaml';
import { folder, printed } from '../../dev/test-helpers';
import { cipher, fixture, issueOf, kms, provider } from './simulator';

const { files } = JSON.parse(fixture('keystore/expected.json'));
const leaves = (value) => (typeof value === 'object' && value ? Object.values(value).flatMap(leaves) : [value]);

test.each(Object.keys(files))("secret-keystore's %s loads through its source", async (name) => {
  const Source = { env: DotenvSource, json: JsonSource, yaml: YamlSource }[name.split('.')[1]];
  const config = await new AppConfigBuilder({ env: {}, onWarning: () => {} })
    .addSource(new Source(join(__dirname, 'fixtures/keystore', name)))
    .addProvider(provider({ keyId: 'alias/rsa' }))
    .build();
  expect(leaves(config.toObject())).toEqual(expect.arrayContaining(files[name].plaintextsInFileOrder));
  expect(JSON.stringify(config.toObject())).not.toContain('ENC[');
});

describe('a .env file', () => {
  const load = (text, options = {}, env = {}) => {
    const { endpoint, credentials } = kms.clientOptions;
    return new AppConfigBuilder({ env, cwd: folder({ '.env': text, 'app.yaml': 'copy: ${env:PIN}' }) })
      .addSource(new YamlSource('app.yaml'))
      .addSource(new DotenvSource())
      .addProvider(new EnvProvider())
      .addProvider(new KmsProvider({ endpoint, credentials, ...options }))
      .build();
  };

  test('gives other files its decrypted, masked text, and so does the real environment', async () => {
    const PIN = await cipher().encrypt('pa$$word');
    const region = 'AWS_REGION=us-east-1\n';
    for (const config of [await load(`${region}PIN=${PIN}`), await load(region, {}, { PIN })]) {
      expect(config.get('copy')).toBe('pa$$word');
      expect(printed([config, config.explain()])).not.toContain('pa$$word');
    }
  });

  test('supplies the region, and the key of its RSA values', async () => {
    const PIN = await cipher({ keyId: 'alias/rsa' }).encrypt('rsa');
    const OTHER = await cipher().encrypt('symmetric');
    const config = await load(`PIN=${PIN}\nOTHER=${OTHER}\nKMS_KEY_ID=alias/rsa\nAWS_REGION=us-east-1`);
    expect([config.get('PIN'), config.get('OTHER')]).toEqual(['rsa', 'symmetric']);
  });

  test('loses to the options', async () => {
    const PIN = await cipher({ keyId: 'alias/rsa' }).encrypt('rsa');
    const options = { keyId: 'alias/rsa', region: 'us-east-1' };
    expect((await load(`PIN=${PIN}\nKMS_KEY_ID=alias/old\nAWS_REGION=eu-west-1`, options)).get('PIN')).toBe('rsa');
  });

  test('whose key id is encrypted too asks for the key', async () => {
    const writer = cipher({ keyId: 'alias/rsa' });
    const text = `KMS_KEY_ID=${await writer.encrypt('alias/rsa')}\nPIN=${await writer.encrypt('rsa')}`;
    expect((await issueOf(load(text, { region: 'us-east-1' }))).code).toBe('KMS_KEY_REQUIRED');
  });
});
