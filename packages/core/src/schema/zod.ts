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

/** The definition of a schema, in zod 4 and zod/mini or in zod 3. */
interface Definition extends Record<string, unknown> {
  readonly typeName?: string;
  readonly checks?: readonly { kind?: string; _zod?: { def: Definition } }[];
  readonly effect?: { type: string };
  readonly options: unknown[];
  readonly items: unknown[];
  readonly getter: () => unknown;
}

interface Zod {
  readonly _zod?: { def: Definition; values?: Set<unknown> };
  readonly _def: Definition;
  readonly shape: object;
  readonly meta?: () => unknown;
}

export function readZod(node: unknown, read: Read): Part {
  const schema = node as Zod;
  const registry = Reflect.get(globalThis, '__zod_globalRegistry') as Map<unknown, unknown> | undefined;
  const metadata = schema._zod ? (schema.meta?.() ?? registry?.get(schema)) : schema._def;
  return withMetadata(structureOf(schema, schema._zod?.def ?? schema._def, read), metadata);
}

function structureOf(schema: Zod, def: Definition, read: Read): Part {
  const kind = def.typeName?.slice('Zod'.length).toLowerCase() ?? def.type;
  switch (kind) {
    case 'object': {
      const other = def.catchall ? read(def.catchall) : oneOf([]);
      const rest = def.unknownKeys === 'passthrough' ? ANY : other.enum?.length === 0 ? undefined : other;
      return objectOf(schema.shape, read, rest);
    }
    case 'record': {
      const names = read(def.keyType).enum?.map((key) => [key, def.valueType]) ?? [];
      return objectOf(Object.fromEntries(names) as object, read, read(def.valueType));
    }
    case 'array':
      return listOf([read(def.element ?? def.type)]);
    case 'tuple':
      return listOf([...def.items, def.rest].filter(Boolean).map(read));
    case 'union':
    case 'discriminatedunion':
      return union(def.options.map(read));
    case 'intersection':
      return intersection([read(def.left), read(def.right)]);
    case 'enum':
    case 'nativeenum':
    case 'literal':
      return oneOf([...(schema._zod?.values ?? (def.values ? valuesOf(def.values) : [def.value]))]);
    case 'null':
      return oneOf([null]);
    case 'undefined':
      return oneOf([undefined]);
    case 'never':
      return oneOf([]);
    case 'optional':
    case 'nonoptional':
      return { ...read(def.innerType), optional: kind === 'optional' };
    case 'nullable':
      return union([read(def.innerType), oneOf([null])]);
    case 'default':
    case 'prefault':
      return withDefault(read(def.innerType), def.typeName ? def.defaultValue : () => def.defaultValue);
    case 'catch':
      return withFallback(read(def.innerType), def.catchValue);
    case 'readonly':
    case 'branded':
      return read(def.innerType ?? def.type);
    case 'lazy':
      return read(def.getter());
    case 'pipe':
    case 'pipeline':
      return piped(read(def.in), read(def.out));
    case 'effects':
      return def.effect?.type === 'preprocess' ? piped(ANY, read(def.schema)) : read(def.schema);
    case 'number': {
      const formats = [def.format, ...(def.checks ?? []).map((check) => check.kind ?? check._zod?.def.format)];
      return typed(formats.some((format) => typeof format === 'string' && format.includes('int')) ? 'integer' : kind);
    }
    case 'boolean':
      // Coercion makes true of any text, `false` among them.
      return { ...typed(kind), ...(def.coerce === true && { catches: true }) };
    default:
      return typed(kind === 'template_literal' ? 'string' : kind);
  }
}

/** A TypeScript enum also maps each of its numbers back to its name. */
function valuesOf(values: object): unknown[] {
  return Object.values(values).filter((value) => typeof Reflect.get(values, value as string) !== 'number');
}
