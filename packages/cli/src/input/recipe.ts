import { existsSync } from 'node:fs';
import { UsageError } from '../support/failure';
import type { InputOptions, Recipe } from './options';

const DEFAULT_MODULES = ['js', 'mjs', 'cjs', 'ts'].map((extension) => `layerconf.config.${extension}`);

/** The recipe that the command line names. */
export async function recipeOf(options: InputOptions): Promise<Recipe> {
  const { file, manifest, config } = options;
  if ([...(file ?? []), manifest, config].includes('')) {
    throw new UsageError('A file name is empty. If it comes from a shell variable, check that the variable is set');
  }
  if (file) return { builder: await (await import('./files')).builderOfFiles(file, options) };
  if (manifest) return { builder: await (await import('./files')).builderOfManifest(manifest, options) };
  return (await import('./module')).loadModule(config ?? defaultModule(options));
}

function defaultModule({ expand, override, encoding, gcpProject, kmsKeyId, region }: InputOptions): string {
  const found = DEFAULT_MODULES.find((name) => existsSync(name));
  if (!found) {
    const example = ['config.yaml', 'config.json', '.env'].find((name) => existsSync(name)) ?? 'config.yaml';
    throw new UsageError(
      `There is no layerconf.config.{js,mjs,cjs,ts} here. Name a file (-f ${example}), a --manifest or a --config module`,
    );
  }
  if ([expand, override, encoding, gcpProject, kmsKeyId, region].some((option) => option !== undefined)) {
    throw new UsageError(`${found} sets up its own sources and providers. The options for files need -f`);
  }
  return found;
}
