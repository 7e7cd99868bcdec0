export {
  ConfigValidationError,
  DecryptionError,
  NotImplementedError,
  type ConfigValidationIssue,
  type ConfigValidationIssueType,
  type DecryptionIssue,
} from './env-manager/errors';
export { coerceType, loadYaml, maskSecret } from './env-manager/helpers';
export { createLoader, DotEnvLoader, GCPSecretLoader, type SecretLoader } from './env-manager/loaders';
export { ConfigManager, type ConfigManagerOptions } from './env-manager/manager';
export { _resetSingleton, getConfig, initConfig, requireConfig } from './env-manager/singleton';
export type { GCPSecretClient } from './gcp';
export { parseEnvironments } from './yaml/environments';
export { addManifest } from './yaml/source';
export type {
  EncryptedDotenvConfig,
  EnvironmentConfig,
  ManifestOptions,
  PrivateKeyConfig,
  SecretOrigin,
  SourceContext,
  ValidationConfig,
  VariableDefinition,
  VariableType,
} from './yaml/types';
