const { AppConfigBuilder } = require('@layerconf/core');
const { JsonSource } = require('@layerconf/source-json');

new AppConfigBuilder()
  .addSource(new JsonSource('base.json'))
  .addSource(new JsonSource('top.json'))
  .build()
  .then((config) => require('./report.cjs')(config.toObject()));
