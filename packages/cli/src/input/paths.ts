import { relative, resolve, sep } from 'node:path';
import type { Origin } from '@layerconf/core';

/** A file of a build as seen from another folder: relative if it is inside that folder, and otherwise absolute. */
export function seenFrom(from: string, folder: string, file: string): string {
  const path = resolve(folder, file);
  const way = relative(from, path);
  return way.split(sep)[0] !== '..' || (from === folder && path !== file) ? way : path;
}

export function originFrom(from: string, folder: string, origin: Origin): Origin {
  return origin.file === undefined ? origin : { ...origin, file: seenFrom(from, folder, origin.file) };
}
