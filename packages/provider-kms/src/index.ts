export { KmsCipher } from './cipher';
export type {
  AttestationContext,
  DecryptReply,
  KmsAlgorithm,
  KmsAttestation,
  KmsCipherOptions,
  KmsClientLike,
  KmsCredentials,
  KmsOptions,
} from './options';
export { KmsProvider } from './provider';
