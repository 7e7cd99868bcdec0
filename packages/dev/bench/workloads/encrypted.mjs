import { join } from 'node:path';
import { run } from '../../checks/consumer.mjs';
import { entries, interleave, printTarget, printTimes, toDotenv, writeFiles } from '../measure.mjs';

export const title = '100 encrypted dotenv values, in a file that dotenvx wrote';

// Local keys only: no service, key store or password manager.
const env = Object.fromEntries(
  ['ARMOR', 'NATIVE', '1PASSWORD', 'BITWARDEN'].map((name) => [`DOTENVX_NO_${name}`, 'true']),
);

export async function measure(project) {
  const cwd = join(project, 'encrypted');
  const expected = entries(100, (index) => [`SECRET_${index}`, `value-${index}`]);
  writeFiles(cwd, { '.env': toDotenv(expected) });
  run([join(project, 'node_modules/.bin/dotenvx'), 'encrypt'], cwd, { ...env, HOME: cwd });
  const programs = { layerconf: { args: ['layerconf.cjs'], expected }, dotenvx: { args: ['dotenvx.cjs'], expected } };
  const { ratios } = printTimes(await interleave(programs, { cwd, env, rounds: 11 }));
  printTarget('8 times faster than dotenvx', ratios.dotenvx >= 8, `${ratios.dotenvx.toFixed(1)} times`);
}
