import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import type { LayerOptions } from '@layerconf/core';

/** A name without what shells, editors and habit add or change: spaces, quotes, case, `.txt`, and `.yml` for `.yaml`. */
const essence = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/[\s"']|\.txt$/g, '')
    .replace(/\.yml$/, '.yaml');

/**
 * For a `file` that is not there, a sentence on one whose path is nearly the same, if there is one that none of the
 * `layers` was read from.
 */
export function lookalikeOf(file: string, cwd: string, layers: readonly LayerOptions[] = []): string | undefined {
  const path = resolve(cwd, file);
  const isRead = (other: string): boolean => layers.some(({ file }) => file && resolve(cwd, file) === other);
  const files = lookalikes(path).filter((other) => isFile(other));
  if (files.length === 0 || files.some(isRead)) return undefined;
  const name = file === path ? files[0] : relative(cwd, files[0]!);
  return `${JSON.stringify(name)} is there, and differs only in spaces, case or extension. Correct the path, or rename the file`;
}

function lookalikes(path: string): string[] {
  const wanted = essence(basename(path));
  const within = (folder: string): string[] | undefined =>
    namesIn(folder)?.flatMap((name) => (essence(name) === wanted ? [join(folder, name)] : []));
  const folder = dirname(path);
  return folder === path ? [] : (within(folder) ?? lookalikes(folder).flatMap((other) => within(other) ?? []));
}

function namesIn(folder: string): string[] | undefined {
  try {
    return readdirSync(folder);
  } catch {
    return undefined;
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
