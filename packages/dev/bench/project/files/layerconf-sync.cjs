const { AppConfigBuilder } = require('@layerconf/core');
const { EnvProvider } = require('@layerconf/provider-env');
const { DotenvSource } = require('@layerconf/source-dotenv');
const { JsonSource } = require('@layerconf/source-json');
const { YamlSource } = require('@layerconf/source-yaml');

const config = new AppConfigBuilder()
  .addSource(new JsonSource('defaults.json'))
  .addSource(new YamlSource('references.yaml'))
  .addSource(new DotenvSource('.env', { variablesOnly: true }))
  .addProvider(new EnvProvider())
  .buildSync();
console.log(JSON.stringify({ result: config.toObject() }));
