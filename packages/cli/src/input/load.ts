import { resolve } from 'node:path';
import {
  ConfigError,
  formatIssue,
  type AppConfig,
  type BuildInput,
  type ConfigIssue,
  type SourceStatus,
} from '@layerconf/core';
import { warn } from '../support/terminal';
import type { InputOptions } from './options';
import { Progress } from './progress';
import { recipeOf } from './recipe';

/** How a build went. It has either a config or an error. */
export interface Outcome {
  readonly config?: AppConfig;
  readonly error?: ConfigError;
  /** The folder that the origins' files are relative to. */
  readonly folder: string;
  readonly warnings: readonly ConfigIssue[];
  readonly sources: readonly SourceStatus[];
  /** The references that call a service. */
  readonly remote: readonly BuildInput[];
}

/** Builds the config that the command line names, and prints nothing but progress. */
export async function attempt(options: InputOptions, offline = false): Promise<Outcome> {
  const warnings: ConfigIssue[] = [];
  const remote: BuildInput[] = [];
  let sources: readonly SourceStatus[] = [];
  let folder = process.cwd();
  let progress: Progress | undefined;
  try {
    const { builder, schema } = await recipeOf(options);
    // A builder tells its folder to sources alone. This one adds no layer.
    builder.addSource({ name: 'layerconf', load: ({ cwd }: { cwd: string }) => ((folder = resolve(cwd)), []) });
    progress = new Progress();
    const config = await builder.build(schema, {
      offline,
      onWarning: (warning) => warnings.push(warning),
      onSources: (statuses) => (sources = statuses),
      onInput(input) {
        progress?.add(input);
        if (input.remote) remote.push(input);
      },
    });
    return { config: config as AppConfig, folder, warnings, sources, remote };
  } catch (error) {
    if (error instanceof ConfigError) return { error, folder, warnings, sources, remote };
    throw error;
  } finally {
    progress?.stop();
  }
}

/** Builds the config that the command line names. Warnings go to standard error, and problems are thrown. */
export async function load(options: InputOptions): Promise<{ config: AppConfig; folder: string }> {
  const { config, error, folder, warnings } = await attempt(options);
  for (const warning of warnings) warn(formatIssue(warning));
  if (!config) throw error;
  return { config, folder };
}
