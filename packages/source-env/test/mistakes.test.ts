import { layer } from '@layerconf/core';
import { EnvSource } from '@layerconf/source-env';
import fc from 'fast-check';
import { builds, dotenv, failure, linksOf, printed, quiet, warnings } from './helpers';

describe.each(builds)('by %s, with no schema', (_, build) => {
  const over = (values, env, options = {}) => build(env, [values, new EnvSource({ prefix: 'APP_', ...options })]);

  test.each([
    ['APP_DB_HOST', 'APP_DB__HOST'],
    ['APP_DB_POOL_MAX_IDLE', 'APP_DB__POOL__MAX_IDLE'],
    ['APP_DB__POOL_MAX_IDLE', 'APP_DB__POOL__MAX_IDLE'],
    ['APP_LOG__LEVEL', 'APP_LOG_LEVEL'],
    ['APP_STORES_0_NAME', 'APP_STORES__0__NAME'],
    ['APP_STORES_0', 'APP_STORES a JSON list'],
  ])('%s draws a warning that gives %s', async (name, meant) => {
    const values = { db: { host: 'h', pool: { maxIdle: 1 } }, logLevel: 'a', stores: [{ name: 's' }] };
    const config = await over(values, { [name]: 'x' });
    expect(config.toObject()).toMatchObject(values);
    expect(warnings(config)).toEqual([expect.stringContaining(meant)]);
  });

  test('a name that a reference or a map takes to the key that it spells draws no warning', async () => {
    const env = { APP_DB_HOST: 'x' };
    expect(quiet(await over({ db: { host: '${env:APP_DB_HOST:-h}' } }, env)).db).toEqual({ host: 'x' });
    expect(quiet(await over(new EnvSource({ names: { db: { host: 'APP_DB_HOST' } } }), env)).db).toEqual({ host: 'x' });
  });

  test("a variable's name makes a secret of what its value holds, but not of a blank or a boolean", async () => {
    const env = { TOKEN_A: '{"b": "canary72"}', TOKEN_C: '', TOKEN_D: 'true' };
    const config = await build(env, [{ a: {}, d: false }, new EnvSource({ prefix: 'TOKEN_' })]);
    expect(config.toJSON()).toEqual({ a: { b: '[secret]' }, c: '', d: true });
  });

  test('ordinary new keys draw no warning', async () => {
    const config = await over(
      { db: { host: 'h' }, dbUser: 'a' },
      { APP_DB_NAME: 'n', APP_DB__TLS: 't', APP_DB_USER: 'u' },
    );
    expect(quiet(config)).toEqual({ db: { host: 'h', tls: 't' }, dbName: 'n', dbUser: 'u' });
  });

  test.each([
    [true, 'flase', 'true or false'],
    [true, '', 'true or false'],
    [1, '80ms', 'a number'],
    [['a'], 'b,c', '["a","b"]'],
    [{ a: 1 }, 'b', 'JSON object'],
    ['a', 'b\r', 'carriage return'],
  ])('over %j, %j stays text and draws a warning', async (before, text, said) => {
    const config = await over({ a: before }, { APP_A: text });
    expect(config.get('a')).toBe(text);
    expect(warnings(config)).toEqual([expect.stringContaining(said)]);
    expect(config.warnings[0]).toMatchObject({ path: 'a', origin: { source: 'environment APP_A' } });
  });

  test('a warning quotes no value', async () => {
    expect(printed((await over({ pin: 1 }, { APP_PIN: 'canary72' })).warnings)).not.toContain('canary72');
  });

  test('space and a carriage return around a boolean, a number or a list are passed over', async () => {
    const config = await over({ a: true, b: 1, c: [] }, { APP_A: 'false\r', APP_B: '2 ', APP_C: '[3]\r' });
    expect(quiet(config)).toEqual({ a: false, b: 2, c: [3] });
  });

  test("Kubernetes' service links leave ports alone, and draw no warning", async () => {
    const values = { port: 3000, service: { host: 'h', port: 1 }, db: { port: 5432 }, cachePort: '6379' };
    const env = { ...linksOf('APP'), ...linksOf('APP_DB'), ...linksOf('APP_CACHE') };
    expect(quiet(await over(values, env))).toMatchObject(values);
    expect(quiet(await over(values, { ...env, APP_PORT: '81' }))).toMatchObject({ ...values, port: 81 });
  });

  test('a link draws a warning where it stands alone or overrides a key', async () => {
    const alone = await over({ port: 3000 }, { APP_PORT: 'tcp://10.0.0.7:80' });
    expect([alone.get('port'), warnings(alone)]).toEqual([3000, [expect.stringContaining('service links')]]);
    expect(warnings(await over({ serviceHost: 'h' }, linksOf('APP')))).toEqual([
      expect.stringContaining('service links'),
    ]);
  });

  test('an address overrides an address', async () => {
    const config = await over({ port: 'tcp://127.0.0.1:1' }, { APP_PORT: 'tcp://10.0.0.7:80' });
    expect(quiet(config)).toEqual({ port: 'tcp://10.0.0.7:80' });
  });

  test("a variable sets one field of a list's item", async () => {
    const stores = [{ name: 'a', maxSize: 1 }, { name: 'b' }];
    const config = await over(
      { stores },
      { APP_STORES__0__NAME: 'g', APP_STORES__0__MAX_SIZE: '2', APP_STORES__1__X: 'y' },
    );
    expect(quiet(config).stores).toEqual([
      { name: 'g', maxSize: 2 },
      { name: 'b', x: 'y' },
    ]);
    expect(config.explain('stores.0.name').origin.source).toBe('environment APP_STORES__0__NAME');
    expect(config.explain('stores.1.name').origin.source).toBe('defaults');
    for (const name of ['APP_STORES__5__NAME', 'APP_STORES__NAME', 'APP_STORES__00__NAME']) {
      expect((await failure(over({ stores }, { [name]: 'g' }))).message).toContain(name);
    }
  });

  test('a variable changes the field that it names, and no other', async () => {
    const item = fc.record({ id: fc.nat(), tags: fc.array(fc.record({ on: fc.boolean() }), { minLength: 1 }) });
    const property = fc.asyncProperty(fc.array(item, { minLength: 1 }), fc.nat(), fc.nat(), async (list, a, b) => {
      const expected = JSON.parse(JSON.stringify(list));
      const tag = expected[(a %= list.length)].tags[(b %= list[a].tags.length)];
      tag.on = !tag.on;
      expect(quiet(await over({ list }, { [`APP_LIST__${a}__TAGS__${b}__ON`]: `${tag.on}` })).list).toEqual(expected);
    });
    await fc.assert(property, { seed: 13, numRuns: 40 });
  });

  test('a reserved name sets only a key that is there', async () => {
    const [env, options] = [{ APP_ENV: 'qa' }, { reserved: ['APP_ENV'] }];
    expect(quiet(await over({}, env, options))).toEqual({});
    expect(quiet(await over({ env: 'dev' }, env, options))).toEqual({ env: 'qa' });
  });

  test('a variable from a .env file counts only under the option', async () => {
    const below = [
      { a: 1, b: 1, c: 1, d: true },
      dotenv({ APP_A: '2', APP_B: '2', APP_C: '${env:C}', APP_D: 'x' }, 'only'),
    ];
    const env = { APP_B: '3', C: '4' };
    const config = await build(env, [...below, new EnvSource({ prefix: 'APP_', dotenv: true })]);
    expect(config.toObject()).toEqual({ a: 2, b: 3, c: 4, d: 'x' });
    expect(config.explain('a').origin).toMatchObject({ file: '.env', line: 1 });
    expect(JSON.stringify(config.explain('a'))).toContain('APP_A');
    expect(warnings(config)).toEqual([expect.stringMatching(/^\.env:4 .*APP_D/)]);
    expect(quiet(await build(env, [...below, new EnvSource({ prefix: 'APP_' })]))).toEqual({
      a: 1,
      b: 3,
      c: 1,
      d: true,
    });
  });

  test('an encrypted variable is opened, and then takes its type', async () => {
    const open = (text) => text.slice('encrypted:'.length);
    const cipher = {
      isSealed: (text) => text.startsWith('encrypted:'),
      decrypt: async (text) => open(text),
      decryptSync: open,
    };
    const config = await over(layer({ wipe: true }, { cipher }), { APP_WIPE: 'encrypted:false' });
    expect([quiet(config), config.isSecret('wipe')]).toEqual([{ wipe: false }, true]);
  });

  describe('a map of names', () => {
    const names = { db: { port: 'P', host: 'H', tls: { __name: 'T', __format: 'json' } }, unused: { a: 'A' } };
    const mapped = (env, tree = names) => build(env, [{ db: { port: 1, host: 'h' } }, new EnvSource({ names: tree })]);

    test.each([names, { load: () => layer(names) }])('sets keys, typed like what they override', async (tree) => {
      const config = await mapped({ P: '2', H: '', T: '{"on":true}', OTHER: 'x' }, tree);
      expect(quiet(config)).toEqual({ db: { port: 2, host: 'h', tls: { on: true } } });
      expect(config.explain('db.port').origin.source).toBe('environment P');
    });

    test.each([
      [{ T: 'canary72' }, names, 'T cannot be read as json'],
      [{}, { db: { port: 5 } }, "db.port  In the map of variables, give this key a variable's name"],
      [{}, { a: { __name: 'A', __format: 'xml' } }, 'json, number or boolean'],
    ])('refuses %j for %j', async (env, tree, message) => {
      const error = await failure(mapped(env, tree));
      expect(error.message).toContain(message);
      expect(printed(error)).not.toContain('canary72');
    });
  });

  test('with no prefix it is an error that says why', async () => {
    const opaque = { '~standard': { version: 1, vendor: 'other', validate: (value) => ({ value }) } };
    for (const schema of [undefined, opaque]) {
      expect((await failure(build({}, [new EnvSource()], schema))).issues).toMatchObject([{ code: 'NO_SHAPE' }]);
    }
  });

  test("a caller's own context is the one that is read", async () => {
    const source = new EnvSource({ prefix: 'APP_' });
    const load = ({ warn }) => source.load({ env: { APP_A: '2' }, warn, beneath: async () => ({ a: 1 }) });
    const loaded = await load({}).then((result) => result);
    expect(quiet(await build({}, [loaded]))).toEqual({ a: 2 });
  });
});

test('a prefix that is no text is refused', () => {
  for (const options of ['APP_', null, { prefix: undefined }, { prefix: 'A_', names: {} }]) {
    expect(() => new EnvSource(options)).toThrow(TypeError);
  }
});
