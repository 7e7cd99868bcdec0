import { types } from 'node:util';
import { isPlainObject, printable, type AppConfig, type KeyPath } from '@layerconf/core';
import { PathError } from './errors';
import type { PathSelectionOptions } from './options';

/** One value of a store. */
export interface Entry {
  /** Its dotted path. */
  readonly key: string;
  readonly text: string;
  readonly secret: boolean;
}

export type Selector = (key: string) => boolean;

const SCALARS = ['string', 'number', 'boolean', 'bigint'];

/** Every scalar of a config, as its written text. */
export function entriesOf(config: AppConfig<unknown>): Entry[] {
  const untyped = config as AppConfig;
  const entries = new Map<string, Entry>();
  for (const path of scalarsIn(config.toObject(), [])) {
    const key = path.join('.');
    if (entries.has(key))
      throw new PathError(`Two values have the path ${printable(key)}. Rename one`, 'PATH_AMBIGUOUS', key);
    entries.set(key, { key, text: untyped.getString(path), secret: untyped.isSecret(path) });
  }
  return [...entries.values()];
}

/** Null, and instances of other classes than these, have no text. */
function* scalarsIn(value: unknown, path: KeyPath): Generator<KeyPath> {
  if (SCALARS.includes(typeof value) || types.isDate(value) || value instanceof URL) yield path;
  else if (Array.isArray(value) || isPlainObject(value))
    for (const [key, child] of Object.entries(value)) yield* scalarsIn(child, [...path, key]);
}

/** A test of dotted paths, which chooses as `seal` does. A path that does not exist is no error. */
export async function selector({ paths = [], patterns = [], exclude }: PathSelectionOptions): Promise<Selector> {
  const selection = { patterns: [...paths, ...patterns], exclude: exclusions(exclude) };
  if (selection.patterns.length + selection.exclude.length === 0) return () => true;
  const selects = (await import('@layerconf/seal')).selector(selection);
  return (key) => selects(key.split('.'));
}

export const exclusions = ({ paths = [], patterns = [] }: PathSelectionOptions['exclude'] = {}): string[] => [
  ...paths,
  ...patterns,
];
