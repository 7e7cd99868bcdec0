import { existsSync } from 'node:fs';
import { sourceOfFile } from '@layerconf/conventions';
import { AppConfigBuilder, ConfigError, type Source } from '@layerconf/core';
import { UsageError } from '../support/failure';
import { formatOfFile, isModule } from '../support/file-format';
import type { InputOptions } from './options';
import { gcpProvider, kmsProvider, localProviders } from './providers';

/** A builder of the files given with `-f`, in order. */
export function builderOfFiles(files: readonly string[], options: InputOptions): AppConfigBuilder {
  const builder = new AppConfigBuilder();
  for (const file of files) builder.addSource(sourceOf(file, options));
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
function sourceOf(file: string, { encoding, expand, override }: InputOptions): Source {
  if (!existsSync(file)) return missing(file);
  const format = formatOfFile(file);
  if (format) return sourceOfFile(file, format, { encoding, expand, override, ignoreMissingFile: false });
  const fix = isModule(file)
    ? 'Give a module with --config'
    : 'The name must end in .json, .jsonc, .yaml, .yml or .env, or start with .env';
  throw new UsageError(`The format of ${file} cannot be told from its name. ${fix}`);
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
