// Usage: build.mjs [--no-types] [package...]
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, extname, join, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { toCommonJs } from './build/commonjs.mjs';
import { toEsm } from './build/esm.mjs';
import { packages, root } from './workspace.mjs';

const { values, positionals } = parseArgs({ options: { 'no-types': { type: 'boolean' } }, allowPositionals: true });
const chosen = packages.filter(
  ({ name, dir }) => existsSync(join(dir, 'src/index.ts')) && (positionals.length === 0 || positionals.includes(name)),
);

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

  // File by file, so that a process that starts meanwhile finds a whole package.
  const dist = join(dir, 'dist');
  for (const [name, text] of Object.entries(files)) {
    const [path, draft] = [join(dist, name), join(dist, `${name}.${process.pid}`)];
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
    renameSync(draft, path);
  }
  for (const name of readdirSync(dist, { recursive: true })) {
    if (/\.[cm]?js$/.test(name) && !(name.replaceAll(sep, '/') in files)) rmSync(join(dist, name));
  }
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

await Promise.all(chosen.map(bundle));
if (!values['no-types']) declareTypes();
