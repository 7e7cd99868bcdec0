// Runs the app against a simulator of Secret Manager on 127.0.0.1, so that it needs no Google account.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { startSecretManager } from '@layerconf/testing';

const simulator = await startSecretManager({ projectId: '9999999' });
simulator.addVersion('example-api-key', 'demo-secret-previous');
simulator.addVersion('example-api-key', 'demo-secret-current');
simulator.addVersion('database-password', 'demo-secret-database');

const app = spawn(process.execPath, ['dist/main.js'], { env: { ...process.env, ...simulator.env }, stdio: 'inherit' });
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => app.kill(signal));
[process.exitCode] = await once(app, 'exit');

for (const { operation, name } of simulator.requests) console.log(`Secret Manager was asked: ${operation} ${name}`);
await simulator.close();
