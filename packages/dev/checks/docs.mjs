// The manual's links lead somewhere, and its examples print what they say.
//
// A block fenced as `js runnable` runs as an ES module, in a folder that holds the page's `file=NAME` blocks. Each
// `// => text` comment in it is a line of its output, in order.
import { ok } from 'node:assert';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packages, root, rootManifest } from '../workspace.mjs';
import { check, install, run, tempFolder } from './consumer.mjs';

const pages = run(['git', 'ls-files', '*.md'], root).trim().split('\n');
const read = (page) => readFileSync(join(root, page), 'utf8');
const BLOCK = /^```\w*(?: (.*))?\n([^]*?)^```$/gm;
const prose = (page) => read(page).replace(BLOCK, '');

function anchorsOf(page) {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  return Array.from(prose(page).matchAll(/^#+ (.*)/gm), ([, heading]) => slug(heading));
}

await check('links', () => {
  const broken = pages.flatMap((page) =>
    Array.from(prose(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]*))?\)/g)).flatMap(([link, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : `${page} ${link}`;
    }),
  );
  ok(broken.length === 0, broken.join('\n'));
});

await check("the README shows explain's real output", () => {
  const shown = /^```text\n([^]*?)^```$/m.exec(read('README.md'))[1];
  const output = run([process.execPath, 'packages/dev/start.mjs'], root, {
    COLUMNS: '100',
    PORT: undefined,
    DB_HOST: undefined,
    LOG_LEVEL: undefined,
  });
  ok(output === shown, `It is now:\n${output}`);
});

const project = tempFolder();
const dependencies = {
  ...Object.fromEntries(packages.map(({ manifest }) => [manifest.name, '*'])),
  zod: rootManifest.devDependencies.zod,
};
writeFileSync(join(project, 'package.json'), JSON.stringify({ dependencies }));
install(project);

function runExample(code, blocks) {
  const folder = mkdtempSync(join(project, 'example-'));
  for (const [, info, text] of blocks.filter(([, info]) => info?.startsWith('file='))) {
    const file = join(folder, info.slice('file='.length));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  }
  writeFileSync(join(folder, 'package.json'), '{}');
  writeFileSync(join(folder, 'example.mjs'), code);
  const lines = run([process.execPath, 'example.mjs'], folder).split('\n');
  let next = 0;
  for (const [, expected] of code.matchAll(/\/\/ => (.*)/g)) {
    next = lines.indexOf(expected, next) + 1;
    ok(next > 0, `"${expected}" is not in its place in the output:\n${lines.join('\n')}`);
  }
}

for (const page of pages) {
  const blocks = [...read(page).matchAll(BLOCK)];
  const examples = blocks.filter(([, info]) => info === 'runnable');
  for (const [index, [, , code]] of examples.entries()) {
    await check(`${page}, example ${index + 1}`, () => runExample(code, blocks));
  }
}
