// Runs a `next` command against a simulator of AWS KMS on 127.0.0.1, so that it needs no AWS account.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { startKms } from '@layerconf/testing';

const simulator = await startKms();
// The key that API_KEY in .env was encrypted with.
simulator.createKey({ alias: 'alias/example', material: Buffer.from('a demo key that protects nothing') });

const next = createRequire(import.meta.url).resolve('next/dist/bin/next');
const env = { ...process.env, ...simulator.env, NEXT_TELEMETRY_DISABLED: '1' };
const app = spawn(process.execPath, [next, ...process.argv.slice(2)], { env, stdio: 'inherit' });
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => app.kill(signal));
[process.exitCode] = await once(app, 'exit');

for (const { operation } of simulator.requests) console.log(`KMS was asked: ${operation}`);
await simulator.close();
