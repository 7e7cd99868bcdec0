import { AppConfigBuilder, layer, literal } from '@layerconf/core';
import type { NitroAttestation } from '@layerconf/kms-nitro';
import type { KmsCipher, KmsProvider } from '@layerconf/provider-kms';
import { checkKeyId, checkOptions } from './check';
import { selector, type Entry } from './entries';
import { KeyStore, type Loader } from './key-store';
import { createAttestation, kmsOptions } from './kms';
import { Log } from './log';
import type { KeystoreOptions, PathSelectionOptions } from './options';
import { loadKms } from './peers';
import { checkSource, readSource, type KeystoreSource } from './source';
import { translated, translating, type Task } from './translate';
import { Vault } from './vault';

/** A store of KMS-encrypted values that is still to be loaded. Await `initialize()`, or use `createSecretKeyStore`. */
export class SecretKeyStore extends KeyStore {
  constructor(source: KeystoreSource, kmsKeyId: string, options?: KeystoreOptions) {
    checkKeyId(kmsKeyId);
    checkSource(source);
    const checked = checkOptions(options, 'kms');
    super(new KmsLoader(source, kmsKeyId, checked), checked);
  }
}

/** Decrypts a source with KMS, into a store. */
export async function createSecretKeyStore(
  source: KeystoreSource,
  kmsKeyId: string,
  options?: KeystoreOptions,
): Promise<SecretKeyStore> {
  const store = new SecretKeyStore(source, kmsKeyId, options);
  await store.initialize();
  return store;
}

class KmsLoader implements Loader {
  readonly type: KeystoreSource['type'];
  readonly #task: Task;
  readonly #log: Log;
  readonly #selection: PathSelectionOptions;
  readonly #attestation?: NitroAttestation;
  readonly #provider: KmsProvider;
  readonly #cipher: Pick<KmsCipher, 'isSealed'>;
  /** The source is needed again for each renewal, and may hold secrets in clear. So once read, it is encrypted too. */
  readonly #written = new Vault(true);
  #unread?: KeystoreSource;

  constructor(source: KeystoreSource, kmsKeyId: string, options: KeystoreOptions) {
    const { KmsCipher, KmsProvider } = loadKms();
    this.type = source.type;
    this.#unread = source;
    this.#task = { action: 'decrypt', kmsKeyId };
    this.#log = new Log(options);
    this.#selection = options;
    this.#cipher = new KmsCipher();
    try {
      this.#attestation = createAttestation(options.attestation);
      this.#provider = new KmsProvider({ ...kmsOptions(kmsKeyId, options.aws), attestation: this.#attestation });
    } catch (error) {
      throw translated(error, this.#task);
    }
  }

  async load(signal: AbortSignal): Promise<Entry[]> {
    if (this.#unread) await this.#keep(this.#unread, signal);
    const written = this.#written.names().map((key) => {
      const text = this.#written.get(key);
      return { key, text, secret: this.#cipher.isSealed(text) };
    });
    const values = written.map(({ key, text, secret }) => [
      key,
      // The provider takes a bare blob only in brackets.
      literal(secret && !text.includes('[') ? `ENC[${text}]` : text, { unseal: true }),
    ]);
    const builder = new AppConfigBuilder({ onWarning: this.#log.onWarning })
      .addSource(layer(Object.fromEntries(values), { name: this.type }))
      .addProvider(this.#provider);
    const config = await translating(this.#task, () => builder.build(undefined, { signal }));
    return written.map(({ key, secret }) => ({ key, text: config.getString([key]), secret }));
  }

  destroy(): void {
    this.#unread = undefined;
    this.#written.clear();
    this.#attestation?.destroy();
  }

  /** Ciphertext that was not chosen is left out, so that it cannot be taken for the secret. */
  async #keep(source: KeystoreSource, signal: AbortSignal): Promise<void> {
    const [entries, selects] = await Promise.all([readSource(source, this.#log), selector(this.#selection)]);
    signal.throwIfAborted();
    this.#unread = undefined;
    for (const { key, text } of entries) if (selects(key) || !this.#cipher.isSealed(text)) this.#written.set(key, text);
  }
}
