import type { LoadContext, Source } from '@layerconf/core';

interface Watcher {
  readonly onChange: () => void;
  readonly stops: (() => void)[];
}

/** The files of one load. Watching may start before the load has learnt from the manifest which they are. */
export class Watchlist {
  readonly #sources: Required<Pick<Source, 'watch'>>[] = [];
  readonly #watchers = new Set<Watcher>();

  constructor(private readonly context: LoadContext) {}

  /** To be called before the file is read, so that no change falls between the two. */
  add(source: Required<Pick<Source, 'watch'>>): void {
    this.#sources.push(source);
    for (const { onChange, stops } of this.#watchers) stops.push(source.watch(onChange, this.context));
  }

  watch(onChange: () => void): () => void {
    const watcher = { onChange, stops: this.#sources.map((source) => source.watch(onChange, this.context)) };
    this.#watchers.add(watcher);
    return () => {
      if (this.#watchers.delete(watcher)) watcher.stops.forEach((stop) => stop());
    };
  }
}
