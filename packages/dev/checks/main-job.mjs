// A user's project that runs the main job, as an ES module and as CommonJS.
import { deepStrictEqual, match } from 'node:assert';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { run, tempFolder } from './consumer.mjs';

export const EXPECTED = {
  main: [8080, 'pk_example_0042', '[secret]', 8],
  cloud: { gcp: 'from gcp', kms: 'from kms' },
};

/** The example service's files, with each job as `.mts`, `.cts`, `.mjs` and `.cjs`, and a `run-` script for the last two. */
export function newProject(manifest) {
  const folder = tempFolder('docs/examples/service');
  const write = (name, text) => writeFileSync(join(folder, name), text);
  write('package.json', JSON.stringify({ private: true, ...manifest }));
  for (const job of Object.keys(EXPECTED)) {
    const source = readFileSync(new URL(`project/${job}.mts`, import.meta.url), 'utf8');
    const print = 'main().then((result) => console.log(JSON.stringify(result)));';
    write(`${job}.mts`, source);
    write(`${job}.cts`, source);
    write(`${job}.mjs`, transformSync(source, { loader: 'ts', format: 'esm' }).code);
    write(`${job}.cjs`, transformSync(source, { loader: 'ts', format: 'cjs' }).code);
    write(`run-${job}.mjs`, `import { main } from './${job}.mjs';\n${print}`);
    write(`run-${job}.cjs`, `const { main } = require('./${job}.cjs');\n${print}`);
  }
  return folder;
}

/** Runs a job by `import` and by `require`. */
export function runJob(folder, job, runtime = [process.execPath]) {
  for (const script of [`run-${job}.mjs`, `run-${job}.cjs`]) {
    deepStrictEqual(JSON.parse(run([...runtime, script], folder)), EXPECTED[job]);
  }
}

export function runCommand(folder, runtime = []) {
  const files = ['-f', 'defaults.json', '-f', '.env.secrets'];
  const output = run([...runtime, join(folder, 'node_modules/.bin/layerconf'), 'explain', ...files], folder);
  match(output, /^server\.port +3000 +defaults\.json:4$/m);
  match(output, /^PAYMENTS_API_KEY +\[secret\] +\.env\.secrets:7/m);
}
