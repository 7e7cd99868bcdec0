import { basename, isAbsolute, relative, sep } from 'node:path';
import { formatIssue, layer, type Layer } from '@layerconf/core';
import { attempt } from '../input/load';
import type { InputOptions } from '../input/options';
import { warn } from '../support/terminal';

/** The layer of each file, as its source reads it. Nothing in them is resolved or decrypted. */
export async function layersOf(options: InputOptions & { readonly file: readonly string[] }): Promise<Layer[]> {
  const layers = new Map<string | undefined, Layer>();
  const { error, warnings } = await attempt(options, {
    mapLayer(loaded) {
      layers.set(loaded.file, loaded);
      // The builder holds such a layer to its limits, and resolves nothing in it.
      return layer(loaded.values, { ...loaded, variables: 'only' });
    },
  });
  // Expanding would write this machine's variables into the module, so there is no such flag here.
  for (const warning of warnings) warn(formatIssue(warning).replace(', or add --expand', ''));
  if (error) throw error;
  return options.file.map((file) => ({ ...layers.get(file)!, file: portableName(file) }));
}

/** How origins call a file, in words that say nothing of this machine's folders. */
function portableName(file: string): string {
  if (!isAbsolute(file)) return file.replaceAll(sep, '/');
  const way = relative(process.cwd(), file);
  return way.split(sep)[0] === '..' || isAbsolute(way) ? basename(file) : way.replaceAll(sep, '/');
}
