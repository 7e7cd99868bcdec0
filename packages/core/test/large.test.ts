import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

// Work that grew with the square of these inputs would take hours.
jest.setTimeout(240_000);

test.each([
  ['empty objects', 'loads'],
  ['small objects', 'loads'],
  ['one reference many times', 'loads'],
  ['many variables', 'loads'],
  ['zeros', '1 LIMIT'],
  ['too many objects', '1 LIMIT'],
  ['odd numbers in a variable', '1 LIMIT'],
  ['lists of copies', '1 LIMIT'],
  ['copies of a text of references', 'loads'],
  ['copies of a text of problems', '10000 NOT_FOUND'],
  ['fields of one variable', 'loads'],
  ['fields of one key', 'loads'],
  ['errors beside secrets', '30000 INVALID'],
  ['missing keys', '30000 MISSING'],
])('in a heap of 512 MB, %s: %s', async (name, expected) => {
  const args = ['--max-old-space-size=512', join(__dirname, 'fixtures/large.cjs'), name, process.env.BUILD ?? 'build'];
  expect((await promisify(execFile)(process.execPath, args)).stdout.trim()).toBe(expected);
});
