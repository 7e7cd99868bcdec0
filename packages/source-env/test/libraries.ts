import { type } from 'arktype';
import Joi from 'joi';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';

const classic = (z) => ({
  object: z.object,
  strict: z.strictObject,
  loose: (keys) => z.object(keys).passthrough(),
  string: z.string(),
  number: z.number(),
  boolean: z.boolean(),
  array: z.array,
  oneOf: z.enum,
  byDefault: (schema, value) => schema.default(value),
  orElse: (schema, value) => schema.catch(value),
});

/** The same schemas in each library. `object` drops other keys. A member is missing where a library has no such thing. */
export const libraries = Object.entries({
  'zod 4': { ...classic(z), named: (schema, env) => schema.meta({ env }) },
  'zod 3': classic(z3),
  'zod/mini': {
    ...classic(mini),
    loose: mini.looseObject,
    byDefault: mini._default,
    orElse: mini.catch,
    named: (schema, env) => mini.clone(schema, schema.def).register(mini.globalRegistry, { env }),
  },
  valibot: {
    object: v.object,
    strict: v.strictObject,
    loose: v.looseObject,
    string: v.string(),
    number: v.number(),
    boolean: v.boolean(),
    array: v.array,
    oneOf: v.picklist,
    byDefault: v.optional,
    orElse: v.fallback,
    named: (schema, env) => v.pipe(schema, v.metadata({ env })),
  },
  arktype: {
    object: (keys) => type({ ...keys, '+': 'delete' }),
    strict: (keys) => type({ ...keys, '+': 'reject' }),
    loose: type,
    string: type.string,
    number: type.number,
    boolean: type.boolean,
    array: (item) => item.array(),
    oneOf: (values) => type.enumerated(...values),
    byDefault: (schema, value) => schema.default(typeof value === 'object' ? () => value : value),
    named: (schema, env) => schema.configure({ env }),
  },
  joi: {
    object: (keys) => Joi.object(keys).prefs({ stripUnknown: true }).required(),
    strict: (keys) => Joi.object(keys).required(),
    loose: (keys) => Joi.object(keys).unknown().required(),
    string: Joi.string().allow('').required(),
    number: Joi.number().required(),
    boolean: Joi.boolean().required(),
    array: (item) => Joi.array().items(item.optional()).required(),
    oneOf: (values) => Joi.valid(...values).required(),
    byDefault: (schema, value) => schema.optional().default(value),
    orElse: (schema, value) => schema.failover(value),
    named: (schema, env) => schema.meta({ env }),
  },
});
