const nconf = require('nconf');

require('dotenv').config({ quiet: true });
nconf
  .env({ transform: ({ key, value }) => key.startsWith('VAR_') && { key: `links:link${key.slice(4)}`, value } })
  .file('yaml', { file: 'plain.yaml', format: { parse: require('js-yaml').load } })
  .file('json', 'defaults.json');
console.log(JSON.stringify({ result: nconf.get() }));
