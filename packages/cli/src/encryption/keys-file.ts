import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { ConfigError } from '@layerconf/core';
import { encodeText, readTextFile, writeFileAtomic, type TextFile } from '@layerconf/file';
import { setValue } from '@layerconf/seal';
import { scanDotenv, type DotenvValue } from '@layerconf/source-dotenv';
import { UserError } from '../support/failure';
import { isIgnored } from '../support/git';
import { warn } from '../support/terminal';
import { lineEndOf } from './header';

const BANNER = '# Private keys that decrypt the files named below. Never commit this file.\n';
/** dotenvx 1.x lists keys oldest first, but 2.x reads only the first key of a variable. This tells the two apart. */
const ORDER = '# newest key first';

/** `.env.keys`. Keys are only ever added to it. */
export class KeysFile {
  constructor(readonly path: string) {}

  /** The key that an entry stands for, if the entry is there. */
  currentKey(name: string): string | undefined {
    const { text } = this.#read();
    const entries = entriesOf(text, name);
    const keys = keysOf(entries);
    if (keys.length < 2 || hasOrder(text, entries.at(-1)!)) return keys[0];
    throw new UserError(
      `${name} in ${this.path} holds several keys, and it is not clear which is in use. Add --force to make a new key and keep these, or give --public-key`,
    );
  }

  /** The names of the entries that hold a key. */
  namesOf(key: string): string[] {
    return scanDotenv(this.#read().text)
      .filter(({ name, text }) => name.startsWith('DOTENV_PRIVATE_KEY') && text.toLowerCase().includes(key))
      .map(({ name }) => name);
  }

  /** Puts the first of `keys` at the head of an entry, and the rest after what it held. It is on disk on return. */
  async add(name: string, [key, ...older]: readonly string[], forFile: string): Promise<void> {
    const stored = this.#read();
    const lineEnd = lineEndOf(stored.text);
    const entries = entriesOf(stored.text, name);
    const keys = [...new Set([key!, ...keysOf(entries), ...older])];

    let { text } = stored;
    if (entries.length === 0) {
      const gap = /[\r\n]$/.test(text) ? lineEnd : lineEnd.repeat(2);
      text += `${gap}# ${basename(forFile).replace(/[^\w.-]/g, '_')}${lineEnd}`;
    }
    ({ text } = await setValue(text, name, keys.join(','), { format: 'dotenv', file: this.path }));
    const entry = entriesOf(text, name).at(-1)!;
    if (keys.length > 1 && !hasOrder(text, entry)) {
      text = text.slice(0, entry.nameStart) + ORDER + lineEnd + text.slice(entry.nameStart);
    }
    writeFileAtomic(this.path, encodeText(text, stored), { mode: 0o600 });
  }

  async warnUnlessIgnored(): Promise<void> {
    if (!existsSync(this.path) || (await isIgnored(this.path)) !== false) return;
    warn(`git does not ignore ${this.path}, which holds private keys. Add ${basename(this.path)}* to .gitignore`);
  }

  #read(): TextFile {
    try {
      return readTextFile(this.path) ?? { text: BANNER, encoding: 'utf-8', bom: false };
    } catch (error) {
      if (!(error instanceof ConfigError) || error.issues[0]!.code !== 'INVALID_ENCODING') throw error;
      // Keys are ASCII, so a comment in any code page can be carried along byte for byte.
      return readTextFile(this.path, { encoding: 'latin1' })!;
    }
  }
}

const entriesOf = (text: string, name: string): DotenvValue[] => scanDotenv(text).filter((one) => one.name === name);

/** Of duplicate entries the last counts, so its keys come first. */
const keysOf = (entries: readonly DotenvValue[]): string[] => [
  ...new Set(entries.toReversed().flatMap(({ text }) => text.match(/[^\s,]+/g) ?? [])),
];

const hasOrder = (text: string, { nameStart }: DotenvValue): boolean =>
  text.slice(0, nameStart).trimEnd().endsWith(ORDER);
