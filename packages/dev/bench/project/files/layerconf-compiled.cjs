const { AppConfigBuilder } = require('@layerconf/core');
const { EnvProvider } = require('@layerconf/provider-env');

const config = new AppConfigBuilder().addSource(require('./compiled.cjs')).addProvider(new EnvProvider()).buildSync();
console.log(JSON.stringify({ result: config.toObject() }));
