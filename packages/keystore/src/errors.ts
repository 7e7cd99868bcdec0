/** The base of this package's errors. None holds a secret. */
export class SecretKeyStoreError extends Error {
  override name = 'SecretKeyStoreError';
  readonly timestamp = new Date();

  constructor(
    message: string,
    readonly code: string,
    cause?: Error,
  ) {
    super(message, cause && { cause });
  }

  toJSON(): { name: string; code: string; message: string; timestamp: string } {
    return { name: this.name, code: this.code, message: this.message, timestamp: this.timestamp.toISOString() };
  }
}

/** KMS refused a call, or could not be reached. */
export class KmsError extends SecretKeyStoreError {
  override name = 'KmsError';

  constructor(
    message: string,
    code: string,
    readonly kmsKeyId?: string,
    cause?: Error,
  ) {
    super(message, code, cause);
  }
}

/** A Decrypt could not be attested. */
export class AttestationError extends SecretKeyStoreError {
  override name = 'AttestationError';
}

/** A text could not be read or written in its format. */
export class ContentError extends SecretKeyStoreError {
  override name = 'ContentError';

  constructor(
    message: string,
    code: string,
    readonly format?: string,
    cause?: Error,
  ) {
    super(message, code, cause);
  }
}

/** A path names no value, or more than one. */
export class PathError extends SecretKeyStoreError {
  override name = 'PathError';

  constructor(
    message: string,
    code: string,
    readonly path?: string,
    cause?: Error,
  ) {
    super(message, code, cause);
  }
}

/** A value could not be encrypted, through no fault of KMS. */
export class EncryptionError extends SecretKeyStoreError {
  override name = 'EncryptionError';

  constructor(
    message: string,
    code: string,
    readonly key?: string,
    cause?: Error,
  ) {
    super(message, code, cause);
  }
}

/** A value could not be decrypted or written back, through no fault of KMS. */
export class DecryptionError extends SecretKeyStoreError {
  override name = 'DecryptionError';

  constructor(
    message: string,
    code: string,
    readonly key?: string,
    cause?: Error,
  ) {
    super(message, code, cause);
  }
}

/** The store cannot give a value, or cannot be used. */
export class KeystoreError extends SecretKeyStoreError {
  override name = 'KeystoreError';
}

/** An argument or an option is not valid. */
export class ValidationError extends SecretKeyStoreError {
  override name = 'ValidationError';

  constructor(
    message: string,
    code: string,
    readonly field?: string,
    cause?: Error,
  ) {
    super(message, code, cause);
  }
}
