import { resolve } from 'node:path';
import { layer, type Awaitable, type Layer, type LoadContext, type SyncLoadContext } from '@layerconf/core';
import { watchFile } from '@layerconf/file';
import { DotenvSource, type DotenvSourceOptions, type DotenvValue, type OpenedDotenv } from '@layerconf/source-dotenv';
import { cipherOf, tryToDecrypt } from './file-cipher';
import { SEALED } from './format';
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
    return this.#withCipher(await super.load(context), context, (text) => context.resolve(text));
  }

  override loadSync(context: SyncLoadContext): Layer {
    return this.#withCipher(super.loadSync(context), context, (text) => context.resolveSync(text));
  }

  override watch(onChange: () => void, context: LoadContext): () => void {
    const keysFile = keysFileOf({ ...this.#options, file: this.file });
    const stops = [super.watch(onChange, context)];
    if (keysFile) stops.push(watchFile(resolve(context.cwd, keysFile), onChange));
    return () => stops.forEach((stop) => stop());
  }

  protected override async open(all: readonly DotenvValue[], context: LoadContext): Promise<OpenedDotenv> {
    const keyring = this.#keyring(context, (text) => context.resolve(text));
    if (all.some((value) => this.#opensEarly(value, context))) await keyring.ready();
    return this.#open(all, keyring, context);
  }

  protected override openSync(all: readonly DotenvValue[], context: SyncLoadContext): OpenedDotenv {
    const keyring = this.#keyring(context, (text) => context.resolveSync(text));
    return this.#open(all, keyring, context);
  }

  #open(all: readonly DotenvValue[], keyring: Keyring, context: LoadContext): OpenedDotenv {
    const values = all.filter(({ name }) => !name.startsWith(PUBLIC_KEY));
    return {
      // One that fails stays sealed, so the builder reports it with the others, if anything needs it.
      values: values.map((value) =>
        this.#opensEarly(value, context) ? { ...value, plaintext: tryToDecrypt(keyring, value.text) } : value,
      ),
      cipher: cipherOf(keyring, values),
    };
  }

  /** The builder decrypts only what it needs. Expansion comes before that, and needs the text now. */
  #opensEarly({ name, text }: DotenvValue, { env }: LoadContext): boolean {
    const { expand = false, override } = this.#options;
    return expand && SEALED.test(text) && (override || (env[name] ?? text) === text);
  }

  /** A container may be given the file's lines as its environment, and not the file. */
  #withCipher(loaded: Layer, context: LoadContext, resolveKey: ResolveKey): Layer {
    return loaded.missing ? layer({}, { ...loaded, cipher: this.#keyring(context, resolveKey) }) : loaded;
  }

  #keyring({ env, cwd }: LoadContext, resolveKey: ResolveKey): Keyring {
    const { privateKey: given, keysFile, environment } = this.#options;
    const privateKey = typeof given === 'string' ? () => resolveKey(given) : given;
    return new Keyring({ privateKey, keysFile, environment, file: this.file, env, cwd });
  }
}

type ResolveKey = (text: string) => Awaitable<string>;
