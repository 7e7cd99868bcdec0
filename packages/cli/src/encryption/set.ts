import { setValue } from '@layerconf/seal';
import { UsageError } from '../support/failure';
import { ConfigFile } from './config-file';
import { withLock } from './lock';
import type { SetOptions } from './options';
import { pathsOf } from './paths';
import { say, tellSealing, warnOfHardLinks } from './report';
import { checkKmsFlags, sealerFor, writtenFiles } from './sealer';
import { readSecret } from './secret-input';

export async function set(name: string, given: string | undefined, options: SetOptions): Promise<void> {
  checkKmsFlags(options);
  if (name === '' || name.includes('=')) throw new UsageError('give the name and the value apart: set NAME value');
  if (given?.includes('\ufffd')) throw new UsageError('the value is not valid UTF-8. Encode binary data as base64');
  const paths = pathsOf(options.file, options);
  const read = (): ConfigFile => new ConfigFile(paths, options, { mayBeMissing: true });

  // What is bound to fail does so before a secret is typed, and the lock is not held while it is.
  if (given === undefined && process.stdin.isTTY) {
    const file = read();
    await sealerFor(file, options);
    await setValue(file.text, name, '', file.syntax);
  }
  const value = given ?? (await readSecret(name, options.raw));

  await withLock(writtenFiles(paths, options), async () => {
    const file = read();
    const sealer = await sealerFor(file, options);
    const result = await setValue(file.text, name, value, { ...file.syntax, cipher: sealer.cipher });
    const [kept] = result.skipped;
    warnOfHardLinks(file);
    const notes = await (kept ? file.save(result.text).then(() => []) : sealer.save(result.text));
    say(`Set ${name} in ${paths.output}, ${kept ? `in clear: ${kept.message}` : 'encrypted'}`);
    tellSealing({ ...result, skipped: [] });
    notes.forEach(say);
  });
}
