import { loadConfig } from 'c12';

const { config: defaults } = await loadConfig({ configFile: 'defaults.json', rcFile: false, dotenv: true });
const links = {};
for (let index = 0; index < 20; index++) links[`link${index}`] = process.env[`VAR_${index}`];
const { config } = await loadConfig({ configFile: 'plain.yaml', rcFile: false, defaults, overrides: { links } });
console.log(JSON.stringify({ result: config }));
