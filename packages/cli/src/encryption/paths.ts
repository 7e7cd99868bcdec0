import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { Keyring } from '@layerconf/source-encrypted-dotenv';
import { UsageError, UserError } from '../support/failure';
import { realPath } from '../support/real-path';
import type { FileOptions } from './options';

/** The files of one command, as the user named them. */
export interface Paths {
  readonly input: string;
  /** The same as `input` when the file is changed in place. */
  readonly output: string;
}

export function pathsOf(file: string | undefined, options: FileOptions): Paths {
  const { path, env } = options;
  if (file !== undefined && path !== undefined) throw new UsageError('the file is named twice. Leave out --path');
  const input = file ?? path ?? '.env';
  if (input === '') throw new UsageError("the file's name is empty");
  if ((file ?? path) === undefined && env !== undefined && existsSync(`.env.${env}`)) {
    throw new UsageError(`--env names the key, not the file. Name the file too: .env.${env} or .env`);
  }

  const output = options.output === undefined || realPath(options.output) === realPath(input) ? input : options.output;
  for (const name of [input, output]) {
    const real = realPath(name);
    if (basename(real) === '.env.keys' || real === realPath(keyringOf(name, options).keysFile!)) {
      throw new UsageError(`${name} is the file of private keys, which must stay as it is. Name another file`);
    }
  }
  if (output !== input && !options.force && existsSync(output)) {
    throw new UserError(`${output} exists already. Add --force to replace it`);
  }
  return { input, output };
}

export function keyringOf(file: string, { env: environment, keysFile }: FileOptions): Keyring {
  return new Keyring({ file, environment, keysFile, env: process.env, cwd: process.cwd() });
}
