import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ConfigError, withoutWaiting, type Awaitable, type Context } from '@layerconf/core';
import { readTextFile, type TextFile } from '@layerconf/file';
import { scanDotenv } from '@layerconf/source-dotenv';
import { PRIVATE_KEY } from './key-name';

const KEYS_FILE = '.env.keys';

/** Where private keys come from, besides the `DOTENV_PRIVATE_KEY*` variables. */
export interface KeyOptions {
  /** Hex, or a comma list of it, or a function that gives either. Only asked for when a value needs it. */
  readonly privateKey?: string | (() => Awaitable<string | undefined>);
  /** The file of private keys, or false for none. Default: `.env.keys` beside the encrypted file. */
  readonly keysFile?: string | URL | false;
  /** The `<ENV>` of `DOTENV_PRIVATE_KEY_<ENV>`, which is tried first. Default: from the file's name. */
  readonly environment?: string;
}

/** Somewhere that may hold keys. */
export interface Place {
  readonly name: string;
  /** Gives its comma lists of keys, or why it has none. */
  read(): { lists: readonly string[] } | { problem: string };
}

interface Search extends Pick<KeyOptions, 'keysFile'>, Pick<Context, 'env' | 'cwd'> {
  readonly givenKey?: () => unknown;
  readonly file?: string;
  readonly variable: string;
}

export function keysFileOf({ file = '', keysFile }: Pick<Search, 'file' | 'keysFile'>): string | undefined {
  if (keysFile === false) return undefined;
  if (keysFile === undefined) return join(dirname(file), KEYS_FILE);
  if (typeof keysFile === 'string' && !keysFile.startsWith('file://')) return keysFile;
  try {
    return fileURLToPath(keysFile);
  } catch {
    throw new ConfigError({ code: 'INVALID_OPTION', message: 'keysFile must be one path, a file: URL, or false' });
  }
}

/** Every place where dotenvx 1.x or 2.x would find a local key, in the order to try them. */
export function placesOf(search: Search): Place[] {
  const { givenKey, env, cwd, variable } = search;
  const others = Object.keys(env).filter((name) => name.startsWith(PRIVATE_KEY));
  const variables = [...new Set([variable, PRIVATE_KEY, ...others.sort()])];

  const keysFile = keysFileOf(search);
  const files = keysFile === undefined ? [] : [keysFile];
  // When the file's own variable is set, dotenvx 2.x looks in the working directory.
  const isElsewhere = search.keysFile === undefined && resolve(cwd, keysFile!) !== resolve(cwd, KEYS_FILE);
  if (isElsewhere && env[variable]) files.push(KEYS_FILE);

  return [
    ...(givenKey ? [given('the given private key', givenKey)] : []),
    ...variables.map((name) => given(name, () => env[name])),
    ...files.map((file) => ({ name: file, read: () => readKeysFile(resolve(cwd, file), variable) })),
  ];
}

function given(name: string, value: () => unknown): Place {
  return {
    name,
    read() {
      const list = withoutWaiting(value(), 'the privateKey function');
      if (list === undefined || list === null) return { problem: 'not set' };
      return typeof list === 'string' ? { lists: [list] } : { problem: 'not a string' };
    },
  };
}

function readKeysFile(path: string, variable: string): ReturnType<Place['read']> {
  try {
    const content = readLeniently(path);
    if (!content) return { problem: 'not found' };
    const entries = scanDotenv(content.text).filter(({ name }) => name.startsWith(PRIVATE_KEY));
    entries.sort((a, b) => Number(b.name === variable) - Number(a.name === variable));
    return { lists: entries.map(({ text }) => text) };
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    // Only its first sentence: the advice after that is about a source's options.
    return { problem: error.issues[0]!.message.split('. ')[0]! };
  }
}

/** Keys are ASCII, so a comment in some code page need not stand in their way. */
function readLeniently(path: string): TextFile | undefined {
  try {
    return readTextFile(path);
  } catch (error) {
    if (!(error instanceof ConfigError) || error.issues[0]!.code !== 'INVALID_ENCODING') throw error;
    return readTextFile(path, { encoding: 'latin1' });
  }
}
