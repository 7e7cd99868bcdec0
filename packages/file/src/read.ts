import { closeSync, openSync, readSync } from 'node:fs';
import { ConfigError } from '@layerconf/core';
import { codeOf, reasonOf } from './failures';
import { decodeText } from './lazy';
import type { DecodeOptions, TextFile } from './text';

const MAX_BYTES = 16 * 1024 * 1024;

/** Reads a text file, or a pipe to its end. Undefined if it does not exist. Any other failure is a `ConfigError`. */
export function readTextFile(path: string, options: DecodeOptions = {}): TextFile | undefined {
  const { encoding, origin = { source: 'file', file: path } } = options;
  let bytes: Uint8Array | undefined;
  try {
    bytes = readBytes(path);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw new ConfigError({ code: 'FILE_UNREADABLE', message: `the file cannot be read: ${reasonOf(error)}`, origin });
  }
  if (bytes) return decodeText(bytes, { encoding, origin });
  const message = 'the file is larger than the limit of 16 MiB. Check the path, or split the file';
  throw new ConfigError({ code: 'LIMIT', message, origin });
}

function readBytes(path: string): Uint8Array | undefined {
  let descriptor: number;
  try {
    descriptor = openSync(path, 'r');
  } catch (error) {
    // The standard input that Node gives a child is a socket, which cannot be opened by name.
    if (path === '/dev/stdin' && codeOf(error) === 'ENXIO') return readToEnd(0);
    throw error;
  }
  try {
    return readToEnd(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Undefined beyond the limit. The size is not asked for: pipes and devices report none, and files grow. */
function readToEnd(descriptor: number): Uint8Array | undefined {
  let buffer = new Uint8Array(16 * 1024);
  let length = 0;
  while (length <= MAX_BYTES) {
    if (length === buffer.length) {
      const full = buffer;
      (buffer = new Uint8Array(Math.min(length * 4, MAX_BYTES + 1))).set(full);
    }
    const count = readSome(descriptor, buffer, length);
    if (count === 0) return buffer.subarray(0, length);
    length += count;
  }
  return undefined;
}

function readSome(descriptor: number, buffer: Uint8Array, offset: number): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer, offset, buffer.length - offset, null);
    } catch (error) {
      // A non-blocking pipe whose writer is slow.
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}
