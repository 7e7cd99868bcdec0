import { ConfigError } from '@layerconf/core';
import { asText, CONVERSIONS, TYPES } from '../yaml/convert';
import { fileOf, readYaml } from '../yaml/read';
import { bare } from '../yaml/section';
import type { VariableType } from '../yaml/types';

/** Converts a value as a manifest's `type` does. Null stays null. The error names `variableName`, and never the value. */
export function coerceType(
  value: unknown,
  type: VariableType,
  variableName?: string,
): string | number | boolean | null {
  if (!TYPES.includes(type)) throw new TypeError(`coerceType takes one of the types ${TYPES.join(', ')}`);
  if (value === null || value === undefined) return null;
  const { convert, problem } = CONVERSIONS[type];
  const text = asText(value, type);
  const converted = typeof text === 'string' ? convert(text) : undefined;
  if (converted === undefined) throw new ConfigError({ code: 'INVALID', message: problem, path: variableName });
  return converted;
}

/** What to log in place of a secret. It gives away no character, nor the length. */
export function maskSecret(_value: string): string {
  return '[secret]';
}

/** A YAML file as plain data. No reference in it is resolved. */
export function loadYaml(path: string | URL): Record<string, unknown> {
  const { values } = readYaml(fileOf(path), process.cwd());
  // In place, and each collection once, since aliases share theirs.
  const collections = new Set([values]);
  for (const collection of collections) {
    for (const key of Object.keys(collection)) {
      const value = (collection[key] = bare(collection[key]));
      if (typeof value === 'object' && value !== null) collections.add(value as Record<string, unknown>);
    }
  }
  return values;
}
