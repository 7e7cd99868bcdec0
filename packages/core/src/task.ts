import { ConfigError } from './errors';
import { MAX_DEPTH } from './limits';

// A link in a chain of references is at most two tasks: the fetch, and the variable that it reads.
const MAX_WAITING = 2 * MAX_DEPTH + 2;

/** Thrown where more tasks wait in a row than a chain of references may have links. */
export class ChainTooLong extends Error {}

/** Work that others may share. It knows who waits for it, so that a cycle is an error and not a deadlock. */
export class Task<T = unknown> {
  readonly result: Promise<T>;
  /** Unset once it has ended. */
  #waiters?: Task[] = [];

  /** `name` is how the chain of a cycle shows it. The work starts after the caller has had time to store the task. */
  constructor(
    work: (task: Task) => Promise<T>,
    readonly name?: () => string,
  ) {
    this.result = Promise.resolve(this).then(work);
    const end = (): void => (this.#waiters = undefined);
    this.result.then(end, end);
  }

  waitFor<U>(other: Task<U>): Promise<U> {
    if (other.#waiters) {
      const chain = this.#chainFrom(other, new Set(), 0);
      if (chain) {
        const names = chain.flatMap((task) => task.name?.() ?? []);
        const message = `these references form a cycle: ${[...names, names[0]].join(' -> ')}. Give one a plain value`;
        throw new ConfigError({ code: 'CYCLE', message });
      }
      other.#waiters.push(this);
    }
    return other.result;
  }

  /** The tasks by which `first` waits for this one, if it does. */
  #chainFrom(first: Task, seen: Set<Task>, depth: number): Task[] | undefined {
    if (first === this) return [this];
    if (depth > MAX_WAITING) throw new ChainTooLong();
    for (const waiter of this.#waiters ?? []) {
      const chain = seen.has(waiter) ? undefined : waiter.#chainFrom(first, seen.add(waiter), depth + 1);
      if (chain) return [...chain, this];
    }
    return undefined;
  }
}

/** Lets a fixed number of callers in at a time, first come first served. */
export class Slots {
  readonly #queue: (() => void)[] = [];
  #next = 0;

  constructor(private free: number) {}

  take(): Promise<void> | undefined {
    return this.free-- > 0 ? undefined : new Promise((resolve) => this.#queue.push(resolve));
  }

  give(): void {
    if (this.free++ < 0) this.#queue[this.#next++]!();
  }
}
