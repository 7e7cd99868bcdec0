// The package `layerconf` is all that an application needs, and the README's apps run from the tarballs.
import { deepStrictEqual } from 'node:assert';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { check, install, tempFolder, writeFiles } from './consumer.mjs';
import { frontDoorTools, useFrontDoor } from './front-door-job.mjs';
import { APPS, dependenciesOf, runApp } from './readme-apps.mjs';

function installed(dependencies, manager) {
  const folder = tempFolder();
  writeFiles(folder, { 'package.json': JSON.stringify({ private: true, dependencies }) });
  install(folder, manager);
  return folder;
}

for (const manager of ['npm', 'pnpm']) {
  await check(`${manager} install layerconf: require, import, types and the command, and no cloud SDK`, () => {
    const folder = installed({ layerconf: '*', ...frontDoorTools }, manager);
    useFrontDoor(folder);
    const names = readdirSync(join(folder, 'node_modules', manager === 'pnpm' ? '.pnpm' : ''));
    deepStrictEqual(
      names.filter((name) => /aws|smithy|google|grpc|azure/.test(name)),
      [],
    );
  });
}

for (const app of APPS) {
  await check(`the README's ${app} app`, () => runApp(app, installed(dependenciesOf(app))));
}
