import {
  ConfigError,
  type AppConfig,
  type AppConfigBuilder,
  type BuildInput,
  type ConfigIssue,
  type StandardSchema,
} from '@layerconf/core';
import type { Watchers } from './watchers';

/** A build that succeeded, and what it read. */
export interface Snapshot<T> {
  readonly config: AppConfig<T>;
  /** Its watched inputs, by id. */
  readonly inputs: ReadonlyMap<string, { readonly name: string; found?: boolean }>;
}

interface AttemptOptions<T> {
  readonly schema: StandardSchema<T> | undefined;
  readonly signal: AbortSignal;
  readonly onWarning?: (warning: ConfigIssue) => void;
}

/** Builds once. Each input is watched before it is read, so that no change falls between the two. */
export async function attempt<T>(
  builder: AppConfigBuilder,
  watchers: Watchers,
  { schema, signal, onWarning }: AttemptOptions<T>,
): Promise<Snapshot<T>> {
  const inputs = new Map<string, { name: string; found?: boolean }>();
  const counts = new Map<string, number>();
  const onInput = (input: BuildInput): void => {
    if (!input.watch) return;
    // Two sources may share a name.
    const count = (counts.get(input.name) ?? 0) + 1;
    counts.set(input.name, count);
    const id = `${count} ${input.name}`;
    const read: { name: string; found?: boolean } = { name: input.name };
    inputs.set(id, read);
    void input.done.then((found) => (read.found = found));
    watchers.follow(id, input);
  };
  return { config: await builder.build<T>(schema, { signal, onInput, onWarning }), inputs };
}

/** Refuses a build that did without a file that the last good one had read. */
export function checkNothingGone(last: Snapshot<unknown>, next: Snapshot<unknown>): void {
  const advice = 'had loaded and is now gone. Put it back, or restart to do without it';
  const issues: ConfigIssue[] = [];
  for (const { name, file, status } of next.config.sources) {
    const had = last.config.sources.some((old) => old.status === 'loaded' && old.name === name && old.file === file);
    if (had && status === 'missing') {
      issues.push({ code: 'FILE_GONE', message: `the file ${advice}`, origin: { source: name, file } });
    }
  }
  for (const [id, { name, found }] of next.inputs) {
    if (found === false && last.inputs.get(id)?.found) issues.push({ code: 'FILE_GONE', message: `${name} ${advice}` });
  }
  if (issues.length > 0) throw new ConfigError(issues);
}
