import { ConfigError, type Provider } from '@layerconf/core';
import { EnvProvider } from '@layerconf/provider-env';
import { FileProvider } from '@layerconf/provider-file';
import { UsageError } from '../support/failure';
import { findPeer, requirePeer } from '../support/optional-peer';
import type { InputOptions } from './options';

const GCP = '@layerconf/provider-gcp';
const KMS = '@layerconf/provider-kms';

export const localProviders = (): Provider[] => [new EnvProvider(), new FileProvider()];

export function gcpProvider({ gcpProject }: InputOptions): Provider {
  const peer = gcpProject === undefined ? findPeer(GCP) : requirePeer(GCP, '--gcp-project');
  try {
    return peer ? new peer.GcpProvider(gcpProject) : notInstalled('gcp', GCP);
  } catch {
    throw new UsageError("--gcp-project takes a project's id or number, such as my-project");
  }
}

export function kmsProvider({ kmsKeyId: keyId, region }: InputOptions): Provider {
  const flag = keyId === undefined ? region !== undefined && '--region' : '--kms-key-id';
  const peer = flag ? requirePeer(KMS, flag) : findPeer(KMS);
  return peer ? new peer.KmsProvider({ keyId, region }) : notInstalled('kms', KMS);
}

/** Holds the scheme's place, so that a reference to it says what to install, and `check --offline` needs nothing. */
function notInstalled(scheme: string, name: string): Provider {
  return {
    scheme,
    remote: true,
    resolve(): never {
      throw new ConfigError({ code: 'MISSING_PACKAGE', message: `needs a package. Install it: npm install ${name}` });
    },
  };
}
