import { ConfigError } from './errors';

const NEEDS_ASYNC = 'NEEDS_ASYNC';

export const hadToWait = (error: unknown): boolean =>
  error instanceof ConfigError && error.issues.some(({ code }) => code === NEEDS_ASYNC);

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

export function needsAsync(what: string): ConfigError {
  return new ConfigError({ code: NEEDS_ASYNC, message: `${what} has to wait. Use build() in place of buildSync()` });
}

/** A value that is no promise. A promise is a `NEEDS_ASYNC` error that names `what`, and its rejection is dropped. */
export function withoutWaiting<T>(value: T | PromiseLike<T>, what: string): T {
  if (!isPromise(value)) return value;
  value.then(undefined, () => {});
  throw needsAsync(what);
}

/** Whether `nameSync` may stand in for the method `name`: it exists, and no subclass overrides `name` alone. */
export function hasSyncForm(adapter: object, name: string): boolean {
  for (let owner: object | null = adapter; owner; owner = Object.getPrototypeOf(owner) as object | null) {
    if (Object.hasOwn(owner, `${name}Sync`)) return Reflect.get(adapter, `${name}Sync`) !== undefined;
    if (Object.hasOwn(owner, name)) return false;
  }
  return false;
}

/** Calls an adapter's method, or its synchronous form, for a plain value. An `async` function is not even started. */
export function callSync(adapter: object, name: string, what: string, ...args: unknown[]): unknown {
  const method = Reflect.get(adapter, hasSyncForm(adapter, name) ? `${name}Sync` : name) as () => unknown;
  if (Reflect.get(method, Symbol.toStringTag) === 'AsyncFunction') throw needsAsync(what);
  return withoutWaiting(Reflect.apply(method, adapter, args), what);
}
