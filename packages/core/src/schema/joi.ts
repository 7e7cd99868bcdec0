import * as parts from './shape-parts';
import type { Part, Read } from './shape-parts';

interface Branch {
  readonly schema?: unknown;
  readonly then?: unknown;
  readonly otherwise?: unknown;
  readonly switch?: readonly Branch[];
}

/** A schema of joi. Its JSON Schema leaves out metadata, failovers and renames, and `describe()` throws for some. */
interface Joi {
  readonly type: string;
  failover(value: unknown): { validate(value: unknown): { value: unknown } };
  readonly _flags: Record<string, unknown>;
  readonly _valids: { values(): unknown[] } | null;
  readonly _preferences: { allowUnknown?: boolean; stripUnknown?: unknown } | null;
  readonly _rules: readonly { name: string }[];
  readonly $_terms: {
    readonly keys?: readonly { key: string; schema: unknown }[] | null;
    readonly patterns?: readonly { rule: unknown }[] | null;
    readonly renames?: readonly { from: unknown }[] | null;
    readonly whens?: readonly Branch[] | null;
    readonly matches: readonly Branch[];
    readonly items: readonly unknown[];
    readonly ordered: readonly unknown[];
    readonly metas: readonly unknown[];
  };
}

const FELL_BACK = Symbol();

export function readJoi(node: unknown, read: Read): Part {
  const { _flags: flags, _valids: valids, _rules: rules, $_terms: terms } = node as Joi;
  const allowed = parts.oneOf(valids?.values().filter((value) => value === null || typeof value !== 'object') ?? []);
  let part = flags.only ? allowed : parts.union([structureOf(node as Joi, read), allowed]);
  if (terms.whens) part = parts.intersection([part, parts.union([...branches(terms.whens).map(read), parts.ANY])]);
  part = { ...part, optional: flags.presence !== 'required' };
  if (rules.some(({ name }) => name === 'custom')) part = parts.transformed(part);
  if ('default' in flags) part = parts.withDefault(part, stated(flags.default));
  const fallsBack = (value: unknown): boolean => (node as Joi).failover(FELL_BACK).validate(value).value === FELL_BACK;
  if ('failover' in flags && part.optional && !('default' in flags)) part = { ...part, needsValue: true };
  if ('failover' in flags) part = parts.withFallback(part, stated(flags.failover), fallsBack);
  return [flags, ...terms.metas].reduce(parts.withMetadata, part);
}

function structureOf(
  { type, _flags: flags, _preferences: preferences, _rules: rules, $_terms: terms }: Joi,
  read: Read,
): Part {
  if (type === 'array') return parts.listOf([...terms.ordered, ...terms.items].map(read));
  if (type === 'alternatives') return parts.union(branches(terms.matches).map(read));
  if (type !== 'object')
    return parts.typed(rules.some(({ name }) => /^(?:integer|port)$/.test(name)) ? 'integer' : type);
  const keys = new Map(terms.keys?.map(({ key, schema }) => [key, read(schema)]));
  let isOpen =
    !terms.keys || terms.patterns || (flags.unknown ?? (preferences?.allowUnknown && !preferences.stripUnknown));
  for (const { from } of terms.renames ?? []) {
    if (typeof from !== 'string') isOpen = true;
    else if (!keys.has(from)) keys.set(from, { ...parts.ANY, optional: true });
  }
  const rest = isOpen ? parts.union(terms.patterns?.map(({ rule }) => read(rule)) ?? []) : undefined;
  return { ...parts.typed('object'), keys, rest };
}

const branches = (list: readonly Branch[] = []): unknown[] =>
  list.flatMap((one) => [one.schema, one.then, one.otherwise, ...branches(one.switch)]).filter(Boolean);

/** A symbol or a reference stands for a default that joi works out from other values. */
const stated = (value: unknown): unknown =>
  typeof value === 'symbol' || 'resolve' in Object(value) ? undefined : value;
