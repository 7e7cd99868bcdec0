import { isAscii, isUtf8 } from 'node:buffer';
import { ConfigError, type Origin } from '@layerconf/core';
import { positionsIn } from './positions';
import type { DecodeOptions, TextFile, TextFormat } from './text';

const ALIASES = new Map([
  ['utf8', 'utf-8'],
  ['utf16le', 'utf-16le'],
  ['utf16be', 'utf-16be'],
  ['ucs2', 'utf-16le'],
  ['ucs-2', 'utf-16le'],
  ['binary', 'latin1'],
]);

/** Encodings that spell out any bytes, where the others read them as text. */
const isSpelling = (encoding: string): encoding is BufferEncoding => /^(?:base64|base64url|hex)$/.test(encoding);

export function decode(bytes: Buffer, options: DecodeOptions): TextFile {
  const asked = canonicalName(options.encoding ?? 'utf-8', options.origin);
  if (isSpelling(asked)) return { text: bytes.toString(asked), encoding: asked, bom: false };

  const marked = markedEncoding(bytes);
  const encoding = marked ?? (asked === 'utf-8' ? guessUtf16(bytes) : undefined) ?? asked;
  const body = bytes.subarray(marked === undefined ? 0 : marked === 'utf-8' ? 3 : 2);
  const text = decodeStrictly(body, encoding);
  if (text !== undefined && !text.includes('\0')) return { text, encoding, bom: marked !== undefined };

  const lossy = text ?? (encoding === 'ascii' ? body.toString('latin1') : decodeWith(body, encoding, false));
  const bad = lossy.search(text !== undefined ? /\0/ : encoding === 'ascii' ? /[\x80-\xff]/ : /\ufffd/);
  const fix = marked ? 'Save it again as UTF-8: its byte-order mark overrides the' : 'Save it as UTF-8, or set the';
  throw new ConfigError({
    code: 'INVALID_ENCODING',
    message:
      text === undefined
        ? `the file is not valid ${encoding}. ${fix} encoding option${marked ? '' : ", as in { encoding: 'windows-1252' }"}`
        : `the file holds a NUL byte, so it is binary, UTF-32 or a mix of encodings. ${fix} encoding option`,
    origin: options.origin && { ...options.origin, ...positionsIn(lossy)(Math.max(bad, 0)) },
  });
}

export function encode(text: string, format: TextFormat): Uint8Array {
  const encoding = canonicalName(format.encoding);
  if (isSpelling(encoding)) return Buffer.from(text, encoding);
  const whole = format.bom ? `\ufeff${text}` : text;
  const bytes = encodeLoosely(whole, encoding);
  if (decodeStrictly(bytes, encoding) === whole) return bytes;
  throw new ConfigError({
    code: 'INVALID_ENCODING',
    message: `the text holds a character that cannot be written in ${encoding}. Save the file as UTF-8 first`,
  });
}

function canonicalName(name: string, origin?: Origin): string {
  const lower = String(name).toLowerCase();
  const known = ALIASES.get(lower) ?? lower;
  // TextDecoder would take `latin1` and `ascii` for windows-1252, which is not what Node means by them.
  if (known === 'utf-8' || known === 'latin1' || known === 'ascii' || isSpelling(known)) return known;
  try {
    return new TextDecoder(known).encoding;
  } catch {
    const message = `the encoding option "${name}" is not known. Use a name such as utf8, utf16le, latin1 or windows-1252`;
    throw new ConfigError({ code: 'UNKNOWN_ENCODING', message, origin });
  }
}

function markedEncoding(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : undefined;
}

/** UTF-16 stores each ASCII character beside a zero byte, and text in other encodings has none. */
function guessUtf16(bytes: Buffer): string | undefined {
  const firstZero = bytes.indexOf(0);
  if (firstZero === -1) return undefined;
  // PowerShell's `>>` appends UTF-16 to a UTF-8 file. Read as UTF-16, the first part would turn into other letters.
  const before = bytes.subarray(0, Math.max(firstZero - 1, 0));
  if (isUtf8(before) && /[=:#]/.test(before.toString())) return undefined;

  // Some letters hold a zero byte too (一 is U+4E00), so punctuation is the better sign of the byte order.
  const reading = (encoding: string): { encoding: string; signs: number; mostlyAscii: boolean } => {
    const text = decodeWith(bytes, encoding, false);
    return {
      encoding,
      signs: text.replace(/[^=:\n]+/g, '').length,
      mostlyAscii: text.replace(/[\t-~]+/g, '').length < text.length / 2,
    };
  };
  const [little, big] = [reading('utf-16le'), reading('utf-16be')];
  const best = (big.signs === little.signs ? big.mostlyAscii : big.signs > little.signs) ? big : little;
  return best.mostlyAscii || best.signs > 0 ? best.encoding : undefined;
}

function decodeStrictly(bytes: Buffer, encoding: string): string | undefined {
  if (encoding === 'utf-8') return isUtf8(bytes) ? bytes.toString() : undefined;
  if (encoding === 'latin1') return bytes.toString('latin1');
  if (encoding === 'ascii') return isAscii(bytes) ? bytes.toString() : undefined;
  try {
    return decodeWith(bytes, encoding, true);
  } catch {
    return undefined;
  }
}

function decodeWith(bytes: Uint8Array, encoding: string, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal, ignoreBOM: true });
  // Unless it is streaming, Node 20 reads windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function encodeLoosely(text: string, encoding: string): Buffer {
  if (encoding === 'utf-8' || encoding === 'ascii' || encoding === 'latin1') return Buffer.from(text, encoding);
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const table = codePage(encoding);
  return Buffer.from(Array.from(text, (character) => table.get(character) ?? '').join(''), 'latin1');
}

/** Node decodes code pages but cannot encode them, so this asks the decoder for each code of one or two bytes. */
function codePage(encoding: string): Map<string, string> {
  const table = new Map<string, string>();
  const learn = (...code: number[]): boolean => {
    const character = decodeWith(Uint8Array.from(code), encoding, false);
    if (character.includes('\ufffd')) return false;
    if (!table.has(character)) table.set(character, String.fromCharCode(...code));
    return true;
  };
  for (let first = 0; first < 256; first++) {
    if (!learn(first)) for (let second = 0x40; second < 256; second++) learn(first, second);
  }
  return table;
}
