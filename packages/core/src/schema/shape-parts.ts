import type { KeyPath } from '../contracts';
import type { Shape } from '../standard-schema';
import { isPromise } from '../sync';

/** A shape, with the facts that only validation needs. */
export interface Part extends Shape {
  readonly keys?: ReadonlyMap<string, Part>;
  readonly rest?: Part;
  /** A union's members. */
  readonly members?: readonly Part[];
  /** Where it has a fallback, as zod's `.catch` is: whether it puts that in place of a value, without a word. */
  readonly fallsBack?: (value: unknown) => boolean;
  /** Its fallback is not given for a key that is left out, so an empty variable must reach it. */
  readonly needsValue?: true;
  /** It makes true of any text, `false` among them. */
  readonly coerces?: boolean;
  /** The user's code sees the value first, so the shape does not tell what it takes or drops. */
  readonly preprocessed?: boolean;
}

/** Gives the shape of one of a library's nodes. */
export type Read = (node: unknown) => Part;

export const ANY: Part = { types: [], optional: false };

/** Other keys, where a library keeps them without being asked to. */
export const UNDECLARED: Part = { ...ANY };

/** How deep the members of a union are merged. Those that hold one another would take exponential time. */
const MERGE_DEPTH = 4;
const TYPES: readonly unknown[] = ['string', 'number', 'integer', 'boolean', 'null', 'array', 'object'];

export const partIn = (shape: Part | undefined, key: string | number): Part | undefined =>
  shape?.keys?.get(String(key)) ?? shape?.rest;

/** The shape at a path. Inside what takes anything, anything is taken. */
export const partAt = (shape: Part | undefined, path: KeyPath): Part | undefined =>
  path.reduce((part, key) => (part && !part.keys && !part.rest ? ANY : partIn(part, key)), shape);

export const typeOf = (value: unknown): string =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;

export const typed = (...names: unknown[]): Part => ({
  ...ANY,
  types: [...new Set(names)].filter((name) => TYPES.includes(name)) as Shape['types'],
});

export function oneOf(values: readonly unknown[]): Part {
  const defined = values.filter((value) => value !== undefined);
  return { ...typed(...defined.map(typeOf)), enum: defined, optional: defined.length < values.length };
}

export const listOf = (items: readonly Part[]): Part => ({ ...typed('array'), rest: union(items) });

export function objectOf(entries: object, read: Read, rest?: Part): Part {
  const keys = new Map(Object.entries(entries).map(([key, node]) => [key, read(node)]));
  return { ...typed('object'), keys, rest };
}

export function withMetadata(part: Part, metadata: unknown): Part {
  const { env, description, secret, writeOnly } = Object(metadata) as Record<string, unknown>;
  return {
    ...part,
    ...(typeof env === 'string' && { env }),
    ...(typeof description === 'string' && { description }),
    ...((secret === true || writeOnly === true) && { secret: true }),
  };
}

export const withDefault = (part: Part, given: unknown): Part => ({ ...part, optional: true, default: stated(given) });

export function withFallback(part: Part, given: unknown, fallsBack: Part['fallsBack']): Part {
  return { default: stated(given), ...part, optional: true, fallsBack };
}

/** A function's result is stated only if it is the same each time, which a random id is not. */
function stated(given: unknown): unknown {
  try {
    const [value, again] = [0, 1].map(() => (typeof given === 'function' ? (given as () => unknown)() : given));
    if (!isPromise(value)) return isSame(value, again) ? value : undefined;
    Promise.all([value, again]).catch(() => {});
  } catch {
    // It needs the values that it is called with.
  }
  return undefined;
}

export function isSame(one: unknown, other: unknown): boolean {
  const json = (value: unknown): string =>
    JSON.stringify(value, (_, item: unknown) => (typeof item === 'bigint' ? String(item) : item));
  return one === other || json(one) === json(other);
}

/** It makes something else of its value, by the user's code. */
export const transformed = (part: Part): Part => piped(part, ANY);

/** One schema whose output goes to another. */
export function piped(first: Part, next: Part): Part {
  const takesAnything = first.types.length === 0 && !first.keys;
  const both = takesAnything
    ? { ...next, ...first, enum: undefined, optional: first.optional || next.optional, preprocessed: true }
    : first;
  return { ...withMetadata(both, next), gives: next.gives ?? next.types };
}

export function union(all: readonly Part[], depth = 0): Part {
  const members = [...new Set(all)].filter((member) => member.enum?.length !== 0);
  const optional = all.some((member) => member.optional);
  if (members.length <= 1) return { ...(members[0] ?? ANY), optional };
  if (depth > MERGE_DEPTH) return { ...ANY, optional };
  const lists = members.map((member) => member.enum ?? (member.types.join() === 'boolean' ? [true, false] : undefined));
  const types = members.some(({ types }) => types.length === 0) ? [] : members.flatMap(({ types }) => types);
  const objects = members.filter(({ keys }) => keys).length;
  const listed = !lists.includes(undefined) && typed(...types).types.some((type) => !/boolean|null/.test(type));
  return {
    ...merged(members, (parts) => union(parts.length < objects ? [...parts, oneOf([undefined])] : parts, depth + 1)),
    types: typed(...types).types,
    enum: listed ? [...new Set(lists.flat())] : undefined,
    optional,
    members,
  };
}

export function intersection(members: readonly Part[]): Part {
  if (members.length <= 1) return members[0] ?? ANY;
  const types = members.find((member) => member.types.length > 0)?.types ?? [];
  return { ...merged(members, intersection), types, optional: members.every((member) => member.optional) };
}

/** All that the members say. `join` makes one shape of those that they give to the same key. */
function merged(members: readonly Part[], join: (parts: Part[]) => Part): Part {
  const byKey = new Map<string, Part[]>();
  for (const member of members) {
    member.keys?.forEach((part, key) => byKey.set(key, [...(byKey.get(key) ?? []), part]));
  }
  const rests = members.flatMap(({ rest }) => rest ?? []);
  return {
    ...members.reduceRight((later, member) => ({ ...later, ...member })),
    ...(byKey.size > 0 && { keys: new Map([...byKey].map(([key, parts]) => [key, join(parts)])) }),
    rest: rests.length > 0 ? union(rests) : undefined,
  };
}
