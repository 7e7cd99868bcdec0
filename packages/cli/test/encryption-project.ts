import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AppConfigBuilder } from '@layerconf/core';
import { EncryptedDotenvSource } from '@layerconf/source-encrypted-dotenv';
import { folder } from '../../dev/test-helpers';
import { runCli, type CliOptions } from './run-cli';

export const PLAIN = '# database\nPASSWORD=hunter2\nexport NOTE="two\\nlines" # why\n';
export const VALUES = { PASSWORD: 'hunter2', NOTE: 'two\nlines' };

/** A folder with these files, and ways to run the command in it and to look at the result. */
export function workspace(files: Record<string, string | Uint8Array> = { '.env': PLAIN }) {
  const cwd = folder(files);
  const path = (name: string) => join(cwd, name);
  const read = (name = '.env') => readFileSync(path(name), 'utf8');
  const cli = (args: string | string[], options: Omit<CliOptions, 'cwd'> = {}) =>
    runCli(typeof args === 'string' ? args.split(' ') : args, { cwd, ...options });
  return {
    cwd,
    path,
    read,
    cli,
    /** Runs a command that must succeed. */
    async ok(...args: Parameters<typeof cli>) {
      const result = await cli(...args);
      expect(result).toMatchObject({ code: 0 });
      return result;
    },
    write: (name: string, text: string) => writeFileSync(path(name), text),
    mode: (name: string) => statSync(path(name)).mode & 0o777,
    files: () => Object.fromEntries(readdirSync(cwd).map((name) => [name, read(name)])),
    keys: (name = 'DOTENV_PRIVATE_KEY') => new RegExp(`^${name}=(.*)`, 'm').exec(read('.env.keys'))![1]!.split(','),
    async load(file = '.env', options = {}) {
      const builder = new AppConfigBuilder({ cwd, env: {} }).addSource(new EncryptedDotenvSource(file, options));
      return (await builder.build()).toObject();
    },
  };
}
