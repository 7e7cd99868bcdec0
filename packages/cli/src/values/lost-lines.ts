import type { ConfigIssue, Layer } from '@layerconf/core';

/** The lines of dotenv files that have no effect, because a later line of the same file sets the same name. */
export function lostLines(layers: readonly Layer[]): ConfigIssue[] {
  return layers.flatMap(({ name: source = 'dotenv', file, values, written = {}, locate, details }) =>
    Object.keys(written).flatMap((name) => {
      const lost = details?.([name])?.replaces ?? [];
      // Expanded, as in PATH=$PATH:/bin, the later line builds on the earlier one.
      const isBuiltOn = values[name] !== written[name] && written[name]!.match(/(?<=\$\{?)\w+/g)?.includes(name);
      return (isBuiltOn ? [] : lost.toReversed()).map((position) => ({
        code: 'DUPLICATE_NAME',
        message: `this line has no effect, because line ${locate?.([name])?.line} sets the name again. Remove one of them`,
        path: name,
        origin: { source, file, ...position },
      }));
    }),
  );
}
