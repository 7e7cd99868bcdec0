import { join } from 'node:path';
import { interleave, printAtMost, printTimes, writeFiles } from '../measure.mjs';
import { CONFIG_FOLDER, EXPECTED, VARIABLES } from '../small-app.mjs';

export const title = "Start on node-config's folder: the same keys, with the 20 variables in the real environment";

export async function measure(project) {
  const cwd = join(project, 'folder');
  writeFiles(cwd, CONFIG_FOLDER);
  const programs = {
    'node-config': { args: ['node-config.cjs'], expected: EXPECTED },
    'loadConfigSync()': { args: ['layerconf.cjs'], expected: EXPECTED },
    'layerconf/node-config': { args: ['layerconf-node-config.cjs'], expected: EXPECTED },
  };
  printAtMost(1, 'loadConfigSync()', printTimes(await interleave(programs, { cwd, env: VARIABLES, rounds: 101 })));
}
