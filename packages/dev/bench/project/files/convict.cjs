const convict = require('convict');

require('dotenv').config({ quiet: true });
convict.addParser({ extension: 'yaml', parse: require('js-yaml').load });
// The least that convict can do: only the 20 variables are declared, and nothing is validated.
const links = {};
for (let index = 0; index < 20; index++) links[`link${index}`] = { default: '', env: `VAR_${index}` };
module.exports = convict({ links }).loadFile(['defaults.json', 'plain.yaml']);
if (require.main === module) console.log(JSON.stringify({ result: module.exports.getProperties() }));
