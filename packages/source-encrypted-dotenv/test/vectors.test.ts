import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AppConfigBuilder } from '@layerconf/core';
import { scanDotenv } from '@layerconf/source-dotenv';
import { EncryptedDotenvSource, Keyring } from '@layerconf/source-encrypted-dotenv';

const FIXTURES = join(__dirname, 'fixtures');
const read = (...path) => readFileSync(join(FIXTURES, ...path), 'utf8');

async function load(name, files, options = {}) {
  const builder = new AppConfigBuilder({ cwd: join(FIXTURES, name), env: {}, onWarning() {} });
  // In dotenvx the first file wins.
  for (const file of files.toReversed()) builder.addSource(new EncryptedDotenvSource(file, options));
  return builder.build();
}

/** Where `expand: true` means to differ from what dotenvx 2.38.2 printed. */
const DIFFERENCES = {
  'command-substitution': { CMD: '$(echo hi)' },
  'mixed-old-and-new-key': { OLD: 'under-old-key' },
  quotes: { ESC_SQ: "Let\\'s go" },
};

describe.each(readdirSync(FIXTURES))('%s, as dotenvx wrote it', (name) => {
  const { files, decryptedBeforeExpansion = {} } = JSON.parse(read(name, 'case.json'));
  const printed = Object.entries(JSON.parse(read(name, 'expected.json')));
  const expected = Object.fromEntries(printed.filter(([key]) => !key.startsWith('DOTENV_PUBLIC_KEY')));

  test('gives the exact plaintexts, masked, and no other names', async () => {
    const config = await load(name, files);
    const plaintexts = Object.assign({}, ...files.toReversed().map((file) => decryptedBeforeExpansion[file]));
    expect(Object.keys(config.toObject()).sort()).toEqual(Object.keys(expected).sort());
    for (const [key, texts] of Object.entries(plaintexts)) {
      expect([key, config.get([key]), config.isSecret([key])]).toEqual([key, texts.at(-1), true]);
    }
  });

  test('opens every occurrence, the overridden ones too', async () => {
    for (const file of files) {
      const keyring = new Keyring({ file, cwd: join(FIXTURES, name), env: {} });
      const found = {};
      for (const { name: key, text } of scanDotenv(read(name, file))) {
        if (keyring.isSealed(text)) (found[key] ??= []).push(await keyring.decrypt(text));
      }
      expect(found).toEqual(decryptedBeforeExpansion[file] ?? {});
    }
  });

  test('with expand, gives what dotenvx prints', async () => {
    const config = await load(name, files, { expand: true });
    expect(config.toObject()).toEqual({ ...expected, ...DIFFERENCES[name] });
  });
});
