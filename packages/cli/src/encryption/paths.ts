import { existsSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Keyring } from '@layerconf/source-encrypted-dotenv';
import { UsageError, UserError } from '../support/failure';
import type { FileOptions } from './options';

const MAX_LINKS = 40;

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

/** Where a file's content is or would be, even behind a symbolic link to nothing. */
export function realPath(file: string): string {
  let path = resolve(file);
  try {
    for (let links = 0; links < MAX_LINKS; links++) {
      path = join(realpathSync(dirname(path)), basename(path));
      path = resolve(dirname(path), readlinkSync(path));
    }
  } catch {
    // It is no link, or is out of reach, which reading or writing it will report.
  }
  return path;
}
