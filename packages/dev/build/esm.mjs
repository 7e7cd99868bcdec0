// What bundlers take, through the `module` condition: one ES module with no `require`, which a bundle in that format
// lacks. A bundle holds the lazy modules anyway, so here they are plain imports, and can be shaken out.
import { basename } from 'node:path';
import { compile, editing, replaceLazyLoads, withClassNames } from './compile.mjs';

/** Bundlers let a package be absent only where its require() stands right inside a try. */
const optionalLoader = (name) =>
  `module.exports = () => {\n  try {\n    return require('${name}');\n  } catch (error) {\n    throw error;\n  }\n};\n`;

/** The files of one entry point, by their paths under `dist`. */
export async function toEsm(dir, entry, { peerDependenciesMeta = {} }) {
  const files = {};
  const hoisted = (text) => {
    const imports = [];
    const code = replaceLazyLoads(text, (name) => {
      const alias = `lazy${imports.length}`;
      if (!peerDependenciesMeta[name]?.optional) {
        imports.push(`import * as ${alias} from '${name}';`);
        return alias;
      }
      const file = `optional/${name.replace('@', '').replace('/', '.')}.cjs`;
      files[file] = optionalLoader(name);
      imports.push(`import ${alias} from './${file}';`);
      return `${alias}()`;
    });
    return [code, ...imports].join('\n');
  };
  const options = { entryPoints: [entry], format: 'esm', external: ['./optional/*'], plugins: [editing(hoisted)] };
  const { outputFiles } = await compile(dir, options);
  return { ...files, [`${basename(entry, '.ts')}.mjs`]: withClassNames(outputFiles[0].text) };
}
