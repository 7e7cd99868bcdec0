// Which modules of a package go into which file.
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { compile, editing } from './compile.mjs';

/** `export = value` makes the value all that `require` gives. Until the last step it is a default export. */
export const WHOLE_EXPORT = /^export = /m;
export const asModule = (text) => `${text.replace(WHOLE_EXPORT, 'export default ')}\nexport {};`;

export function resolveModule(specifier, importer) {
  const base = resolve(dirname(importer), specifier);
  const file = [`${base}.ts`, `${base}/index.ts`].find(existsSync);
  if (!file) throw new Error(`${importer} imports ${specifier}, which does not exist`);
  return file;
}

async function survey(dir, entryPoints) {
  const options = { entryPoints, format: 'esm', metafile: true, ignoreAnnotations: true, plugins: [editing(asModule)] };
  return (await compile(dir, options)).metafile;
}

/** The names that each of the modules exports. */
export async function exportsOf(dir, modules) {
  const outputs = Object.values((await survey(dir, modules)).outputs);
  return new Map(outputs.map(({ entryPoint, exports }) => [resolve(dir, entryPoint), exports]));
}

/**
 * Gives each module that the entry reaches its home: the module that heads the file it goes into. What the entry
 * imports is in the entry's file. A lazy module heads a file, and so does one that several lazy modules import.
 * `shared` are the modules that are used from outside their own file.
 */
export async function planFiles(dir, entry) {
  const edges = Object.entries((await survey(dir, [entry])).inputs).flatMap(([from, { imports }]) =>
    imports
      .filter(({ external }) => !external)
      .map(({ path, kind }) => ({ from: resolve(dir, from), to: resolve(dir, path), lazy: kind === 'require-call' })),
  );
  const importedBy = (head) => {
    const found = new Set([head]);
    for (const module of found) for (const { from, to, lazy } of edges) if (from === module && !lazy) found.add(to);
    return found;
  };

  const homes = new Map(Array.from(importedBy(entry), (module) => [module, entry]));
  const lazyModules = [...new Set(edges.filter(({ lazy, to }) => lazy && !homes.has(to)).map(({ to }) => to))];
  for (const head of lazyModules) {
    for (const module of importedBy(head)) {
      if (homes.get(module) !== entry) homes.set(module, homes.has(module) ? module : head);
    }
  }
  const crossing = edges.filter(({ from, to, lazy }) => lazy || homes.get(from) !== homes.get(to));
  return { homes, shared: [...new Set(crossing.map(({ to }) => to))] };
}
