import { ConfigError, type Context } from '@layerconf/core';
import { parseMessage, SEALED } from './format';
import { privateKeyName } from './key-name';
import { KeySet, type Opened } from './key-set';
import { parseKeys } from './keys';
import { keysFileOf, placesOf, type KeyOptions, type Place } from './places';

/** Settings for `Keyring`. */
export interface KeyringOptions extends KeyOptions, Pick<Context, 'env' | 'cwd'> {
  /** The encrypted file, which gives the key's name and the folder of `.env.keys`. Default: `.env`. */
  readonly file?: string;
}

/** What a place held, and how an error describes that. */
interface Finding {
  readonly keys: KeySet;
  readonly summary: string;
}

/** The private keys within reach of a file. Each place is read once, and only if those before it do not open a value. */
export class Keyring {
  /** The name of the file's own key, such as `DOTENV_PRIVATE_KEY_PRODUCTION`. */
  readonly variable: string;
  /** The file of private keys, if one is used. */
  readonly keysFile: string | undefined;
  readonly #places: readonly Place[];
  readonly #findings: Promise<Finding>[] = [];
  /** One value at a time, so that each starts with the key that opened the last. */
  #queue: Promise<unknown> = Promise.resolve();

  constructor(options: KeyringOptions) {
    this.variable = privateKeyName(options.file, options.environment);
    this.keysFile = keysFileOf(options);
    this.#places = placesOf({ ...options, variable: this.variable });
  }

  isSealed(text: string): boolean {
    return SEALED.test(text);
  }

  /** The text of an `encrypted:...` value. The error says where keys were looked for. */
  async decrypt(text: string): Promise<string> {
    return (await this.#open(text)).text;
  }

  /** The private key that opens an `encrypted:...` value. */
  async keyFor(text: string): Promise<string> {
    return (await this.#open(text)).key;
  }

  #open(text: string): Promise<Opened> {
    const result = this.#queue.then(() => this.#search(text));
    this.#queue = result.then(ignore, ignore);
    return result;
  }

  async #search(text: string): Promise<Opened> {
    const message = parseMessage(text);
    for (const [index, place] of this.#places.entries()) {
      const { keys } = await (this.#findings[index] ??= inspect(place));
      const opened = await keys.open(message);
      if (opened) return opened;
    }
    throw this.#failure(await Promise.all(this.#findings));
  }

  #failure(findings: readonly Finding[]): ConfigError {
    const looked = `Looked in ${findings.map(({ summary }) => summary).join(', ')}`;
    const fix = `Put this file's key in ${this.variable}${this.keysFile ? ` or ${this.keysFile}` : ''}`;
    return new ConfigError(
      findings.some(({ keys }) => keys.size > 0)
        ? { code: 'DECRYPTION_FAILED', message: `the private key is wrong, or the value altered. ${looked}. ${fix}` }
        : { code: 'PRIVATE_KEY_MISSING', message: `no private key was found. ${looked}. ${fix}` },
    );
  }
}

const ignore = (): void => {};

async function inspect(place: Place): Promise<Finding> {
  const content = await place.read();
  if ('problem' in content) return { keys: new KeySet([]), summary: `${place.name} (${content.problem})` };
  const parsed = parseKeys(content.lists.join(','));
  const keys = new KeySet(parsed.keys);
  const facts = [
    keys.size > 0 && `${keys.size} ${keys.size === 1 ? 'key' : 'keys'} tried`,
    parsed.malformed > 0 && 'holds text that is not a key of 64 hex digits',
  ];
  return { keys, summary: `${place.name} (${facts.filter(Boolean).join('; ') || 'holds no key'})` };
}
