import { Option, type Command } from 'commander';
import type { AppConfigBuilder, StandardSchema } from '@layerconf/core';

/** The options that say where the config comes from. */
export interface InputOptions {
  readonly file?: readonly string[];
  readonly manifest?: string;
  readonly config?: string;
  readonly environment?: string;
  readonly expand?: boolean;
  readonly override?: boolean;
  readonly encoding?: string;
  readonly gcpProject?: string;
  readonly kmsKeyId?: string;
  readonly region?: string;
}

/** What it takes to build a config. */
export interface Recipe {
  readonly builder: AppConfigBuilder;
  readonly schema?: StandardSchema;
  /** The config module that gave it. */
  readonly module?: string;
  /** The environment that the builder chooses, if it follows the conventions. */
  readonly environment?: string;
}

const FOR_FILES = ['file', 'expand', 'override'];
const FOR_CLOUDS = ['gcpProject', 'kmsKeyId', 'region'];

/** Adds the ways to name a config. */
export function withInput(command: Command): Command {
  command
    .optionsGroup('Input (default: layerconf.config.{js,ts}, or else config/ and .env):')
    .addOption(
      new Option('-e, --environment <name>', 'such as production; default: APP_ENV, NODE_ENV or development').conflicts(
        ['file', 'manifest'],
      ),
    )
    .option('-f, --file <file>', 'a JSON, YAML or dotenv file; repeat it, and the later file wins', collect)
    .addOption(new Option('--manifest <file>', 'a YAML manifest of declared settings').conflicts(FOR_FILES))
    .addOption(
      new Option('--config <module>', 'a module that calls loadConfig, or exports a builder and a schema').conflicts([
        'manifest',
        'encoding',
        ...FOR_FILES,
        ...FOR_CLOUDS,
      ]),
    );
  return withFileOptions(command).option('--override', 'let dotenv files win over the real environment');
}

/** Adds the options that say how files are read, and how their references are resolved. */
export function withFileOptions(command: Command): Command {
  return command
    .optionsGroup('For files:')
    .option('--gcp-project <id>', 'the project of ${gcp:...} references')
    .option('--kms-key-id <key>', 'the AWS KMS key of ENC[...] values')
    .option('--region <region>', 'the AWS region')
    .option('--encoding <name>', 'for files that are not UTF-8 or UTF-16, such as windows-1252')
    .option('--expand', 'expand $NAME and ${NAME} in dotenv files');
}

export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}
