// Prints the functions that two typical starts call: by the builder, and by the front door.
const { Session } = require('node:inspector');
const { join } = require('node:path');
const { fileURLToPath } = require('node:url');

const session = new Session();
session.connect();
session.post('Profiler.enable');
session.post('Profiler.startPreciseCoverage', { callCount: true });

const load = (name) => require(`../../${name}`);
const options = { cwd: join(__dirname, 'typical-app'), env: { DB_HOST: 'db' } };

load('layerconf').loadConfigSync(options).toObject();
new (load('core').AppConfigBuilder)(options)
  .addSource(new (load('source-json').JsonSource)('config/default.json'))
  .addSource(new (load('source-yaml').YamlSource)('config/local.yaml'))
  .addSource(new (load('source-dotenv').DotenvSource)('variables.env', { variablesOnly: true }))
  .addProvider(new (load('provider-env').EnvProvider)())
  .buildSync();

session.post('Profiler.takePreciseCoverage', (_, { result }) => {
  const called = (functions) => functions.filter(({ ranges }) => ranges[0].count > 0).map((one) => one.functionName);
  const files = result.filter(({ url }) => url.startsWith('file:'));
  console.log(JSON.stringify(files.map(({ url, functions }) => [fileURLToPath(url), called(functions)])));
});
