import { SecretManagerServiceClient } from '@google-cloud/secret-manager';
import { GcpProvider } from '@layerconf/provider-gcp';
import { issue, issues, many, read, simulate, until } from './helpers';

const DB = { a: '${gcp:db}' };

afterEach(() => jest.restoreAllMocks());

test('the project is the argument, then that of the client or its options, then that of the environment', async () => {
  const projects = ['given', 'test-project', 'variable'];
  const sm = await simulate({ secrets: Object.fromEntries(projects.map((id) => [`projects/${id}/secrets/db`, id])) });
  const { clientOptions } = sm;
  const client = new SecretManagerServiceClient(clientOptions);
  const projectOf = async (gcp: GcpProvider) => (await read(DB, gcp, { env: { GOOGLE_CLOUD_PROJECT: 'variable' } })).a;

  expect(await projectOf(new GcpProvider('given', { clientOptions }))).toBe('given');
  expect(await projectOf(new GcpProvider('', { clientOptions }))).toBe('test-project');
  expect(await projectOf(new GcpProvider(undefined, { client }))).toBe('test-project');
  const unnamed = { ...clientOptions, projectId: undefined };
  expect(await projectOf(new GcpProvider(undefined, { clientOptions: unnamed }))).toBe('variable');
  await client.close();
});

test('with no project, an id is an error and a full name still works', async () => {
  const getProjectId = jest.fn(() => Promise.reject(new Error('Unable to detect a Project Id')));
  const client = { getProjectId, accessSecretVersion: async () => [{ payload: { data: Buffer.from('x') } }] };
  const gcp = new GcpProvider(undefined, { client });
  expect(await issues(many(2).references, gcp)).toEqual([issue('GCP_NO_PROJECT'), issue('GCP_NO_PROJECT')]);
  expect(await read({ a: '${gcp:projects/p/secrets/db}' }, gcp)).toEqual({ a: 'x' });
  expect(getProjectId).toHaveBeenCalledTimes(1);
});

test("a stub on the SDK's client is used", async () => {
  const sm = await simulate();
  const client = new SecretManagerServiceClient(sm.clientOptions);
  client.accessSecretVersion = jest.fn().mockResolvedValue([{ payload: { data: Buffer.from('stub') } }]);
  expect(await read(DB, new GcpProvider('p', { client }))).toEqual({ a: 'stub' });
  expect(sm.calls()).toBe(0);
  await client.close();
});

test('an answer without a payload is an error, not an empty secret', async () => {
  const client = { accessSecretVersion: async () => [{}] };
  expect(await issues({ a: '${gcp:db:-x}' }, new GcpProvider('p', { client }))).toEqual([issue('GCP_FAILED')]);
});

test('builds share one client, until it leaves a call unanswered', async () => {
  const { secrets, references } = many(3);
  const sm = await simulate({ secrets });
  const initialize = jest.spyOn(SecretManagerServiceClient.prototype, 'initialize');
  const close = jest.spyOn(SecretManagerServiceClient.prototype, 'close');
  const gcp = new GcpProvider(undefined, { clientOptions: sm.clientOptions });

  await read(references, gcp);
  await read(references, gcp);
  expect([initialize.mock.calls.length, close.mock.calls.length]).toEqual([1, 0]);
  sm.inject({ kind: 'silence' });
  expect(await issues(DB, gcp, { timeout: 1000 })).toEqual([issue('GCP_TIMEOUT')]);
  await until(() => close.mock.calls.length === 1);
  sm.clearFaults();
  expect(await read(references, gcp)).toEqual(secrets);
});

test('credentials that were missing are looked for again by the next build', async () => {
  const { clientOptions } = await simulate({ secrets: { db: 'x' } });
  jest.spyOn(SecretManagerServiceClient.prototype, 'initialize').mockRejectedValueOnce(new Error('none'));
  const gcp = new GcpProvider(undefined, { clientOptions });
  expect(await issues(DB, gcp)).toEqual([issue('GCP_NO_CREDENTIALS')]);
  expect(await read(DB, gcp)).toEqual({ a: 'x' });
});

test("the universe domain comes from the builder's environment", async () => {
  const { clientOptions } = await simulate({ secrets: { db: 'x' } });
  clientOptions.authClient.universeDomain = 'sovereign.example';
  const gcp = new GcpProvider(undefined, { clientOptions });
  expect(await issues(DB, gcp)).toEqual([issue('GCP_NO_CREDENTIALS', 'universe domain')]);
  expect(await read(DB, gcp, { env: { GOOGLE_CLOUD_UNIVERSE_DOMAIN: 'sovereign.example' } })).toEqual({ a: 'x' });
});
