import type { StandardSchema } from '@layerconf/core';

export type Validate = StandardSchema['~standard']['validate'];
export type Outcome = Awaited<ReturnType<Validate>>;

/** A function as a Standard Schema. The builder reads an issue by its `vendor`'s conventions. */
export function schemaOf(validate: Validate, vendor = 'layerconf'): StandardSchema {
  return { '~standard': { version: 1, vendor, validate } };
}

/** A rejection. For a secret the builder drops `message`, and words its own from `expected` or `code`. */
export function rejection(message: string, facts: { expected?: string; code?: string } = {}): Outcome {
  return { issues: [{ message, ...facts }] };
}
