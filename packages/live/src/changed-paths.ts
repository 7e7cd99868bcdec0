import { isDeepStrictEqual } from 'node:util';
import { isPlainObject, type AppConfig } from '@layerconf/core';

type Branch = Record<string, unknown>;

/** The dotted path of each leaf that was added, removed or changed. */
export function changedPaths(before: AppConfig<unknown>, after: AppConfig<unknown>): string[] {
  const paths: string[] = [];
  const visit = (old: unknown, now: unknown, path: string[]): void => {
    const [oldKeys, newKeys] = [keysOf(old), keysOf(now)];
    if (oldKeys && newKeys) {
      if (Array.isArray(old) !== Array.isArray(now)) paths.push(path.join('.'));
    } else if (isLeaf(old, oldKeys) || isLeaf(now, newKeys)) {
      // `1.10` and `1.1` are one number, but getString tells them apart.
      const rewritten = (): boolean =>
        (typeof now === 'number' || typeof now === 'boolean') && before.getString(path) !== after.getString(path);
      if (!same(old, now) || rewritten()) paths.push(path.join('.'));
    }
    for (const key of new Set([...(newKeys ?? []), ...(oldKeys ?? [])])) {
      visit(oldKeys && childOf(old, key), newKeys && childOf(now, key), [...path, key]);
    }
  };
  visit(before.toObject(), after.toObject(), []);
  return paths;
}

/** The keys of an array or a plain object, from any realm. */
function keysOf(value: unknown): string[] | undefined {
  return Array.isArray(value) || isPlainObject(value) ? Object.keys(value) : undefined;
}

function isLeaf(value: unknown, keys: string[] | undefined): boolean {
  return value !== undefined && !keys?.length;
}

function childOf(branch: unknown, key: string): unknown {
  return Object.hasOwn(branch as Branch, key) ? (branch as Branch)[key] : undefined;
}

/** A schema may return an instance, such as URLSearchParams, whose private state shows only in its text or JSON. */
function same(old: unknown, now: unknown): boolean {
  if (Object.is(old, now)) return true;
  return isDeepStrictEqual(old, now) && isDeepStrictEqual(shown(old), shown(now));
}

function shown(value: unknown): unknown {
  try {
    return [String(value), JSON.stringify(value)];
  } catch {
    return undefined;
  }
}
