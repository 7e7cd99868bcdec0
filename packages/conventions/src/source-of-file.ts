import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { layer, type Context, type Layer, type LayerOptions, type Source } from '@layerconf/core';
import { readTextFile, type FileSource } from '@layerconf/file';
import type { DotenvSourceOptions } from '@layerconf/source-dotenv';
import type { Keyring } from '@layerconf/source-encrypted-dotenv';

export type FileFormat = 'env' | 'json' | 'yaml';

// Each is loaded by the first file that needs it. A bundler can follow a literal require.
const json = (): typeof import('@layerconf/source-json') =>
  require('@layerconf/source-json') as typeof import('@layerconf/source-json');
const yaml = (): typeof import('@layerconf/source-yaml') =>
  require('@layerconf/source-yaml') as typeof import('@layerconf/source-yaml');
const dotenv = (): typeof import('@layerconf/source-dotenv') =>
  require('@layerconf/source-dotenv') as typeof import('@layerconf/source-dotenv');
const encrypted = (): typeof import('@layerconf/source-encrypted-dotenv') =>
  require('@layerconf/source-encrypted-dotenv') as typeof import('@layerconf/source-encrypted-dotenv');

/** The source that reads a file of this format, and opens its encrypted values. */
export function sourceOfFile(file: string, format: FileFormat, options: DotenvSourceOptions, cwd = '.'): Source {
  if (format === 'json') return withKeys(new (json().JsonSource)(file, options));
  if (format === 'yaml') return withKeys(new (yaml().YamlSource)(file, options));
  return mayBeEncrypted(resolve(cwd, file), options.encoding)
    ? new (encrypted().EncryptedDotenvSource)(file, options)
    : withKeys(new (dotenv().DotenvSource)(file, options));
}

/** Opens what `layerconf encrypt` sealed, in the file or in a variable, with the keys that belong to that file. */
function withKeys(source: FileSource): Source {
  const keyed = (loaded: Layer, context: Context): Layer =>
    layer(loaded.values, { ...loaded, cipher: keysOf(source.file, context) });
  return {
    name: source.name,
    load: async (context) => keyed(await source.load(context), context),
    loadSync: (context) => keyed(source.loadSync(context), context),
    watch: (onChange, context) => source.watch(onChange, context),
  };
}

/** A file's keyring, whose code is loaded by the first text that may be ciphertext. */
export function keysOf(file: string, { env, cwd }: Pick<Context, 'env' | 'cwd'>): NonNullable<LayerOptions['cipher']> {
  let made: Keyring | undefined;
  const keyring = (): Keyring => (made ??= new (encrypted().Keyring)({ file, env, cwd }));
  return {
    isSealed: (text) => text.startsWith('encrypted:') && keyring().isSealed(text),
    decrypt: (text) => keyring().decrypt(text),
    decryptSync: (text) => keyring().decryptSync(text),
  };
}

function mayBeEncrypted(path: string, encoding: string | undefined): boolean {
  try {
    // A named pipe can be read only once, and the encrypted source reads plain values too.
    if (!statSync(path).isFile()) return true;
    const content = readTextFile(path, { encoding })?.text ?? '';
    if (!/encrypted:|DOTENV_PUBLIC_KEY/.test(content)) return false;
    const values = dotenv().scanDotenv(content);
    return values.some(({ name, text }) => name.startsWith('DOTENV_PUBLIC_KEY') || /^encrypted:[\w+/]{32}/.test(text));
  } catch {
    // The source reports it, along with the problems of the other files.
    return false;
  }
}
