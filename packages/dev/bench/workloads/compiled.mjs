import { interleave, printAtMost, printTimes } from '../measure.mjs';
import { EXPECTED as expected, VARIABLES, writeSmallApp } from '../small-app.mjs';

export const title = 'Start as on Lambda: the same JSON and YAML, with the 20 variables in the real environment';

export async function measure(project) {
  const programs = {
    convict: { args: ['convict-no-dotenv.cjs'], expected },
    'layerconf, compiled': { args: ['layerconf-compiled.cjs'], expected },
  };
  const options = { cwd: writeSmallApp(project), env: VARIABLES, rounds: 101 };
  printAtMost(0.9, 'layerconf, compiled', printTimes(await interleave(programs, options)));
}
