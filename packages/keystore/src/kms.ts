import type { NitroAttestation } from '@layerconf/kms-nitro';
import type { KmsOptions } from '@layerconf/provider-kms';
import { ValidationError } from './errors';
import type { AttestationOptions, AwsOptions } from './options';
import { loadNitro } from './peers';

const required = (field: string, beside: string): Error =>
  new ValidationError(`${field} is required beside ${beside}`, 'VALIDATION_REQUIRED_FIELD', field);

/** The `aws` options as those of a provider or a cipher. */
export function kmsOptions(keyId: string, { credentials, ...place }: AwsOptions = {}): KmsOptions {
  // Callers fill these from variables. Where both are unset, the role applies.
  if (!credentials?.accessKeyId && !credentials?.secretAccessKey) return { keyId, ...place };
  if (!credentials.accessKeyId) throw required('aws.credentials.accessKeyId', 'secretAccessKey');
  if (!credentials.secretAccessKey) throw required('aws.credentials.secretAccessKey', 'accessKeyId');
  return { keyId, ...place, credentials };
}

export function createAttestation(options: AttestationOptions = {}): NitroAttestation | undefined {
  const { enabled, fallbackToStandard = true, endpoint, document, privateKey, timeout, userData } = options;
  if (!enabled && !options.required) return undefined;
  if (document && !privateKey) throw required('attestation.privateKey', 'document');
  const getDocument = async (): Promise<Uint8Array> => {
    const given = typeof document === 'function' ? await document() : document!;
    return typeof given === 'string' ? Buffer.from(given, 'base64') : given;
  };
  return new (loadNitro().NitroAttestation)({
    ...(document ? { document: getDocument } : { endpoint: endpoint || undefined }),
    privateKey,
    timeout,
    userData,
    fallback: fallbackToStandard && !options.required,
  });
}

let last: { readonly id: string; readonly attestation: NitroAttestation | undefined } | undefined;

/** Making a key pair takes seconds, so calls in a row with the same options share one. */
export function sharedAttestation(options: AttestationOptions | undefined): NitroAttestation | undefined {
  if (!options || options.privateKey || options.document) return createAttestation(options);
  const id = JSON.stringify(options);
  if (last?.id !== id) last = { id, attestation: createAttestation(options) };
  return last.attestation;
}
