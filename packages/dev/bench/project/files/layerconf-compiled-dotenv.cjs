const { AppConfigBuilder } = require('@layerconf/core');
const { EnvProvider } = require('@layerconf/provider-env');
const { DotenvSource } = require('@layerconf/source-dotenv');

// The JSON and the YAML were compiled. The .env is still read, as convict reads it.
const config = new AppConfigBuilder()
  .addSource(require('./compiled.cjs'))
  .addSource(new DotenvSource('.env', { variablesOnly: true }))
  .addProvider(new EnvProvider())
  .buildSync();
console.log(JSON.stringify({ result: config.toObject() }));
