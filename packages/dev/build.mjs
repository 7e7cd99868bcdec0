// Usage: build.mjs [--no-types] [package...]
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { packages, root } from './workspace.mjs';

const { values, positionals } = parseArgs({ options: { 'no-types': { type: 'boolean' } }, allowPositionals: true });
const chosen = packages.filter(
  ({ name, dir }) => existsSync(join(dir, 'src/index.ts')) && (positionals.length === 0 || positionals.includes(name)),
);

// esbuild calls a class that refers to itself `_Name`, which logs would show. Its keepNames would slow every start.
function withClassNames(code) {
  const names = Array.from(code.matchAll(/\b(\w+) = class _\1\b/g), ([, name]) => name);
  return names.reduce((result, name) => result.replace(new RegExp(`\\b_${name}\\b`, 'g'), name), code);
}

// One file for each entry point: a file for each module would add milliseconds to every start.
async function bundle({ dir, manifest }) {
  const outputs = [
    ...Object.values(manifest.exports).map((entry) => entry.default),
    ...Object.values(manifest.bin ?? {}),
  ];
  const { outputFiles } = await build({
    absWorkingDir: dir,
    entryPoints: outputs
      .filter(Boolean)
      .map((output) => join(dir, 'src', `${basename(output, '.js')}.ts`))
      .filter((entry) => existsSync(entry)),
    outdir: 'dist',
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20',
    // Without `paths`, so that sibling packages stay imports.
    tsconfigRaw: { compilerOptions: { strict: true } },
    // A native import() throws under a consumer's jest.
    supported: { 'dynamic-import': false },
    write: false,
  });
  mkdirSync(join(dir, 'dist'), { recursive: true });
  for (const { path, text } of outputFiles) {
    const draft = `${path}.${process.pid}`;
    writeFileSync(draft, withClassNames(text), { mode: text.startsWith('#!') ? 0o755 : 0o644 });
    renameSync(draft, path);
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
