import { ConfigError, type Cipher, type ConfigIssue } from '@layerconf/core';
import {
  planSeal,
  sealText,
  unsealText,
  type Place,
  type SealOptions,
  type TextOptions,
  type TextResult,
} from '@layerconf/seal';

const MESSAGE = 'decrypt will give this value back exactly, but with other quotes, escapes or line breaks in the file';

/** `sealText`, with a notice for each value whose spelling is lost, since ciphertext records the value alone. */
export async function sealAndRehearse(text: string, options: TextOptions & SealOptions): Promise<TextResult> {
  const { cipher } = options;
  const plaintexts = new Map<string, string>();
  const recorder: Cipher = {
    reserved: cipher.reserved,
    isSealed: (value) => cipher.isSealed(value),
    decrypt: async (value) => plaintexts.get(value)!,
    async encrypt(plaintext) {
      const ciphertext = await cipher.encrypt(plaintext);
      plaintexts.set(ciphertext, plaintext);
      return ciphertext;
    },
  };
  const result = await sealText(text, { ...options, cipher: recorder });

  const opener: Cipher = { ...recorder, isSealed: (value) => plaintexts.has(value) };
  let lost: readonly ConfigIssue[];
  try {
    const { text: back } = await unsealText(result.text, { ...options, cipher: opener });
    const before = piecesOf(text, result.changed);
    const after = back === text ? before : piecesOf(back, planSeal(back, options).changed);
    const told = new Set(result.notices.filter(({ code }) => code === 'BECOMES_TEXT').map(({ path }) => path));
    lost = result.changed
      .filter(({ path }, index) => before[index] !== after[index] && !told.has(path))
      .map((place) => ({ ...place, code: 'SPELLING_LOST', message: MESSAGE }));
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    lost = error.issues.map((issue) => ({ ...issue, message: `decrypt will refuse this value: ${issue.message}` }));
  }
  return { ...result, notices: [...result.notices, ...lost] };
}

/** The text from each place to the next. */
function piecesOf(text: string, places: readonly Place[]): string[] {
  const lines = [0, ...[...text.matchAll(/\r\n?|\n/g)].map((end) => end.index + end[0].length)];
  const starts = places.map(({ origin }) => lines[origin!.line! - 1]! + origin!.column! - 1);
  return starts.map((start, index) => text.slice(start, starts[index + 1]));
}
