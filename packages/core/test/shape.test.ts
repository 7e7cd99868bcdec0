import { scope, type } from 'arktype';
import Joi from 'joi';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { shapeOf } from '../src/schema/shape';

const meta = { env: 'DB_URL', secret: true, description: 'Where' };
const fromJson = (json) => ({
  '~standard': { version: 1, vendor: 'other', validate: (value) => ({ value }), jsonSchema: { input: () => json } },
});
const classic = (z, url) =>
  z.object({
    port: z.number().int().default(80),
    level: z.enum(['a', 'b']).optional(),
    name: z.string().nullable(),
    tags: z.array(z.string()),
    size: z.string().transform(Number),
    since: z.date(),
    db: z.object({ url }).and(z.object({ pool: z.number() })),
    store: z.union([z.object({ kind: z.literal('a'), dir: z.string() }), z.object({ kind: z.literal('b') })]),
    limits: z.record(z.string(), z.number()),
  });

const schemas = {
  zod: classic(z, z.string().meta(meta).min(1)),
  zod3: classic(z3, z3.string().describe('Where')),
  mini: mini.object({
    port: mini._default(mini.int(), 80),
    level: mini.optional(mini.enum(['a', 'b'])),
    name: mini.nullable(mini.string()),
    tags: mini.array(mini.string()),
    size: mini.pipe(mini.string(), mini.transform(Number)),
    since: mini.date(),
    db: mini.intersection(
      mini.object({ url: mini.string().register(mini.globalRegistry, meta) }),
      mini.object({ pool: mini.number() }),
    ),
    store: mini.union([
      mini.object({ kind: mini.literal('a'), dir: mini.string() }),
      mini.object({ kind: mini.literal('b') }),
    ]),
    limits: mini.record(mini.string(), mini.number()),
  }),
  valibot: v.object({
    port: v.optional(v.pipe(v.number(), v.integer()), 80),
    level: v.optional(v.picklist(['a', 'b'])),
    name: v.nullable(v.string()),
    tags: v.array(v.string()),
    size: v.pipe(v.string(), v.transform(Number)),
    since: v.date(),
    db: v.intersect([
      v.object({ url: v.pipe(v.string(), v.metadata({ env: 'DB_URL', writeOnly: true }), v.description('Where')) }),
      v.object({ pool: v.number() }),
    ]),
    store: v.variant('kind', [v.object({ kind: v.literal('a'), dir: v.string() }), v.object({ kind: v.literal('b') })]),
    limits: v.record(v.string(), v.number()),
  }),
  arktype: type({
    port: 'number.integer = 80',
    'level?': "'a' | 'b'",
    name: 'string | null',
    tags: 'string[]',
    size: 'string.numeric.parse',
    since: 'Date',
    db: type({ url: type.string.configure(meta) }).and({ pool: 'number' }),
    store: type({ kind: "'a'", dir: 'string' }).or({ kind: "'b'" }),
    limits: 'Record<string, number>',
  }).pipe((all) => all),
  joi: Joi.object({
    port: Joi.number().port().default(80),
    level: Joi.valid('a', 'b'),
    name: Joi.string().allow(null).required(),
    tags: Joi.array().items(Joi.string()),
    size: Joi.string().custom(Number),
    since: Joi.date(),
    db: Joi.object({ url: Joi.string().description('Where').meta(meta), pool: Joi.number() }),
    store: Joi.alternatives(
      Joi.object({ kind: Joi.valid('a').required(), dir: Joi.string().required() }),
      Joi.object({ kind: Joi.valid('b').required() }),
    ),
    limits: Joi.object().pattern(/./, Joi.number()),
  }),
  'JSON Schema': fromJson({
    $ref: '#/$defs/a~1b',
    $defs: {
      url: { type: 'string', ...meta },
      'a/b': {
        type: 'object',
        required: ['name'],
        properties: {
          port: { type: 'integer', default: 80 },
          level: { enum: ['a', 'b'] },
          name: { type: ['string', 'null'] },
          tags: { type: 'array', items: { type: 'string' } },
          size: { type: 'string' },
          since: true,
          db: {
            allOf: [{ properties: { url: { $ref: '#/$defs/url' } } }, { properties: { pool: { type: 'number' } } }],
          },
          store: {
            oneOf: [
              { properties: { kind: { const: 'a' }, dir: { type: 'string' } }, required: ['kind', 'dir'] },
              { properties: { kind: { const: 'b' } }, required: ['kind'] },
            ],
          },
          limits: { type: 'object', additionalProperties: { type: 'number' } },
        },
      },
    },
  }),
};

const at = (schema, ...path) => path.reduce((shape, key) => shape.keys.get(key), shapeOf(schema));

test.each(Object.entries(schemas))('the shape of a schema of %s is read', (name, schema) => {
  expect(at(schema, 'port')).toMatchObject({ types: ['integer'], optional: true, default: 80 });
  expect(at(schema, 'level')).toMatchObject({ types: ['string'], optional: true, enum: ['a', 'b'] });
  expect(at(schema, 'name')).toMatchObject({ types: ['string', 'null'], optional: false });
  expect(at(schema, 'tags')).toMatchObject({ types: ['array'], rest: { types: ['string'] } });
  expect([at(schema, 'size').types, at(schema, 'since').types]).toEqual([['string'], []]);
  expect(at(schema, 'db', 'url')).toMatchObject(name === 'zod3' ? { description: 'Where' } : meta);
  expect(at(schema, 'db', 'pool').types).toEqual(['number']);
  expect(at(schema, 'store', 'kind')).toMatchObject({ enum: ['a', 'b'], optional: false });
  expect(at(schema, 'store', 'dir').optional).toBe(true);
  expect(at(schema, 'limits').rest.types).toEqual(['number']);
  expect(at(schema)).toBe(at(schema));
});

test('a schema that holds itself has a finite shape', () => {
  const zod = z.object({ name: z.string(), next: z.lazy(() => zod) });
  const valibot = v.object({ name: v.string(), next: v.lazy(() => valibot) });
  const endless = () => z3.object({ next: z3.lazy(endless), other: z3.lazy(endless), name: z3.string() });
  const depthOf = (shape) => (shape.keys ? 1 + depthOf(shape.keys.get('next')) : 0);
  for (const schema of [
    zod,
    valibot,
    endless(),
    scope({ node: { name: 'string', 'next?': 'node' } }).export().node,
    Joi.object({ name: Joi.string(), next: Joi.link('#node') }).id('node'),
    fromJson({ properties: { name: { type: 'string' }, next: { $ref: '#' } } }),
  ]) {
    expect(at(schema, 'name').types).toEqual(['string']);
    expect(depthOf(at(schema))).toBeLessThan(200);
  }
});

test('a fallback is a default, and a default that varies or throws is not stated', () => {
  const fallbacks = [z.number().catch(1), z3.number().catch(1), v.fallback(v.number(), 1), Joi.number().failover(1)];
  for (const schema of fallbacks) expect(at(schema)).toMatchObject({ types: ['number'], default: 1, optional: true });
  for (const make of [Math.random, () => JSON.parse('')]) {
    expect(at(z.number().default(make))).toMatchObject({ types: ['number'], default: undefined, optional: true });
  }
});

test('a schema that tells nothing has no shape', () => {
  const bare = { '~standard': { version: 1, vendor: 'zod', validate: (value) => ({ value }) } };
  expect([bare, z.any(), v.custom(() => true), fromJson(null)].map((schema) => at(schema))).toEqual(
    Array(4).fill(undefined),
  );
});
