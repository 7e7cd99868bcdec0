import { ConfigError, type KeyPath, type Position } from '@layerconf/core';
import { positionsIn } from '@layerconf/file';
import { visitJson } from './scan';

interface Place {
  readonly start: number;
  children?: Map<string, Place>;
}

/** A layer's `locate` for valid JSON text, which is scanned on the first call. */
export function locator(text: string): (path: KeyPath) => Position | undefined {
  const positionAt = positionsIn(text);
  let root: Place | undefined;
  return (path) => {
    let place: Place | undefined = (root ??= placesIn(text));
    for (const key of path) place = place?.children?.get(String(key));
    return place && positionAt(place.start);
  };
}

function placesIn(text: string): Place {
  const latest: Place[] = [{ start: 0 }];
  try {
    visitJson(text, {}, ({ path, start }) => {
      const place = (latest[path.length] = { start });
      const parent = latest[path.length - 1];
      if (parent) (parent.children ??= new Map()).set(String(path.at(-1)), place);
    });
  } catch (error) {
    // Too deep. The builder asks where, in order to say so itself, and the places up to there are known.
    if (!(error instanceof ConfigError)) throw error;
  }
  return latest[0]!;
}
