import { EnvSource } from '@layerconf/source-env';
import { layer } from '@layerconf/core';
import { type } from 'arktype';
import Joi from 'joi';
import * as v from 'valibot';
import { z } from 'zod';
import { builds, dotenv, quiet } from './helpers';

describe.each(builds)('a schema with rules of its own, by %s', (_, build) => {
  test.each([
    ["zod's coercion", z.coerce.number().default(3), '', 3],
    ["zod's pipe", z.string().transform(Number).pipe(z.number()).default(3), '', 3],
    ["zod's stringbool", z.stringbool().default(true), '', true],
    ["valibot's pipe", v.optional(v.pipe(v.string(), v.transform(Number), v.number()), '3'), '', 3],
    ["arktype's parser", type('string.numeric.parse').default('3'), '', 3],
    ['a coerced boolean', z.coerce.boolean(), 'false', false],
    ['a coerced boolean', z.coerce.boolean().default(true), '', false],
    ['its own way to split', z.preprocess((text) => text.split(';'), z.array(z.string())), 'a,b;c', ['a,b', 'c']],
    ['its own way to read', z.preprocess((text) => text === 'true', z.boolean()).catch(false), 'true', true],
    ['a union with a fallback', z.union([z.number(), z.literal('auto')]).catch('auto'), '5', 5],
    ['a tidied value that is the fallback', z.string().toLowerCase().catch('info'), 'INFO', 'info'],
  ])('for %s, reads a variable as it means to', async (_, rule, text, expected) => {
    const object = rule.kind === 'schema' ? v.object : Array.isArray(rule) ? type : z.object;
    for (const [env, source] of [
      [{}, dotenv({ A: text })],
      [{ APP_A: text }, new EnvSource({ prefix: 'APP_' })],
    ]) {
      expect(quiet(await build(env, [source], object({ A: rule })))).toEqual({ A: expected });
    }
  });

  test('warns where a bound makes it take its fallback', async () => {
    const config = await build({ A: '3' }, [new EnvSource()], z.object({ A: z.number().min(10).catch(10) }));
    expect(config.warnings).toMatchObject([{ code: 'REPLACED_VALUE', origin: { source: 'environment A' } }]);
  });

  test('an empty variable leaves the value of a file, and not the default', async () => {
    const schema = z.object({ A: z.number().default(1) });
    expect(quiet(await build({ A: '' }, [{ A: 2 }, new EnvSource()], schema))).toEqual({ A: 2 });
  });

  test('the pieces of a secret are secret', async () => {
    const config = await build({ A: 'redis://:can,ary72@h' }, [new EnvSource()], z.object({ A: z.array(z.string()) }));
    expect(config.toJSON()).toEqual({ A: ['[secret]', '[secret]'] });
  });

  test.each([
    Joi.object({ a: Joi.number() }).rename('old', 'a'),
    z.object({ old: z.number() }).transform(({ old }) => ({ a: old })),
    z.preprocess(({ old }) => ({ a: old }), z.object({ a: z.number() })),
    v.pipe(
      v.looseObject({}),
      v.transform(({ old }) => ({ a: old })),
      v.object({ a: v.number() }),
    ),
  ])('draws no warning for a key that it renames (%#)', async (schema) => {
    expect(quiet(await build({}, [layer({ old: 1 }, { file: 'a.yaml' })], schema))).toEqual({ a: 1 });
  });
});
