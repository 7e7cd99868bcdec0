const convict = require('convict');

convict.addParser({ extension: 'yaml', parse: require('js-yaml').load });
const links = {};
for (let index = 0; index < 20; index++) links[`link${index}`] = { default: '', env: `VAR_${index}` };
const config = convict({ links }).loadFile(['defaults.json', 'plain.yaml']);
console.log(JSON.stringify({ result: config.getProperties() }));
