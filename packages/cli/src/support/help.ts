import { stdout } from './terminal';

/** The "Examples" part of a command's help: `.addHelpText('after', examples({ 'what it does': 'layerconf …' }))`. */
export function examples(commands: Readonly<Record<string, string>>): string {
  const lines = Object.entries(commands).map(
    ([what, command]) => `  ${stdout.paint('dim', `# ${what}`)}\n  ${command}`,
  );
  return `\n${stdout.paint('bold', 'Examples:')}\n${lines.join('\n\n')}`;
}
