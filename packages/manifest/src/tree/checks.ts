import type { StandardSchema } from '@layerconf/core';
import { rejection, schemaOf, type Outcome, type Validate } from '../schemas';
import { parseDuration } from './duration';
import type { SettingNode } from './types';

interface JoiResult {
  readonly value: unknown;
  readonly error?: { readonly message: string; readonly details?: readonly JoiDetail[] } | null;
}

interface JoiDetail {
  readonly message: string;
  readonly type: string;
  /** Dotted text before joi 11. */
  readonly path: string | readonly (string | number)[];
}

/** The schemas of one setting, in the order to run them. `advice` says how to give it a value. */
export function checksOf({ required, schema, coerce }: SettingNode, advice: string): StandardSchema[] {
  const { validate, vendor } = standard(schema);
  const wantsArray = coerce?.to === 'array';
  const check: Validate = async (value, options) => {
    if (value === undefined) return required ? rejection(`is required, but is not set. ${advice}`) : { value };
    // That has been reported by the check before this one.
    if (wantsArray && !Array.isArray(value)) return { value };
    const result = await validate(value, options);
    return result.issues || coerce?.from !== 'duration' ? result : toNumber(result.value, coerce.to);
  };
  return [...(wantsArray ? [ARRAY] : []), schemaOf(check, vendor)];
}

// The builder answers the rejection of JSON text with the array that it spells.
const ARRAY = schemaOf((value) =>
  value === undefined || Array.isArray(value)
    ? { value }
    : rejection('is not a JSON array, such as ["a", "b"]', { expected: 'array' }),
);

function toNumber(value: unknown, unit: string): Outcome {
  const milliseconds = typeof value === 'string' ? parseDuration(value) : undefined;
  if (milliseconds === undefined)
    return rejection('is not an ISO 8601 duration, such as PT90S', { code: 'isoDuration' });
  return { value: unit === 'seconds' ? Math.round(milliseconds / 1000) : milliseconds };
}

function standard(schema: SettingNode['schema']): { validate: Validate; vendor?: string } {
  if (!schema) return { validate: (value) => ({ value }) };
  if (!('~standard' in schema)) return { validate: (value) => fromJoi(schema.validate(value as never) as JoiResult) };
  const props = (schema as StandardSchema)['~standard'];
  return { vendor: props.vendor, validate: (value, options) => props.validate(value, options) };
}

function fromJoi({ value, error }: JoiResult): Outcome {
  if (!error) return { value };
  // An error of the user's own, given to joi's .error(), has no details.
  const issues = error.details?.map(({ message, type, path }) => ({
    message,
    type,
    path: typeof path !== 'string' ? path : path === 'value' ? [] : path.split('.'),
  }));
  return { issues: issues ?? [{ message: error.message }] };
}
