// The fenced blocks of the manual's pages.
import { ok } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../workspace.mjs';

const BLOCK = /^(?<excerpt><!-- from \S+ -->\s+)?(?<fence>[ >]*`{3,})(?<info>.*)\n(?<code>[^]*?)^\k<fence>$/gm;

export const read = (page) => readFileSync(join(root, page), 'utf8');

export const prose = (page) => read(page).replace(BLOCK, '');

export const blocksOf = (page) =>
  Array.from(read(page).matchAll(BLOCK), ({ groups, index, input }) => ({
    ...groups,
    page,
    line: input.slice(0, index).split('\n').length,
  }));

/** Each `// => text` or `# => text` comment in the code is a line of its output, in order. */
export function checkOutput(code, output) {
  const lines = output.split('\n');
  let next = 0;
  for (const [, expected] of code.matchAll(/(?:\/\/|#) => (.*)/g)) {
    next = lines.indexOf(expected, next) + 1;
    ok(next > 0, `"${expected}" is not in its place in the output:\n${output}`);
  }
}
