import { AppConfigBuilder } from '@layerconf/core';
import { EnvProvider } from '@layerconf/provider-env';
import { EnvSource } from '@layerconf/source-env';
import { z } from 'zod';
import { builds, failure, quiet } from './helpers';
import { libraries } from './libraries';

const cases = builds.flatMap(([method, build]) =>
  libraries.filter(([, { named }]) => named).map(([name, library]) => [name, method, library, build]),
);

describe.each(cases)('%s, by %s: an object none of whose variables is set', (_, __, library, build) => {
  const { object, string, byDefault, named } = library;

  test('gets its defaults', async () => {
    const schema = object({ a: object({ db: object({ host: byDefault(named(string, 'DB_HOST'), 'h') }) }) });
    expect(quiet(await build({}, [new EnvSource()], schema))).toEqual({ a: { db: { host: 'h' } } });
  });

  test('is reported by the variables that it lacks', async () => {
    const schema = object({ db: object({ url: named(string, 'DATABASE_URL') }) });
    expect((await failure(build({}, [new EnvSource()], schema))).issues).toMatchObject([
      { code: 'MISSING', path: 'db.url', message: expect.stringContaining('Set DATABASE_URL') },
    ]);
  });
});

test('a value that the schema refuses names the reference that gave it', async () => {
  const builder = new AppConfigBuilder({ env: { PORT: 'abc' } }).addProvider(new EnvProvider());
  const error = await failure(builder.addSource({ port: '${env:PORT:-1}' }).build(z.object({ port: z.number() })));
  expect(error.message).toContain('It comes from ${env:PORT}');
});
