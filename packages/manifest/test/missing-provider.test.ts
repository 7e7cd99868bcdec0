import { load } from '@layerconf/manifest/gcp-config';
import { failure } from '../../dev/test-helpers';
import { build, valuesOf } from './helpers';

jest.mock('@layerconf/provider-gcp', () => {
  throw Object.assign(new Error("Cannot find module '@layerconf/provider-gcp'"), { code: 'MODULE_NOT_FOUND' });
});

const files = {
  'config.yaml': 'environments: { default: { origin: gcp, gcp_project_id: shop } }\nvariables: { A: { source: A } }',
};
const schema = { a: { secret: 'a', default: 'd' } };

test('provider-gcp need not be installed while no secret is read', async () => {
  expect(await valuesOf(files, { A: 'real' })).toEqual({ A: 'real' });
  expect(await load({ project: 'shop', schema, ignoreSecrets: true })).toEqual({ a: 'd' });
});

test('when one is, the error names the package', async () => {
  const issue = { code: 'PACKAGE_MISSING', message: expect.stringContaining('npm install @layerconf/provider-gcp') };
  expect((await failure(build(files))).issues).toMatchObject([issue]);
  expect((await failure(load({ project: 'shop', schema }))).issues).toMatchObject([issue]);
});
