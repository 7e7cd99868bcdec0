export { EciesCipher, type EciesCipherOptions } from './cipher';
export { EncryptedDotenvSource, type EncryptedDotenvSourceOptions } from './encrypted-dotenv-source';
export { Keyring, type KeyringOptions } from './keyring';
export { generateKeyPair, publicKeyOf, type KeyPair } from './keys';
export type { KeyOptions } from './places';
export { EciesProvider } from './provider';
