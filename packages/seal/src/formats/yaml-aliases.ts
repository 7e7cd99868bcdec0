import { ConfigError, isLiteral, type KeyPath } from '@layerconf/core';
import { positionsIn } from '@layerconf/file';
import { parseYamlLayer, type YamlValue } from '@layerconf/source-yaml';
import { MAX_DEPTH, MAX_VALUES, startsWith } from '../target';
import type { Source } from './syntax';

/** For each value, the further paths that it reaches through aliases and merge keys, as the loader resolves them. */
export function repeatsIn({ text, values, origin }: Source<YamlValue>): Map<YamlValue, KeyPath[]> {
  const repeats = new Map<YamlValue, KeyPath[]>();
  if (!values.some(({ type }) => type === 'alias')) return repeats;

  const { values: data, locate } = parseYamlLayer(text);
  if (sizeOf(data, new Map(), 0) > MAX_VALUES) {
    const message = 'aliases expand past the limit of 100 levels or 1,000,000 values. Check that none holds itself';
    throw new ConfigError({ code: 'LIMIT', message, origin });
  }

  const positionAt = positionsIn(text);
  // A block mapping starts where its first key does, and so may share its position with that key's value.
  const byPosition = new Map<string, YamlValue>();
  const keyOf = ({ line, column }: { line?: number; column?: number }, isCollection: boolean): string =>
    `${line}:${column}:${isCollection}`;
  for (const value of values) {
    byPosition.set(keyOf(positionAt(value.start), value.type === 'object' || value.type === 'array'), value);
  }

  const visit = (item: unknown, path: KeyPath): void => {
    const children = childrenOf(item);
    const value = byPosition.get(keyOf(locate?.(path) ?? {}, children !== undefined));
    if (value && !(value.path.length === path.length && startsWith(path, value.path))) {
      if (!repeats.has(value)) repeats.set(value, []);
      repeats.get(value)!.push(path);
    }
    for (const [key, child] of children ?? []) visit(child, [...path, key]);
  };
  for (const [key, child] of Object.entries(data)) visit(child, [key]);
  return repeats;
}

function childrenOf(item: unknown): [string | number, unknown][] | undefined {
  if (typeof item !== 'object' || item === null || isLiteral(item)) return undefined;
  return Array.isArray(item) ? [...item.entries()] : Object.entries(item);
}

/** The number of values once aliases are expanded, found without expanding them. A cycle has no end. */
function sizeOf(item: unknown, known: Map<unknown, number>, depth: number): number {
  if (known.has(item)) return known.get(item)!;
  const children = childrenOf(item);
  if (!children) return 1;
  known.set(item, Infinity);
  if (depth > MAX_DEPTH) return Infinity;
  const size = children.reduce((sum, [, child]) => sum + sizeOf(child, known, depth + 1), 1);
  known.set(item, size);
  return size;
}
