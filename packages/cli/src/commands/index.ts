import { Option, type Command } from 'commander';
import { collect, withFileOptions, withInput, type InputOptions } from '../input/options';
import { UsageError } from '../support/failure';
import { examples } from '../support/help';
import type { CheckOptions } from './check';
import type { DiffOptions } from './diff';
import type { ExplainOptions } from './explain';
import type { GetOptions } from './get';
import type { PrintOptions } from './print';
import type { TypesOptions } from './types';

/** Adds `--format`, whose default is its first choice, and `--json` for short. */
function withFormats(command: Command, formats: readonly string[]): Command {
  return command
    .addOption(new Option('--format <format>', 'what to write').choices(formats).default(formats[0]))
    .addOption(new Option('--json', 'the same as --format json').implies({ format: 'json' }))
    .hook('preAction', () => {
      const { json, format } = command.opts();
      if (json && format !== 'json') throw new UsageError(`--json cannot be used with --format ${format}`);
    });
}

/** Declares the commands that read a config. Each one's code is loaded when it runs. */
export function addInspectionCommands(program: Command): void {
  const add = (usage: string, summary: string, description: string): Command =>
    program.command(usage).summary(summary).description(description).helpGroup('See the config:');

  withInput(
    add(
      'explain [path]',
      'show where each value came from',
      'Show a value, its file and line, the references that it followed and what it overrode. With no path, show every key. Secrets are always masked.',
    ).option('--json', 'write JSON'),
  )
    .addHelpText(
      'after',
      examples({
        'every key of two files; the later one wins': 'layerconf explain -f defaults.json -f config.yaml',
        "one key of the application's own builder": 'layerconf explain db.host --config src/config.ts',
      }),
    )
    .action(async (path: string | undefined, options: ExplainOptions) =>
      (await import('./explain')).explain(path, options),
    );

  withInput(
    withFormats(
      add(
        'print',
        'write the merged config',
        'Write the merged config, with secrets masked. What --reveal writes reads back as the same values.',
      ).option('--reveal', 'show secrets'),
      ['yaml', 'json', 'env'],
    ),
  )
    .addHelpText(
      'after',
      examples({
        'what the application will see': 'layerconf print -f config.yaml -f .env',
        'as variables, such as DB__MAX_IDLE=10': 'layerconf print -f config.yaml --format env --reveal',
      }),
    )
    .action(async (options: PrintOptions) => (await import('./print')).print(options));

  withInput(
    add('get <path>', 'write one value', 'Write one value as it was written, or an object or an array as JSON.')
      .option('--json', 'write JSON, which shows the type')
      .option('--reveal', 'show secrets'),
  )
    .addHelpText(
      'after',
      examples({
        'one value': 'layerconf get server.port -f config.yaml',
        'a secret, for a script': 'PGPASSWORD=$(layerconf get db.password --reveal) psql',
      }),
    )
    .action(async (path: string, options: GetOptions) => (await import('./get')).get(path, options));

  withInput(
    withFormats(
      add(
        'check',
        'report every problem at once',
        'Build the config, report every problem, and exit with 1 if there is any. Warn of secrets in clear in files that git tracks.',
      )
        .option('--offline', 'call no cloud, and list the secrets that a real start needs')
        .option('--strict', 'exit with 1 on a warning too'),
      ['text', 'json', 'github'],
    ),
  )
    .addHelpText(
      'after',
      examples({
        'before a deployment': 'layerconf check -f config.yaml -f .env.production',
        'in GitHub Actions, with no cloud credentials': 'layerconf check --offline --format github',
      }),
    )
    .action(async (options: CheckOptions) => (await import('./check')).check(options));

  withFileOptions(
    add(
      'diff <a> <b>',
      'compare two configs, key by key',
      'Compare two files or config modules, key by key. A secret shows only as same or different.',
    )
      .option('-f, --file <file>', 'a file that goes beneath both; can be repeated', collect)
      .option('--exit-code', 'exit with 1 if they differ')
      .option('--json', 'write JSON'),
  )
    .addHelpText(
      'after',
      examples({
        'two dotenv files, encrypted or not': 'layerconf diff .env.staging .env.production',
        'two files, each on top of the same defaults': 'layerconf diff -f defaults.json staging.yaml production.yaml',
      }),
    )
    .action(async (a: string, b: string, options: DiffOptions) => (await import('./diff')).diff(a, b, options));

  withInput(
    add(
      'types',
      'write a TypeScript interface',
      'Write a TypeScript interface for build<T>(). It holds keys and types, and no values.',
    ).option('--name <name>', "the interface's name", 'Config'),
  )
    .addHelpText(
      'after',
      examples({ 'types for two files': 'layerconf types -f config.yaml -f .env > src/config.d.ts' }),
    )
    .action(async (options: TypesOptions) => (await import('./types')).types(options));

  withInput(
    add(
      'run <command> [args...]',
      'run a command with the config as variables',
      'Run a command with the config added to its environment, named as by print --format env. No shell is used. Signals and the exit code pass through, and DOTENV_PRIVATE_KEY* is not passed on.',
    )
      .usage('[options] -- <command> [args...]')
      .passThroughOptions(),
  )
    .addHelpText(
      'after',
      examples({
        'start a server': 'layerconf run -f .env.production -- node server.js',
        'use a variable in the command itself': `layerconf run -f config.yaml -- sh -c 'psql "$DB__URL"'`,
      }),
    )
    .action(async (command: string, args: string[], options: InputOptions) =>
      (await import('./run')).run(command, args, options),
    );
}
