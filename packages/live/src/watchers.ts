import type { BuildInput } from '@layerconf/core';

/** An emptied file is most often `command > file`, whose output is yet to come. */
const PARTIAL_FACTOR = 10;

/** Watches the inputs that builds read, and knows when they have come to rest. */
export class Watchers {
  /** How many changes there have been. */
  changes = 0;
  readonly #stops = new Map<string, () => void>();
  readonly #restsAt = new Map<string, number>();

  constructor(
    private readonly settle: number,
    private readonly onChange: (name: string) => void,
  ) {}

  /** Milliseconds until every input has rested. */
  wait(): number {
    const now = performance.now();
    for (const [id, time] of this.#restsAt) if (time <= now) this.#restsAt.delete(id);
    return Math.max(now, ...this.#restsAt.values()) - now;
  }

  /** Takes over from the input's watcher of the build before, since what a reference points at can change. */
  follow(id: string, { name, watch }: BuildInput): void {
    this.#stop(id);
    let listening = false;
    const stop = watch?.((change) => {
      if (!listening) return;
      this.changes++;
      this.#restsAt.set(id, performance.now() + this.settle * (change?.partial ? PARTIAL_FACTOR : 1));
      this.onChange(name);
    });
    // Only now: a call made while subscribing tells of a state that is about to be read.
    listening = true;
    this.#stops.set(id, () => {
      try {
        stop?.();
      } catch {
        // One adapter that cannot stop must not leave the others running.
      }
      listening = false;
    });
  }

  /** Stops watching all other inputs. */
  keepOnly(ids: ReadonlySet<string>): void {
    for (const id of this.#stops.keys()) if (!ids.has(id)) this.#stop(id);
  }

  #stop(id: string): void {
    this.#stops.get(id)?.();
    this.#stops.delete(id);
  }
}
