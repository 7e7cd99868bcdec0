// Each tarball is fit to publish.
import { ok } from 'node:assert';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, install, run, tarballs, tempFolder } from './consumer.mjs';

const tools = tempFolder();
const dependencies = { publint: '0.3.25', '@arethetypeswrong/cli': '0.18.5' };
writeFileSync(join(tools, 'package.json'), JSON.stringify({ dependencies }));
install(tools);

for (const [name, tarball] of Object.entries(tarballs())) {
  await check(`${name}: README, licence, publint and are-the-types-wrong`, () => {
    const files = run(['tar', '-tzf', tarball], tools).split('\n');
    for (const file of ['README.md', 'LICENSE']) ok(files.includes(`package/${file}`), `${file} is missing`);
    run(['node_modules/.bin/publint', 'run', '--strict', tarball], tools);
    run(['node_modules/.bin/attw', '--no-definitely-typed', tarball], tools);
  });
}
