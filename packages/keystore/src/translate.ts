import { ConfigError, formatIssue } from '@layerconf/core';
import {
  AttestationError,
  ContentError,
  DecryptionError,
  EncryptionError,
  KmsError,
  PathError,
  ValidationError,
  type SecretKeyStoreError,
} from './errors';

/** What was being done when something failed. */
export interface Task {
  readonly action: 'encrypt' | 'decrypt' | 'parse';
  readonly kmsKeyId?: string;
  readonly format?: string;
}

/** A `ConfigError` as secret-keystore's class for its first issue. The message lists all of them. */
export function translate(error: ConfigError, { action, kmsKeyId, format }: Task): SecretKeyStoreError {
  const { code, path } = error.issues[0]!;
  const message = error.issues.map(formatIssue).join('\n');
  if (code === 'KMS_INVALID_KEY_ID') return new ValidationError(message, 'VALIDATION_INVALID_VALUE', 'kmsKeyId', error);
  if (code === 'KMS_INVALID_OPTION') return new ValidationError(message, 'VALIDATION_INVALID_OPTIONS', 'aws', error);
  if (code.startsWith('KMS_')) return new KmsError(message, code, kmsKeyId, error);
  if (code.startsWith('ATTESTATION_')) return new AttestationError(message, code, error);
  if (code === 'PATH_NOT_FOUND') return new PathError(message, code, path, error);
  // A problem that has no path is one of the whole text.
  if (action === 'parse' || (format && path === undefined))
    return new ContentError(message, 'CONTENT_PARSE_FAILED', format, error);
  if (action === 'encrypt') return new EncryptionError(message, 'ENCRYPTION_FAILED', path, error);
  return new DecryptionError(message, 'DECRYPTION_FAILED', path, error);
}

/** What was thrown, translated if it is a `ConfigError`. */
export const translated = (error: unknown, task: Task): unknown =>
  error instanceof ConfigError ? translate(error, task) : error;

export async function translating<T>(task: Task, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw translated(error, task);
  }
}
