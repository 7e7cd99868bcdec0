// The repository's last commit installs as one npm package, which brings the scoped packages and the command.
import { deepStrictEqual } from 'node:assert';
import { pathToFileURL } from 'node:url';
import { packages, root, rootManifest } from '../workspace.mjs';
import { check, run } from './consumer.mjs';
import { newProject, runCommand, runJob } from './main-job.mjs';

await check("the root's package.json names every dependency of the packages", () => {
  const wanted = packages.flatMap(({ name, manifest }) => [
    [manifest.name, `file:packages/${name}`],
    ...Object.entries(manifest.dependencies ?? {}).filter(([dependency]) => !dependency.startsWith('@layerconf/')),
  ]);
  deepStrictEqual(rootManifest.dependencies, Object.fromEntries(wanted));
});

await check('npm install git+file://...', () => {
  const folder = newProject({});
  run(['npm', 'install', '--no-audit', '--no-fund', `git+${pathToFileURL(root).href.replace(/\/$/, '')}`], folder);
  for (const job of ['main', 'cloud']) runJob(folder, job);
  runCommand(folder);
});
