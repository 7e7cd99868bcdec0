import { interleave, printAtMost, printTimes } from '../measure.mjs';
import { EXPECTED as expected, writeSmallApp } from '../small-app.mjs';

export const title = 'Start: JSON of 200 keys, YAML of 120 and .env of 20, with 20 env references';

export async function measure(project) {
  const programs = {
    convict: { args: ['convict.cjs'], expected },
    'layerconf, build': { args: ['layerconf.cjs'], expected },
    'layerconf, buildSync': { args: ['layerconf-sync.cjs'], expected },
    'layerconf, compiled but for the .env': { args: ['layerconf-compiled-dotenv.cjs'], expected },
    nconf: { args: ['nconf.cjs'], expected },
    'node-config': { args: ['node-config.cjs'], expected },
    c12: { args: ['c12.mjs'], expected },
    'bare Node': { args: ['bare.cjs'], expected: {} },
  };
  const times = printTimes(await interleave(programs, { cwd: writeSmallApp(project), rounds: 101 }));
  printAtMost(1.1, 'layerconf, build', times);
  printAtMost(1.1, 'layerconf, buildSync', times);
}
