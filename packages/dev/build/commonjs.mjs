// What Node runs. An entry point is one file, since a file for each module would add milliseconds to every start, and
// what it loads lazily is in files beside it, which a plain start neither reads nor compiles.
//
// A lazy file exports a function, to which the entry passes `$load`: the way to every module that is in another file.
// So each module has one instance, and the entry exports nothing for the lazy files' sake.
import { readFileSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import { compile, editing, replaceLazyLoads, withClassNames } from './compile.mjs';
import { asModule, exportsOf, planFiles, resolveModule, WHOLE_EXPORT } from './graph.mjs';

const quote = JSON.stringify;
const LOAD = 'var $loaded = {};\nfunction $load(name) { return $loaded[name] ??= $open(name); }';

// Node finds the names that an ES module may import by reading the text. These are layerconf/node-config's members.
const MEMBERS = '0 && (module.exports = { get, has, util, explain, toJSON });\n';

/** Plain assignments where they will do: esbuild's exports are getters, made by helpers that every start would run. */
function exportsCode(entry, names, alias, isWhole) {
  if (isWhole) return `module.exports = ${alias}.default;`;
  if (names.includes('default')) return `export { ${names} } from ${quote(entry)};`;
  const assignments = names.map((name) => `exports.${name} = ${alias}.${name};`);
  return [`Object.defineProperty(exports, '__esModule', { value: true });`, ...assignments].join('\n');
}

/** Node resolves a package anew for each `require` of it, which costs more than compiling a small module. */
function requiringOnce(code) {
  const first = new Map();
  return code.replace(/^var (import_\w+) = (require\(".*"\));$/gm, (line, name, call) => {
    if (first.has(call)) return `var ${name} = ${first.get(call)};`;
    first.set(call, name);
    return line;
  });
}

/**
 * No ES module can be what `export =` is to `require`, so bundlers take such an entry as CommonJS. In a bundle that is
 * an ES module, it then has to get Node's own modules another way.
 */
const bundleProof = (code) =>
  code.replace(
    /\brequire\(("node:.*?")\)/g,
    '(() => { try { return require($1); } catch { return process.getBuiltinModule($1); } })()',
  );

/** The files of one entry point, by their paths under `dist`. */
export async function toCommonJs(dir, entry) {
  const source = readFileSync(entry, 'utf8');
  const isWhole = WHOLE_EXPORT.test(source);
  const { homes, shared } = await planFiles(dir, entry);
  const names = await exportsOf(dir, [...new Set([entry, ...shared])]);
  const idOf = (module) => relative(join(dir, 'src'), module).replaceAll(sep, '/').replace(/\.ts$/, '');
  const fileOf = (head) => `lazy/${idOf(entry)}/${idOf(head).replaceAll('/', '.')}.js`;

  /** Bundles the modules whose home is `head`, and then `code`, in which `m0`, `m1`... are the `used` modules. */
  async function bundle(head, used, code) {
    const imports = used.map((module, index) => `import * as m${index} from ${quote(module)};\n`);
    const otherFiles = {
      name: 'other-files',
      setup: ({ onResolve }) =>
        onResolve({ filter: /^\./ }, ({ path, importer }) => {
          const module = resolveModule(path, importer);
          // One that has no home is imported for its types alone.
          return homes.get(module) === head ? undefined : { path: `$load:${idOf(module)}`, external: true };
        }),
    };
    const lazily = (text, path) =>
      replaceLazyLoads(asModule(text), (name) =>
        name.startsWith('.') ? `$load(${quote(idOf(resolveModule(name, path)))})` : undefined,
      );
    const { outputFiles } = await compile(dir, {
      stdin: { contents: imports.join('') + code, resolveDir: dir, sourcefile: basename(head, '.ts') },
      format: 'cjs',
      // The command is all side effects.
      ignoreAnnotations: source.startsWith('#!'),
      // A native import() throws under a consumer's jest.
      supported: { 'dynamic-import': false },
      plugins: [otherFiles, editing(lazily)],
    });
    const text = requiringOnce(withClassNames(outputFiles[0].text)).replaceAll('require("$load:', '$load("');
    return isWhole ? bundleProof(text) : text;
  }
  const objectOf = (module, alias) => `{ ${names.get(module).map((name) => `${name}: ${alias}.${name}`)} }`;

  // The entry's own module comes last, so that it can load lazily as it starts.
  const inEntry = [...shared.filter((module) => homes.get(module) === entry && module !== entry), entry];
  const aliasOf = (module) => `m${inEntry.indexOf(module)}`;
  const cases = shared.map((module) => {
    const value = inEntry.includes(module)
      ? objectOf(module, aliasOf(module))
      : `$require(${quote(`./${fileOf(module)}`)})($load)`;
    return `case ${quote(idOf(module))}: return ${value};`;
  });
  const exported = exportsCode(entry, names.get(entry), aliasOf(entry), isWhole);
  // Only `$load` calls `$open`, and esbuild does not see that.
  const open = cases.length > 0 ? [`function $open(name) { switch (name) { ${cases.join('\n')} } } $open.name;`] : [];
  const main = await bundle(entry, inEntry, [...open, exported].join('\n'));
  const start = [...(source.match(/^#!.*/) ?? []), '"use strict";', ...(cases.length > 0 ? [LOAD] : [])];
  const end = isWhole ? [MEMBERS] : [];

  const files = { [`${idOf(entry)}.js`]: [...start, main.replaceAll('$require("', 'require("'), ...end].join('\n') };
  for (const head of shared.filter((module) => !inEntry.includes(module))) {
    const code = await bundle(head, [head], `$exports = ${objectOf(head, 'm0')};`);
    // The parentheses have V8 compile the function at once, and not read it twice.
    files[fileOf(head)] =
      `"use strict";\nmodule.exports = (function ($load, $exports) {\n${code}return $exports;\n});\n`;
  }
  return files;
}
