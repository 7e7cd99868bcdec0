import type { NitroAttestation } from '@layerconf/kms-nitro';
import { checkKeyId, checkOptions, wrongType } from './check';
import { Log } from './log';
import type { AttestationOptions, LogOptions } from './options';
import { loadKms, loadNitro } from './peers';
import { translated, translating } from './translate';

/** The options of `createAttestationManager`. */
export interface AttestationManagerOptions
  extends LogOptions, Pick<AttestationOptions, 'endpoint' | 'timeout' | 'userData'> {
  /** Get the key pair and a document at once, rather than at the first Decrypt. Default: true. */
  readonly autoInitialize?: boolean;
}

/** The options of one attested Decrypt. */
export interface AttestedDecryptOptions {
  readonly encryptionContext?: Readonly<Record<string, string>>;
  /** Default: the blob's shape decides. */
  readonly encryptionAlgorithm?: 'SYMMETRIC_DEFAULT' | 'RSAES_OAEP_SHA_256' | 'RSAES_OAEP_SHA_1';
}

/** The state of an `AttestationManager`. It holds no secret. */
export interface AttestationStatus {
  readonly initialized: boolean;
  readonly hasKeyPair: boolean;
  readonly hasDocument: boolean;
  /** Milliseconds since the document was asked for. */
  readonly documentAge: number | null;
  readonly endpoint: string | null;
  readonly hasError: boolean;
  readonly error: string | null;
}

/** Attests Decrypt calls on your own KMS client. It never falls back to an unattested one. */
export class AttestationManager {
  readonly #attestation: NitroAttestation;
  readonly #log: Log;

  constructor(options?: AttestationManagerOptions) {
    const { endpoint, timeout, userData, ...rest } = checkOptions(options, 'manager');
    this.#log = new Log(rest);
    try {
      this.#attestation = new (loadNitro().NitroAttestation)({ endpoint: endpoint || undefined, timeout, userData });
    } catch (error) {
      throw translated(error, { action: 'decrypt' });
    }
  }

  /** Makes the key pair and gets a document. */
  async initialize(): Promise<void> {
    await translating({ action: 'decrypt' }, () => this.#attestation.initialize());
    this.#log.write('info', 'Attestation is ready');
  }

  /** The bytes of a `CiphertextBlob`. `kmsClient` is a `KMSClient`. */
  async decryptWithAttestation(
    kmsClient: { send(command: never): Promise<unknown> },
    ciphertextBlob: Uint8Array,
    kmsKeyId: string,
    { encryptionContext, encryptionAlgorithm }: AttestedDecryptOptions = {},
  ): Promise<Buffer> {
    checkKeyId(kmsKeyId);
    if (typeof kmsClient?.send !== 'function') throw wrongType('kmsClient', 'a KMSClient');
    if (!ArrayBuffer.isView(ciphertextBlob)) throw wrongType('ciphertextBlob', 'bytes');
    const options = { client: kmsClient, keyId: kmsKeyId, encryptionContext, attestation: this.#attestation };
    return translating({ action: 'decrypt', kmsKeyId }, () =>
      new (loadKms().KmsCipher)(options).decryptBlob(ciphertextBlob, encryptionAlgorithm),
    );
  }

  isInitialized(): boolean {
    return this.getStatus().initialized;
  }

  getStatus(): AttestationStatus {
    return this.#attestation.getStatus();
  }

  /** Drops the key pair and the document. Every later call fails. */
  destroy(): void {
    this.#attestation.destroy();
  }
}

/** Makes an `AttestationManager`, and initializes it. */
export async function createAttestationManager(options?: AttestationManagerOptions): Promise<AttestationManager> {
  const manager = new AttestationManager(options);
  if (options?.autoInitialize !== false) await manager.initialize();
  return manager;
}
