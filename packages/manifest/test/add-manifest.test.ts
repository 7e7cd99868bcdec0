import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { AppConfigBuilder } from '@layerconf/core';
import { addManifest } from '@layerconf/manifest';
import { GcpProvider } from '@layerconf/provider-gcp';
import { z } from 'zod';
import { failure, folder } from '../../dev/test-helpers';
import { isolateProcess, simulated } from './helpers';

const cloud = simulated();
isolateProcess();

const builderIn = (files: Record<string, string>) =>
  new AppConfigBuilder({ cwd: folder({ 'package.json': '{}', ...files }) });
const IN_GCP =
  'environments: { default: { origin: gcp, gcp_project_id: shop } }\nvariables: { PIN: { source: PIN, required: true } }';

test('the manifest is one source among others, and writes nothing', async () => {
  const builder = builderIn({
    'config.yaml': 'variables: { A: { source: A }, B: { source: B, required: true }, C: { source: C, type: int } }',
    '.env': 'A=file\nC=1\nHOST=db',
  });
  const before = { ...process.env };
  addManifest(builder.addSource({ A: 'earlier', B: 'earlier' }), 'config.yaml').addSource({
    C: 2,
    url: '${env:HOST}/${self:C}',
  });
  const config = await builder.build(z.object({ A: z.string(), B: z.string(), C: z.number(), url: z.string() }));
  expect(config.toObject()).toEqual({ A: 'file', B: 'earlier', C: 2, url: 'db/2' });
  expect(config.sources.flatMap(({ file }) => file ?? [])).toEqual(['config.yaml', '.env']);
  expect(process.env).toEqual(before);
});

test("a variable's own file feeds that variable alone, and no other file feeds it", async () => {
  const builder = builderIn({
    'config.yaml': `variables:
  own: { source: X, dotenv_path: own.vars }
  lacking: { source: MAIN, dotenv_path: own.vars }
  same: { source: X }
  other: { source: Y }`,
    '.env': 'MAIN=main',
    'own.vars': 'X=own\nY=own',
  });
  const config = await addManifest(builder, 'config.yaml').addSource({ x: '${env:X?}' }).build();
  expect(config.toObject()).toEqual({ own: 'own' });
});

test("other sources get a gcp provider for the manifest's project", async () => {
  cloud.gcp.addVersion('projects/second/secrets/PIN', '0042');
  process.env.GCP_PROJECT_ID = 'second';
  const builder = builderIn({ 'config.yaml': IN_GCP }).addSource({ again: '${gcp:PIN}' });
  const config = await addManifest(builder, 'config.yaml', { clientOptions: cloud.clientOptions }).build();
  expect(config.toObject()).toEqual({ PIN: '0042', again: '0042' });
});

test("the builder's own provider is used, without its project, prefix or typing", async () => {
  cloud.gcp.addVersion('PIN', '42');
  const provider = new GcpProvider('elsewhere', { prefix: 'x_', clientOptions: cloud.gcp.clientOptions });
  const config = await addManifest(builderIn({ 'config.yaml': IN_GCP }).addProvider(provider), 'config.yaml').build();
  expect(config.get('PIN')).toBe('42');
});

test('an offline build fetches nothing, and does not miss what it left out', async () => {
  const builder = addManifest(builderIn({ 'config.yaml': IN_GCP }), 'config.yaml', {
    clientOptions: cloud.clientOptions,
  });
  expect((await builder.build(undefined, { offline: true })).toObject()).toEqual({});
  expect(cloud.gcp.calls()).toBe(0);
});

test('each build reads the files again, and forgets what the last one refused', async () => {
  const cwd = folder({ 'config.yaml': 'variables: { N: { source: N, type: int } }', '.env': 'N=x' });
  const builder = addManifest(new AppConfigBuilder(), pathToFileURL(join(cwd, 'config.yaml')));
  await failure(builder.build());
  writeFileSync(join(cwd, '.env'), '');
  expect((await builder.build()).toObject()).toEqual({});
  writeFileSync(join(cwd, 'config.yaml'), 'variables: { M: { default: 1 } }');
  expect((await builder.build()).toObject()).toEqual({ M: 1 });
});

test.each(['config.yaml', '.env', 'own.vars'])('a watcher that starts before the load hears of %s', async (name) => {
  const manifest = 'variables: { A: { source: A, dotenv_path: own.vars } }';
  const cwd = folder({ 'package.json': '{}', 'config.yaml': manifest, '.env': '', 'own.vars': '' });
  let stop: (() => void) | undefined;
  let onChange!: () => void;
  const changed = new Promise<string>((resolve) => (onChange = () => resolve(name)));
  const builder = addManifest(new AppConfigBuilder({ cwd }), 'config.yaml');
  await builder.build(undefined, { onInput: ({ watch }) => (stop = watch!(onChange)) });
  writeFileSync(join(cwd, name), '# changed');
  await expect(changed).resolves.toBe(name);
  stop!();
});
