import { ConfigError, isLiteral, layer, parseJson, type ConfigObject, type Layer } from '@layerconf/core';
import { FileSource, type ParseOptions } from '@layerconf/file';
import { locator } from './locate';
import { toStrictJson } from './scan';

/** A JSON file. Comments and trailing commas are accepted. */
export class JsonSource extends FileSource {
  readonly name: string = 'json';

  protected parse(text: string): Layer {
    return parseJsonLayer(text, { file: this.file });
  }
}

/** Reads JSON text as `JsonSource` reads a file. */
export function parseJsonLayer(text: string, { file }: ParseOptions = {}): Layer {
  let values = parseJson(text);
  if (values === undefined) values = parseJson(toStrictJson(text, { file }).trim() || '{}');
  const locate = locator(text);
  if (typeof values !== 'object' || values === null || Array.isArray(values) || isLiteral(values)) {
    const message = 'the top level must be an object, as in { "key": "value" }';
    throw new ConfigError({ code: 'NOT_AN_OBJECT', message, origin: { source: 'json', file, ...locate([]) } });
  }
  return layer(values as ConfigObject, { file, locate });
}
