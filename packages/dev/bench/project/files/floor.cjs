// What layerconf would take if a build cost nothing: its packages are loaded, and js-yaml parses the YAML.
for (const name of ['core', 'provider-env', 'source-dotenv', 'source-json', 'source-yaml'])
  require(`@layerconf/${name}`);
require('js-yaml').load(require('node:fs').readFileSync('plain.yaml', 'utf8'));
console.log(JSON.stringify({ result: {} }));
