import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { entries, interleave, medians, printTable, printTarget, toDotenv, writeFiles } from '../measure.mjs';

export const title = 'Scale: 10,000 and 100,000 keys, a tenth of them references, each to a variable of its own';

function program(cwd, keys) {
  const tree = (link) =>
    entries(keys / 10, (group) => [
      `group${group}`,
      entries(10, (item) => [`item${item}`, item === 0 ? link(group) : `text-${group}-${item}`]),
    ]);
  writeFiles(join(cwd, String(keys)), {
    'config.json': JSON.stringify(tree((group) => `\${env:VAR_${group}}`)),
    '.env': toDotenv(entries(keys / 10, (group) => [`VAR_${group}`, `value-${group}`])),
  });
  const expected = createHash('sha256').update(JSON.stringify(tree((group) => `value-${group}`)));
  return { args: ['layerconf.cjs', String(keys)], expected: expected.digest('hex') };
}

export async function measure(project) {
  const cwd = join(project, 'scale');
  const [small, large] = ['10,000 keys', '100,000 keys'];
  const samples = await interleave({ [small]: program(cwd, 1e4), [large]: program(cwd, 1e5) }, { cwd, rounds: 7 });
  const [ms, megabytes] = [medians(samples, 'buildMs'), medians(samples, 'megabytes')];
  printTable(
    ['', 'build, ms', 'added memory, MB'],
    [small, large].map((name) => [name, ms[name].toFixed(0), megabytes[name].toFixed(1)]),
  );
  const [time, memory] = [ms[large] / ms[small], megabytes[large] / megabytes[small]];
  const measured = `${time.toFixed(1)} times the time, ${memory.toFixed(1)} times the memory`;
  printTarget('at most 12 times the time and memory', time <= 12 && memory <= 12, measured);
}
