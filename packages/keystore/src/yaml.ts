import { isLiteral } from '@layerconf/core';
import type * as Source from '@layerconf/source-yaml';
import type * as JsYaml from 'js-yaml';
import { wrongType } from './check';
import { ContentError } from './errors';
import { translated } from './translate';

/** Always true: js-yaml comes with this package. */
export function isJsYamlAvailable(): boolean {
  return true;
}

/** The mapping in a YAML text, read as `YamlSource` reads it. No reference is resolved. */
export function parseYaml(content: string): Record<string, unknown> {
  if (typeof content !== 'string') throw wrongType('content', 'a string');
  const { parseYamlLayer } = require('@layerconf/source-yaml') as typeof Source;
  try {
    return withoutLiterals(parseYamlLayer(content).values);
  } catch (error) {
    throw translated(error, { action: 'parse', format: 'yaml' });
  }
}

/** An object as YAML text. */
export function serializeYaml(object: object): string {
  const { dump } = require('js-yaml') as typeof JsYaml;
  try {
    return dump(object, { lineWidth: -1 });
  } catch {
    const message = 'The object holds something that YAML cannot express, such as a function. Remove it';
    throw new ContentError(message, 'CONTENT_SERIALIZATION_FAILED', 'yaml');
  }
}

/** In place, and each object once, so that aliases stay shared and cannot multiply the work. */
function withoutLiterals(root: Record<string, unknown>): Record<string, unknown> {
  const objects = new Set([root]);
  for (const object of objects) {
    for (const [key, value] of Object.entries(object)) {
      if (isLiteral(value)) object[key] = value.value;
      else if (typeof value === 'object' && value !== null) objects.add(value as Record<string, unknown>);
    }
  }
  return root;
}
