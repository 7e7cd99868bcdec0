import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { AppConfigBuilder, layer } from '@layerconf/core';
import { decodeText, encodeText, FileSource, positionsIn, readTextFile } from '@layerconf/file';
import fc from 'fast-check';
import { failure, folder, printed } from '../../dev/test-helpers';

const TEXT = 'name=Zoë 東京 😀\r\nport=1\n';
const le = (text) => Buffer.from(text, 'utf16le');
const be = (text) => le(text).swap16();
const latin = (text) => Buffer.from(text, 'latin1');
const MIB = 1024 * 1024;

describe('encodings', () => {
  test.each([
    ['utf-8', false, Buffer.from(TEXT)],
    ['utf-8', true, Buffer.from(`\ufeff${TEXT}`)],
    ['utf-16le', false, le(TEXT)],
    ['utf-16le', true, le(`\ufeff${TEXT}`)],
    ['utf-16be', false, be(TEXT)],
    ['utf-16be', true, be(`\ufeff${TEXT}`)],
  ])('%s (mark: %s) is detected, and written back to the same bytes', (encoding, bom, bytes) => {
    const file = decodeText(bytes);
    expect(file).toEqual({ text: TEXT, encoding, bom });
    expect(bytes.equals(encodeText(file.text, file))).toBe(true);
  });

  test.each(['上海市: 東京都港区', 'なまえ=ひらがなのあたいです', '一: 一'])(
    'unmarked UTF-16 may start with %s',
    (text) => {
      expect([decodeText(le(text)).text, decodeText(be(text)).text]).toEqual([text, text]);
    },
  );

  test.each([
    ['windows-1252', latin('a=\x80\xe9'), 'a=€é'],
    ['latin1', latin('a=\x80\xe9'), 'a=\x80é'],
    ['shift_jis', latin('a=\x93\x8c\x8b\x9e'), 'a=東京'],
    ['UCS2', le('東京'), '東京'],
    ['base64', latin('\0\xff'), 'AP8='],
  ])('the encoding option takes %s, both ways', (encoding, bytes, text) => {
    const file = decodeText(bytes, { encoding });
    expect(file.text).toBe(text);
    expect(bytes.equals(encodeText(text, file))).toBe(true);
  });

  test('a byte-order mark wins over the option', () => {
    expect(decodeText(Buffer.from('\ufeffé'), { encoding: 'windows-1252' }).text).toBe('é');
  });

  test.each([
    ['a code page', latin('a=1\nb=canary\xe9'), undefined],
    ['bytes above ASCII', latin('a=1\nb=canary\xe9'), 'ascii'],
    ['cut UTF-16', le('\ufeffa=1\nb=canary').subarray(0, -1), undefined],
    ['a lone surrogate', le('\ufeffa=1\nb=canary\ud800x'), undefined],
    ['UTF-16 appended to UTF-8', Buffer.concat([Buffer.from('a=1\n'), le('b=canary\r\n')]), undefined],
    ['a stray NUL', latin('a=1\nb=canary\0\n'), undefined],
  ])('%s is an error with the line and the option', async (_, bytes, encoding) => {
    const error = await failure(() => readTextFile(join(folder({ f: bytes }), 'f'), { encoding }));
    expect(error.issues).toMatchObject([{ code: 'INVALID_ENCODING', origin: { line: 2 } }]);
    expect(error.message).toContain('encoding option');
    expect(printed(error)).not.toContain('canary');
  });

  test.each([latin('\xff\xfe\0\0a\0\0\0'), latin('a\0\0\0=\0\0\0'), latin('abc\0')])(
    'UTF-32 and binary are refused (%#)',
    async (bytes) => {
      expect((await failure(() => decodeText(bytes))).issues[0].code).toBe('INVALID_ENCODING');
    },
  );

  test('an unknown encoding is an error', async () => {
    const error = await failure(() => decodeText(latin('a'), { encoding: 'utf9' }));
    expect(error.issues[0].code).toBe('UNKNOWN_ENCODING');
  });

  test.each([
    ['東', 'windows-1252'],
    ['€', 'latin1'],
    ['é', 'ascii'],
    ['\ud800', 'utf-8'],
  ])('%j is not written as something else in %s', async (text, encoding) => {
    expect((await failure(() => encodeText(text, { encoding, bom: false }))).issues[0].code).toBe('INVALID_ENCODING');
  });

  test('any assignment survives a round trip through a detected encoding', () => {
    const value = fc.string({ unit: 'grapheme' }).filter((text) => !text.includes('\0'));
    const format = fc.record({ encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'), bom: fc.boolean() });
    const property = fc.property(value, format, (text, stored) => {
      const whole = `NAME=${text}\n`;
      expect(decodeText(encodeText(whole, stored))).toEqual({ text: whole, ...stored });
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('reading', () => {
  test('16 MiB are read, and one byte more is refused', async () => {
    const path = join(folder({ f: Buffer.alloc(16 * MIB, 'a') }), 'f');
    expect(readTextFile(path).text.length).toBe(16 * MIB);
    truncateSync(path, 16 * MIB + 1);
    expect((await failure(() => readTextFile(path))).message).toContain('16 MiB');
  });

  test('an endless device is refused', async () => {
    expect((await failure(() => readTextFile('/dev/zero'))).issues[0].code).toBe('LIMIT');
  });

  test('a named pipe is read to its end', () => {
    const path = join(folder(), 'pipe');
    execFileSync('mkfifo', [path]);
    spawn('sh', ['-c', '(printf a; sleep 0.1; printf b) > "$0"', path], { stdio: 'ignore' });
    expect(readTextFile(path).text).toBe('ab');
  });

  test('standard input is read, also when it is a socket', () => {
    const script = "process.stdin; console.log(require('.').readTextFile('/dev/stdin').text.length)";
    const options = { cwd: join(__dirname, '..'), input: 'x'.repeat(MIB), encoding: 'utf8' as const };
    expect(spawnSync(process.execPath, ['-e', script], options).stdout).toBe(`${MIB}\n`);
  });

  test('positions count every kind of line end', () => {
    const text = 'a\r\nb\rc\n d';
    expect([...'abcd'].map((letter) => Object.values(positionsIn(text)(text.indexOf(letter))).join(':'))).toEqual([
      '1:1',
      '2:1',
      '3:1',
      '4:2',
    ]);
  });
});

describe('a file source', () => {
  class TextSource extends FileSource {
    name = 'text';
    parse(text) {
      return layer({ text }, { file: this.file });
    }
  }
  const build = (cwd, ...args) => new AppConfigBuilder({ cwd, env: {} }).addSource(new TextSource(...args)).build();

  test('reads from cwd, and keeps the path as it was given', async () => {
    const config = await build(folder({ 'a/f': latin('\x80') }), './a/f', { encoding: 'windows-1252' });
    expect(config.explain('text')).toMatchObject({ value: '€', origin: { source: 'text', file: './a/f' } });
  });

  test('takes a URL, which origins show as a path', async () => {
    const path = join(folder({ 'a b': 'x' }), 'a b');
    expect((await build('/', pathToFileURL(path))).explain('text').origin.file).toBe(path);
  });

  test.each([undefined, '', new URL('https://example.test/a')])('refuses the path %p', async (path) => {
    expect((await failure(() => new TextSource(path))).issues[0].code).toBe('INVALID_PATH');
  });

  test('skips a missing file, unless told not to', async () => {
    const cwd = folder();
    const config = await build(cwd, 'none');
    expect(config.toObject()).toEqual({});
    expect(config.sources).toMatchObject([{ file: 'none', status: 'missing' }]);
    const error = await failure(build(cwd, 'none', { ignoreMissingFile: false }));
    expect(error.issues).toMatchObject([{ code: 'FILE_NOT_FOUND', origin: { file: 'none' } }]);
    expect(error.message).toContain(join(cwd, 'none'));
  });

  test.each([
    ['a', 'it is a folder'],
    ['a/f/g', 'not a folder'],
  ])('does not skip %s, which cannot be read', async (path, reason) => {
    expect((await failure(build(folder({ 'a/f': '' }), path))).message).toContain(reason);
  });
});
