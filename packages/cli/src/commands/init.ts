import type { Command } from 'commander';
import { examples } from '../support/help';

export function addInit(program: Command): void {
  program
    .command('init')
    .summary('write a config module for this project')
    .description(
      "Write a config module in the project's language, with a schema of the names in .env.example, .env and config/ if zod, valibot, arktype or joi is installed, and add the ignore rules for keys and local files. No value is copied, and no file is overwritten.",
    )
    .helpGroup('Get started:')
    .addHelpText('after', examples({ "in the project's folder": 'layerconf init' }))
    .action(async () => (await import('../init')).init());
}
