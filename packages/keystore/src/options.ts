import type { Awaitable, StandardSchema } from '@layerconf/core';

/** Gets messages that hold no secret. `console` is one. */
export interface Logger {
  debug?(message: string): void;
  info?(message: string): void;
  warn?(message: string): void;
  error?(message: string): void;
}

/** The least level that is logged. */
export type LogLevel = 'debug' | 'info' | 'warn' | 'error' | 'silent';

export interface LogOptions {
  /** Default: warnings and errors go to `process.emitWarning`, and the rest to standard error. */
  readonly logger?: Logger;
  /** Default: `info` with a logger, `warn` without. */
  readonly logLevel?: LogLevel;
}

/** How to reach KMS. */
export interface AwsOptions {
  /** Default: the SDK's credential chain. */
  readonly credentials?: {
    readonly accessKeyId: string;
    readonly secretAccessKey: string;
    readonly sessionToken?: string;
  };
  /** The region, unless the key is an ARN. Default: `AWS_REGION`, then the profile's. */
  readonly region?: string;
  /** Default: `AWS_ENDPOINT_URL_KMS`, then the region's. */
  readonly endpoint?: string;
}

/** How to attest each Decrypt from a Nitro enclave. It needs `@layerconf/kms-nitro`. */
export interface AttestationOptions {
  /** Default: false. */
  readonly enabled?: boolean;
  /** Never decrypt without attestation, whatever the other options say. Default: false. */
  readonly required?: boolean;
  /** When attestation fails, warn and decrypt without it. Default: true. */
  readonly fallbackToStandard?: boolean;
  /** An Anjuna-style endpoint. Default: `http://localhost:50123/api/v1/attestation/report`. */
  readonly endpoint?: string;
  /** Milliseconds to wait for a document. Default: 10,000. */
  readonly timeout?: number;
  /** Up to 512 bytes to put in the document. */
  readonly userData?: string;
  /** Your own document, as bytes or base64, in place of `endpoint`. It needs `privateKey`. */
  readonly document?: Uint8Array | string | (() => Awaitable<Uint8Array | string>);
  /** The RSA private key, in PEM, that `document` was made for. */
  readonly privateKey?: string;
}

/** The options of everything that calls KMS. */
export interface CommonOptions extends LogOptions {
  readonly aws?: AwsOptions;
  readonly attestation?: AttestationOptions;
}

/** Which values to work on. Default: all. An object or an array stands for everything in it. */
export interface PathSelectionOptions {
  /** Dotted paths. */
  readonly paths?: readonly string[];
  /** Patterns of dotted paths: `**` is any number of keys, and `*` any text within one. */
  readonly patterns?: readonly string[];
  readonly exclude?: { readonly paths?: readonly string[]; readonly patterns?: readonly string[] };
}

/** The options of the `encryptKMS*` and `decryptKMS*` functions. */
export interface CryptOptions extends CommonOptions, PathSelectionOptions {
  /** Write plain KMS blobs, at one call for each value. Default: false. */
  readonly direct?: boolean;
  /** Leave a value that fails as it is, and list it in `failed`. Default: false. */
  readonly continueOnError?: boolean;
  /** Has no effect: all three are always kept. */
  readonly preserve?: { readonly comments?: boolean; readonly formatting?: boolean; readonly anchors?: boolean };
}

export interface StoreOptions extends LogOptions, PathSelectionOptions {
  readonly security?: {
    /** Keep values under AES-256-GCM. Default: true. */
    readonly inMemoryEncryption?: boolean;
    /** Has no effect: values are always wiped. */
    readonly secureWipe?: boolean;
  };
  readonly access?: {
    /** Milliseconds after which values expire. Default: `null`, never. */
    readonly ttl?: number | null;
    /** Renew values in the background before they expire. Default: true. */
    readonly autoRefresh?: boolean;
    /** How many times each value may be read. Default: `null`, no limit. */
    readonly accessLimit?: number | null;
    /** Wipe a value once it has been read. Default: false. */
    readonly clearOnAccess?: boolean;
  };
  readonly validation?: {
    /** Log an error when a secret is also in `process.env`, in clear. Default: true. */
    readonly noProcessEnvLeak?: boolean;
    /** Throw `SECRET_NOT_FOUND` in place of returning `undefined`. Default: false. */
    readonly throwOnMissingKey?: boolean;
  };
}

/** The options of `createSecretKeyStore`. The selection says which encrypted values to decrypt. */
export interface KeystoreOptions extends CommonOptions, StoreOptions, Pick<CryptOptions, 'preserve'> {
  /** Has no effect, as in secret-keystore: passing faults are always retried. */
  readonly retry?: { readonly attempts?: number; readonly delay?: number; readonly backoff?: 'linear' | 'exponential' };
}

/** The options of `KeyStore.from`. The selection says which values to keep. */
export interface FromBuilderOptions extends StoreOptions {
  /** Checks each build. A renewal that it rejects has failed. */
  readonly schema?: StandardSchema;
}
