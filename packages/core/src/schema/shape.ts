import type { StandardSchema } from '../standard-schema';
import { readArktype } from './arktype';
import { readJoi } from './joi';
import { readJsonSchema } from './json-schema';
import { ANY, type Part, type Read } from './shape-parts';
import { readValibot } from './valibot';
import { readZod } from './zod';

type Reader = (node: unknown, read: Read, root: unknown) => Part;

interface Described {
  readonly '~standard': { vendor: string; jsonSchema: { input(options: object): unknown } };
  describe(): unknown;
}

const MAX_DEPTH = 200;
const ENDLESS_DEPTH = 12;
const shapes = new WeakMap<object, Part | undefined>();

/**
 * A schema's keys, types, defaults and metadata, or `undefined` if they cannot be read. The shape is finite: where a
 * schema holds itself, it takes anything.
 */
export function shapeOf(schema: StandardSchema): Part | undefined {
  if (!shapes.has(schema)) {
    const described = schema as unknown as Described;
    shapes.set(schema, attempt(() => fromLibrary(described)) ?? attempt(() => fromJsonSchema(described)));
  }
  return shapes.get(schema);
}

/** The JSON Schema of these libraries, where they have one, leaves out too much. */
function fromLibrary(schema: Described): Part | undefined {
  const { vendor } = schema['~standard'];
  if (vendor === 'joi') return walk(schema.describe(), readJoi);
  const reader = { zod: readZod, valibot: readValibot, arktype: readArktype }[vendor];
  return reader && walk(schema, reader);
}

function fromJsonSchema(schema: Described): Part {
  const options = { target: 'draft-2020-12', libraryOptions: { unrepresentable: 'any' } };
  return walk(schema['~standard'].jsonSchema.input(options), readJsonSchema);
}

function attempt(work: () => Part | undefined): Part | undefined {
  try {
    const part = work();
    return part?.keys || part?.types.length ? part : undefined;
  } catch {
    return undefined;
  }
}

function walk(root: unknown, reader: Reader): Part {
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
  return read(root);
}
