import { ConfigError, Failure } from '../errors';
import { needsAsync } from '../sync';

/** Thrown where a value needs an answer that is still a promise. It is tried again once `ready` has fulfilled. */
export class Parked {
  readonly ready: Promise<unknown>;
  #isAnswered = false;

  /** It waits for a call's `answer`, or else for all that is `behind` it. Behind a call are the variables that it reads. */
  constructor(
    readonly behind: Parked[],
    private readonly answer?: PromiseLike<unknown>,
  ) {
    this.ready = Promise.all(
      answer ? [answer.then(() => (this.#isAnswered = true))] : behind.map(({ ready }) => ready),
    );
  }

  /** Known before `ready` tells it, so that two values in a cycle do not park behind each other for ever. */
  isOver(): boolean {
    if (this.answer) return this.#isAnswered;
    while (this.behind.at(-1)?.isOver()) this.behind.pop();
    return this.behind.length === 0;
  }

  waitsFor(other: Parked): boolean {
    const reached = new Set<Parked>([this]);
    for (const parked of reached) for (const next of parked.behind) reached.add(next);
    return reached.has(other);
  }
}

export function cycle(names: readonly string[]): ConfigError {
  const message = `these references form a cycle: ${[...names, names[0]].join(' -> ')}. Give one a plain value`;
  return new ConfigError({ code: 'CYCLE', message });
}

/** The work in progress. What is asked for while it is on the stack is a cycle. */
export class Progress {
  readonly #stack: { readonly key: object; readonly name?: () => string }[] = [];
  readonly #blocked = new Map<object, Failure | Parked>();

  /** Does the work for `key`, unless that has failed before or is still parked. A cycle shows it by `name`. */
  run(key: object, work: () => void, name?: () => string): void {
    const blocked = this.#blocked.get(key);
    if (blocked instanceof Failure || blocked?.isOver() === false) throw blocked;
    const at = this.#stack.findIndex((frame) => frame.key === key);
    if (at >= 0) throw cycle(this.#stack.slice(at).flatMap((frame) => frame.name?.() ?? []));
    this.#stack.push({ key, name });
    try {
      work();
    } catch (error) {
      if (error instanceof Parked || error instanceof Failure) this.#blocked.set(key, error);
      throw error;
    } finally {
      this.#stack.pop();
    }
  }
}

/** Maps every item even if some are blocked, so that their calls start together and their problems come together. */
export function gather<T, U>(items: readonly T[], map: (item: T) => U): U[] {
  const parked = new Set<Parked>();
  const failures = new Set<Failure>();
  const results = items.map((item) => {
    try {
      return map(item);
    } catch (error) {
      if (error instanceof Parked) parked.add(error);
      else if (error instanceof Failure) failures.add(error);
      else throw error;
    }
  });
  if (parked.size > 0) throw new Parked([...parked]);
  if (failures.size > 1) throw new Failure([...new Set([...failures].flatMap(({ issues }) => issues))]);
  if (failures.size > 0) throw [...failures][0];
  return results as U[];
}

/** For adapters, which know nothing of parking: tries the work until it is no longer parked. */
export async function whenReady<T>(
  work: () => T,
  wait = (parked: Parked): Promise<unknown> => parked.ready,
): Promise<T> {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Parked)) throw error;
      await wait(error);
    }
  }
}

/** For synchronous adapters: work that is parked is `NEEDS_ASYNC`, and joins `behind`. */
export function atOnce<T>(work: () => T, behind?: Parked[]): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Parked)) throw error;
    behind?.push(error);
    throw needsAsync('A value that it reads');
  }
}
