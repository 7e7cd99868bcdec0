import type { Build, Steps } from './build';
import { AppConfig, Built } from './config';
import type { AppConfigProvider, Provider, Source } from './contracts';
import { ConfigError, Failure } from './errors';
import { load, Variables } from './layers';
import type { SourceStatus } from './options';
import { References } from './references';
import { atOnce, Follower, Resolver, whenReady } from './resolve';
import { judgeOf, type Layers } from './secrets';
import type { Shape, StandardSchema } from './standard-schema';
import { Entry, textOf, type LayerFacts } from './tree';

const schemas = (): typeof import('./schema') => require('./schema') as typeof import('./schema');

/** What a schema takes, whichever library it is from. Undefined if that cannot be read. */
export const shapeOf = (schema: StandardSchema): Shape | undefined => schemas().shapeOf(schema);

/** One build, whether it may wait or not: load the layers, merge and resolve them, and run the schemas. */
export function* steps(
  build: Build,
  sources: readonly Source[],
  added: readonly (Provider | AppConfigProvider)[],
): Steps<AppConfig<unknown>> {
  const { schema, secrets: patterns, unknownSchemes } = build.options;
  const providers = [...sources.flatMap((source) => source.providers ?? []), ...added];
  const layersOf = (roots: readonly Entry[]): Layers => ({
    roots,
    references: new References(providers, roots, unknownSchemes === 'keep'),
    variables: new Variables(build.env, roots),
  });
  const shape = shapeReader(schema);
  const follower = new Follower(build);

  const early = { ...layersOf([]), judge: judgeOf({ patterns }), self: refuseSelf };
  const roots = yield* load(build, sources, early.references, (name) => {
    const resolve = (value: string): string => {
      const entry = Object.assign(new Entry({ name }), { value, mode: 'scan' });
      if (follower.evaluate(entry, early)) return textOf(entry);
      throw new Failure(entry.issue('NOT_FOUND', 'An option must have a value. Use :- in place of ?'));
    };
    return {
      shape,
      resolve: (text) => whenReady(() => resolve(text)),
      resolveSync: (text) => atOnce(() => resolve(text)),
    };
  });
  const statuses = roots.map(({ layer }) => statusOf(layer));
  for (const { name, file = name, status } of statuses) {
    if (status === 'missing') build.notes.push(`${file} was not found, and was skipped`);
  }
  build.options.onSources?.(statuses);
  build.throwProblems();

  const layers = layersOf(roots);
  const evidence = { patterns, shape, layers };
  const resolver = new Resolver(build, follower, { ...layers, judge: judgeOf(evidence) });
  let root = yield* resolver.resolve();

  // The schemas run even if some references failed, so that one error holds all that there is to fix.
  if (schema ?? roots.some(({ layer }) => layer.schemas)) {
    root = yield* schemas().validate(build, layers, root, () => judgeOf(evidence));
  }
  build.throwProblems();

  return new AppConfig(new Built(root, judgeOf(evidence), build.warnings, statuses));
}

function refuseSelf(): never {
  throw new ConfigError({ code: 'INVALID_REFERENCE', message: "a source's own option cannot use self" });
}

/** A function of its own, so that the config, which keeps it, does not keep the whole build. */
function shapeReader(schema: StandardSchema | undefined): () => Shape | undefined {
  return () => schema && shapeOf(schema);
}

function statusOf({ name, file, missing }: LayerFacts): SourceStatus {
  return { name, ...(file === undefined ? {} : { file }), status: missing ? 'missing' : 'loaded' };
}
