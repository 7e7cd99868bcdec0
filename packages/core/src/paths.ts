import type { ConfigObject, KeyPath } from './contracts';

/** Whether the builder takes a value as an object of keys: a plain one, from any realm. An instance is a leaf. */
export function isPlainObject(value: unknown): value is ConfigObject {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export const isIndex = (key: string | number): boolean => /^(?:0|[1-9]\d*)$/.test(String(key));

/** The node at a path. A dotted path is tried at each of its dots, because a key may hold some. */
export function find<T>(
  node: T,
  path: string | KeyPath,
  childOf: (node: T, key: string | number) => T | undefined,
): T | undefined {
  if (typeof path !== 'string') return path.reduce<T | undefined>((at, key) => at && childOf(at, key), node);
  for (let dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
    const child = childOf(node, path.slice(0, dot));
    const found = child && find(child, path.slice(dot + 1), childOf);
    if (found) return found;
  }
  return childOf(node, path);
}

/** A test of dotted paths. `*` stands for any text within a key, and `**` for any number of keys. */
export function pathMatcher(patterns: readonly string[]): (path: KeyPath) => boolean {
  const wildcards: Record<string, string> = { '**.': '(?:.*\\.)?', '.**': '(?:\\..*)?', '**': '.*', '*': '[^.]*' };
  const compile = (pattern: string): string =>
    pattern.replace(/(?<=^|\.)\*\*\.|\.\*\*$|\*\*?|[^\w]/g, (token) => wildcards[token] ?? `\\${token}`);
  const expression = new RegExp(`^(?:${patterns.map(compile).join('|')})$`, 's');
  return (path) => patterns.length > 0 && expression.test(path.join('.'));
}

export function remember<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key)!;
}
