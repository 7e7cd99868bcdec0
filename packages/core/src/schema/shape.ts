import type { StandardSchema } from '../standard-schema';
import { readArktype } from './arktype';
import { readJoi } from './joi';
import { readJsonSchema } from './json-schema';
import { ANY, type Part, type Read } from './shape-parts';
import { readValibot } from './valibot';
import { readZod } from './zod';

type Reader = (node: unknown, read: Read, root: unknown) => Part;

/** These are read from their own nodes: their JSON Schema, where they have one, leaves out too much. */
const READERS: Record<string, Reader> = { zod: readZod, valibot: readValibot, arktype: readArktype, joi: readJoi };
const MAX_DEPTH = 200;
const ENDLESS_DEPTH = 12;
const shapes = new WeakMap<object, Part | undefined>();

/**
 * A schema's keys, types, defaults and metadata, or `undefined` if they cannot be read. The shape is finite: where a
 * schema holds itself, it takes anything.
 */
export function shapeOf(schema: StandardSchema): Part | undefined {
  if (Object(schema) !== schema) return undefined;
  if (!shapes.has(schema)) {
    const reader = READERS[schema['~standard']?.vendor];
    shapes.set(schema, (reader && walk(schema, reader)) ?? walk(jsonSchemaOf(schema), readJsonSchema));
  }
  return shapes.get(schema);
}

function jsonSchemaOf(schema: StandardSchema): unknown {
  try {
    const { jsonSchema } = schema['~standard'] as unknown as { jsonSchema: { input(options: object): unknown } };
    return jsonSchema.input({ target: 'draft-2020-12', libraryOptions: { unrepresentable: 'any' } });
  } catch {
    return undefined;
  }
}

function walk(root: unknown, reader: Reader): Part | undefined {
  const seen = new Map<unknown, Part>();
  let depth = 0;
  let limit = MAX_DEPTH;
  const read: Read = (node) => {
    // A schema that makes a new copy of itself at each level is never seen twice.
    if (depth === MAX_DEPTH) limit = ENDLESS_DEPTH;
    if (!seen.has(node) && depth < limit) {
      seen.set(node, ANY);
      depth++;
      try {
        seen.set(node, reader(node, read, root));
      } catch {
        // One node that cannot be read leaves the others readable.
      }
      depth--;
    }
    return seen.get(node) ?? ANY;
  };
  const part = read(root);
  return part.keys || part.types.length > 0 ? part : undefined;
}
