import type { Build } from './build';
import type { Provider, ResolveContext } from './contracts';
import type { Entry, Trail } from './entry';
import { ConfigError } from './errors';
import { textOf } from './filters';
import { KNOWN, OPEN, type Secrecy } from './secrets';
import { Slots, Task } from './task';

/** What a reference gave. `value` is `undefined` if nothing was found, and may hold literals. */
export interface Result {
  value: unknown;
  secrecy: Secrecy;
  trail: readonly Trail[];
  note?: Trail['note'];
}

export interface Request {
  readonly provider: Provider;
  readonly ref: string;
  readonly label: string;
  readonly at: Entry;
  /** Requests share a call only if they see the same variables. */
  readonly view: string;
  readonly variable: (name: string, task: Task) => Promise<Result>;
}

interface ProviderState {
  readonly calls: Map<string, Task<Result>>;
  readonly once: Map<string, Promise<unknown>>;
  readonly slots: Slots;
}

/** The code of the problems that an offline build passes over. */
export const OFFLINE = 'OFFLINE';

/** Calls providers: once for each distinct ref, and a limited number at a time. */
export class Fetcher {
  readonly #states = new Map<Provider, ProviderState>();

  constructor(private readonly build: Build) {}

  fetch(request: Request): Task<Result> {
    const { provider, ref, view } = request;
    const state = remember(this.#states, provider, () => ({
      calls: new Map(),
      once: new Map(),
      slots: new Slots(this.build.options.concurrency ?? 32),
    }));
    // A secret or a remote value is fetched once whatever the view: only a reader of variables depends on it.
    const key = `${provider.secret === false && !provider.remote ? view : ''}:${ref}`;
    return remember(state.calls, key, () => new Task((task) => this.#call(request, state, task)));
  }

  async #call({ provider, ref, label, at, variable }: Request, state: ProviderState, task: Task): Promise<Result> {
    const { build } = this;
    const result: Result = { value: undefined, secrecy: provider.secret === false ? OPEN : KNOWN, trail: [] };
    let slot: Promise<void> | undefined;
    let holding = false;
    let ended = false;
    let waiting = 0;
    const take = (): Promise<void> | undefined => {
      if (!holding && !ended && waiting === 0) [holding, slot] = [true, state.slots.take()];
      return slot;
    };
    const give = (): void => {
      if (holding) state.slots.give();
      holding = false;
    };

    const members: Pick<ResolveContext, 'variable' | 'note' | 'once'> = {
      async variable(name) {
        // The variable may need a call to this same provider, so waiting for it must not use up a slot.
        waiting++;
        give();
        try {
          const { value, secrecy, trail, note } = await variable(name, task);
          if (name === ref) result.note ??= note;
          result.secrecy = Math.max(result.secrecy, secrecy);
          result.trail = [...result.trail, ...trail];
          return value === undefined ? undefined : textOf(value);
        } finally {
          waiting--;
          await take();
        }
      },
      note: (text) => void (result.note = text),
      once: <T>(key: string, work: () => T | PromiseLike<T>) =>
        remember(state.once, key, async () => work()) as Promise<T>,
    };
    const context = build.context(members, (warning) => ({ ...at.place(), ...warning }));
    const watch = provider.watch && ((onChange: () => void) => provider.watch!(ref, onChange, context));

    result.value = await build.read({ name: label, remote: provider.remote === true, watch, at }, async () => {
      if (provider.remote && build.options.offline) {
        throw new ConfigError({ code: OFFLINE, message: 'not fetched, because the build is offline' });
      }
      await take();
      try {
        build.throwIfStopped();
        return await provider.resolve(ref, context);
      } finally {
        ended = true;
        give();
      }
    });
    return result;
  }
}

export function remember<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = make()));
  return value;
}
