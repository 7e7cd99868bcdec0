import { basename } from 'node:path';
import type { FileFormat } from '@layerconf/conventions';

export type { FileFormat };

export const isModule = (file: string): boolean => /\.[cm]?[jt]s$/.test(file);

/** A file's format, by its name. `.env`, `.env.production` and `production.env` are all dotenv files. */
export function formatOfFile(file: string): FileFormat | undefined {
  const name = basename(file).toLowerCase();
  if (/\.jsonc?$/.test(name)) return 'json';
  if (/\.ya?ml$/.test(name)) return 'yaml';
  return /(?:^|\.)env(?:$|[._-])/.test(name) && !isModule(name) ? 'env' : undefined;
}

/** dotenvx's ciphertext, told without loading the package that opens it. */
export const CIPHERTEXT = /^encrypted:[\w+/]{32}/;
