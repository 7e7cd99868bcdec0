import { Option, type Command } from 'commander';
import { withInput, type InputOptions } from '../input/options';
import type { Description } from '../static/describe';
import { UsageError } from '../support/failure';
import { addInspection, examples } from '../support/help';

const FORMATS: readonly Description[] = ['typescript', 'json-schema', 'env'];

interface TypesOptions extends InputOptions {
  readonly format: Description;
  readonly name?: string;
}

export function addTypes(program: Command): void {
  withInput(
    addInspection(
      program,
      'types',
      'write types, a JSON Schema or a .env.example',
      'Describe the config, the same on every machine: with no variable, key or cloud, without the local files that git does not track, and for development unless --environment names another. It writes no secret.',
    )
      .addOption(new Option('--format <format>', 'what to write').choices(FORMATS).default(FORMATS[0]))
      .option('--name <name>', "the interface's name (default: Config)"),
  )
    .addHelpText(
      'after',
      examples({
        'types for build<T>()': 'layerconf types -f config.yaml -f .env > src/config.d.ts',
        'for an editor to complete and check the files': 'layerconf types --format json-schema > config.schema.json',
        'every variable that the config reads': 'layerconf types --format env > .env.example',
      }),
    )
    .action(types);
}

async function types(options: TypesOptions): Promise<void> {
  const { format, name = 'Config' } = options;
  // No reserved word starts with a capital.
  if (!/^[A-Z][\w$]*$/.test(name)) {
    throw new UsageError('--name takes a capital letter and then letters or digits, such as ServiceConfig');
  }
  if (options.name !== undefined && format !== 'typescript') {
    throw new UsageError(`--name cannot be used with --format ${format}`);
  }
  await (await import('../static/describe')).describe(options, format, name);
}
