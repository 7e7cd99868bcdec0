import { AppConfig, literal } from '@layerconf/core';
import type { Entry } from './entries';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Makes `console.log` mask an object's values. */
export function masked(values: Record<string, string>): Record<string, string> {
  const inspect = (): unknown => new AppConfig(literal({ ...values }, { secret: true })).toJSON();
  return Object.defineProperty(values, INSPECT, { value: inspect });
}

/** The variables of this process that hold a secret in clear: under its own name, or `DB_PASSWORD` for `db.password`. */
export function leakedVariables(entries: readonly Entry[]): string[] {
  return entries
    .filter(({ secret, text }) => secret && text !== '')
    .flatMap(({ key, text }) => {
      const conventional = key.replace(/\W|(?<=[a-z\d])(?=[A-Z])/g, '_');
      return [key, conventional.toUpperCase()].find((name) => process.env[name] === text) ?? [];
    });
}

/** V8 keeps the last text that any pattern matched, which after a build may well be a secret. */
export function forgetLastMatch(): void {
  /^/.test('');
}
