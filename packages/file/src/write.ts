import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  linkSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ConfigError } from '@layerconf/core';
import { codeOf, reasonOf } from './failures';
import { followLinks } from './links';

/** Settings for `writeFileAtomic`. */
export interface WriteOptions {
  /** The file's mode. Default: the mode that it has, or 0o600 for a new file. */
  readonly mode?: number;
  /** With false, a file that exists is left alone, and the error's code is `FILE_EXISTS`. Default: true. */
  readonly overwrite?: boolean;
}

export function writeFileAtomic(path: string, content: string | Uint8Array, options: WriteOptions): void {
  const refusal = (code: string, reason: string): ConfigError =>
    new ConfigError({ code, message: `the file cannot be written: ${reason}`, origin: { source: 'file', file: path } });
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    if (old && !old.isFile()) throw refusal('FILE_UNWRITABLE', 'it is a folder, a pipe or a device');
    replace(followLinks(path).target, content, old, options);
  } catch (error) {
    if (error instanceof ConfigError) throw error;
    if (codeOf(error) === 'EEXIST') throw refusal('FILE_EXISTS', 'it exists already');
    throw refusal('FILE_UNWRITABLE', reasonOf(error));
  }
}

function replace(target: string, content: string | Uint8Array, old: Stats | undefined, options: WriteOptions): void {
  // The draft starts with the file's name, so that an ignore rule such as `.env*` covers one that a kill leaves behind.
  const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
  const draft = join(dirname(target), `${basename(target).slice(0, 60)}.${unique}.tmp`);
  const descriptor = openSync(draft, 'wx', 0o600);
  try {
    try {
      writeFileSync(descriptor, content);
      if (old) keepOwner(descriptor, old);
      fchmodSync(descriptor, options.mode ?? (old ? old.mode & 0o7777 : 0o600));
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    // Unlike a rename, a link fails if the name is taken, with no gap between the check and the write.
    if (options.overwrite === false) linkSync(draft, target);
    else renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
  syncFolder(dirname(target));
}

function keepOwner(descriptor: number, { uid, gid }: Stats): void {
  for (const owner of [uid, -1]) {
    try {
      return fchownSync(descriptor, owner, gid);
    } catch {
      // Only root may give a file away. Others can still keep its group, if they belong to it.
    }
  }
}

function syncFolder(folder: string): void {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(folder, 'r');
    fsyncSync(descriptor);
  } catch (error) {
    // Windows and some file systems cannot sync a folder.
    if (!['EISDIR', 'EPERM', 'EACCES', 'EINVAL', 'ENOTSUP'].includes(codeOf(error))) throw error;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
