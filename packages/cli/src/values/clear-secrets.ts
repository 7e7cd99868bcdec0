import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { ConfigError, type AppConfig, type ConfigIssue } from '@layerconf/core';
import { readTextFile } from '@layerconf/file';
import type { Outcome } from '../input/load';
import type { InputOptions } from '../input/options';
import { formatOfFile } from '../support/file-format';
import { isTracked } from '../support/git';

const MESSAGE = 'this looks like a secret, in clear in a file that git tracks. Encrypt it, or refer to it';

/** The secret-looking values in the build's files that git tracks, overridden ones included. */
export async function secretsInClear(outcome: Outcome, options: InputOptions): Promise<ConfigIssue[]> {
  const { config, error, folder } = outcome;
  const places = [...(config?.sources ?? []), ...(error?.issues ?? []).flatMap(({ origin }) => origin ?? [])];
  const files = [...(options.file ?? []), ...places.flatMap(({ file }) => file ?? [])];
  const found: ConfigIssue[] = [];
  for (const [path, file] of new Map(files.map((file) => [resolve(folder, file), file]))) {
    const format = formatOfFile(file);
    // A manifest's `secret_origin` and the like are not values of the config.
    if (!format || file === options.manifest) continue;
    if (!statSync(path, { throwIfNoEntry: false })?.isFile() || !(await isTracked(path))) continue;
    const { findSecrets } = await import('@layerconf/seal');
    try {
      const text = readTextFile(path, { encoding: options.encoding })?.text ?? '';
      found.push(...findSecrets(text, { format: format === 'env' ? 'dotenv' : format, file }));
    } catch (failure) {
      // A file that cannot be read is among the build's own problems.
      if (!(failure instanceof ConfigError)) throw failure;
    }
  }
  return found.filter((issue) => !isDeclaredOpen(config, issue)).map((issue) => ({ ...issue, message: MESSAGE }));
}

/** The builder's `secrets: ['!pattern']` says that a name only looks like a secret's. */
function isDeclaredOpen(config: AppConfig | undefined, { path = '', origin }: ConfigIssue): boolean {
  const winner = config?.explain(path);
  return winner?.secret === false && winner.origin.file === origin?.file && winner.references.length === 0;
}
