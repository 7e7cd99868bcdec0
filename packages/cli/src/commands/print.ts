import { isPlainObject, escapeReferences, type AppConfig } from '@layerconf/core';
import { toJson } from '../formats/json';
import { load } from '../input/load';
import type { InputOptions } from '../input/options';
import type { FileFormat } from '../support/file-format';
import { snapshot, type Data } from '../values/snapshot';
import { writeValues } from '../view/data';

export interface PrintOptions extends InputOptions {
  readonly format: FileFormat;
  readonly reveal?: boolean;
}

export async function print(options: PrintOptions): Promise<void> {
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
