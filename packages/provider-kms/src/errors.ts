import { ConfigError } from '@layerconf/core';

export type Operation = 'Decrypt' | 'DescribeKey' | 'Encrypt';

/** What is known of the call that failed. */
export interface FailedCall {
  readonly operation: Operation;
  readonly keyId: string | undefined;
  readonly attested: boolean;
}

interface SdkError {
  readonly name?: string;
  readonly message?: string;
  readonly code?: string;
  readonly $metadata?: {
    readonly httpStatusCode?: number;
    readonly clockSkewCorrected?: boolean;
    readonly credentialsInvalidated?: boolean;
  };
}

const THROTTLED = /^(?:Throttling|LimitExceeded|RequestLimitExceeded|TooManyRequests)/;
const UNAVAILABLE = /^(?:KMSInternal|KeyUnavailable|DependencyTimeout|RequestTimeout)/;
const BAD_CREDENTIALS =
  /^(?:UnrecognizedClient|InvalidSignature|IncompleteSignature|InvalidClientTokenId|ExpiredToken)/;

export const fault = (code: string, message: string): ConfigError => new ConfigError({ code, message });

export const hasCode = (error: unknown, ...codes: string[]): boolean =>
  error instanceof ConfigError && error.issues.some(({ code }) => codes.includes(code));

/** A code such as ECONNREFUSED. The SDK keeps only the message of an error from another realm, as under jest. */
function systemCodeOf(error: unknown): string | undefined {
  const { code, message = '' } = Object(error) as SdkError;
  if (typeof code === 'string') return code;
  return /^AWS SDK error wrapper .*?\b(E[A-Z_]{4,}|socket hang up)\b/.exec(message)?.[1];
}

/** An error's code or name, if it is plain. Its message is never shown: a server can put anything there. */
function labelOf(error: unknown): string {
  const label = systemCodeOf(error) ?? (Object(error) as SdkError).name ?? '';
  return /^[\w. ]{1,64}$/.test(label) ? label : 'unknown error';
}

export const noCredentials = (error: unknown): ConfigError =>
  fault(
    'KMS_NO_CREDENTIALS',
    `No AWS credentials could be loaded (${labelOf(error)}). Attach an IAM role, sign in to a profile, or set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY`,
  );

export const noRegion = (): ConfigError =>
  fault('KMS_NO_REGION', 'No valid AWS region is set. Give the key as an ARN, give a region, or set AWS_REGION');

/** Whether signing the call anew may cure it: the SDK has set its clock or dropped its credentials, or the call waited. */
export function needsSigningAgain(error: unknown): boolean {
  const { name, message = '', $metadata } = Object(error) as SdkError;
  if ($metadata?.clockSkewCorrected || $metadata?.credentialsInvalidated) return true;
  return name === 'InvalidSignatureException' && /Signature (?:expired|not yet current)/.test(message);
}

/** What the SDK threw, as an error with a code and advice. */
export function explain(error: unknown, { operation, keyId, attested }: FailedCall): ConfigError {
  if (error instanceof ConfigError) return error;
  const { name = '', message = '', $metadata } = Object(error) as SdkError;
  const status = $metadata?.httpStatusCode;
  const key = keyId ? `KMS key ${keyId}` : "value's KMS key";
  const label = labelOf(error);

  // KMS has no exception for a refused document: only its words tell.
  // The name of a role, a key or a policy could hold any of them.
  const words = message.replace(/\b(?:arn:|alias\/)\S+/g, '');
  if (attested && /\bage limit|attestation ?document.*expired/i.test(words))
    return fault(
      'ATTESTATION_DOCUMENT_EXPIRED',
      "KMS refused the attestation document as too old. Check the enclave's clock",
    );
  if (attested && /attestation ?document/i.test(words))
    return fault(
      'ATTESTATION_DOCUMENT_INVALID',
      'KMS refused the attestation document. It must be the raw bytes that the enclave signed',
    );

  switch (name) {
    case 'NotFoundException':
      return fault(
        'KMS_KEY_NOT_FOUND',
        `The ${key} was not found. Check the region and the account: a key of another account needs its ARN`,
      );
    case 'DisabledException':
      return fault('KMS_KEY_DISABLED', `The ${key} is disabled. Enable it: aws kms enable-key`);
    case 'KMSInvalidStateException':
      return fault(
        'KMS_KEY_DISABLED',
        `The ${key} is in a state that forbids its use, such as pending deletion, or its custom key store is failing. See: aws kms describe-key`,
      );
    case 'AccessDeniedException': {
      const caller = /^User: (arn:[\w+=,.@:/-]+)/.exec(message)?.[1] ?? 'The caller';
      const conditions = attested ? ", and the enclave's measurements must match the key policy" : '';
      return fault(
        'KMS_ACCESS_DENIED',
        `Access denied. ${caller} needs kms:${operation} on the ${key}, which must be in this region${conditions}`,
      );
    }
    case 'IncorrectKeyException':
      return fault(
        'KMS_INVALID_CIPHERTEXT',
        `The value was not encrypted with the ${key}. Give the key that encrypted it`,
      );
    case 'InvalidCiphertextException':
      return fault(
        'KMS_INVALID_CIPHERTEXT',
        'KMS could not decrypt the value. It is damaged, or was encrypted with another key or encryption context',
      );
    case 'InvalidKeyUsageException':
      return fault(
        'KMS_WRONG_KEY_TYPE',
        `The ${key} is of the wrong type. It must be a symmetric or RSA encryption key, of the kind that the value was written for`,
      );
    case 'CredentialsProviderError':
      return noCredentials(error);
  }
  if (BAD_CREDENTIALS.test(name))
    return fault(
      'KMS_ACCESS_DENIED',
      `AWS refused the credentials (${label}). Renew them, and check this machine's clock`,
    );
  if (THROTTLED.test(name) || status === 429)
    return fault(
      'KMS_THROTTLED',
      "KMS is throttling requests, and retrying did not help. Raise the account's request quota, or start fewer instances at once",
    );
  if (UNAVAILABLE.test(name) || (status ?? 0) >= 500)
    return fault('KMS_UNAVAILABLE', `KMS is failing (${label}), and retrying did not help. Try again later`);
  if (status === undefined && (systemCodeOf(error) || name === 'TimeoutError'))
    return fault(
      'KMS_CONNECTION_ERROR',
      `KMS could not be reached (${label}). Check the network, the region and the endpoint`,
    );
  if (message === 'Region is missing') return noRegion();
  return failed(operation, label);
}

export const failed = (operation: Operation, reason: string): ConfigError =>
  fault(
    operation === 'Decrypt' ? 'KMS_DECRYPT_FAILED' : 'KMS_ENCRYPT_FAILED',
    `KMS ${operation} failed (${reason}). Check that the endpoint is KMS, and see the call in CloudTrail`,
  );
