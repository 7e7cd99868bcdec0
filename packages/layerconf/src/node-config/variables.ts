import { ConfigError, fromVariable, literal, type ConfigObject, type Origin } from '@layerconf/core';
import { cipherOf, isSealed } from './cipher';
import { unsupported, type Host, type Input } from './host';
import { readerOf } from './read';
import { EXTENSIONS } from './search';

/** `fromVariable()` would refuse another tool's ciphertext, and leave ours shut inside JSON. */
const CIPHERTEXT = /encrypted:|ENC\[/;

/** Turns a `custom-environment-variables` file into the values of the variables that it names. */
export function readVariables(mapping: Input, host: Host): Input {
  const { name: source, file, locate } = mapping.facts;
  let cipher: ReturnType<typeof cipherOf> | undefined;
  const values: ConfigObject = {};
  const setters = new Map<string, string>();

  /** False if the variable is not set, which an empty one is not. */
  function take(path: string[], name: string, format?: string): boolean {
    const text = host.env[name];
    if (typeof text !== 'string' || text === '') return false;
    const place = { origin: originOf(name), path: path.join('.') };
    const warn = (message: string): void => host.warn({ code: 'INVALID', message, ...place });
    // `docker run --env-file` leaves the quotes around a value.
    const unquoted = text.replace(/^(['"])(.*)\1$/, '$2');
    let value: unknown;
    try {
      const opened = isSealed(unquoted) ? (cipher ??= cipherOf(file, host)).decryptSync!(unquoted) : text;
      const read = readerOf(format);
      value = read ? read(opened, place.origin, host).value : scalarOf(opened, format, warn);
    } catch (error) {
      if (!(error instanceof ConfigError)) throw error;
      throw new ConfigError(error.issues.map((issue) => ({ ...place, ...issue })));
    }
    if (value === null) return true;
    let owner = values;
    for (const key of path.slice(0, -1)) {
      owner = (Object.hasOwn(owner, key) ? owner[key] : (owner[key] = {})) as ConfigObject;
    }
    owner[path.at(-1)!] = value;
    setters.set(JSON.stringify(path), name);
    return true;
  }

  function visit(entries: object, parent: string[]): void {
    for (const [key, entry] of Object.entries(entries) as [string, unknown][]) {
      const path = [...parent, key];
      const refuse = (code: string, message: string): never => {
        throw new ConfigError({ code, message, path: path.join('.'), origin: { source, file, ...locate?.(path) } });
      };
      if (key === '__proto__') refuse('FORBIDDEN_KEY', 'A key named __proto__ is not allowed. Rename it');
      if (path.length > 100) refuse('LIMIT', 'This is nested more than 100 levels deep, or holds itself. Flatten it');
      if (typeof entry === 'string') take(path, entry);
      else if (typeof entry !== 'object' || entry === null || Array.isArray(entry)) {
        refuse('INVALID', "This must be a variable's name, or an object with __name and __format");
      } else if (!('__name' in entry && '__format' in entry && take(path, `${entry.__name}`, `${entry.__format}`))) {
        visit(entry, path);
      }
    }
  }

  visit(mapping.parsed ?? {}, []);
  const setterOf = (path: readonly unknown[]): string | undefined => setters.get(JSON.stringify(path));
  return {
    ...mapping,
    parsed: values,
    facts: {
      name: 'environment',
      locate(path) {
        const name = path.map((_, index) => setterOf(path.slice(0, index + 1))).find(Boolean);
        return name === undefined ? undefined : originOf(name);
      },
    },
    markVariable(value, path) {
      const name = setterOf(path);
      if (name === undefined) return value;
      if (CIPHERTEXT.test(host.env[name]!)) return literal(value, { secret: true });
      return fromVariable(name, { realOnly: true, read: () => value });
    },
  };
}

const originOf = (name: string): Origin => ({ source: `environment ${name}` });

/** Text that does not fit its format gives what it gives in node-config, which does not warn of it. */
function scalarOf(text: string, format: string | undefined, warn: (message: string) => void): unknown {
  if (format === undefined) return text;
  if (format === 'boolean') {
    if (text !== 'true' && text !== 'false') warn('is neither true nor false, and counts as false. Write one of those');
    return text === 'true';
  }
  const fix = 'Use json, yaml, number or boolean, or the name alone for text';
  if (EXTENSIONS.includes(format)) throw unsupported(`the __format ${format}`, fix);
  if (format !== 'number') warn(`has an unknown __format, so the key has no value. ${fix}`);
  else if (Number.isNaN(Number(text))) warn('is not a number, so the key has no value. Write a number, or unset it');
  else return Number(text);
  return undefined;
}
