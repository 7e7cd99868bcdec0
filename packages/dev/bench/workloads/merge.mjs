import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { entries, interleave, printAtMost, printTimes, writeFiles } from '../measure.mjs';

export const title = 'Merge: two JSON files of 100,000 plain keys, half of which are in both';

const layer = (name, first) =>
  entries(10_000, (group) => [
    `group${group}`,
    entries(10, (item) => [
      `item${first + item}`,
      [`${name}-${group}-${item}`, group + item, name === 'top'][item % 3],
    ]),
  ]);

export function writeInputs(cwd) {
  const [base, top] = [layer('base', 0), layer('top', 5)];
  writeFiles(cwd, { 'base.json': JSON.stringify(base), 'top.json': JSON.stringify(top) });
  const merged = Object.fromEntries(Object.keys(base).map((group) => [group, { ...base[group], ...top[group] }]));
  return createHash('sha256').update(JSON.stringify(merged)).digest('hex');
}

export async function measure(project) {
  const cwd = join(project, 'merge');
  const expected = writeInputs(cwd);
  const programs = { convict: { args: ['convict.cjs'], expected }, layerconf: { args: ['layerconf.cjs'], expected } };
  printAtMost(2.5, 'layerconf', printTimes(await interleave(programs, { cwd, rounds: 15 })));
}
