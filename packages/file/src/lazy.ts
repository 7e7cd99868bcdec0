// What a start that reads UTF-8 files does not run is loaded by its first call.
import type { OnChange } from '@layerconf/core';
import type { DecodeOptions, TextFile, TextFormat } from './text';
import type { WriteOptions } from './write';

/** Turns bytes into text. Bytes that are not text in their encoding are an error, never a replacement character. */
export function decodeText(data: Uint8Array, options: DecodeOptions = {}): TextFile {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  const text = options.encoding === undefined ? bytes.toString() : undefined;
  const isPlainUtf8 = text !== undefined && !text.includes('\0') && !text.includes('\ufffd') && text[0] !== '\ufeff';
  if (isPlainUtf8) return { text, encoding: 'utf-8', bom: false };
  return (require('./encoding') as typeof import('./encoding')).decode(bytes, options);
}

/** Turns text into bytes, as `decodeText` found them stored. A character that the encoding lacks is an error. */
export function encodeText(text: string, format: TextFormat): Uint8Array {
  return (require('./encoding') as typeof import('./encoding')).encode(text, format);
}

/**
 * Calls `onChange` whenever the file at `path` is written, replaced, created or deleted, also through symbolic links.
 * One save may give several calls; `partial` says that the file is empty, as it is between truncation and writing.
 * It does not keep the process alive. Returns a function that reports a change not yet reported, and stops watching.
 */
export function watchFile(path: string, onChange: OnChange): () => void {
  return (require('./watch') as typeof import('./watch')).watchFile(path, onChange);
}

/**
 * Replaces a file's content, so that a crash at any moment leaves all of the old or all of the new. The new content is
 * on disk when this returns. Symbolic links are written through. A string is written as UTF-8.
 */
export function writeFileAtomic(path: string, content: string | Uint8Array, options: WriteOptions = {}): void {
  (require('./write') as typeof import('./write')).writeFileAtomic(path, content, options);
}
