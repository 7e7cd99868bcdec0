import { isUtf8 } from 'node:buffer';
import { ConfigError } from '@layerconf/core';

export const PREFIX = 'encrypted:';

/** Loose enough to take ciphertext that was cut short, and strict enough to leave `encrypted:true` alone. */
export const SEALED = /^encrypted:[\w+/-]{32}.*$/s;

const POINT_END = 65;
const NONCE_END = 81;
const TAG_END = 97;

/** The bytes of one value, and their parts. */
export interface Message {
  readonly bytes: Buffer;
  readonly ephemeralKey: Buffer;
  readonly nonce: Buffer;
  readonly tag: Buffer;
  readonly body: Buffer;
}

export const undecryptable = (message: string): ConfigError => new ConfigError({ code: 'DECRYPTION_FAILED', message });

export const damaged = (): ConfigError =>
  undecryptable('the ciphertext is cut short or altered. Restore it, or set the value again');

export function parseMessage(text: string): Message {
  const bytes = Buffer.from(text.slice(PREFIX.length), 'base64');
  if (!text.startsWith(PREFIX) || bytes.length < TAG_END || bytes[0] !== 4) throw damaged();
  return {
    bytes,
    ephemeralKey: bytes.subarray(0, POINT_END),
    nonce: bytes.subarray(POINT_END, NONCE_END),
    tag: bytes.subarray(NONCE_END, TAG_END),
    body: bytes.subarray(TAG_END),
  };
}

export const formatMessage = (bytes: Uint8Array): string => PREFIX + Buffer.from(bytes).toString('base64');

export function textOf(plaintext: Uint8Array): string {
  if (isUtf8(plaintext)) return Buffer.from(plaintext).toString();
  throw undecryptable('the decrypted bytes are not UTF-8 text. Encrypt binary data as base64');
}

export function bytesOf(text: string): Buffer {
  if (!/\p{Surrogate}/u.test(text)) return Buffer.from(text);
  const message = 'the text holds half of a surrogate pair, which UTF-8 cannot store. Remove it';
  throw new ConfigError({ code: 'INVALID_ENCODING', message });
}
