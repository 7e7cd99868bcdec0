export type { KmsContentForm } from './cms';
export type { KmsDocumentFields } from './enclave';
export type { KmsKey, KmsKeyOptions, KmsKeyState } from './keys';
export type { KmsOperation } from './operations';
export { startKms, type KmsRequest, type KmsSimulator, type KmsSimulatorOptions } from './simulator';
