import { layer } from '@layerconf/core';
import { EnvSource } from '@layerconf/source-env';
import { type } from 'arktype';
import Joi from 'joi';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { builds, dotenv, failure, linksOf, quiet, warnings } from './helpers';
import { libraries } from './libraries';

const objectOf = (A) => {
  const { vendor } = A['~standard'];
  return vendor === 'joi' ? Joi.object({ A }) : (vendor === 'valibot' ? v : A._zod ? z : z3).object({ A });
};
const toNumber = v.pipe(v.string(), v.transform(Number));

describe.each(builds)('by %s', (_, build) => {
  const read = (rule, A) => build({ A }, [new EnvSource()], objectOf(rule));

  test.each([
    [z.string().transform(Number).default(3), '', 3],
    [
      z3
        .string()
        .default('3')
        .transform((text) => parseInt(text)),
      '',
      3,
    ],
    [v.optional(toNumber, '3'), '', 3],
    [z.coerce.bigint().default(3n), '', 3n],
    [z.number(), '81 ', 81],
    [z.enum(['', 'a']).catch('a'), '', ''],
    [z.boolean().default(true).catch(false), '', true],
    [Joi.number().failover(3), '', 3],
    [z.union([z.string().toUpperCase(), z.number().catch(1)]), 'x', 'X'],
    [z.array(z.number().catch(0)), '1,2', [1, 2]],
    [
      z
        .string()
        .transform((text) => parseInt(text) * 1000)
        .catch(1000),
      '1s',
      1000,
    ],
    [Joi.string().lowercase().failover('info'), 'INFO', 'info'],
    [v.pipe(v.fallback(v.string(), 'a'), v.toLowerCase()), 'A', 'a'],
  ])('a variable is read as it is meant (%#)', async (rule, text, expected) => {
    expect(quiet(await read(rule, text))).toEqual({ A: expected });
  });

  test.each([
    [z.url().optional().catch(undefined), 'nope', undefined],
    [
      z
        .number()
        .min(100)
        .catch(({ issues }) => issues.length),
      '81',
      1,
    ],
    [z.string().transform(Number).pipe(z.number()).catch(3), 'x', 3],
    [z3.string().transform(Number).pipe(z3.number()).catch(3), 'x', 3],
    [v.fallback(v.pipe(toNumber, v.number()), 3), 'x', 3],
    [
      Joi.number()
        .min(100)
        .failover(() => 300),
      '81',
      300,
    ],
    [z.array(z.number().catch(0)), '1,x', [1, 0]],
    [z.coerce.number(), '', 0],
    [z.preprocess(Number, z.number()), '', 0],
  ])('a value that the schema replaces draws one warning (%#)', async (rule, text, expected) => {
    const config = await read(rule, text);
    expect(config.get('A')).toEqual(expected);
    expect(config.warnings).toMatchObject([{ code: 'REPLACED_VALUE', origin: { source: 'environment A' } }]);
  });

  test('text keeps its spaces where it overrides a number', async () => {
    expect(quiet(await build({ A: ' 5' }, [{ A: 1 }, new EnvSource()], objectOf(z.string())))).toEqual({ A: ' 5' });
  });

  test('a list that cannot be read is shown its form', async () => {
    expect((await failure(read(z.array(z.string()), "['a']"))).message).toContain('["a","b"]');
  });

  test('a dotted key draws a warning where arktype keeps it', async () => {
    const file = layer({ 'server.port': 2, server: {} }, { file: 'a.yaml' });
    expect(warnings(await build({}, [file], type({ server: { port: 'number = 1' } })))).toEqual([
      expect.stringContaining('does not nest'),
    ]);
  });

  test('comments and templates draw no warning', async () => {
    const file = layer({ '#': 'a', _note: 'b', '.base': { c: 1 }, A: 1 }, { file: 'a.json' });
    expect(quiet(await build({}, [file], objectOf(z.number())))).toEqual({ A: 1 });
  });

  describe.each(libraries)('%s', (_, { object, string, number, byDefault, named }) => {
    const schema = object({ db: object({ host: string }) });
    const prefixed = (options) => new EnvSource({ prefix: 'APP_', ...options });

    test('the error of a key that is missing gives the right name for it', async () => {
      expect((await failure(build({ APP_DB_HOST: 'x' }, [prefixed()], schema))).message).toContain('APP_DB__HOST');
    });

    test('a prefixed name in a .env file draws a warning if nothing reads it', async () => {
      const file = dotenv({ APP_DB__HOST: 'x', APP_OTHER: 'y' }, 'only');
      const over = (host, env, options) => build(env, [{ db: { host } }, file, prefixed(options)], schema);
      expect(warnings(await over('h', {}))).toEqual([expect.stringMatching(/^\.env:1 .*APP_DB__HOST.*dotenv: true/)]);
      expect(quiet(await over('h', { APP_DB__HOST: 'r' })).db.host).toBe('r');
      expect(quiet(await over('${env:APP_DB__HOST}.local', {})).db.host).toBe('x.local');
    });

    if (named) {
      test('so does one that the schema names', async () => {
        const url = object({ url: byDefault(named(string, 'DATABASE_URL'), 'd') });
        const file = dotenv({ DATABASE_URL: 'x' });
        expect((await build({}, [file, new EnvSource()], url)).warnings).toMatchObject([{ code: 'UNREAD_VARIABLE' }]);
        expect(quiet(await build({}, [file, new EnvSource({ dotenv: true }), { url: 'y' }], url))).toEqual({
          url: 'y',
        });
      });
    }

    test('a service link is named wherever it lands, and nowhere else', async () => {
      const env = linksOf('REDIS');
      const asText = await build(env, [new EnvSource()], object({ REDIS_PORT: string }));
      expect(asText.warnings).toMatchObject([{ code: 'SERVICE_LINK' }]);
      const port = object({ REDIS_PORT: byDefault(number, 1) });
      expect((await failure(build(env, [dotenv({ REDIS_PORT: '2' })], port))).message).toContain('service links');
      expect(quiet(await build(env, [{}], port))).toEqual({ REDIS_PORT: 1 });
      expect(quiet(await build(env, [new EnvSource()], object({ REDIS_SERVICE_PORT: number })))).toEqual({
        REDIS_SERVICE_PORT: 80,
      });
    });
  });
});
