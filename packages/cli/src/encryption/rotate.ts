import { resealText } from '@layerconf/seal';
import { generateKeyPair } from '@layerconf/source-encrypted-dotenv';
import { UserError } from '../support/failure';
import { ConfigFile } from './config-file';
import { cipherFor, declare, holdsEcies, sealedIn } from './ecies';
import { KeysFile } from './keys-file';
import { holdsKms } from './kms';
import { withLock } from './lock';
import type { FileOptions } from './options';
import { keyringOf, pathsOf } from './paths';
import { countOf, say, warnOfHardLinks, withoutRepeats } from './report';

export async function rotate(name: string | undefined, options: FileOptions): Promise<void> {
  const paths = pathsOf(name, options);
  const keyring = keyringOf(paths.input, options);
  const keysFile = new KeysFile(keyring.keysFile!);

  await withLock([paths.input, keysFile.path], async () => {
    const file = new ConfigFile(paths, options);
    if (!holdsEcies(file)) {
      const reason = holdsKms(file) ? 'Its values are under AWS KMS, which rotates its own keys' : 'Encrypt it first';
      throw new UserError(`${paths.input} has no key pair to rotate. ${reason}`);
    }

    const oldKeys = new Set<string>();
    const decrypt = async (text: string): Promise<string> => {
      oldKeys.add(await keyring.keyFor(text));
      return keyring.decrypt(text);
    };
    const { publicKey, privateKey } = await generateKeyPair();
    const ciphers = { from: { isSealed: sealedIn(file), decrypt }, to: cipherFor(publicKey) };
    const result = await resealText(file.text, { ...file.syntax, ...ciphers }).catch(withoutRepeats);

    // The new key goes by the old one's name, which is the one that deployments set.
    const holders = [...oldKeys].flatMap((key) => keysFile.namesOf(key));
    const declared = file.publicKeys[0]?.name.replace('PUBLIC', 'PRIVATE');
    const isNamed = options.env !== undefined || holders.includes(keyring.variable);
    const variable = isNamed ? keyring.variable : (holders[0] ?? declared ?? keyring.variable);

    warnOfHardLinks(file);
    await file.save(await declare(file, result.text, variable, publicKey), {
      first: () => keysFile.add(variable, [privateKey, ...oldKeys], paths.input),
    });
    say(`Encrypted ${countOf(result.changed)} in ${paths.input} under a new key`);
    say(`${variable} in ${keysFile.path} now starts with the new private key. Update it wherever it is deployed`);
    if (file.format !== 'dotenv') say(`The new public key, for --public-key, is ${publicKey}`);
    await keysFile.warnUnlessIgnored();
  });
}
