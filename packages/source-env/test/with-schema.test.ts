import { EnvSource } from '@layerconf/source-env';
import { builds, dotenv, failure, linksOf, quiet, warnings } from './helpers';
import { libraries } from './libraries';

const cases = builds.flatMap(([method, build]) => libraries.map(([name, library]) => [name, method, library, build]));

describe.each(cases)('%s, by %s', (_, __, library, build) => {
  const { object, strict, string, number, boolean, array, oneOf, byDefault, orElse, named } = library;
  const prefixed = new EnvSource({ prefix: 'APP_' });

  /** Each way for a variable's text to reach the key of its name. */
  const ways = (variables) => [
    [variables, [new EnvSource()]],
    [{}, [dotenv(variables)]],
    [{}, [dotenv(variables, 'only'), new EnvSource({ dotenv: true })]],
    [variables, [Object.fromEntries(Object.keys(variables).map((name) => [name, `\${env:${name}}`]))]],
    [Object.fromEntries(Object.entries(variables).map(([name, text]) => [`APP_${name}`, text])), [prefixed]],
  ];

  async function expectEachWay(variables, keys, expected) {
    for (const [env, sources] of ways(variables))
      expect(quiet(await build(env, sources, object(keys)))).toEqual(expected);
  }

  test('with no prefix, it reads the variables that the schema names and no others', async () => {
    const schema = strict({ PORT: number, ZIP: string, path: byDefault(string, '/'), MODE: byDefault(string, 'a') });
    const config = await build({ PORT: '81', ZIP: '01890', PATH: '/bin', HOME: '/root' }, [new EnvSource()], schema);
    expect(quiet(config)).toEqual({ PORT: 81, ZIP: '01890', path: '/', MODE: 'a' });
    expect(config.explain('PORT').origin.source).toBe('environment PORT');
  });

  test('path never gets PATH where the environment ignores case', async () => {
    const env = new Proxy({ PATH: 'C:\\bin' }, { get: (all, name) => all[String(name).toUpperCase()] });
    for (const source of [new EnvSource(), new EnvSource({ dotenv: true })]) {
      expect(quiet(await build(env, [source], object({ path: byDefault(string, '/') })))).toEqual({ path: '/' });
    }
  });

  test('a variable from a .env file counts only under the option', async () => {
    const schema = object({ A: byDefault(number, 1), B: number });
    const file = dotenv({ A: '2', B: '2' }, 'only');
    expect(quiet(await build({ B: '3' }, [file, new EnvSource({ dotenv: true })], schema))).toEqual({ A: 2, B: 3 });
    expect((await build({ B: '3' }, [file, new EnvSource()], schema)).toObject()).toEqual({ A: 1, B: 3 });
  });

  if (named) {
    test('a key at any depth gets the variable that its metadata names', async () => {
      const db = object({ url: named(string, 'DATABASE_URL'), pool: object({ size: named(number, 'POOL') }) });
      const schema = object({
        db,
        port: named(number, 'PORT'),
        mail: byDefault(object({ to: named(string, 'TO') }), { to: 't' }),
      });
      const env = { DATABASE_URL: 'u', POOL: '5', PORT: '81', url: 'no' };
      const config = await build(env, [{ db: { url: 'old' } }, new EnvSource()], schema);
      expect(quiet(config)).toEqual({ db: { url: 'u', pool: { size: 5 } }, port: 81, mail: { to: 't' } });
      expect(config.explain('db.url').origin.source).toBe('environment DATABASE_URL');
    });

    test("the metadata's name comes before the key's own", async () => {
      const schema = object({ port: named(number, 'PORT') });
      expect(quiet(await build({ port: '1' }, [new EnvSource()], schema))).toEqual({ port: 1 });
      const both = await build({ port: '1', PORT: '2' }, [new EnvSource()], schema);
      expect([both.get('port'), warnings(both)]).toEqual([2, [expect.stringContaining('port is ignored')]]);
    });

    test("a key is secret if its variable's name is a secret's", async () => {
      const config = await build(
        { DB_PASSWORD: '1234' },
        [new EnvSource()],
        object({ a: named(string, 'DB_PASSWORD') }),
      );
      expect([config.get('a'), config.isSecret('a')]).toEqual(['1234', true]);
    });

    test('a variable that the metadata names, and nothing reads, draws a warning', async () => {
      const config = await build(
        { URL: 'u' },
        [{ db: { url: 'old' } }],
        object({ db: object({ url: named(string, 'URL') }) }),
      );
      expect(warnings(config)).toEqual([expect.stringMatching(/URL.*db\.url.*EnvSource\(\)/)]);
    });
  }

  test('a real variable that nothing reads draws a warning that points to EnvSource()', async () => {
    const schema = object({ PORT: byDefault(number, 3000), path: byDefault(string, '/') });
    const config = await build({ PORT: '81', PATH: '/bin' }, [dotenv({})], schema);
    expect([config.get('PORT'), warnings(config)]).toEqual([3000, [expect.stringMatching(/PORT.*EnvSource\(\)/)]]);
    for (const source of [dotenv({ PORT: '1' }), { PORT: '${env:PORT}' }, { PORT: '81' }]) {
      expect(quiet(await build({ PORT: '81' }, [source], schema)).PORT).toBe(81);
    }
    expect((await failure(build({ PORT: '81' }, [dotenv({})], object({ PORT: number })))).message).toContain(
      'EnvSource()',
    );
  });

  test("with a prefix, the schema's keys are known keys", async () => {
    const schema = object({ pool_size: byDefault(number, 5), db: object({ 'max-idle': number, baseURL: string }) });
    const config = await build(
      { APP_POOL_SIZE: '50', APP_DB__MAX_IDLE: '2', APP_DB__BASE_URL: 'u' },
      [prefixed],
      schema,
    );
    expect(quiet(config)).toEqual({ pool_size: 50, db: { 'max-idle': 2, baseURL: 'u' } });
    expect(config.explain('pool_size').origin.source).toBe('environment APP_POOL_SIZE');
  });

  test("the schema's key comes before a .env name that it would drop", async () => {
    const config = await build({ APP_PORT: '81' }, [dotenv({ PORT: '1' }), prefixed], object({ port: number }));
    expect(quiet(config)).toEqual({ port: 81 });
  });

  test.each([
    ['APP_DB_HOST', 'APP_DB__HOST'],
    ['APP_DB__HOTS', 'host'],
  ])('%s draws one warning, which gives %s', async (name, meant) => {
    const config = await build(
      { [name]: 'x' },
      [{ db: {} }, prefixed],
      object({ db: object({ host: byDefault(string, 'h') }) }),
    );
    expect(warnings(config)).toEqual([expect.stringContaining(meant)]);
  });

  test('a mistyped boolean is an error', async () => {
    const error = await failure(build({ APP_WIPE: 'flase' }, [{ wipe: true }, prefixed], object({ wipe: boolean })));
    expect(error.message).toContain('APP_WIPE');
  });

  test('a carriage return after a boolean, a number or a choice is passed over', () =>
    expectEachWay(
      { WIPE: 'false\r', PORT: '81\r', MODE: 'b\r' },
      { WIPE: boolean, PORT: number, MODE: oneOf(['a', 'b']) },
      { WIPE: false, PORT: 81, MODE: 'b' },
    ));

  test('text with commas is a list where the schema wants one', async () => {
    await expectEachWay(
      { ORIGINS: 'a, b', PORTS: '80,443', ONE: '7', ZIPS: '01890,1.10', JSON: '["a,b"]', TEXT: 'a,b' },
      {
        ORIGINS: array(string),
        PORTS: array(number),
        ONE: array(number),
        ZIPS: array(string),
        JSON: array(string),
        TEXT: string,
      },
      { ORIGINS: ['a', 'b'], PORTS: [80, 443], ONE: [7], ZIPS: ['01890', '1.10'], JSON: ['a,b'], TEXT: 'a,b' },
    );
    const schema = object({ origins: array(string) });
    expect(quiet(await build({ APP_ORIGINS: 'a,b' }, [{ origins: ['c'] }, prefixed], schema))).toEqual({
      origins: ['a', 'b'],
    });
  });

  test('broken JSON is not cut at its commas', async () => {
    for (const [env, sources] of ways({ LIST: "['a','b']" })) {
      expect((await failure(build(env, sources, object({ LIST: array(string) })))).issues).toMatchObject([
        { code: 'INVALID' },
      ]);
    }
  });

  test('an empty variable gives the default, but for a string', () =>
    expectEachWay(
      { PORT: '', DEBUG: '', MODE: '', LIST: '', NAME: '' },
      {
        PORT: byDefault(number, 3000),
        DEBUG: byDefault(boolean, true),
        MODE: byDefault(oneOf(['a', 'b']), 'b'),
        LIST: byDefault(array(string), ['a']),
        NAME: byDefault(string, 'n'),
      },
      { PORT: 3000, DEBUG: true, MODE: 'b', LIST: ['a'], NAME: '' },
    ));

  test('an empty variable is an error for a number with no default', async () => {
    for (const [env, sources] of ways({ PORT: '' })) {
      expect((await failure(build(env, sources, object({ PORT: number })))).issues).toMatchObject([{ path: 'PORT' }]);
    }
  });

  if (orElse) {
    test('a fallback does not swallow a value that can be read', () =>
      expectEachWay(
        {
          VERIFY: 'true',
          ON: 'yes',
          PORT: '81',
          PIN: '1234',
          LIST: '1,2',
          DB: '{"port":"5"}',
          SAME: 'false',
          BLANK: '',
        },
        {
          VERIFY: orElse(boolean, false),
          ON: orElse(boolean, false),
          PORT: orElse(number, 3000),
          PIN: orElse(string, 'none'),
          LIST: orElse(array(number), []),
          DB: orElse(object({ port: number }), { port: 1 }),
          SAME: orElse(boolean, false),
          BLANK: orElse(number, 1),
        },
        { VERIFY: true, ON: true, PORT: 81, PIN: '1234', LIST: [1, 2], DB: { port: 5 }, SAME: false, BLANK: 1 },
      ));

    test('a fallback that takes the place of a value draws a warning', async () => {
      for (const [env, sources] of ways({ VERIFY: 'ture' })) {
        const config = await build(env, sources, object({ VERIFY: orElse(boolean, false) }));
        expect([config.get('VERIFY'), warnings(config)]).toEqual([false, [expect.stringContaining('VERIFY')]]);
      }
    });
  }

  test("Kubernetes' service links draw no warning, and pass a strict schema", async () => {
    const env = { ...linksOf('APP'), ...linksOf('APP_DB'), ...linksOf('REDIS') };
    const schema = strict({ port: byDefault(number, 3000), REDIS_PORT: byDefault(number, 6379) });
    expect(quiet(await build(env, [new EnvSource(), prefixed], schema))).toEqual({ port: 3000, REDIS_PORT: 6379 });
  });

  test("a variable sets a field of an item of a file's list, a default list or a new one", async () => {
    const stores = array(object({ name: string, max_size: byDefault(number, 1) }));
    const env = { APP_STORES__0__NAME: 'g', APP_STORES__0__MAX_SIZE: '2' };
    const list = [
      { name: 'a', max_size: 1 },
      { name: 'b', max_size: 1 },
    ];
    const expected = [{ name: 'g', max_size: 2 }, list[1]];
    expect(quiet(await build(env, [{ stores: list }, prefixed], object({ stores }))).stores).toEqual(expected);
    expect(quiet(await build(env, [prefixed], object({ stores: byDefault(stores, list) }))).stores).toEqual(expected);
    expect(quiet(await build(env, [prefixed], object({ stores }))).stores).toEqual([expected[0]]);
    expect((await failure(build({ APP_STORES__1__NAME: 'g' }, [prefixed], object({ stores })))).message).toContain(
      'item 0',
    );
  });
});
