import { interleave, medians, printTable, printTarget } from '../measure.mjs';
import { EXPECTED, writeSmallApp } from '../small-app.mjs';

export const title = 'get of a nested path, warm';

export async function measure(project) {
  const cwd = writeSmallApp(project);
  const { section0, section3, section12, section17 } = EXPECTED;
  const expected = section3.port + section12.timeout + section17.maxIdle + section0.timeout;
  const names = ['layerconf', 'node-config', 'convict'];
  const programs = Object.fromEntries(names.map((name) => [name, { args: ['get.cjs', `./${name}.cjs`], expected }]));
  const ns = medians(await interleave(programs, { cwd, rounds: 7 }), 'ns');
  printTable(
    ['', 'ns a call', 'ratio'],
    names.map((name) => [name, ns[name].toFixed(0), (ns[name] / ns.layerconf).toFixed(1)]),
  );
  const lead = Math.min(ns['node-config'], ns.convict) / ns.layerconf;
  printTarget('fastest', lead > 1, `the faster peer takes ${lead.toFixed(1)} times as long`);
}
