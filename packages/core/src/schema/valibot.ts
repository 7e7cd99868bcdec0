import {
  ANY,
  intersection,
  listOf,
  objectOf,
  oneOf,
  piped,
  typed,
  union,
  withDefault,
  withFallback,
  withMetadata,
  type Part,
  type Read,
} from './shape-parts';

/** A schema, or an action in its pipe. */
interface Valibot extends Record<string, unknown> {
  readonly type: string;
  readonly pipe?: readonly Valibot[];
  readonly entries?: object;
  readonly options: unknown[];
  readonly items?: unknown[];
  readonly getter: () => unknown;
}

export function readValibot(node: unknown, read: Read): Part {
  const schema = node as Valibot;
  const [first, ...steps] = schema.pipe ?? [];
  const start = first ? read(first) : structureOf(schema, read);
  const part = steps.reduce<Part>((before, step) => {
    if (step.kind === 'schema') return piped(before, read(step));
    if (/^to_(?:number|boolean)$/.test(step.type)) return piped(before, typed(step.type.slice('to_'.length)));
    if (step.type.endsWith('integer') && before.types.join() === 'number') return { ...before, types: ['integer'] };
    return withMetadata(before, step.metadata ?? step);
  }, start);
  return 'fallback' in schema ? withFallback(part, schema.fallback) : part;
}

function structureOf(schema: Valibot, read: Read): Part {
  const { type } = schema;
  if (schema.entries) {
    return objectOf(schema.entries, read, schema.rest ? read(schema.rest) : type === 'loose_object' ? ANY : undefined);
  }
  if (schema.items) return listOf([...schema.items, schema.rest].filter(Boolean).map(read));
  if (schema.wrapped) {
    const inner = read(schema.wrapped);
    if (type.startsWith('non_')) return { ...inner, optional: inner.optional && type === 'non_nullable' };
    const part = type.startsWith('null') ? union([inner, oneOf([null])]) : inner;
    if (type === 'nullable') return part;
    return schema.default === undefined ? { ...part, optional: true } : withDefault(part, schema.default);
  }
  switch (type) {
    case 'record':
      return objectOf({}, read, read(schema.value));
    case 'array':
      return listOf([read(schema.item)]);
    case 'union':
    case 'variant':
      return union(schema.options.map(read));
    case 'intersect':
      return intersection(schema.options.map(read));
    case 'enum':
    case 'picklist':
      return oneOf(schema.options);
    case 'literal':
    case 'undefined':
      return oneOf([schema.literal]);
    case 'null':
      return oneOf([null]);
    case 'lazy':
      return schema.async ? ANY : read(schema.getter());
    default:
      return typed(type);
  }
}
