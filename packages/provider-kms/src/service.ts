import type * as Sdk from '@aws-sdk/client-kms';
import type { Awaitable, ConfigIssue, Context } from '@layerconf/core';
import { createClient, settingsOf } from './client';
import { explain, failed, fault, needsSigningAgain, type Operation } from './errors';
import { checkKeyId } from './key-id';
import type { DecryptReply, KmsAlgorithm, KmsClientLike, KmsOptions } from './options';
import { retrying, within } from './retry';

/** The build, or the cipher, that a call is made for. */
export interface Run {
  readonly env: Context['env'];
  readonly signal?: AbortSignal;
  /** The `Date.now()` time at which it will be cut off. */
  readonly deadline?: number;
  warn(warning: ConfigIssue): Awaitable<void>;
  once<T>(key: string, work: () => Promise<T>): Promise<T>;
}

const TIMEOUT_MS = 20_000;
const MAX_TIMER_MS = 2 ** 31 - 1;

/** Ends a little before the build does, so that the error can give the reason. */
function timeLeft({ deadline = Infinity }: Run): number {
  const left = Math.max(1, deadline - Date.now());
  return left - Math.min(left / 5, 500);
}

/** The three KMS operations, with deadlines, retries, attestation and our errors. It holds no plaintext. */
export class KmsService {
  readonly #options: KmsOptions;
  #current?: { readonly id: string; readonly client: Promise<KmsClientLike> };

  constructor(options: KmsOptions) {
    if (typeof options !== 'object' || options === null)
      throw fault('KMS_INVALID_OPTION', "The KMS options must be an object, such as { keyId: 'alias/app' }");
    const { keyId, timeout = TIMEOUT_MS, encryptionContext, attestation } = options;
    if (keyId !== undefined) checkKeyId(keyId);
    if (typeof timeout !== 'number' || !(timeout > 0))
      throw fault('KMS_INVALID_OPTION', 'The KMS timeout must be a positive number of milliseconds');
    if (Object.values(encryptionContext ?? {}).some((value) => typeof value !== 'string'))
      throw fault('KMS_INVALID_OPTION', 'Each value of encryptionContext must be a string');
    if (attestation !== undefined && typeof attestation?.decrypt !== 'function')
      throw fault('KMS_INVALID_OPTION', 'The attestation option takes a NitroAttestation, from @layerconf/kms-nitro');
    this.#options = { ...options };
  }

  /** The key's spec, such as `RSA_2048`. */
  async keySpec(run: Run): Promise<string | undefined> {
    const input = { KeyId: this.#keyId('Encrypting') };
    return (await this.#call<Sdk.DescribeKeyResponse>('DescribeKey', input, run)).KeyMetadata?.KeySpec;
  }

  async encrypt(plaintext: Uint8Array, algorithm: KmsAlgorithm, run: Run): Promise<Buffer> {
    const input = { ...this.#keyFields(algorithm), Plaintext: plaintext };
    const { CiphertextBlob } = await this.#call<Sdk.EncryptResponse>('Encrypt', input, run);
    if (!CiphertextBlob?.length) throw failed('Encrypt', 'the reply holds no ciphertext');
    return Buffer.from(CiphertextBlob);
  }

  /** The plaintext is not a copy: wiping it wipes the reply's bytes. */
  async decrypt(blob: Uint8Array, algorithm: KmsAlgorithm, run: Run): Promise<Buffer> {
    const input = { ...this.#keyFields(algorithm), CiphertextBlob: blob };
    const send = (document?: Uint8Array): Promise<DecryptReply> => {
      const Recipient = document && { KeyEncryptionAlgorithm: 'RSAES_OAEP_SHA_256', AttestationDocument: document };
      return this.#call('Decrypt', Recipient ? { ...input, Recipient } : input, run);
    };
    const { attestation } = this.#options;
    const plaintext = attestation
      ? await attestation.decrypt({ send, signal: run.signal, warn: run.warn })
      : (await send()).Plaintext;
    if (!plaintext) throw failed('Decrypt', 'the reply holds no plaintext');
    return Buffer.from(plaintext.buffer, plaintext.byteOffset, plaintext.byteLength);
  }

  #keyId(task: string): string {
    if (this.#options.keyId) return this.#options.keyId;
    throw fault(
      'KMS_KEY_REQUIRED',
      `${task} needs the KMS key's id, alias or ARN. Give it as keyId (--kms-key-id on the command line)`,
    );
  }

  #keyFields(algorithm: KmsAlgorithm): object {
    const { keyId, encryptionContext } = this.#options;
    const context = Object.keys(encryptionContext ?? {}).length > 0 ? encryptionContext : undefined;
    if (algorithm === 'SYMMETRIC_DEFAULT') return { KeyId: keyId, EncryptionContext: context };
    // Dropping it would let the caller believe that the value is bound to it.
    if (context)
      throw fault(
        'KMS_INVALID_OPTION',
        'An RSA key takes no encryption context. Remove encryptionContext, or use a symmetric key',
      );
    return { KeyId: this.#keyId('A value under an RSA key'), EncryptionAlgorithm: algorithm };
  }

  async #call<T>(operation: Operation, input: object, run: Run): Promise<T> {
    const { keyId, timeout = TIMEOUT_MS } = this.#options;
    const call = { operation, keyId, attested: 'Recipient' in input };
    const sdk = await import('@aws-sdk/client-kms');
    const Command = sdk[`${operation}Command`] as new (input: object) => object;
    const ms = Math.min(timeout, timeLeft(run), MAX_TIMER_MS);
    const start = performance.now();
    const client = this.#options.client ?? (await this.#client(run, ms));
    return retrying(ms - (performance.now() - start), run.signal, async (abortSignal) => {
      const send = (): Promise<unknown> => client.send(new Command(input), { abortSignal });
      try {
        return (await send().catch((error: unknown) =>
          needsSigningAgain(error) ? send() : Promise.reject(error),
        )) as T;
      } catch (error) {
        throw explain(error, call);
      } finally {
        // V8 keeps the last text that any pattern matched, and the SDK matches the plaintext's base64.
        /^/.test('');
      }
    });
  }

  /** The client is kept, and with it the credentials that it fetched, for as long as its settings stay the same. */
  async #client(run: Run, ms: number): Promise<KmsClientLike> {
    const settings = settingsOf(this.#options, run.env);
    const id = JSON.stringify(settings);
    const current = this.#current?.id === id ? this.#current : (this.#current = { id, client: createClient(settings) });
    // The wait may be over before it starts, and then nobody else would see a failure.
    current.client.catch(() => {});
    try {
      return await within(ms, run.signal, () => current.client);
    } catch (error) {
      if (this.#current === current) this.#current = undefined;
      throw error;
    }
  }
}
