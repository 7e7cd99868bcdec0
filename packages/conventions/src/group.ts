import { ConfigError, layer, type ConfigIssue, type Layer, type LoadContext, type Source } from '@layerconf/core';

/**
 * One source for several that are chosen anew at each load, each of which gives one layer by either build. It reports
 * the problems of them all. `finish` sees their layers, and gives those of the whole.
 */
export function group(
  name: string,
  choose: (context: LoadContext) => readonly Source[],
  finish: (layers: Layer[], context: LoadContext) => Layer[] = (layers) => layers,
): Source {
  const gather = (sources: readonly Source[], read: (source: Source, index: number) => unknown): Layer[] => {
    const issues: ConfigIssue[] = [];
    const layers = sources.flatMap((source, index) => {
      try {
        const loaded = read(source, index) as Layer;
        return layer(loaded.values, { ...loaded, name: loaded.name ?? source.name });
      } catch (error) {
        if (!(error instanceof ConfigError)) throw error;
        for (const issue of error.issues) issues.push(issue);
        return [];
      }
    });
    if (issues.length > 0) throw new ConfigError(issues);
    return layers;
  };
  return {
    name,
    async load(context) {
      const sources = choose(context);
      const results = await Promise.allSettled(sources.map((source) => source.load(context)));
      const layers = gather(sources, (_, index) => {
        const result = results[index]!;
        if (result.status === 'rejected') throw result.reason;
        return result.value;
      });
      return finish(layers, context);
    },
    loadSync: (context) =>
      finish(
        gather(choose(context), (source) => source.loadSync!(context)),
        context,
      ),
  };
}
