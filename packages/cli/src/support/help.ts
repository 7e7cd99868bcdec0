import { Option, type Command } from 'commander';
import { UsageError } from './failure';
import { stdout } from './terminal';

/** Declares a command that reads a config. */
export function addInspection(program: Command, usage: string, summary: string, description: string): Command {
  return program.command(usage).summary(summary).description(description).helpGroup('See the config:');
}

/** Adds `--format`, whose default is its first choice, and `--json` for short. */
export function withFormats(command: Command, formats: readonly string[]): Command {
  return command
    .addOption(new Option('--format <format>', 'what to write').choices(formats).default(formats[0]))
    .addOption(new Option('--json', 'the same as --format json').implies({ format: 'json' }))
    .hook('preAction', () => {
      const { json, format } = command.opts();
      if (json && format !== 'json') throw new UsageError(`--json cannot be used with --format ${format}`);
    });
}

/** The "Examples" part of a command's help: `.addHelpText('after', examples({ 'what it does': 'layerconf …' }))`. */
export function examples(commands: Readonly<Record<string, string>>): string {
  const lines = Object.entries(commands).map(
    ([what, command]) => `  ${stdout.paint('dim', `# ${what}`)}\n  ${command}`,
  );
  return `\n${stdout.paint('bold', 'Examples:')}\n${lines.join('\n\n')}`;
}
