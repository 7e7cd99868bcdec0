import { AppConfigBuilder } from '@layerconf/core';
import { GcpProvider } from '@layerconf/provider-gcp';
import { KmsCipher, KmsProvider } from '@layerconf/provider-kms';
import { startKms, startSecretManager } from '@layerconf/testing';

/** One secret from each cloud's simulator. */
export async function main(): Promise<unknown> {
  const [gcp, kms] = [await startSecretManager({ secrets: { name: 'from gcp' } }), await startKms()];
  try {
    const sealed = await new KmsCipher({ ...kms.clientOptions, keyId: kms.createKey().arn }).encrypt('from kms');
    const config = await new AppConfigBuilder()
      .addSource({ gcp: '${gcp:name}', kms: sealed })
      .addProvider(new GcpProvider(gcp.projectId, { clientOptions: gcp.clientOptions }))
      .addProvider(new KmsProvider(kms.clientOptions))
      .build();
    return config.toObject();
  } finally {
    await Promise.all([gcp.close(), kms.close()]);
  }
}
