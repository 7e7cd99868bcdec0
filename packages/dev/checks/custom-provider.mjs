// The example adapter installs, builds and passes its tests as a third party's package would. Run after a build.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../workspace.mjs';
import { check, install, run, tempFolder } from './consumer.mjs';

const EXAMPLE = 'docs/examples/custom-provider';

await check('the custom provider builds and passes its tests against the packed packages', () => {
  const folder = tempFolder(EXAMPLE);
  install(folder);
  run(['npm', 'run', 'build'], folder);
  assert.match(run(['npm', 'test'], folder), /^\W+pass [1-9]/m);
});

await check('the walk-through quotes the custom provider as it is', () => {
  const read = (...path) => readFileSync(join(root, ...path), 'utf8');
  const unindented = (text) => text.replace(/^ +/gm, '');
  const excerpts = [...read('docs/writing-adapters.md').matchAll(/^<!-- from (\S+) -->\s+```\w+\n(.*?)^```/gms)];
  assert.ok(excerpts.length > 0, 'No excerpt was found');
  for (const [, file, code] of excerpts) {
    assert.ok(unindented(read(EXAMPLE, file)).includes(unindented(code)), `${file} no longer has:\n${code}`);
  }
});
