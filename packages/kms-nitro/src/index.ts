export { NitroAttestation } from './attestation';
export type { DocumentRequest, NitroAttestationOptions, NitroAttestationStatus } from './options';
