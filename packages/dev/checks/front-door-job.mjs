// What a user does with the package `layerconf`, however it was installed.
import { strictEqual } from 'node:assert';
import { join } from 'node:path';
import { run, tools, writeFiles } from './consumer.mjs';

export const frontDoorTools = tools('typescript', '@types/node');

const PROGRAM = `import { AppConfig, loadConfig, loadConfigSync } from 'layerconf';
import nodeConfig, { has } from 'layerconf/node-config';
import { deferConfig } from 'layerconf/node-config/defer';

// @ts-expect-error The types are real, and not \`any\`.
const mistake = () => loadConfigSync({ environment: 1 });
const port: number = nodeConfig.get<number>('port');
loadConfig().then((config) =>
  console.log(loadConfigSync().get('port'), config instanceof AppConfig, port, has('port'), typeof deferConfig),
);
`;

/** `project` has the package and `frontDoorTools` installed. */
export function useFrontDoor(project) {
  const app = join(project, 'front-door');
  const compilerOptions = { module: 'node16', target: 'es2022', strict: true, types: ['node'] };
  writeFiles(app, {
    'package.json': '{}',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'config/default.yaml': 'port: 3000\n',
    'config/local.json': '{ "port": 8080 }',
    'app.mts': PROGRAM,
    'app.cts': PROGRAM,
  });
  run(['npx', 'tsc'], app);
  for (const file of ['app.mjs', 'app.cjs']) {
    strictEqual(run([process.execPath, file], app), '8080 true 8080 true function\n');
  }
  strictEqual(run(['npx', 'layerconf', 'get', 'port'], app), '8080\n');
}
