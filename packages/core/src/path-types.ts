import type { KeyPath } from './contracts';

type Leaf = Date | RegExp | URL | readonly unknown[] | ((...args: never[]) => unknown);

/** The dotted paths of a type, to six levels, for an editor to suggest. */
export type PathOf<T, Depth extends unknown[] = []> = Depth['length'] extends 6
  ? never
  : T extends Leaf
    ? never
    : T extends object
      ? { [K in keyof T & string]-?: K | `${K}.${PathOf<T[K], [...Depth, K]>}` }[keyof T & string]
      : never;

/** Any path: dotted text or an array of keys, with the known paths of `T` suggested. */
export type AnyPath<T> = PathOf<T> | (string & {}) | KeyPath;

type Child<T, K> = unknown extends T
  ? unknown
  : T extends null | undefined
    ? undefined
    : K extends keyof T
      ? T extends readonly unknown[]
        ? number extends T['length']
          ? T[K] | undefined
          : T[K]
        : string extends keyof T
          ? T[K] | undefined
          : T[K]
      : K extends `${infer Index extends number}`
        ? Child<T, Index>
        : unknown;

type AtText<T, P extends string> = P extends `${infer First}.${infer Rest}`
  ? string extends keyof T
    ? AtText<Child<T, First>, Rest>
    : P extends keyof T
      ? T[P]
      : AtText<Child<T, First>, Rest>
  : Child<T, P>;

type AtKeys<T, P> = P extends readonly [infer First, ...infer Rest]
  ? AtKeys<Child<T, First>, Rest>
  : P extends readonly []
    ? T
    : unknown;

/** The type of the value at a path, or `unknown` where the type does not say. */
export type ValueAt<T, P> = P extends string ? AtText<T, P> : AtKeys<T, P>;
