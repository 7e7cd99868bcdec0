import * as parts from './shape-parts';
import type { Part, Read } from './shape-parts';

/** The definition of a schema, in zod 4 and zod/mini or in zod 3. */
interface Definition extends Record<string, unknown> {
  readonly typeName?: string;
  readonly checks?: readonly { kind?: string; _zod?: { def: Definition } }[];
  readonly effect?: { type: string };
  readonly innerType: { safeParse(value: unknown): { success: boolean } };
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
  return parts.withMetadata(structureOf(schema, schema._zod?.def ?? schema._def, read), metadata);
}

function structureOf(schema: Zod, def: Definition, read: Read): Part {
  const kind = def.typeName?.slice('Zod'.length).toLowerCase() ?? def.type;
  switch (kind) {
    case 'object': {
      const other = def.catchall ? read(def.catchall) : parts.oneOf([]);
      const rest = def.unknownKeys === 'passthrough' ? parts.ANY : other.enum?.length === 0 ? undefined : other;
      return parts.objectOf(schema.shape, read, rest);
    }
    case 'record': {
      const names = read(def.keyType).enum?.map((key) => [key, def.valueType]) ?? [];
      return parts.objectOf(Object.fromEntries(names) as object, read, read(def.valueType));
    }
    case 'array':
      return parts.listOf([read(def.element ?? def.type)]);
    case 'tuple':
      return parts.listOf([...def.items, def.rest].filter(Boolean).map(read));
    case 'union':
    case 'discriminatedunion':
      return parts.union(def.options.map(read));
    case 'intersection':
      return parts.intersection([read(def.left), read(def.right)]);
    case 'enum':
    case 'nativeenum':
    case 'literal':
      return parts.oneOf([...(schema._zod?.values ?? (def.values ? valuesOf(def.values) : [def.value]))]);
    case 'null':
      return parts.oneOf([null]);
    case 'undefined':
      return parts.oneOf([undefined]);
    case 'never':
      return parts.oneOf([]);
    case 'optional':
    case 'nonoptional':
      return { ...read(def.innerType), optional: kind === 'optional' };
    case 'nullable':
      return parts.union([read(def.innerType), parts.oneOf([null])]);
    case 'default':
    case 'prefault':
      return parts.withDefault(read(def.innerType), def.typeName ? def.defaultValue : () => def.defaultValue);
    case 'catch':
      return parts.withFallback(
        read(def.innerType),
        def.catchValue,
        (value) => !def.innerType.safeParse(value).success,
      );
    case 'readonly':
    case 'branded':
      return read(def.innerType ?? def.type);
    case 'lazy':
      return read(def.getter());
    case 'pipe':
    case 'pipeline':
      return parts.piped(read(def.in), read(def.out));
    case 'effects':
      if (def.effect?.type === 'preprocess') return parts.piped(parts.ANY, read(def.schema));
      return def.effect?.type === 'transform' ? parts.transformed(read(def.schema)) : read(def.schema);
    case 'number': {
      const formats = [def.format, ...(def.checks ?? []).map((check) => check.kind ?? check._zod?.def.format)];
      return parts.typed(
        formats.some((format) => typeof format === 'string' && format.includes('int')) ? 'integer' : kind,
      );
    }
    case 'boolean':
      return { ...parts.typed(kind), ...(def.coerce === true && { coerces: true }) };
    default:
      return parts.typed(kind === 'template_literal' ? 'string' : kind);
  }
}

/** A TypeScript enum also maps each of its numbers back to its name. */
function valuesOf(values: object): unknown[] {
  return Object.values(values).filter((value) => typeof Reflect.get(values, value as string) !== 'number');
}
