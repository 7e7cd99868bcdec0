// The input of the workloads that time a start. Each tool gets the same values, and is told of the variables in its own way.
import { join } from 'node:path';
import { run } from '../checks/consumer.mjs';
import { entries, toDotenv, writeFiles } from './measure.mjs';

const KEYS = ['host', 'port', 'enabled', 'name', 'timeout', 'verbose', 'apiKey', 'maxIdle', 'tls', 'region'];
const scalar = (layer, section, key) => [`${layer}-${section}-${key}`, section * 100 + key, layer === 'json'][key % 3];
const sections = (count, layer) =>
  entries(count, (section) => [`section${section}`, entries(10, (key) => [KEYS[key], scalar(layer, section, key)])]);
const links = (link) => entries(20, (index) => [`link${index}`, link(`VAR_${index}`)]);

const [json, yaml] = [sections(20, 'json'), sections(10, 'yaml')];
const jsonText = JSON.stringify(json, null, 2);
const yamlText = (link) =>
  Object.entries({ ...yaml, links: links(link) })
    .flatMap(([name, keys]) => [`${name}:\n`, ...Object.entries(keys).map(([key, value]) => `  ${key}: ${value}\n`)])
    .join('');

export const VARIABLES = entries(20, (index) => [`VAR_${index}`, `value-${index}`]);
export const EXPECTED = { ...json, ...yaml, links: links((name) => VARIABLES[name]) };

export const CONFIG_FOLDER = {
  'config/default.json': jsonText,
  'config/local.yaml': yamlText(() => 'unset'),
  'config/custom-environment-variables.json': JSON.stringify({ links: links((name) => name) }),
};

/** Writes what the programs in `files` read, and gives that folder. */
export function writeSmallApp(project) {
  const cwd = join(project, 'files');
  writeFiles(cwd, {
    ...CONFIG_FOLDER,
    '.env': toDotenv(VARIABLES),
    'defaults.json': jsonText,
    'plain.yaml': yamlText(() => 'unset'),
    'references.yaml': yamlText((name) => `\${env:${name}}`),
  });
  run(
    ['../node_modules/.bin/layerconf', ...'compile -f defaults.json -f references.yaml -o compiled.cjs'.split(' ')],
    cwd,
  );
  return cwd;
}
