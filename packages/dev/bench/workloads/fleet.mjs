import { isDeepStrictEqual } from 'node:util';
import { AppConfigBuilder } from '@layerconf/core';
import { GcpProvider } from '@layerconf/provider-gcp';
import { KmsCipher, KmsProvider } from '@layerconf/provider-kms';
import { startKms, startSecretManager } from '@layerconf/testing';
import { entries, printTable, printTarget } from '../measure.mjs';

export const title = '200 concurrent builds of 20 secrets, each with its own client, under a quota (simulators)';

const BUILDS = 200;
const expected = entries(20, (index) => [`secret${index}`, `value-${index}`]);

async function stampede(name, simulator, perSecond, values, provider) {
  simulator.resetCalls();
  simulator.inject({ kind: 'throttle', perSecond });
  const start = performance.now();
  const build = () => new AppConfigBuilder().addSource(values).addProvider(provider()).build();
  const outcomes = await Promise.allSettled(Array.from({ length: BUILDS }, build));
  const finished = outcomes.filter(({ value }) => isDeepStrictEqual(value?.toObject(), expected)).length;
  const seconds = (performance.now() - start) / 1000;
  await simulator.close();
  return { name, perSecond, finished, calls: simulator.calls(), seconds: seconds.toFixed(1) };
}

async function onGcp() {
  const gcp = await startSecretManager({ secrets: expected });
  const values = entries(20, (index) => [`secret${index}`, `\${gcp:secret${index}}`]);
  return stampede('GCP', gcp, 500, values, () => new GcpProvider(gcp.projectId, { clientOptions: gcp.clientOptions }));
}

async function onKms() {
  const kms = await startKms();
  const cipher = new KmsCipher({ ...kms.clientOptions, keyId: kms.createKey().arn });
  const values = {};
  for (const [name, text] of Object.entries(expected)) values[name] = await cipher.encrypt(text);
  return stampede('KMS', kms, 50, values, () => new KmsProvider(kms.clientOptions));
}

export async function measure() {
  const rows = [await onGcp(), await onKms()];
  printTable(['', 'quota a second', 'finished', 'calls, with retries', 'seconds'], rows.map(Object.values));
  const finished = rows.map((row) => row.finished);
  printTarget('all finish', Math.min(...finished) === BUILDS, `${finished.join(' and ')} of ${BUILDS}`);
}
