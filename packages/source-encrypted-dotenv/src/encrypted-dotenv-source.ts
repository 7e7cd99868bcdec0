import { resolve } from 'node:path';
import { ConfigError, layer, type Layer, type LoadContext } from '@layerconf/core';
import { watchFile } from '@layerconf/file';
import { DotenvSource, type DotenvSourceOptions, type DotenvValue, type OpenedDotenv } from '@layerconf/source-dotenv';
import { PREFIX } from './format';
import { PUBLIC_KEY } from './key-name';
import { Keyring } from './keyring';
import { keysFileOf, type KeyOptions } from './places';

/** Settings for `EncryptedDotenvSource`. */
export interface EncryptedDotenvSourceOptions extends DotenvSourceOptions, KeyOptions {
  /** Hex, a comma list, a function, or a reference such as `${gcp:dotenv-key}`. Only asked for when a value needs it. */
  readonly privateKey?: KeyOptions['privateKey'];
  /** Whether a file that does not exist is skipped. Default: false. */
  readonly ignoreMissingFile?: boolean;
}

/** A `.env` file whose values dotenvx, env-manager or `layerconf encrypt` has encrypted. */
export class EncryptedDotenvSource extends DotenvSource {
  override readonly name: string = 'encrypted-dotenv';
  readonly #options: EncryptedDotenvSourceOptions;

  constructor(path: string | URL = '.env', options: EncryptedDotenvSourceOptions = {}) {
    super(path, { ...options, ignoreMissingFile: options.ignoreMissingFile ?? false });
    this.#options = options;
  }

  override async load(context: LoadContext): Promise<Layer> {
    const loaded = await super.load(context);
    // A container may be given the file's lines as its environment, and not the file.
    return loaded.missing ? layer({}, { ...loaded, cipher: this.#keyring(context) }) : loaded;
  }

  override watch(onChange: () => void, context: LoadContext): () => void {
    const keysFile = keysFileOf({ ...this.#options, file: this.file });
    const stops = [super.watch(onChange, context)];
    if (keysFile) stops.push(watchFile(resolve(context.cwd, keysFile), onChange));
    return () => stops.forEach((stop) => stop());
  }

  protected override async open(all: readonly DotenvValue[], context: LoadContext): Promise<OpenedDotenv> {
    const values = all.filter(({ name }) => !name.startsWith(PUBLIC_KEY));
    const keyring = this.#keyring(context);
    const cipher = cipherOf(keyring, values);
    // The builder decrypts only what it needs. Expansion comes before that, and needs the text now.
    if (!this.#options.expand) return { values, cipher };

    const openNow = async (value: DotenvValue): Promise<OpenedDotenv['values'][number]> => {
      const isOverridden = !this.#options.override && (context.env[value.name] ?? value.text) !== value.text;
      if (isOverridden || !cipher.isSealed(value.text)) return value;
      // One that fails stays sealed, so the builder reports it with the others, if anything needs it.
      return { ...value, plaintext: await decryptFully(keyring, value.text).catch(() => undefined) };
    };
    return { values: await Promise.all(values.map(openNow)), cipher };
  }

  #keyring(context: LoadContext): Keyring {
    const { privateKey: given, keysFile, environment } = this.#options;
    const privateKey = typeof given === 'string' ? () => context.resolve(given) : given;
    return new Keyring({ privateKey, keysFile, environment, file: this.file, env: context.env, cwd: context.cwd });
  }
}

/** dotenvx reads a value that was encrypted twice. Inner text that no key opens is the value itself. */
async function decryptFully(keyring: Keyring, sealed: string): Promise<string> {
  const text = await keyring.decrypt(sealed);
  return keyring.isSealed(text) ? decryptFully(keyring, text).catch(() => text) : text;
}

function cipherOf(keyring: Keyring, values: readonly DotenvValue[]): NonNullable<OpenedDotenv['cipher']> {
  // In this file the prefix alone marks ciphertext, however little of it is left.
  const own = new Set(values.map(({ text }) => text).filter((text) => text.startsWith(PREFIX)));
  const explained = new Set<string>();
  return {
    isSealed: (text) => own.has(text) || keyring.isSealed(text),
    async decrypt(text) {
      try {
        return await decryptFully(keyring, text);
      } catch (error) {
        const issue = error instanceof ConfigError && own.has(text) ? error.issues[0] : undefined;
        if (!issue || issue.origin) throw error;
        // The build's error has a line for each name. Only the first needs to list the places.
        if (explained.has(issue.message)) throw new ConfigError({ ...issue, message: issue.message.split('. ')[0]! });
        explained.add(issue.message);
        throw error;
      }
    },
  };
}
