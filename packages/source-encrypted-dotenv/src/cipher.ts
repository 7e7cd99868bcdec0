import { ConfigError, type Cipher } from '@layerconf/core';
import { loadEciesjs } from './eciesjs';
import { bytesOf, formatMessage, parseMessage, SEALED, undecryptable } from './format';
import { KeySet } from './key-set';
import { publicKeyOf, requireKeys } from './keys';

/** The keys of an `EciesCipher`, in hex. */
export interface EciesCipherOptions {
  /** Encrypts. Default: the public key of the first private key. */
  readonly publicKey?: string;
  /** Decrypts. Several may be given, with commas between. */
  readonly privateKey?: string;
}

/** Encrypts and decrypts single values in dotenvx's format, `encrypted:...`. */
export class EciesCipher implements Cipher {
  readonly #privateKey?: string;
  readonly #keys?: KeySet;
  #publicKey?: string | Promise<string>;

  constructor({ publicKey, privateKey }: EciesCipherOptions) {
    this.#publicKey = publicKey;
    this.#privateKey = privateKey;
    if (privateKey !== undefined) this.#keys = new KeySet(requireKeys(privateKey));
  }

  isSealed(text: string): boolean {
    return SEALED.test(text);
  }

  async encrypt(text: string): Promise<string> {
    const bytes = bytesOf(text);
    if (this.#privateKey !== undefined) this.#publicKey ??= publicKeyOf(this.#privateKey);
    const publicKey = (await this.#publicKey)?.trim() ?? '';
    const { eciesjs, settings } = loadEciesjs();
    try {
      return formatMessage(eciesjs.encrypt(publicKey, bytes, settings));
    } catch {
      const message = 'the public key is missing or not valid. It has 66 hex digits, and starts with 02 or 03';
      throw new ConfigError({ code: 'INVALID_KEY', message });
    }
  }

  async decrypt(text: string): Promise<string> {
    return this.decryptSync(text);
  }

  decryptSync(text: string): string {
    if (!this.#keys) throw new ConfigError({ code: 'PRIVATE_KEY_MISSING', message: 'decrypting needs a privateKey' });
    const opened = this.#keys.open(parseMessage(text));
    if (opened) return opened.text;
    throw undecryptable('the private key does not open it. It was encrypted for another key, or was altered');
  }
}
