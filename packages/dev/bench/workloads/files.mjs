import { join } from 'node:path';
import { entries, interleave, medians, printTable, printTarget, toDotenv, writeFiles } from '../measure.mjs';

export const title = 'Start: JSON of 200 keys, YAML of 120 and .env of 20, with 20 env references';

const KEYS = ['host', 'port', 'enabled', 'name', 'timeout', 'verbose', 'apiKey', 'maxIdle', 'tls', 'region'];
const scalar = (layer, section, key) => [`${layer}-${section}-${key}`, section * 100 + key, layer === 'json'][key % 3];
const sections = (count, layer) =>
  entries(count, (section) => [`section${section}`, entries(10, (key) => [KEYS[key], scalar(layer, section, key)])]);
const toYaml = (tree) =>
  Object.entries(tree)
    .flatMap(([name, keys]) => [`${name}:\n`, ...Object.entries(keys).map(([key, value]) => `  ${key}: ${value}\n`)])
    .join('');

/** Each tool gets the same values, and is told of the 20 variables in its own way. */
export function writeInputs(cwd) {
  const variables = entries(20, (index) => [`VAR_${index}`, `value-${index}`]);
  const links = (link) => entries(20, (index) => [`link${index}`, link(`VAR_${index}`)]);
  const [json, yaml] = [sections(20, 'json'), sections(10, 'yaml')];
  const plain = toYaml({ ...yaml, links: links(() => 'unset') });
  writeFiles(cwd, {
    '.env': toDotenv(variables),
    'defaults.json': JSON.stringify(json, null, 2),
    'references.yaml': toYaml({ ...yaml, links: links((name) => `\${env:${name}}`) }),
    'plain.yaml': plain,
    'config/default.json': JSON.stringify(json, null, 2),
    'config/local.yaml': plain,
    'config/custom-environment-variables.json': JSON.stringify({ links: links((name) => name) }),
  });
  return { ...json, ...yaml, links: links((name) => variables[name]) };
}

export async function measure(project) {
  const cwd = join(project, 'files');
  const expected = writeInputs(cwd);
  const programs = {
    'bare Node': { args: ['bare.cjs'], expected: {} },
    'the three parsers': { args: ['parsers.cjs'], expected },
    'our packages and the YAML parse, no build': { args: ['floor.cjs'], expected: {} },
    layerconf: { args: ['layerconf.cjs'], expected },
    convict: { args: ['convict.cjs'], expected },
    nconf: { args: ['nconf.cjs'], expected },
    'node-config': { args: ['node-config.cjs'], expected },
    c12: { args: ['c12.mjs'], expected },
  };
  const ms = medians(await interleave(programs, { cwd, rounds: 101 }), 'ms');
  const added = (name) => ms[name] - ms['bare Node'];
  const ratio = (name) => (added(name) / added('layerconf')).toFixed(2);
  printTable(
    ['', 'ms', 'over bare Node', 'ratio'],
    Object.keys(ms).map((name) => [name, ms[name].toFixed(1), added(name).toFixed(1), ratio(name)]),
  );
  printTarget('no slower than convict', ms.layerconf <= ms.convict, `convict adds ${ratio('convict')} times our time`);
}
