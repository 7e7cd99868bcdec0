/** The part of Standard Schema, version 1, that a build uses. zod, valibot, arktype and joi all provide it. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      value: unknown,
      options?: { readonly libraryOptions?: Record<string, unknown> },
    ) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

export type SchemaResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** The type of what a schema returns. */
export type SchemaOutput<S extends StandardSchema> = NonNullable<S['~standard']['types']>['output'];

/** What a schema takes at one place, whichever library it is from. */
export interface Shape {
  /** Empty where it takes anything, or where that cannot be told. */
  readonly types: readonly ('string' | 'number' | 'integer' | 'boolean' | 'null' | 'array' | 'object')[];
  /** What it turns the value into, if it does. Empty where that cannot be told. */
  readonly gives?: Shape['types'];
  /** Whether the key may be left out. */
  readonly optional: boolean;
  readonly default?: unknown;
  /** The only values that it takes. */
  readonly enum?: readonly unknown[];
  readonly description?: string;
  /** The variable that its metadata names. */
  readonly env?: string;
  /** Whether its metadata says `secret: true` or `writeOnly: true`. */
  readonly secret?: boolean;
  /** An object's named keys. For a union, those of all its members. */
  readonly keys?: ReadonlyMap<string, Shape>;
  /** An array's items, or the values of an object's other keys where it keeps those. */
  readonly rest?: Shape;
}
