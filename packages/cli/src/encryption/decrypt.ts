import { statSync } from 'node:fs';
import { ConfigError, formatIssue, type Cipher } from '@layerconf/core';
import { unsealText, type TextResult } from '@layerconf/seal';
import { EciesCipher } from '@layerconf/source-encrypted-dotenv';
import { UsageError } from '../support/failure';
import { isTracked } from '../support/git';
import { stdout, warn } from '../support/terminal';
import { ConfigFile } from './config-file';
import { ECIES, holdsEcies, sealedIn } from './ecies';
import { removeHeader } from './header';
import { holdsKms, kmsCipher } from './kms';
import { withLock } from './lock';
import type { DecryptOptions } from './options';
import { keyringOf, pathsOf } from './paths';
import { countOf, namesOf, say, whereOf, withoutRepeats } from './report';

export async function decrypt(name: string | undefined, options: DecryptOptions): Promise<void> {
  const paths = pathsOf(name, options);
  if (options.stdout) return stdout.data((await open(new ConfigFile(paths, options), options)).text);

  await withLock([paths.output], async () => {
    const file = new ConfigFile(paths, options);
    const { text, changed } = await open(file, options);
    await file.save(text, { inClear: true });
    say(`Decrypted ${countOf(changed)} ${whereOf(file)}`);
    if (changed.length > 0) await warnOfReaders(paths.output);
  });
}

async function open(file: ConfigFile, options: DecryptOptions): Promise<TextResult> {
  const { kmsKeyId, region, direct, useCredentials, key } = options;
  const isKms =
    kmsKeyId || region || direct || useCredentials || (key === undefined && holdsKms(file) && !holdsEcies(file));
  const cipher = isKms ? kmsCipher(file, options) : localCipher(file, options);
  const result = await unsealText(file.text, { ...file.syntax, cipher })
    .catch(withWayOut)
    .catch(withoutRepeats);

  for (const notice of result.notices) warn(formatIssue(notice));
  const others = result.skipped.filter(({ code }) => code === 'OTHER_CIPHER');
  const rest = isKms ? 'without the KMS options' : 'with --kms-key-id';
  if (others.length > 0) warn(`still encrypted, in another way: ${namesOf(others)}. Decrypt again ${rest}`);
  return isKms || file.format !== 'dotenv' ? result : { ...result, text: removeHeader(result.text) };
}

/** One value that cannot stand in clear stops the whole file, which must not leave its owner unable to read it. */
function withWayOut(error: unknown): never {
  if (!(error instanceof ConfigError)) throw error;
  const advice = 'To read the values, use layerconf print --reveal -f FILE; to change one, layerconf set';
  throw new ConfigError(
    error.issues.map((issue) =>
      issue.code === 'UNWRITABLE_VALUE' ? { ...issue, message: `${issue.message}. ${advice}` } : issue,
    ),
  );
}

function localCipher(file: ConfigFile, options: DecryptOptions): Cipher {
  const keys = options.key === undefined ? keyringOf(file.paths.input, options) : givenKey(options.key);
  return { isSealed: sealedIn(file), decrypt: (text) => keys.decrypt(text), encrypt: (text) => ECIES.encrypt(text) };
}

function givenKey(privateKey: string): Cipher {
  try {
    return new EciesCipher({ privateKey });
  } catch {
    throw new UsageError('--key takes a private key of 64 hex digits, or several with commas between');
  }
}

async function warnOfReaders(path: string): Promise<void> {
  if (await isTracked(path)) warn(`git tracks ${path}, which now holds secrets in clear. Encrypt it before you commit`);
  if (process.platform !== 'win32' && statSync(path).mode & 0o044) {
    warn(`${path} has kept its mode, which lets other users read it. Use -o for a private copy, or chmod 600`);
  }
}
