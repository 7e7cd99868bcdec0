// What bundlers take, through the `module` condition: one ES module with no `require`, which a bundle in that format
// lacks. A bundle holds the lazy modules anyway, so here they are plain imports, and can be shaken out.
import { basename } from 'node:path';
import { compile, editing, replaceLazyLoads, withClassNames } from './compile.mjs';

const OURS_OR_NODES = /^(\.|@layerconf\/|node:)/;

// Bundlers let a package be absent only where its require() stands right inside a try.
const loaderOf = (name, optional) =>
  optional
    ? `module.exports = () => { try { return require('${name}'); } catch (error) { throw error; } };\n`
    : `module.exports = () => require('${name}');\n`;

/** The files of one entry point, by their paths under `dist`. */
export async function toEsm(dir, entry, { peerDependenciesMeta = {} }) {
  const files = {};
  const hoisted = (text) => {
    const imports = [];
    const code = replaceLazyLoads(text, (name) => {
      const [alias, optional] = [`$lazy${imports.length}`, peerDependenciesMeta[name]?.optional];
      if (OURS_OR_NODES.test(name) && !optional) {
        imports.push(`import * as ${alias} from '${name}';`);
        return alias;
      }
      // This one must stay lazy: it may be absent, or call `require` itself as it loads.
      const file = `lazy/${name.replace('@', '').replaceAll('/', '.')}.cjs`;
      files[file] = loaderOf(name, optional);
      imports.push(`import ${alias} from './${file}';`);
      return `${alias}()`;
    });
    return [code, ...imports].join('\n');
  };
  const options = { entryPoints: [entry], format: 'esm', external: ['*.cjs'], plugins: [editing(hoisted)] };
  const { outputFiles } = await compile(dir, options);
  return { ...files, [`${basename(entry, '.ts')}.mjs`]: withClassNames(outputFiles[0].text) };
}
