import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import type { ConfigIssue } from '@layerconf/core';
import { folder } from '../../../dev/test-helpers';
import { loadNodeConfig } from '../../src/node-config/load';

export const ROOT = join(__dirname, '../../../..');

/** A project in which `config`, `js-yaml` and `layerconf` are installed. */
export function installed(files) {
  const cwd = folder(files);
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'), 'junction');
  return cwd;
}

/** What the entry point gives in a process with this folder, environment and arguments. */
export function loadIn(cwd, env = {}, args: string[] = []) {
  const warnings: ConfigIssue[] = [];
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  const config: any = loadNodeConfig({ cwd, env, args, warn: (warning) => warnings.push(warning) });
  return { config, warnings };
}

/** The same, for files of `config/`. One that is not given as text or bytes is written as JSON. */
export function load(files, env = {}, args: string[] = []) {
  const written = Object.entries(files).map(([name, content]) => [
    `config/${name}`,
    typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 2),
  ]);
  return loadIn(folder(Object.fromEntries(written)), env, args);
}
