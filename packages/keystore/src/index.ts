export {
  AttestationManager,
  createAttestationManager,
  type AttestationManagerOptions,
  type AttestationStatus,
  type AttestedDecryptOptions,
} from './attestation-manager';
export * from './codes';
export {
  AttestationError,
  ContentError,
  DecryptionError,
  EncryptionError,
  KeystoreError,
  KmsError,
  PathError,
  SecretKeyStoreError,
  ValidationError,
} from './errors';
export {
  decryptKMSEnvContent,
  decryptKMSJsonContent,
  decryptKMSObject,
  decryptKMSValue,
  decryptKMSValues,
  decryptKMSYamlContent,
  encryptKMSEnvContent,
  encryptKMSJsonContent,
  encryptKMSObject,
  encryptKMSValue,
  encryptKMSValues,
  encryptKMSYamlContent,
} from './functions';
export { KeyStore, type AccessStats, type KeystoreMetadata } from './key-store';
export type {
  AttestationOptions,
  AwsOptions,
  CommonOptions,
  CryptOptions,
  FromBuilderOptions,
  KeystoreOptions,
  Logger,
  LogLevel,
  PathSelectionOptions,
} from './options';
export type { ContentResult, FailedItem, ObjectResult, ValuesResult } from './results';
export { createSecretKeyStore, SecretKeyStore } from './secret-key-store';
export type { KeystoreSource } from './source';
export { isJsYamlAvailable, parseYaml, serializeYaml } from './yaml';
