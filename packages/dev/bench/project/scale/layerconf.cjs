// Usage: layerconf.cjs FOLDER. Gives the time of the build alone, and how far it raised the peak of resident memory.
const { AppConfigBuilder } = require('@layerconf/core');
const { EnvProvider } = require('@layerconf/provider-env');
const { DotenvSource } = require('@layerconf/source-dotenv');
const { JsonSource } = require('@layerconf/source-json');

const [start, before] = [performance.now(), process.resourceUsage().maxRSS];
new AppConfigBuilder({ cwd: process.argv[2] })
  .addSource(new JsonSource('config.json'))
  .addSource(new DotenvSource('.env', { variablesOnly: true }))
  .addProvider(new EnvProvider())
  .build()
  .then((config) => {
    const [buildMs, megabytes] = [performance.now() - start, (process.resourceUsage().maxRSS - before) / 1024];
    const result = require('node:crypto').createHash('sha256').update(JSON.stringify(config.toObject())).digest('hex');
    console.log(JSON.stringify({ result, buildMs, megabytes }));
  });
