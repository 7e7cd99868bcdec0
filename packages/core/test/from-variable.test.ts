import { ConfigError, fromVariable, layer } from '@layerconf/core';
import { builder, codes, failure, values, variables } from './helpers';

const patch = (entries) => layer(entries, { name: 'mapped', patches: true });
const dotenv = (entries) => variables(entries, { variables: 'only', file: '.env', locate: () => ({ line: 2 }) });

test('a key from a variable has its value, origin and secrecy', async () => {
  const mapped = patch({ a: fromVariable('A', { read: Number }), b: fromVariable('B'), c: fromVariable('MY_TOKEN') });
  const config = await builder([mapped, dotenv({ A: '1${env:B}', B: 'lost' })], {
    env: { B: '2', MY_TOKEN: 't' },
  }).build();
  expect(config.toJSON()).toEqual({ a: 12, b: '2', c: '[secret]' });
  expect(config.explain('a')).toMatchObject({ origin: { file: '.env', line: 2 }, references: ['A', '${env:B}'] });
  expect(config.explain('b')).toMatchObject({ origin: { source: 'environment B' }, overridden: [{ file: '.env' }] });
});

test('a variable that is not set leaves nothing behind, not even the objects around it', async () => {
  const mapped = patch({
    a: fromVariable('NO'),
    b: { c: { d: fromVariable('NO') } },
    e: { f: fromVariable('NO') },
    g: fromVariable('A', { realOnly: true }),
    h: fromVariable('A', { read: () => undefined }),
  });
  expect(await values([dotenv({ A: 'file' }), { a: 1, e: null }, mapped])).toStrictEqual({ a: 1, e: null });
});

test('a variable that is not set is not listed as overridden', async () => {
  const config = await builder([{ a: 1 }, patch({ a: fromVariable('NO') }), { a: 2 }]).build();
  expect(config.explain('a').overridden).toEqual([{ source: 'defaults' }]);
});

test('its name must match in case, also in an environment that ignores case', async () => {
  const env = new Proxy({ PATH: '/bin' }, { get: (target, name) => target[String(name).toUpperCase()] });
  expect(await values(patch({ a: fromVariable('path'), b: fromVariable('PATH') }), env)).toEqual({ b: '/bin' });
});

test("read's error stands where the variable is set", async () => {
  const read = () => {
    throw new ConfigError({ code: 'MINE', message: 'is no list' });
  };
  const error = await failure(values([dotenv({ A: 'x' }), patch({ a: fromVariable('A', { read }) })]));
  expect(error.issues).toMatchObject([{ code: 'MINE', path: 'a', origin: { file: '.env', line: 2 } }]);
});

test('a patch sets items of the array beneath, also of one that a reference gives, and leaves no gap', async () => {
  const under = { a: [{ n: 1, m: 1 }, 2], b: '${env:B}' };
  expect(
    await values([under, patch({ a: { 0: { n: 9 }, 2: 3 }, b: { 1: 'y' }, c: { 0: 1 } })], { B: '[1, 2]' }),
  ).toEqual({
    a: [{ n: 9, m: 1 }, 2, 3],
    b: [1, 'y'],
    c: { 0: 1 },
  });
  expect(codes(await failure(values([{ a: [1] }, patch({ a: { 2: 1 } })])))).toEqual([['INVALID_VARIABLE', 'a.2']]);
});

test('a tool can stand in for each use of a reference, and change each layer', async () => {
  const uses = [];
  const standIn = ({ scheme, ref, optional, fallback, defined, path }) => {
    uses.push([scheme, ref, optional, fallback, defined, path.join('.')]);
    return defined ? undefined : { value: ref.toLowerCase() };
  };
  const mapLayer = (one) => (one.name === 'local' ? layer({}) : one);
  const layers = [
    { a: '${env:A:-1}', b: '${env:B|.x}' },
    patch({ c: { d: fromVariable('D') } }),
    layer({ a: 0 }, { name: 'local' }),
  ];
  const config = await builder(layers, { env: { A: 'real' } }).build(undefined, { standIn, mapLayer });
  expect(config.toObject()).toEqual({ a: 'real', b: 'b', c: { d: 'd' } });
  expect(uses).toEqual([
    ['env', 'A', false, '1', true, 'a'],
    ['env', 'B', false, undefined, false, 'b'],
    ['env', 'D', true, undefined, false, 'c.d'],
  ]);
});
