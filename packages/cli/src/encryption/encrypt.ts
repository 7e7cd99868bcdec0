import { planSeal, type PlanOptions, type Report } from '@layerconf/seal';
import { ConfigFile } from './config-file';
import { ECIES } from './ecies';
import { kmsCipher } from './kms';
import { withLock } from './lock';
import type { EncryptOptions } from './options';
import { pathsOf } from './paths';
import { countOf, namesOf, say, tellSealing, warnOfHardLinks, whereOf, withoutRepeats } from './report';
import { checkKmsFlags, sealerFor, writtenFiles } from './sealer';
import { sealAndRehearse } from './spelling';

export async function encrypt(name: string | undefined, options: EncryptOptions): Promise<void> {
  checkKmsFlags(options);
  const paths = pathsOf(name, options);
  const work = (): Promise<void> => encryptFile(new ConfigFile(paths, options), options);
  await (options.dryRun ? work() : withLock(writtenFiles(paths, options), work));
}

async function encryptFile(file: ConfigFile, options: EncryptOptions): Promise<void> {
  const { keys, patterns, exclude, dryRun, kmsKeyId } = options;
  const selection = { ...file.syntax, paths: keys, patterns, exclude };
  const traits: PlanOptions['cipher'] = kmsKeyId ? kmsCipher(file, options) : ECIES;
  const plan = planSeal(file.text, { ...selection, cipher: traits });
  const tell = (verb: string, report: Report): void => {
    say(`${verb} ${countOf(report.changed)} ${whereOf(file)}: ${namesOf(report.changed)}`);
    tellSealing(report);
  };

  // With nothing to encrypt no key is made, and none is needed.
  if (plan.changed.length === 0) {
    if (!dryRun) await file.save(file.text);
    say(
      `Nothing to encrypt in ${file.paths.input}${file.inPlace || dryRun ? '' : `. Copied it to ${file.paths.output}`}`,
    );
    return tellSealing(plan);
  }
  const sealer = await sealerFor(file, options);
  if (dryRun) return tell('Would encrypt', plan);

  const result = await sealAndRehearse(file.text, { ...selection, cipher: sealer.cipher }).catch(withoutRepeats);
  warnOfHardLinks(file);
  const notes = await sealer.save(result.text);
  tell('Encrypted', result);
  notes.forEach(say);
}
