import { layer, type Layer } from '@layerconf/core';
import { FileSource, type ParseOptions } from '@layerconf/file';
import { readDocument } from './document';
import { locator } from './scan';

/** A YAML file: one document of the 1.2 core schema, with `<<` merge keys. */
export class YamlSource extends FileSource {
  readonly name: string = 'yaml';

  protected parse(text: string): Layer {
    return parseYamlLayer(text, { file: this.file });
  }
}

/** Reads YAML text as `YamlSource` reads a file. */
export function parseYamlLayer(text: string, { file }: ParseOptions = {}): Layer {
  return layer(readDocument(text, file).values, { file, locate: locator(text) });
}
