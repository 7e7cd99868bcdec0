import type { Command } from 'commander';
import { textOf, toJson } from '../formats/json';
import { load } from '../input/load';
import { withInput, type InputOptions } from '../input/options';
import { addInspection, examples } from '../support/help';
import { stdout, warn } from '../support/terminal';
import { lookUp } from '../values/lookup';
import { entriesOf, snapshot } from '../values/snapshot';
import { writeValues } from '../view/data';

interface GetOptions extends InputOptions {
  readonly json?: boolean;
  readonly reveal?: boolean;
}

export function addGet(program: Command): void {
  withInput(
    addInspection(
      program,
      'get <path>',
      'write one value',
      'Write one value as it was written, or an object or an array as JSON.',
    )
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
    .action(get);
}

async function get(typed: string, options: GetOptions): Promise<void> {
  const { json = false, reveal = false } = options;
  const { config } = await load(options);
  const path = lookUp(config, typed);
  const data = snapshot(config, path, reveal);
  writeValues(`${json || entriesOf(data).length > 0 ? toJson(data) : textOf(data)}\n`, reveal);
  // In `PASSWORD=$(layerconf get db.password)`, nobody sees that the mask came out.
  if (!reveal && !stdout.isTerminal && config.isSecret(path)) warn(`${typed} is masked. Add --reveal for the value`);
}
