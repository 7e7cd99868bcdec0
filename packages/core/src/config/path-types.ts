import type { KeyPath } from '../contracts';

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

type Child<T, K, None> = unknown extends T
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
        ? Child<T, Index, None>
        : None;

type AtText<T, P extends string, None> = P extends `${infer First}.${infer Rest}`
  ? string extends keyof T
    ? AtText<Child<T, First, None>, Rest, None>
    : P extends keyof T
      ? T[P]
      : AtText<Child<T, First, None>, Rest, None>
  : Child<T, P, None>;

type AtKeys<T, P, None> = P extends readonly [infer First, ...infer Rest]
  ? AtKeys<Child<T, First, None>, Rest, None>
  : P extends readonly []
    ? T
    : unknown;

/** The type of the value at a path, or `unknown` where the type does not say. */
export type ValueAt<T, P, None = unknown> = P extends string ? AtText<T, P, None> : AtKeys<T, P, None>;

type NoSuchKey = { readonly '': 'no such key' };

/** `P`, unless `T` has no such path. Text that is only known at run time passes. */
export type KnownPath<T, P> = string extends P
  ? P
  : [ValueAt<T, P, NoSuchKey>] extends [NoSuchKey | undefined]
    ? PathOf<T>
    : P;
