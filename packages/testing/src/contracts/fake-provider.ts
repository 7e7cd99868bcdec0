import { types } from 'node:util';
import type { Provider } from '@layerconf/core';

/** The traits of the provider that a fake stands in for. The defaults are those of any provider. */
export type FakeProviderOptions = Pick<Provider, 'secret' | 'remote' | 'json' | 'pattern'>;

/** A provider that answers from memory. */
export interface FakeProvider extends Provider {
  /** Each ref that it was asked for, in order. */
  readonly calls: readonly string[];
  /** Changes a value, and tells its watchers. `undefined` removes it. */
  set(ref: string, value: unknown): void;
}

/** A provider for an application's tests. A ref that `values` lacks is not found, and a value that is an error is thrown. */
export function fakeProvider(
  scheme: string,
  values: Readonly<Record<string, unknown>> = {},
  options: FakeProviderOptions = {},
): FakeProvider {
  if (Object.prototype.toString.call(values) !== '[object Object]')
    throw new TypeError("fakeProvider takes a scheme and an object, as in fakeProvider('gcp', { 'db-password': 'x' })");
  const stored = new Map(Object.entries(values));
  const watchers = new Set<{ readonly ref: string; readonly onChange: () => void }>();
  const calls: string[] = [];
  return {
    ...options,
    scheme,
    calls,
    resolve(ref) {
      calls.push(ref);
      const value = stored.get(ref);
      // Under jest, Node's own errors come from another realm.
      if (value instanceof Error || types.isNativeError(value)) throw value;
      return value;
    },
    watch(ref, onChange) {
      const watcher = { ref, onChange };
      watchers.add(watcher);
      return () => void watchers.delete(watcher);
    },
    set(ref, value) {
      stored.set(ref, value);
      for (const watcher of [...watchers]) if (watcher.ref === ref && watchers.has(watcher)) watcher.onChange();
    },
  };
}
