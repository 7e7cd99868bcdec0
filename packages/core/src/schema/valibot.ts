import * as parts from './shape-parts';
import type { Part, Read } from './shape-parts';

/** A schema, or an action in its pipe. */
interface Valibot extends Record<string, unknown> {
  readonly type: string;
  readonly pipe?: readonly Valibot[];
  readonly entries?: object;
  readonly options: unknown[];
  readonly items?: unknown[];
  readonly getter: () => unknown;
  readonly '~run': (dataset: object, config: object) => { value?: unknown };
}

const FELL_BACK = Symbol();

export function readValibot(node: unknown, read: Read): Part {
  const schema = node as Valibot;
  const [first, ...steps] = schema.pipe ?? [];
  const start = first ? read(first) : structureOf(schema, read);
  const part = steps.reduce<Part>((before, step) => {
    if (step.kind === 'schema') return parts.piped(before, read(step));
    if (/^(?:to|parse)_(?:number|boolean)$/.test(step.type))
      return parts.piped(before, parts.typed(step.type.split('_')[1]));
    if (/transform$|^parse_|^to_(?:date|bigint|string)$/.test(step.type)) return parts.transformed(before);
    if (step.type.endsWith('integer') && before.types.join() === 'number') return { ...before, types: ['integer'] };
    return parts.withMetadata(before, step.metadata ?? step);
  }, start);
  // A pipe has the members of its first schema, the fallback among them.
  if (!('fallback' in schema) || part.fallsBack) return part;
  const marked = { ...schema, fallback: FELL_BACK };
  const fallsBack = (value: unknown): boolean => !schema.async && marked['~run']({ value }, {}).value === FELL_BACK;
  return parts.withFallback(part, schema.fallback, fallsBack);
}

function structureOf(schema: Valibot, read: Read): Part {
  const { type } = schema;
  if (schema.entries) {
    return parts.objectOf(
      schema.entries,
      read,
      schema.rest ? read(schema.rest) : type === 'loose_object' ? parts.ANY : undefined,
    );
  }
  if (schema.items) return parts.listOf([...schema.items, schema.rest].filter(Boolean).map(read));
  if (schema.wrapped) {
    const inner = read(schema.wrapped);
    if (type.startsWith('non_')) return { ...inner, optional: inner.optional && type === 'non_nullable' };
    const part = type.startsWith('null') ? parts.union([inner, parts.oneOf([null])]) : inner;
    if (type === 'nullable') return part;
    return schema.default === undefined ? { ...part, optional: true } : parts.withDefault(part, schema.default);
  }
  switch (type) {
    case 'record':
      return parts.objectOf({}, read, read(schema.value));
    case 'array':
      return parts.listOf([read(schema.item)]);
    case 'union':
    case 'variant':
      return parts.union(schema.options.map(read));
    case 'intersect':
      return parts.intersection(schema.options.map(read));
    case 'enum':
    case 'picklist':
      return parts.oneOf(schema.options);
    case 'literal':
    case 'undefined':
      return parts.oneOf([schema.literal]);
    case 'null':
      return parts.oneOf([null]);
    case 'lazy':
      return schema.async ? parts.ANY : read(schema.getter());
    default:
      return parts.typed(type);
  }
}
