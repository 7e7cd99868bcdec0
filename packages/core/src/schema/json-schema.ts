import * as parts from './shape-parts';
import type { Part, Read } from './shape-parts';

interface JsonSchema extends Record<string, unknown> {
  readonly $ref?: string;
  readonly enum?: unknown[];
  readonly required?: string[];
  readonly properties?: object;
  readonly patternProperties?: Record<string, unknown>;
  readonly prefixItems?: unknown[];
  readonly anyOf?: unknown[];
  readonly oneOf?: unknown[];
  readonly allOf?: unknown[];
}

export function readJsonSchema(node: unknown, read: Read, root: unknown): Part {
  const schema = node as JsonSchema;
  const { $ref, properties, patternProperties = {}, prefixItems = [], allOf = [] } = schema;
  const values = 'const' in schema ? [schema.const] : schema.enum;
  const others = [...prefixItems, schema.items, schema.additionalProperties, ...Object.values(patternProperties)];
  const rest = others.some(Boolean) ? parts.union(others.filter(Boolean).map(read)) : undefined;
  const required = new Set(schema.required);
  const keys = [...parts.objectOf(properties ?? {}, read).keys!].map(
    ([key, part]) => [key, { ...part, optional: !required.has(key) }] as const,
  );
  const own = values
    ? parts.oneOf(values)
    : { ...parts.typed(...[schema.type].flat()), ...(properties && { keys: new Map(keys) }), rest };
  const choices = schema.anyOf ?? schema.oneOf;
  const part = parts.intersection([
    own,
    choices ? parts.union(choices.map(read)) : parts.ANY,
    ...[...allOf, $ref && target($ref, root)].filter(Boolean).map(read),
  ]);
  return parts.withMetadata('default' in schema ? parts.withDefault(part, schema.default) : part, schema);
}

function target(ref: string, root: unknown): unknown {
  const steps = ref.split('/').map((step) => decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~'));
  return steps.reduce<unknown>((node, step) => (Object(node) as Record<string, unknown>)[step], { '#': root });
}
