// secret-keystore's tables. Some of their codes are never thrown here, but code that names one must still compile.

type Codes<Prefix extends string, Name extends string> = { readonly [N in Name]: `${Prefix}${N}` };

function codes<Prefix extends string, Name extends string>(prefix: Prefix, ...names: Name[]): Codes<Prefix, Name> {
  return Object.fromEntries(names.map((name) => [name, prefix + name])) as Codes<Prefix, Name>;
}

/** Names for codes of a `KmsError`. */
export const KMS_ERROR_CODES = codes(
  'KMS_',
  'KEY_NOT_FOUND',
  'KEY_DISABLED',
  'ACCESS_DENIED',
  'INVALID_CIPHERTEXT',
  'THROTTLED',
  'ENCRYPT_FAILED',
  'DECRYPT_FAILED',
  'CONNECTION_ERROR',
);

/** Names for codes of an `AttestationError`. */
export const ATTESTATION_ERROR_CODES = codes(
  'ATTESTATION_',
  'INIT_FAILED',
  'KEY_PAIR_FAILED',
  'FETCH_FAILED',
  'DOCUMENT_EXPIRED',
  'DOCUMENT_INVALID',
  'CMS_UNWRAP_FAILED',
  'DOCUMENT_MISSING',
  'GETTER_FAILED',
  'NOT_AVAILABLE',
  'RETRY_FAILED',
  'KEYPAIR_GENERATION_FAILED',
  'ENDPOINT_UNREACHABLE',
);

/** Names for codes of a `ContentError`. */
export const CONTENT_ERROR_CODES = {
  ...codes('CONTENT_', 'PARSE_FAILED', 'INVALID_FORMAT', 'SERIALIZATION_FAILED'),
  EMPTY_CONTENT: 'CONTENT_EMPTY',
} as const;

/** Names for codes of a `PathError`. */
export const PATH_ERROR_CODES = codes('PATH_', 'NOT_FOUND', 'INVALID_PATTERN', 'ACCESS_DENIED');

/** Names for codes of an `EncryptionError`. */
export const ENCRYPTION_ERROR_CODES = codes('ENCRYPTION_', 'FAILED', 'INVALID_VALUE', 'ALREADY_ENCRYPTED');

/** Names for codes of a `DecryptionError`. */
export const DECRYPTION_ERROR_CODES = codes('DECRYPTION_', 'FAILED', 'INVALID_CIPHERTEXT', 'NOT_ENCRYPTED');

/** Names for codes of a `KeystoreError`. */
export const KEYSTORE_ERROR_CODES = {
  ...codes(
    'KEYSTORE_',
    'NOT_INITIALIZED',
    'ALREADY_INITIALIZED',
    'DESTROYED',
    'INITIALIZATION_FAILED',
    'REFRESH_FAILED',
  ),
  ...codes('', 'SECRET_NOT_FOUND', 'SECRET_EXPIRED'),
  ...codes('SECRET_', 'ACCESS_LIMIT_EXCEEDED'),
} as const;

/** Names for codes of a `ValidationError`. */
export const VALIDATION_ERROR_CODES = codes(
  'VALIDATION_',
  'REQUIRED_FIELD',
  'INVALID_TYPE',
  'INVALID_VALUE',
  'INVALID_OPTIONS',
  'KMS_KEY_REQUIRED',
  'PROCESS_ENV_LEAK',
);
