import { setImmediate as nextTurn } from 'node:timers/promises';
import { ConfigError, type Cipher } from '@layerconf/core';
import { setValue } from '@layerconf/seal';
import { EciesCipher, generateKeyPair, publicKeyOf, type Keyring } from '@layerconf/source-encrypted-dotenv';
import { UsageError, UserError } from '../support/failure';
import type { ConfigFile } from './config-file';
import { addHeader, publicKeysIn } from './header';
import { KeysFile } from './keys-file';
import type { SealingOptions } from './options';
import { keyringOf } from './paths';

/** A cipher, and the way to save a text that holds its values. */
export interface Sealer {
  readonly cipher: Cipher;
  /** Gives what there is to tell about the key. */
  save(text: string): Promise<string[]>;
}

/** The key to encrypt for. It has a `privateKey` only if it was made just now. */
interface Choice {
  readonly publicKey: string;
  readonly privateKey?: string;
  readonly note?: string;
}

/** A cipher without keys, which can still tell its values. */
export const ECIES = new EciesCipher({});

export const holdsEcies = (file: ConfigFile): boolean =>
  file.publicKeys.length > 0 || file.values.some(({ text }) => ECIES.isSealed(text));

/** As for `EncryptedDotenvSource`, in a dotenv file the prefix alone marks ciphertext, however little is left of it. */
export const sealedIn = (file: ConfigFile): Cipher['isSealed'] =>
  file.format === 'dotenv' ? (text) => text.startsWith('encrypted:') : ECIES.isSealed;

const publicName = (privateName: string): string => privateName.replace('PRIVATE', 'PUBLIC');

export function cipherFor(publicKey: string): Cipher {
  const cipher = new EciesCipher({ publicKey });
  return {
    isSealed: (text) => cipher.isSealed(text),
    decrypt: (text) => cipher.decrypt(text),
    // A long file takes seconds, and Ctrl-C is only noticed between turns of the event loop.
    encrypt: (text) => nextTurn().then(() => cipher.encrypt(text)),
  };
}

export async function localSealer(file: ConfigFile, options: SealingOptions): Promise<Sealer> {
  const { output } = file.paths;
  const keyring = keyringOf(output, options);
  const keysFile = new KeysFile(keyring.keysFile!);
  const { publicKey, privateKey, note } =
    (await namedKey(file, keyring, options)) ?? (await keyInUse(file, options)) ?? (await freeKey(keyring, options));
  return {
    cipher: cipherFor(publicKey),
    async save(text) {
      const whole = file.publicKeys.length > 0 ? text : await declare(file, text, keyring.variable, publicKey);
      await file.save(whole, { first: () => privateKey && keysFile.add(keyring.variable, [privateKey], output) });
      await keysFile.warnUnlessIgnored();
      if (file.format === 'dotenv' || !note) return note ? [note] : [];
      return [
        note,
        `loadConfig opens it; a builder of your own needs EciesProvider. Its public key, for --public-key, is ${publicKey}`,
      ];
    },
  };
}

/** Makes a dotenv text name a public key, in the lines that it has for one or else in a new header. */
export async function declare(file: ConfigFile, text: string, variable: string, publicKey: string): Promise<string> {
  if (file.format !== 'dotenv') return text;
  const names = new Set(publicKeysIn(text).map(({ name }) => name));
  let result = names.size === 0 ? addHeader(text, publicName(variable), publicKey) : text;
  for (const name of names) result = (await setValue(result, name, publicKey, file.syntax)).text;
  return result;
}

/** The key that the file or the command line names. */
async function namedKey(file: ConfigFile, keyring: Keyring, options: SealingOptions): Promise<Choice | undefined> {
  const { input } = file.paths;
  const keys = file.publicKeys;
  const ownName = keys.some(({ name }) => name === publicName(keyring.variable)) && publicName(keyring.variable);
  const declared = keys.findLast(({ name }) => name === (ownName || keys[0]!.name));
  const given = options.publicKey?.trim().toLowerCase();
  if (declared && given && declared.text.toLowerCase() !== given) {
    throw new UsageError(`${input} has a public key of its own, ${declared.name}. Leave out --public-key`);
  }
  const publicKey = declared?.text ?? given;
  if (publicKey === undefined) return undefined;
  try {
    await new EciesCipher({ publicKey }).encrypt('');
    return { publicKey };
  } catch {
    const problem = 'is not a public key, which has 66 hex digits and starts with 02 or 03';
    if (!declared) throw new UsageError(`--public-key ${problem}`);
    throw new UserError(`${declared.name} in ${input} ${problem}. Restore it, or remove its line`);
  }
}

/** The key of the values that the file holds already, so that one key opens them all. */
async function keyInUse(file: ConfigFile, options: SealingOptions): Promise<Choice | undefined> {
  const { input } = file.paths;
  const sealed = file.values.findLast(({ text }) => ECIES.isSealed(text));
  if (!sealed) return undefined;
  try {
    return { publicKey: await publicKeyOf(await keyringOf(input, options).keyFor(sealed.text)) };
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    const problem = `${input} holds encrypted values and names no public key, so it needs --public-key or its private key`;
    throw new UserError(`${problem}: ${error.issues[0]!.message}`);
  }
}

/** For a file in clear: the key that an earlier run left under its name, or a new one. */
async function freeKey({ variable, keysFile }: Keyring, { force }: SealingOptions): Promise<Choice> {
  const earlier = force ? undefined : new KeysFile(keysFile!).currentKey(variable);
  if (earlier === undefined) {
    const note = `Added a new private key, ${variable}, to ${keysFile}. Keep a copy: nothing else opens these values`;
    return { ...(await generateKeyPair()), note };
  }
  const publicKey = await publicKeyOf(earlier).catch(() => {
    throw new UserError(`${variable} in ${keysFile} is not a private key. Correct it, or add --force for a new one`);
  });
  return { publicKey, note: `Used the key that ${keysFile} has as ${variable}` };
}
