import { ConfigError, isPlainObject, layer, literal, looksSecret } from '@layerconf/core';
import type { AppConfig, ConfigIssue, ConfigObject, Layer } from '@layerconf/core';
import { codeFailure, computedOf, isComputed } from './computed';
import { unsupported } from './host';
import type { Layers } from './layers';
import type { Values } from './view';

type Build = (layers: readonly Layer[]) => AppConfig;

/** A value, and whether a secret was read to compute it. */
interface Known {
  readonly value: unknown;
  readonly tainted: boolean;
}

/** Computes what the merged config holds stand-ins for. Each is computed once, when another needs it or else in turn. */
export function computeValues(merged: AppConfig, { layers, prototypes }: Layers, build: Build): Values {
  const untouched = new Set<unknown>();
  const drafts = new Set<unknown>();
  const secretPaths = new Set<string>();
  const running: { tainted: boolean }[] = [];
  const isOpen = (value: unknown): value is ConfigObject =>
    (Array.isArray(value) || isPlainObject(value) || drafts.has(value)) && !untouched.has(value);
  const placeOf = (path: readonly string[], input?: number): Pick<ConfigIssue, 'path' | 'origin'> => {
    const { name, file } = layers[input ?? -1] ?? {};
    return { path: path.join('.'), ...(name && { origin: { source: name, file } }) };
  };

  /** A read-only copy whose keys compute their values, and tell a running computation that it has read a secret. */
  function draftOf(node: ConfigObject, parent: readonly string[], inherited: boolean, input?: number): ConfigObject {
    if (parent.length > 100) {
      const message = 'This is nested more than 100 levels deep, or holds itself. Wrap it in raw()';
      throw new ConfigError({ code: 'LIMIT', message, ...placeOf(parent, input) });
    }
    const prototype = prototypes.get(JSON.stringify(parent)) ?? Object.prototype;
    const draft = (Array.isArray(node) ? new Array(node.length) : Object.create(prototype)) as ConfigObject;
    for (const key of Object.keys(node)) {
      const path = [...parent, key];
      let known: Known | 'pending' | undefined;
      const get = (): unknown => {
        if (known === 'pending') {
          const message = 'This deferred value needs itself. Use its second argument for the value that it overrides';
          throw new ConfigError({ code: 'CYCLE', message });
        }
        if (!known) {
          known = 'pending';
          try {
            known = settle(() => node[key], draft, path, inherited, input);
          } finally {
            if (known === 'pending') known = undefined;
          }
        }
        const { value, tainted } = known as Known;
        const reader = running.at(-1);
        if (reader)
          reader.tainted ||= tainted || (!isOpen(value) && (merged.isSecret(path) || looksSecret(path, value)));
        return value;
      };
      const set = (): never => {
        throw unsupported('changing the config', 'Let a deferred function return its value');
      };
      Object.defineProperty(draft, key, { enumerable: true, get, set });
    }
    drafts.add(draft);
    return Object.freeze(draft);
  }

  function settle(read: () => unknown, owner: object, path: string[], inherited: boolean, from?: number): Known {
    const frame = { tainted: inherited };
    let input = from;
    running.push(frame);
    try {
      let value = read();
      for (let computed; !untouched.has(value) && (computed = computedOf(value, input ?? 0));) {
        const { input: own, kind } = computed;
        input = own;
        value = computed.compute({ config, owner, original: () => originalAt(path, own, frame) });
        frame.tainted ||= value !== undefined && merged.isSecret(path);
        if (kind === 'raw' && typeof value === 'object' && value !== null) untouched.add(value);
      }
      if (frame.tainted) secretPaths.add(JSON.stringify(path));
      return { value: isOpen(value) ? draftOf(value, path, frame.tainted, input) : value, tainted: frame.tainted };
    } catch (error) {
      throw codeFailure(error, 'computing this value', placeOf(path, input), frame.tainted);
    } finally {
      running.pop();
    }
  }

  /** A copy of what the layers beneath an input give at a path. Nothing beside the path is resolved or decrypted. */
  function originalAt(path: readonly string[], input: number, frame: { tainted: boolean }): unknown {
    const beneath = layers.slice(0, input).map((one) => layer(only(one.values, path) as ConfigObject, one));
    const built = build(beneath);
    // A list replaces and is replaced whole, so no item of one is an original, or has one.
    const isInList = (some: AppConfig): boolean => path.some((_, end) => Array.isArray(some.get(path.slice(0, end))));
    const value = isInList(merged) || isInList(built) ? undefined : built.get(path);
    if (value === undefined) return value;
    if (isComputed(value) && value.kind === 'deferred') return originalAt(path, value.input, frame);
    frame.tainted ||= built.isSecret(path);
    return copyOf(draftOf({ [path.at(-1)!]: value }, path.slice(0, -1), false)[path.at(-1)!]);
  }

  function copyOf(value: unknown): unknown {
    if (!drafts.has(value)) return value;
    if (Array.isArray(value)) return Array.from(value, copyOf);
    const entries = Object.entries(value as object).map(([key, child]) => [key, copyOf(child)]);
    return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(value) as object);
  }

  /** The computed values as a layer, in which each secret is marked as one. */
  function described(value: unknown, path: readonly string[]): unknown {
    if (!drafts.has(value)) {
      if (value === undefined) return value;
      const secret = secretPaths.has(JSON.stringify(path)) || merged.isSecret(path);
      return literal(untouched.has(value) ? '[raw]' : value, { secret });
    }
    const entries = Object.entries(value as object).map(([key, child]) => [key, described(child, [...path, key])]);
    return Array.isArray(value) ? entries.map(([, child]) => child ?? null) : Object.fromEntries(entries);
  }

  const config = draftOf(merged.toObject(), [], false);
  let shown: AppConfig | undefined;
  return {
    values: config,
    isLeaf: (value) => !drafts.has(value),
    shown: () => (shown ??= build([layer(described(config, []) as ConfigObject)])),
  };
}

/** A copy of a layer's values that holds nothing but one path. */
function only(values: unknown, [key, ...rest]: readonly string[]): unknown {
  // Of a layer's objects, markers alone have a prototype.
  if (key === undefined || !isPlainObject(values) || Object.getPrototypeOf(values) !== null) return values;
  return key in values ? { [key]: only(values[key], rest) } : {};
}
