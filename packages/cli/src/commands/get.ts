import { textOf, toJson } from '../formats/json';
import { load } from '../input/load';
import type { InputOptions } from '../input/options';
import { stdout, warn } from '../support/terminal';
import { lookUp } from '../values/lookup';
import { entriesOf, snapshot } from '../values/snapshot';
import { writeValues } from '../view/data';

export interface GetOptions extends InputOptions {
  readonly json?: boolean;
  readonly reveal?: boolean;
}

export async function get(typed: string, options: GetOptions): Promise<void> {
  const { json = false, reveal = false } = options;
  const { config } = await load(options);
  const path = lookUp(config, typed);
  const data = snapshot(config, path, reveal);
  writeValues(`${json || entriesOf(data).length > 0 ? toJson(data) : textOf(data)}\n`, reveal);
  // In `PASSWORD=$(layerconf get db.password)`, nobody sees that the mask came out.
  if (!reveal && !stdout.isTerminal && config.isSecret(path)) warn(`${typed} is masked. Add --reveal for the value`);
}
