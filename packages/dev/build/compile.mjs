// What the CommonJS and the ES module builds share.
import { readFileSync } from 'node:fs';
import { build } from 'esbuild';

/** How source loads what it needs only sometimes: `require('name') as Type`. */
const LAZY_LOAD = /\brequire\(\s*'([^']+)',?\s*\)(?=\s+as\s)/g;

/** Replaces each lazy load in a module's text with what `replace` gives for its specifier, if anything. */
export const replaceLazyLoads = (text, replace) => text.replace(LAZY_LOAD, (call, name) => replace(name) ?? call);

/** A plugin that passes each source file through `edit(text, path)`. */
export const editing = (edit) => ({
  name: 'edit',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, ({ path }) => ({ contents: edit(readFileSync(path, 'utf8'), path), loader: 'ts' })),
});

/** Runs esbuild on a package's own files. Nothing is written. */
export const compile = (dir, options) =>
  build({
    absWorkingDir: dir,
    outdir: 'dist',
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20',
    // Without `paths`, so that sibling packages stay imports.
    tsconfigRaw: {},
    write: false,
    ...options,
  });

// esbuild calls a class that refers to itself `_Name`, which logs would show. Its keepNames would slow every start.
export function withClassNames(code) {
  const names = Array.from(code.matchAll(/\b(\w+) = class _\1\b/g), ([, name]) => name);
  return names.reduce((result, name) => result.replace(new RegExp(`\\b_${name}\\b`, 'g'), name), code);
}
