import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { AppConfigBuilder } from '@layerconf/core';
import { resealText, sealText, setValue, unsealText } from '@layerconf/seal';
import { EciesCipher, EncryptedDotenvSource, generateKeyPair } from '@layerconf/source-encrypted-dotenv';
import fc from 'fast-check';
import { folder } from '../../dev/test-helpers';
import { dotenvx } from '../../source-encrypted-dotenv/test/dotenvx';
import { textOf } from './documents';

jest.setTimeout(120_000);

const format = 'dotenv';
const PIECES = [...'\'"`#$\\ \né', 'zq', '\\n', '\\$', '$BASE', '${BASE}', '${NONE:-x}', '$(echo ran)', 'pa$$word'];
let privateKey: string;
let cipher: EciesCipher;

beforeAll(async () => {
  ({ privateKey } = await generateKeyPair());
  cipher = new EciesCipher({ privateKey });
});

function theirs(text: string, key = privateKey, cwd = folder({ '.env': text })): Record<string, string> {
  const { DOTENV_PRIVATE_KEY, ...values } = JSON.parse(dotenvx(cwd, ['get'], { DOTENV_PRIVATE_KEY: key }));
  expect([undefined, key]).toContain(DOTENV_PRIVATE_KEY);
  return values;
}

async function ours(text: string, expand: boolean) {
  const builder = new AppConfigBuilder({ cwd: folder({ '.env': text }), env: {}, onWarning: () => {} });
  return (await builder.addSource(new EncryptedDotenvSource('.env', { privateKey, expand })).build()).toObject();
}

test('dotenvx, and the source with and without expand, each read the same before and after', async () => {
  const lines = fc.sample(fc.tuple(fc.constantFrom('', "'", '"', '`'), textOf(PIECES)), { seed: 20, numRuns: 50 });
  const assignments = lines.map(([quote, text], index) => {
    const body = quote ? text.replaceAll(quote, '') : text.replace(/[#\n]/g, '');
    return `K${index}=${quote}.${body}.${quote}`;
  });
  const text = ['BASE=base', ...assignments].join('\n');
  const { text: sealed, changed } = await sealText(text, { format, cipher });
  const { text: opened } = await unsealText(sealed, { format, cipher });
  expect(changed).toHaveLength(51);

  for (const read of [theirs, (one: string) => ours(one, false), (one: string) => ours(one, true)]) {
    const expected = await read(text);
    expect(await read(sealed)).toEqual(expected);
    expect(await read(opened)).toEqual(expected);
  }
});

test('a value that was set is exact for every reader, also once it is rotated or decrypted', async () => {
  const values = fc.sample(textOf([...PIECES, '\\t', '\r']), { seed: 21, numRuns: 40 });
  const expected = Object.fromEntries(values.map((value, index) => [`K${index}`, value]));
  let text = '';
  for (const [name, value] of Object.entries(expected))
    ({ text } = await setValue(text, name, value, { format, cipher }));
  expect(theirs(text)).toEqual(expected);
  expect(await ours(text, true)).toEqual(expected);

  const next = await generateKeyPair();
  const to = new EciesCipher({ publicKey: next.publicKey });
  expect(theirs((await resealText(text, { format, from: cipher, to })).text, next.privateKey)).toEqual(expected);

  const opened = await unsealText(text, { format, cipher, continueOnError: true });
  expect(opened.changed.length).toBeGreaterThan(30);
  expect(theirs(opened.text)).toEqual(expected);
  expect(await ours(opened.text, true)).toEqual(expected);
});

test('dotenvx runs no command from a value that was set', async () => {
  const { text } = await setValue('K="old"', 'K', '$(touch ran)', { format, cipher });
  for (const one of [text, (await unsealText(text, { format, cipher })).text]) {
    const cwd = folder({ '.env': one });
    expect(theirs(one, privateKey, cwd)).toEqual({ K: '$(touch ran)' });
    expect(existsSync(join(cwd, 'ran'))).toBe(false);
  }
});
