import { join } from 'node:path';
import { startSecretManager } from '@layerconf/testing';
import { countingCalls, entries, interleave, printTarget, printTimes } from '../measure.mjs';

export const title = '20 GCP secrets, at 50 ms a call (simulator)';

export async function measure(project) {
  const expected = entries(20, (index) => [`secret${index}`, `value-${index}`]);
  const gcp = await startSecretManager({ secrets: expected });
  try {
    gcp.inject({ kind: 'delay', ms: 50 });
    const programs = {
      layerconf: { args: ['layerconf.cjs'], expected },
      'gcp-config': { args: ['gcp-config.cjs'], expected },
    };
    const options = { cwd: join(project, 'gcp'), env: gcp.env, rounds: 21, around: countingCalls(gcp) };
    const times = printTimes(await interleave(programs, options)).ratios['gcp-config'];
    printTarget('no slower than gcp-config', times >= 1, `it takes ${times.toFixed(2)} times as long`);
  } finally {
    await gcp.close();
  }
}
