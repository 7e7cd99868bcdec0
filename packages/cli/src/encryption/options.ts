import type { FileFormat } from '../support/file-format';

export interface FileOptions {
  readonly path?: string;
  readonly format?: FileFormat;
  readonly encoding?: string;
  readonly env?: string;
  readonly keysFile?: string;
  readonly output?: string;
  readonly force?: boolean;
}

export interface KmsFlags {
  readonly kmsKeyId?: string;
  readonly region?: string;
  readonly direct?: boolean;
  readonly useCredentials?: boolean;
}

export interface SealingOptions extends FileOptions, KmsFlags {
  readonly publicKey?: string;
}

export interface EncryptOptions extends SealingOptions {
  readonly keys?: string[];
  readonly patterns?: string[];
  readonly exclude?: string[];
  readonly dryRun?: boolean;
}

export interface DecryptOptions extends FileOptions, KmsFlags {
  readonly key?: string;
  readonly stdout?: boolean;
}

export interface SetOptions extends SealingOptions {
  readonly file?: string;
  readonly raw?: boolean;
}
