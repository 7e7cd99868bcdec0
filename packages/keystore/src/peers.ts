import type * as Nitro from '@layerconf/kms-nitro';
import type * as Kms from '@layerconf/provider-kms';
import { SecretKeyStoreError } from './errors';

export function loadKms(): typeof Kms {
  try {
    return require('@layerconf/provider-kms') as typeof Kms;
  } catch (error) {
    throw missing('KMS', '@layerconf/provider-kms', error);
  }
}

export function loadNitro(): typeof Nitro {
  try {
    return require('@layerconf/kms-nitro') as typeof Nitro;
  } catch (error) {
    throw missing('Attestation', '@layerconf/kms-nitro', error);
  }
}

function missing(feature: string, name: string, cause: unknown): Error {
  const message = `${feature} needs ${name}, which could not be loaded. Install it with: npm install ${name}`;
  return new SecretKeyStoreError(message, 'PACKAGE_MISSING', cause as Error);
}
