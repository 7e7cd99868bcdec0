import { Built, type SourceStatus } from './app-config';
import type { Build } from './build';
import type { AppConfigProvider, Provider, Source } from './contracts';
import type { LayerFacts } from './entry';
import { ConfigError } from './errors';
import { Evaluator } from './evaluate';
import { Fetcher, OFFLINE } from './fetch';
import { load } from './load';
import { References } from './references';
import { Resolver } from './resolve';
import type { StandardSchema } from './standard-schema';
import { validate } from './validate';

/** One build: load, merge, resolve, validate. */
export async function runPipeline(
  build: Build,
  sources: readonly Source[],
  added: readonly (Provider | AppConfigProvider)[],
  schema: StandardSchema | undefined,
): Promise<Built> {
  const providers = [...sources.flatMap((source) => source.providers ?? []), ...added];
  const referencesOf = (layers: readonly LayerFacts[]): References =>
    new References(providers, layers, build.options.unknownSchemes === 'keep');
  const fetcher = new Fetcher(build);

  const roots = await load(build, sources, new Evaluator(build, fetcher, referencesOf([])));
  const layers = roots.map(({ layer }) => layer);
  for (const { name, file = name, missing } of layers) {
    if (missing) build.notes.push(`${file} was not found, and was skipped`);
  }
  const statuses = layers.map(statusOf);
  build.options.onSources?.(statuses);
  throwProblems(build);

  // The schemas run even if some references failed, so that one error holds all that there is to fix.
  let root = await new Resolver(build, fetcher, referencesOf(layers), roots).resolve();
  const checks = [...layers.flatMap(({ schemas }) => schemas ?? []), ...(schema ? [{ path: [], schema }] : [])];
  for (const check of checks) root = await validate(build, root, check.path, check.schema);
  throwProblems(build);

  return new Built(root, build.warnings, statuses);
}

function throwProblems({ problems, notes }: Build): void {
  const issues = [...problems].filter(({ code }) => code !== OFFLINE);
  if (issues.length > 0) throw new ConfigError(issues, notes);
}

function statusOf({ name, file, missing }: LayerFacts): SourceStatus {
  return { name, ...(file === undefined ? {} : { file }), status: missing ? 'missing' : 'loaded' };
}
