import * as parts from './shape-parts';
import type { Part, Read } from './shape-parts';

interface Branch {
  readonly schema?: unknown;
  readonly then?: unknown;
  readonly otherwise?: unknown;
  readonly switch?: readonly Branch[];
}

/** What joi's `describe()` gives. Its JSON Schema leaves out metadata, failovers and renames. */
interface Description {
  readonly type: string;
  readonly flags?: Record<string, unknown>;
  readonly allow?: readonly unknown[];
  readonly metas?: readonly unknown[];
  readonly rules?: readonly { name: string }[];
  readonly keys?: object;
  readonly patterns?: readonly { rule: unknown }[];
  readonly renames?: readonly { from: unknown }[];
  readonly items?: readonly unknown[];
  readonly ordered?: readonly unknown[];
  readonly matches?: readonly Branch[];
  readonly whens?: readonly Branch[];
}

export function readJoi(node: unknown, read: Read): Part {
  const schema = node as Description;
  const { flags = {}, allow = [], metas = [], whens = [] } = schema;
  const allowed = parts.oneOf(allow.filter((value) => value === null || typeof value !== 'object'));
  let part = flags.only ? allowed : parts.union([structureOf(schema, read), allowed]);
  if (whens.length > 0)
    part = parts.intersection([part, parts.union([...whens.flatMap(schemasOf).map(read), parts.ANY])]);
  part = { ...part, optional: flags.presence !== 'required' };
  if (schema.rules?.some(({ name }) => name === 'custom')) part = parts.transformed(part);
  if ('default' in flags) part = parts.withDefault(part, stated(flags.default));
  if ('failover' in flags) part = parts.withFallback(part, stated(flags.failover));
  return [flags, ...metas].reduce(parts.withMetadata, part);
}

function structureOf(schema: Description, read: Read): Part {
  const { type, keys, patterns = [], renames = [], items = [], ordered = [], matches = [], rules = [] } = schema;
  if (type === 'array') return parts.listOf([...ordered, ...items].map(read));
  if (type === 'alternatives') return parts.union(matches.flatMap(schemasOf).map(read));
  if (type !== 'object')
    return parts.typed(rules.some(({ name }) => /^(?:integer|port)$/.test(name)) ? 'integer' : type);
  const open = !keys || schema.flags?.unknown || renames.some(({ from }) => typeof from !== 'string');
  const oldNames = renames.flatMap(({ from }) => (typeof from === 'string' ? [[from, { type: 'any' }]] : []));
  const rest = patterns.length > 0 || open ? parts.union(patterns.map(({ rule }) => read(rule))) : undefined;
  return parts.objectOf({ ...(Object.fromEntries(oldNames) as object), ...keys }, read, rest);
}

const schemasOf = (branch: Branch): unknown[] =>
  [branch.schema, branch.then, branch.otherwise, ...(branch.switch ?? []).flatMap(schemasOf)].filter(Boolean);

/** joi describes a default that it works out from other values as an object with one of these keys. */
const stated = (value: unknown): unknown =>
  ['ref', 'special', 'template'].some((key) => key in Object(value)) ? undefined : value;
