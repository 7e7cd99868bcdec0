import type { ConfigObject, KeyPath } from '../contracts';
import { secretForm } from './forms';
import { isSecretName } from './names';

const NAMING_KEYS: Record<string, string[]> = {
  value: ['name', 'key'],
  Value: ['Name', 'Key'],
  VALUE: ['NAME', 'KEY'],
};

/** The names that its neighbours give a value: `value` beside `name: DB_PASSWORD`, or the item after `--password`. */
export function namesBeside(key: string | number, neighbour: (key: string | number) => unknown): string[] {
  const isText = (name: unknown): name is string => typeof name === 'string';
  if (typeof key === 'number') return [neighbour(key - 1)].filter(isText).filter((flag) => /^--[\w-]+$/.test(flag));
  const stem = key.slice(0, -'value'.length);
  const ending = key.slice(stem.length);
  return Object.hasOwn(NAMING_KEYS, ending)
    ? NAMING_KEYS[ending]!.map((word) => neighbour(stem + word)).filter(isText)
    : [];
}

export function looksSecret(path: KeyPath, value?: unknown, neighbours: ConfigObject = {}): boolean {
  const names = namesBeside(path.at(-1) ?? '', (key) => neighbours[key]).map((name) => [name]);
  return [path, ...names].some((name) => isSecretName(name, value)) || secretForm(value) !== undefined;
}
