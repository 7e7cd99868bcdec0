import type { ConfigObject, KeyPath } from './contracts';

/** Anything that hangs in a tree by its key. */
export interface Keyed {
  readonly parent?: Keyed;
  readonly key: string | number;
}

/** The values inside an object or an array. */
export type Children<T> = Map<string, T> | T[];

export function pathOf(node: Keyed): (string | number)[] {
  const path: (string | number)[] = [];
  for (let at = node; at.parent; at = at.parent) path.unshift(at.key);
  return path;
}

export function childOf<T>(children: Children<T> | undefined, key: string | number): T | undefined {
  if (!Array.isArray(children)) return children?.get(String(key));
  return /^(?:0|[1-9]\d*)$/.test(String(key)) ? children[Number(key)] : undefined;
}

export function mapChildren<T, U>(children: Children<T>, map: (child: T, key: string | number) => U): Children<U> {
  if (Array.isArray(children)) return children.map(map);
  const mapped = new Map<string, U>();
  children.forEach((child, key) => mapped.set(key, map(child, key)));
  return mapped;
}

/** Children as a plain array or object. An object leaves out the keys that map to `undefined`. */
export function toPlain<T>(children: Children<T>, map: (child: T) => unknown): object {
  if (Array.isArray(children)) return children.map(map);
  const object: Record<string, unknown> = {};
  children.forEach((child, key) => {
    const value = map(child);
    if (value !== undefined) object[key] = value;
  });
  return object;
}

/** Whether the builder takes a value as an object of keys: a plain one, from any realm. An instance is a leaf. */
export function isPlainObject(value: unknown): value is ConfigObject {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The children of an array or a plain object, from any realm. Other objects are leaves. */
export function childrenOf(value: unknown): Children<unknown> | undefined {
  return mapChildrenOf(value, (child) => child);
}

export function mapChildrenOf<T>(
  value: unknown,
  map: (child: unknown, key: string | number) => T,
): Children<T> | undefined {
  if (Array.isArray(value)) return Array.from(value, map);
  if (!isPlainObject(value)) return undefined;
  const children = new Map<string, T>();
  Object.keys(value).forEach((key) => {
    const child = value[key];
    if (child !== undefined) children.set(key, map(child, key));
  });
  return children;
}

/** Each way to take a first key from a path. A dotted path has several, because a key may hold dots. */
export function* splits(path: string | KeyPath): Generator<[key: string | number, rest?: string | KeyPath]> {
  if (typeof path !== 'string') {
    yield path.length > 1 ? [path[0]!, path.slice(1)] : [path[0]!];
    return;
  }
  for (let dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
    yield [path.slice(0, dot), path.slice(dot + 1)];
  }
  yield [path];
}

export function find<T>(node: T, path: string | KeyPath, open: (node: T) => Children<T> | undefined): T | undefined {
  if (typeof path !== 'string' && path.length === 0) return node;
  const children = open(node);
  for (const [key, rest] of splits(path)) {
    const child = childOf(children, key);
    const found = child === undefined || rest === undefined ? child : find(child, rest, open);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** A test of dotted paths. `*` stands for any text within a key, and `**` for any number of keys. */
export function pathMatcher(patterns: readonly string[]): (path: KeyPath) => boolean {
  const wildcards: Record<string, string> = { '**.': '(?:.*\\.)?', '.**': '(?:\\..*)?', '**': '.*', '*': '[^.]*' };
  const compile = (pattern: string): string =>
    pattern.replace(/(?<=^|\.)\*\*\.|\.\*\*$|\*\*?|[^\w]/g, (token) => wildcards[token] ?? `\\${token}`);
  const expression = new RegExp(`^(?:${patterns.map(compile).join('|')})$`, 's');
  return (path) => patterns.length > 0 && expression.test(path.join('.'));
}
