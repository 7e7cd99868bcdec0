import type { KeyPath, LayerOptions } from '@layerconf/core';
import { positionsIn } from '@layerconf/file';
import type { DotenvValue } from './scan';

/** Where each name stands. It keeps no assignment, so that a layer holds on to no decrypted text. */
export function placesOf(text: string, values: readonly DotenvValue[]): Pick<LayerOptions, 'locate' | 'details'> {
  return placesAt(
    positionsIn(text),
    values.map(({ name }) => name),
    values.map(({ start }) => start),
  );
}

function placesAt(
  positionAt: ReturnType<typeof positionsIn>,
  names: readonly string[],
  starts: readonly number[],
): Pick<LayerOptions, 'locate' | 'details'> {
  const latest = new Map<string, number>();
  /** For each assignment, the one before it of the same name. */
  let earlier: (number | undefined)[] | undefined;

  function find([name]: KeyPath): number | undefined {
    earlier ??= names.map((name, index) => {
      const before = latest.get(name);
      latest.set(name, index);
      return before;
    });
    return latest.get(String(name));
  }

  return {
    locate(path) {
      const index = find(path);
      return index === undefined ? undefined : positionAt(starts[index]!);
    },
    details(path) {
      const replaces = [];
      let index = path.length === 1 ? find(path) : undefined;
      while (index !== undefined && (index = earlier![index]) !== undefined) replaces.push(positionAt(starts[index]!));
      return replaces.length > 0 ? { replaces } : undefined;
    },
  };
}
