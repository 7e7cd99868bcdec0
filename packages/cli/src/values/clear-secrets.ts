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
  const { config, sources, folder } = outcome;
  const files = sources.flatMap(({ file }) => file ?? []);
  const manifests = new Set(sources.filter(({ name }) => name === 'manifest').map(({ file }) => file));
  const found: ConfigIssue[] = [];
  for (const [path, file] of new Map(files.map((file) => [resolve(folder, file), file]))) {
    const format = formatOfFile(file);
    if (!format || !statSync(path, { throwIfNoEntry: false })?.isFile() || !(await isTracked(path))) continue;
    const { findSecrets } = await import('@layerconf/seal');
    try {
      const text = readTextFile(path, { encoding: options.encoding })?.text ?? '';
      const issues = findSecrets(text, { format: format === 'env' ? 'dotenv' : format, file });
      // Beneath a secret's name, a manifest has its type and its source. Only the default is a value.
      const declares = format === 'yaml' && manifests.has(file);
      found.push(...issues.filter(({ path: key }) => !declares || key?.endsWith('.default')));
    } catch (failure) {
      // A module's source may have read it with options of its own, such as an encoding.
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
