// Usage: build.mjs [--no-types] [package...]
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, dirname, extname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { toCommonJs } from './build/commonjs.mjs';
import { toEsm } from './build/esm.mjs';
import { functionsOfAStart, tuned } from './build/tune.mjs';
import { packages, root } from './workspace.mjs';

const { values, positionals } = parseArgs({ options: { 'no-types': { type: 'boolean' } }, allowPositionals: true });
const chosen = packages.filter(
  ({ name, dir }) => existsSync(join(dir, 'src/index.ts')) && (positionals.length === 0 || positionals.includes(name)),
);

/** A process that starts meanwhile finds the old file or the new one. */
function write(path, text) {
  const draft = `${path}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  renameSync(draft, path);
}

/** Builds every file that the package's `exports` and `bin` name, from the source file of the same name. */
async function bundle({ dir, manifest }) {
  const targets = [...Object.values(manifest.exports), ...Object.values(manifest.bin ?? {})];
  const outputs = new Set(targets.flatMap((target) => (typeof target === 'string' ? target : Object.values(target))));
  const files = {};
  for (const output of outputs) {
    const entry = join(dir, output.replace(/^\.\/dist(.*)\.\w+$/, 'src$1.ts'));
    const emit = { '.js': toCommonJs, '.mjs': toEsm }[extname(output)];
    if (emit && existsSync(entry)) Object.assign(files, await emit(dir, entry, manifest));
  }

  const dist = join(dir, 'dist');
  const written = new Map(Object.entries(files).map(([name, text]) => [join(dist, name), text]));
  written.forEach((text, path) => write(path, text));
  for (const path of readdirSync(dist, { recursive: true }).map((name) => join(dist, name))) {
    if (/\.[cm]?js$/.test(path) && !written.has(path)) rmSync(path);
  }
  return [...written];
}

function declareTypes() {
  const out = mkdtempSync(join(tmpdir(), 'layerconf-types-'));
  try {
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', out];
    execFileSync(process.execPath, [tsc, ...flags], { cwd: root, stdio: 'inherit' });
    for (const { name, dir } of chosen) {
      const dist = join(dir, 'dist');
      const stale = readdirSync(dist, { recursive: true }).filter((file) => file.endsWith('.d.ts'));
      for (const file of stale) rmSync(join(dist, file));
      cpSync(join(out, 'packages', name, 'src'), dist, { recursive: true });
    }
  } finally {
    rmSync(out, { recursive: true, force: true });
  }
}

const built = (await Promise.all(chosen.map(bundle))).flat();
// A build of only some packages is for trying a change, and the others may not be there to start.
if (positionals.length === 0) {
  const called = functionsOfAStart();
  const entries = built.filter(([path]) => called.has(path) && basename(dirname(path)) === 'dist');
  for (const [path, text] of entries) write(path, await tuned(text, called.get(path)));
  // Once more, to fail here if tuning broke them.
  functionsOfAStart();
}
if (!values['no-types']) declareTypes();
