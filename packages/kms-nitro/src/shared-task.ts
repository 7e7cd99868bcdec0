/** Settles as `work` does, or fails with the signal's reason as soon as it aborts. */
export async function unlessAborted<T>(signal: AbortSignal | undefined, work: Promise<T>): Promise<T> {
  let stop = (): void => {};
  const stopped = new Promise<never>((_, reject) => (stop = () => reject(signal?.reason)));
  signal?.addEventListener('abort', stop);
  if (signal?.aborted) stop();
  try {
    return await Promise.race([stopped, work]);
  } finally {
    signal?.removeEventListener('abort', stop);
  }
}

/** Work that several callers wait for. It is cancelled only when the last of them has given up. */
export class SharedTask<T> {
  readonly #controller = new AbortController();
  readonly #result: Promise<T>;
  #waiting = 0;

  constructor(work: (signal: AbortSignal) => Promise<T>) {
    this.#result = unlessAborted(this.#controller.signal, work(this.#controller.signal));
  }

  /** Whether it has ended or was cancelled, so that a new caller needs a new task. */
  get over(): boolean {
    return this.#controller.signal.aborted;
  }

  async join(signal: AbortSignal | undefined): Promise<T> {
    this.#waiting++;
    try {
      return await unlessAborted(signal, this.#result);
    } finally {
      if (--this.#waiting === 0) this.cancel();
    }
  }

  cancel(reason?: Error): void {
    this.#controller.abort(reason);
  }
}
