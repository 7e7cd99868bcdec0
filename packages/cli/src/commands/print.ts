import type { Command } from 'commander';
import { isPlainObject, escapeReferences, type AppConfig } from '@layerconf/core';
import { toJson } from '../formats/json';
import { load } from '../input/load';
import { withInput, type InputOptions } from '../input/options';
import type { FileFormat } from '../support/file-format';
import { addInspection, examples, withFormats } from '../support/help';
import { snapshot, type Data } from '../values/snapshot';
import { writeValues } from '../view/data';

interface PrintOptions extends InputOptions {
  readonly format: FileFormat;
  readonly reveal?: boolean;
}

export function addPrint(program: Command): void {
  withInput(
    withFormats(
      addInspection(
        program,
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
    .action(print);
}

async function print(options: PrintOptions): Promise<void> {
  const { format, reveal = false } = options;
  const { config } = await load(options);
  const { text, data } = await render(config, format, reveal);
  if (reveal) await (await import('../formats/read-back')).checkReadsBack(text, format, data);
  writeValues(text, reveal);
}

async function render(config: AppConfig, format: FileFormat, reveal: boolean): Promise<{ text: string; data: Data }> {
  if (format === 'env') {
    const variables = (await import('../values/variables')).variablesOf(config, reveal);
    const text = (await import('../formats/env')).toDotenv(config, variables);
    return { text, data: Object.fromEntries(variables.map(({ name, text }) => [name, text])) };
  }
  const data = snapshot(config, [], reveal);
  if (format === 'json') return { text: `${toJson(escaped(data))}\n`, data };
  return { text: (await import('../formats/yaml')).toYaml(escaped(data)), data };
}

/** The output is a config file, in which text that looks like a reference must say that it is none. */
function escaped(data: Data): Data {
  if (typeof data === 'string') return escapeReferences(data);
  if (Array.isArray(data)) return data.map(escaped);
  if (!isPlainObject(data)) return data;
  return Object.fromEntries(Object.entries(data).map(([key, item]) => [key, escaped(item as Data)]));
}
