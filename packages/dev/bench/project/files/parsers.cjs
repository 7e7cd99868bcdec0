const { readFileSync } = require('node:fs');

const variables = require('dotenv').parse(readFileSync('.env'));
const result = {
  ...JSON.parse(readFileSync('defaults.json', 'utf8')),
  ...require('js-yaml').load(readFileSync('plain.yaml', 'utf8')),
};
for (let index = 0; index < 20; index++) result.links[`link${index}`] = variables[`VAR_${index}`];
console.log(JSON.stringify({ result }));
