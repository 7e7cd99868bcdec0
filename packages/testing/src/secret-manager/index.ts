export type { SecretManagerOperation } from './operations';
export type { SecretVersion, SecretVersionOptions, SecretVersionState } from './secrets';
export {
  startSecretManager,
  type SecretManagerClientOptions,
  type SecretManagerRequest,
  type SecretManagerSimulator,
  type SecretManagerSimulatorOptions,
} from './simulator';
