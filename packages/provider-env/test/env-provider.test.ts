import { AppConfigBuilder } from '@layerconf/core';
import { EnvProvider } from '@layerconf/provider-env';

async function resolved(provider, source, env) {
  return (await new AppConfigBuilder({ env }).addSource(source).addProvider(provider).build()).toJSON();
}

test('values are typed where nothing is lost, and are not masked', async () => {
  const source = { port: '${env:PORT}', pin: '${env:PIN}', id: '${env:ID}' };
  const env = { PORT: '80', PIN: '0042', ID: '912345678901234567' };
  expect(await resolved(new EnvProvider(), source, env)).toEqual({ port: 80, pin: '0042', id: '912345678901234567' });
});

test('json: false keeps every value as text', async () => {
  expect(await resolved(new EnvProvider({ json: false }), { a: '${env:A}', b: '${env:B:-1}' }, { A: 'true' })).toEqual({
    a: 'true',
    b: '1',
  });
});

test.each([/\$\{([^}]+)\}/g, /\$\{([^}]+)\}/, /\$\{([^}]+)\}/y, '\\$\\{([^}]+)\\}', { pattern: /\$\{([^}]+)\}/g }])(
  'the pattern %s is one more spelling',
  async (pattern) => {
    const source = { a: '${A}', b: '${A}', c: 'x${A}-${env:A}-${A}', d: '$${A}', e: '${R}' };
    expect(await resolved(new EnvProvider(pattern), source, { A: '1', R: '${A}' })).toEqual({
      a: 1,
      b: 1,
      c: 'x1-1-1',
      d: '${A}',
      e: '${A}',
    });
  },
);

test('process.env is read by default, and never written', async () => {
  const before = { ...process.env };
  expect(await resolved(new EnvProvider(), { a: '${env:PATH}' }, undefined)).toEqual({ a: process.env.PATH });
  expect({ ...process.env }).toEqual(before);
});
