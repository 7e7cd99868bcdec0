import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { ConfigError, type AppConfig, type ConfigIssue, type Origin } from '@layerconf/core';
import { readTextFile } from '@layerconf/file';
import type { TextOptions } from '@layerconf/seal';
import { checkDotenv, scanDotenv } from '@layerconf/source-dotenv';
import type { Outcome } from '../input/load';
import type { InputOptions } from '../input/options';
import { formatOfFile } from '../support/file-format';
import { isTracked } from '../support/git';

type Place = Pick<ConfigIssue, 'path' | 'origin'>;

const MESSAGE = 'this looks like a secret, in clear in a file that git tracks. Encrypt it, or refer to it';

const placeOf = (origin?: Origin): string => `${origin?.file}:${origin?.line}:${origin?.column}`;

/** The secrets in clear in those of the build's files that git tracks, overridden ones included. */
export async function secretsInClear(outcome: Outcome, options: InputOptions): Promise<ConfigIssue[]> {
  const { config, sources, folder } = outcome;
  const files = sources.flatMap(({ file }) => file ?? []);
  const manifests = new Set(sources.filter(({ name }) => name === 'manifest').map(({ file }) => file));
  const found: Place[] = [];
  for (const [path, file] of new Map(files.map((file) => [resolve(folder, file), file]))) {
    const format = formatOfFile(file);
    if (!format || !statSync(path, { throwIfNoEntry: false })?.isFile() || !(await isTracked(path))) continue;
    try {
      const text = readTextFile(path, { encoding: options.encoding })?.text ?? '';
      // In a damaged file, a line of a private key may pass for a name.
      if (format === 'env') checkDotenv(text);
      const issues = await secretsIn(text, { format: format === 'env' ? 'dotenv' : format, file }, config);
      // Beneath a secret's name, a manifest has its type and its source. Only the default is a value.
      const declares = format === 'yaml' && manifests.has(file);
      found.push(...issues.filter(({ path: key }) => !declares || key?.endsWith('.default')));
    } catch (failure) {
      // A module's source may have read it with options of its own, such as an encoding.
      if (!(failure instanceof ConfigError)) throw failure;
    }
  }
  return found.map((issue) => ({ ...issue, code: 'SECRET_IN_CLEAR', message: MESSAGE }));
}

/** The text shows what looks secret. Only the config knows what is declared to be one, or overrides one. */
async function secretsIn(text: string, syntax: TextOptions, config: AppConfig | undefined): Promise<Place[]> {
  const { findSecrets, planSeal } = await import('@layerconf/seal');
  const byLooks = findSecrets(text, syntax).filter((issue) => !isDeclaredOpen(config, issue));
  const secrets = config?.explain().filter(({ secret }) => secret) ?? [];
  const masked = new Set(secrets.map(({ origin }) => placeOf(origin)));
  const { changed: inClear, notices } = planSeal(text, { ...syntax, patterns: ['**'], continueOnError: true });
  if (config && syntax.format === 'dotenv') {
    // A variable that is the whole of a secret, as under `password: ${env:X}`.
    const read = secrets.filter(
      ({ references, path }) => references.length > 0 && typeof config.get(path) !== 'object',
    );
    const taken = new Set(read.map(({ references, path }) => `${references[0]}=${config.getString(path, '')}`));
    const names = new Set(
      scanDotenv(text).flatMap((line) => (taken.has(`\${env:${line.name}}=${line.text}`) ? line.name : [])),
    );
    for (const { path, origin } of inClear) if (names.has(path)) masked.add(placeOf(origin));
  }
  // A value that expands a variable may have its secret from there.
  const settled = [...byLooks, ...notices.filter(({ code }) => code === 'MAY_EXPAND')];
  for (const { origin } of settled) masked.delete(placeOf(origin));
  const found = [...byLooks, ...inClear.filter(({ origin }) => masked.has(placeOf(origin)))];
  return found.sort((a, b) => a.origin!.line! - b.origin!.line!);
}

/** The builder's `secrets: ['!pattern']` says that a name only looks like a secret's. */
function isDeclaredOpen(config: AppConfig | undefined, { path = '', origin }: ConfigIssue): boolean {
  const winner = config?.explain(path);
  return winner?.secret === false && winner.origin.file === origin?.file && winner.references.length === 0;
}
