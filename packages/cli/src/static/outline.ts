import { isPlainObject, type ConfigObject, type Shape } from '@layerconf/core';

/** What stands at one place of a config. Besides a schema's types it has `bigint`, `Date` and the like. */
export interface Outline extends Omit<Shape, 'types' | 'keys' | 'rest'> {
  /** Empty where that cannot be told. */
  readonly types: readonly string[];
  readonly keys?: ReadonlyMap<string, Outline>;
  readonly rest?: Outline;
}

const CLASSES: readonly (readonly [new (...args: never[]) => object, string])[] = [
  [Date, 'Date'],
  [URL, 'URL'],
  [RegExp, 'RegExp'],
  [Uint8Array, 'Uint8Array'],
  [Set, 'ReadonlySet<unknown>'],
  [Map, 'ReadonlyMap<unknown, unknown>'],
];

/**
 * The outline that covers all of the values: those of one key in several configs, or the items of an array. `shape` is
 * the schema's at that place. `checked` says that the values are what it gave, and not what it is yet to be given.
 */
export function outlineOf(given: readonly unknown[], shape?: Shape, checked = false): Outline {
  const isHidden = shape && !checked && (shape.gives || shape.types.length === 0);
  const values = isHidden ? [] : given.filter((value) => value !== undefined);
  const seen = [...new Set(values.map(typeOf))];
  const stated: string[] = (shape?.gives ?? shape?.types ?? []).map((type) => (type === 'integer' ? 'number' : type));
  // A schema's code may turn a value into anything, without saying so.
  const holds = stated.length > 0 && (!checked || seen.every((type) => stated.includes(type)));
  const types = holds ? [...new Set(stated)] : seen;
  const items = values.filter((value) => Array.isArray(value)).flat();
  return {
    types,
    optional: false,
    description: shape?.description,
    enum: holds && !shape?.gives ? shape?.enum : undefined,
    ...(types.includes('object') && membersOf(values.filter(isPlainObject), shape, checked)),
    ...(types.includes('array') && { rest: outlineOf(items, shape?.rest, checked) }),
  };
}

function membersOf(
  records: ConfigObject[],
  shape: Shape | undefined,
  checked: boolean,
): Pick<Outline, 'keys' | 'rest'> {
  // What a transform gives need not have the keys that it takes.
  const named = shape?.gives ? undefined : shape?.keys;
  const byKey = new Map<string, unknown[]>(Array.from(named?.keys() ?? [], (key) => [key, []]));
  const takesOthers = checked || !named || shape?.rest;
  for (const [key, item] of records.flatMap((record) => Object.entries(record))) {
    if (takesOthers && !byKey.has(key)) byKey.set(key, []);
    if (item !== undefined) byKey.get(key)?.push(item);
  }
  const isDictionary = !shape?.keys?.size && shape?.rest !== undefined && shape.rest.types.length > 0 && !shape.gives;
  const rest = isDictionary ? outlineOf([...byKey.values()].flat(), shape.rest, checked) : undefined;
  const keys = Array.from(byKey, ([key, values]): [string, Outline] => {
    const part = named?.get(key);
    const optional = part ? isOptional(part) : values.length < records.length;
    return [key, { ...(rest ?? outlineOf(values, shape?.keys?.get(key), checked)), optional }];
  });
  return { keys: new Map(keys), rest };
}

/** A key with a default may be left out of the files, but is always in the config. */
const isOptional = (shape: Shape): boolean => shape.optional && !('default' in shape);

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'array';
  if (isPlainObject(value)) return 'object';
  if (typeof value !== 'object' && typeof value !== 'function') return typeof value;
  return CLASSES.find(([type]) => value instanceof type)?.[1] ?? 'unknown';
}
