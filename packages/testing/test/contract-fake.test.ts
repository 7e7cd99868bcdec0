import { AppConfigBuilder, ConfigError } from '@layerconf/core';
import { fakeProvider } from '@layerconf/testing';
import { failure } from '../../dev/test-helpers';

const build = (values, provider, options?) =>
  new AppConfigBuilder().addSource(values).addProvider(provider).build(undefined, options);

test('answers from its values, masked, and lists what was asked for', async () => {
  const provider = fakeProvider('gcp', { db: '{"user":"app"}', port: '5432', unused: 'x' });
  const config = await build({ user: '${gcp:db|.user}', port: '${gcp:port}', name: '${gcp:toString:-none}' }, provider);
  expect(config.toObject()).toEqual({ user: 'app', port: '5432', name: 'none' });
  expect(config.toJSON()).toMatchObject({ user: '[secret]', port: '[secret]' });
  expect(provider.calls).toEqual(['db', 'port', 'toString']);
});

test('takes on the traits of the provider that it stands in for', async () => {
  const provider = fakeProvider('env', { PORT: '5432' }, { secret: false, json: true, remote: true });
  expect((await build({ port: '${env:PORT}' }, provider)).toJSON()).toEqual({ port: 5432 });
  expect((await build({ port: '${env:PORT}' }, provider, { offline: true })).has('port')).toBe(false);
});

test('throws a value that is an error, which no fallback covers', async () => {
  const provider = fakeProvider('gcp', { a: new ConfigError({ code: 'DENIED', message: 'no' }), b: new Error('down') });
  const { issues } = await failure(build({ a: '${gcp:a:-x}', b: '${gcp:b:-x}' }, provider));
  expect(issues.map(({ code }) => code)).toEqual(['DENIED', 'PROVIDER_FAILED']);
});

test("tells a ref's own watchers of a change, and leaves the given object alone", async () => {
  const values = { a: '1', b: '2' };
  const provider = fakeProvider('gcp', values);
  const onChange = jest.fn();
  await build({ a: '${gcp:a}' }, provider, { onInput: ({ watch }) => watch?.(onChange) });
  provider.set('b', '3');
  expect(onChange).toHaveBeenCalledTimes(0);
  provider.set('a', undefined);
  expect(onChange).toHaveBeenCalledTimes(1);
  expect((await build({ a: '${gcp:a?}', b: '${gcp:b}' }, provider)).toObject()).toEqual({ b: '3' });
  expect(values).toEqual({ a: '1', b: '2' });
});

test('refuses values that are no object', () => {
  expect(() => fakeProvider('gcp', new Map([['a', '1']]))).toThrow('takes a scheme and an object');
});
