import { statSync, watch, type FSWatcher, type Stats } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { OnChange } from '@layerconf/core';
import { followLinks } from './links';

const POLL_MS = 1000;

export function watchFile(path: string, onChange: OnChange): () => void {
  const file = resolve(path);
  const first = statOf(file);
  // A pipe or a device gives its text once: reading it again would block, or find nothing.
  if (first && !first.isFile() && !first.isDirectory()) return () => {};

  let watchers: FSWatcher[] = [];
  let seen = fingerprint(first);

  // Folders are watched, not the file: a watch follows its inode, which a rename or a swapped link leaves behind.
  const arm = (): void => {
    const stale = watchers;
    const { stops, target } = followLinks(file);
    watchers = stops.flatMap((stop) =>
      watchFolder(dirname(stop), (event, name) => {
        const written = stop === target && name === basename(stop);
        if (written && event === 'change') report(true);
        else if (!name || name === basename(stop) || name === basename(dirname(stop))) {
          arm();
          report(written);
        }
      }),
    );
    for (const watcher of stale) watcher.close();
  };

  // A write is reported even if the fingerprint stays, as two writes can share a timestamp.
  const report = (written: boolean): void => {
    const before = seen;
    const stats = statOf(file);
    seen = fingerprint(stats);
    if (written || seen !== before) onChange({ partial: stats?.size === 0 });
  };

  // Network and container mounts send no events, nor does a folder that is renamed further up.
  const poll = setInterval(() => {
    if (fingerprint(statOf(file)) === seen) return;
    arm();
    report(true);
  }, POLL_MS).unref();

  arm();
  let stopped = false;
  return () => {
    if (stopped) return;
    stopped = true;
    clearInterval(poll);
    for (const watcher of watchers.splice(0)) watcher.close();
    // Events and polls come late. Without this, a change would be lost when one watcher takes over from another.
    report(false);
  };
}

/** No watcher where the system refuses one: polling covers that. */
function watchFolder(folder: string, listener: (event: string, name: string | null) => void): FSWatcher[] {
  try {
    return [watch(folder, { persistent: false }, listener).on('error', () => {})];
  } catch {
    return [];
  }
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function fingerprint(stats: Stats | undefined): string {
  return stats ? [stats.dev, stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join() : '';
}
