import { existsSync, statSync } from 'node:fs';
import { AppConfigBuilder, ConfigError, layer, type Layer, type Source } from '@layerconf/core';
import { readTextFile, type FileSource } from '@layerconf/file';
import { UsageError } from '../support/failure';
import { CIPHERTEXT, formatOfFile } from '../support/file-format';
import type { InputOptions } from './options';
import { gcpProvider, kmsProvider, localProviders } from './providers';

/** A builder of the files given with `-f`, in order. */
export async function builderOfFiles(files: readonly string[], options: InputOptions): Promise<AppConfigBuilder> {
  const builder = new AppConfigBuilder();
  for (const file of files) builder.addSource(await sourceOf(file, options));
  for (const provider of [...localProviders(), gcpProvider(options), kmsProvider(options)]) {
    builder.addProvider(provider);
  }
  return builder;
}

export async function builderOfManifest(file: string, options: InputOptions): Promise<AppConfigBuilder> {
  const builder = new AppConfigBuilder().addProvider(kmsProvider(options));
  if (!existsSync(file)) return builder.addSource(missing(file));
  const { addManifest } = await import('@layerconf/manifest');
  return addManifest(builder, file, { gcpProjectId: options.gcpProject, encoding: options.encoding });
}

/** The source of one file given with `-f`. */
export async function sourceOf(file: string, { encoding, expand, override }: InputOptions): Promise<Source> {
  if (!existsSync(file)) return missing(file);
  const options = { encoding, ignoreMissingFile: false };
  switch (formatOfFile(file)) {
    case 'json':
      return withKeys(new (await import('@layerconf/source-json')).JsonSource(file, options));
    case 'yaml':
      return withKeys(new (await import('@layerconf/source-yaml')).YamlSource(file, options));
    case 'env': {
      const all = { ...options, expand, override };
      return (await mayBeEncrypted(file, encoding))
        ? new (await import('@layerconf/source-encrypted-dotenv')).EncryptedDotenvSource(file, all)
        : withKeys(new (await import('@layerconf/source-dotenv')).DotenvSource(file, all));
    }
    default: {
      const fix = /\.[cm]?[jt]s$/.test(file)
        ? 'Give a module with --config'
        : 'The name must end in .json, .jsonc, .yaml, .yml or .env, or start with .env';
      throw new UsageError(`The format of ${file} cannot be told from its name. ${fix}`);
    }
  }
}

/** Opens what `layerconf encrypt` sealed, in the file or in the real environment, with the keys that belong to that file. */
function withKeys(source: FileSource): Source {
  return {
    name: source.name,
    async load(context): Promise<Layer> {
      const { Keyring } = await import('@layerconf/source-encrypted-dotenv');
      const loaded = await source.load(context);
      const cipher = new Keyring({ file: source.file, env: context.env, cwd: context.cwd });
      return layer(loaded.values, { ...loaded, cipher });
    },
  };
}

async function mayBeEncrypted(file: string, encoding: string | undefined): Promise<boolean> {
  // A named pipe can be read only once, and the encrypted source reads plain values too.
  if (!statSync(file).isFile()) return true;
  const { scanDotenv } = await import('@layerconf/source-dotenv');
  try {
    return scanDotenv(readTextFile(file, { encoding })?.text ?? '').some(
      ({ name, text }) => name.startsWith('DOTENV_PUBLIC_KEY') || CIPHERTEXT.test(text),
    );
  } catch {
    // The source reports it, along with the problems of the other files.
    return false;
  }
}

/** A source that fails, so that a missing file is reported along with the problems of the other files. */
function missing(file: string): Source {
  return {
    name: file,
    load(): never {
      const message = 'the file was not found. Check its name, and the folder that you are in';
      throw new ConfigError({ code: 'FILE_NOT_FOUND', message, origin: { source: 'file', file } });
    },
  };
}
