import {
  ConfigError,
  layer,
  literal,
  looksSecret,
  parseBoolean,
  parseJson,
  parseNumber,
  type ConfigIssue,
  type ConfigObject,
  type Layer,
  type Literal,
  type LoadContext,
  type Source,
} from '@layerconf/core';
import { camelCase, SEPARATOR, spelling } from './names';

/** Options of `EnvSource`. */
export interface EnvSourceOptions {
  /** Only variables that start with this are read, such as `APP_`. */
  readonly prefix: string;
}

/** One key of the config so far: what it holds, and the variable that set it or the first to lead through it. */
interface Key {
  readonly name: string;
  readonly value?: unknown;
  setBy?: string;
  passedBy?: string;
  /** The keys inside it, by spelling. */
  inside?: Map<string, Key[]>;
}

/** Overrides keys from prefixed variables: `APP_DB__MAX_IDLE=4` sets `db.maxIdle`. */
export class EnvSource implements Source {
  readonly name = 'environment';
  readonly #prefix: string;

  constructor(options: EnvSourceOptions) {
    if (typeof options?.prefix !== 'string')
      throw new TypeError("EnvSource needs a prefix, such as { prefix: 'APP_' }");
    this.#prefix = options.prefix;
  }

  async load(context: LoadContext): Promise<Layer> {
    const variables = Object.keys(context.env)
      .filter((name) => name.startsWith(this.#prefix) && context.env[name] !== undefined)
      .sort();
    const root: Key = { name: '', value: variables.length > 0 ? await context.beneath() : {} };
    const values: ConfigObject = {};
    const setters = new Map<string, string>();
    const issues: ConfigIssue[] = [];

    for (const variable of variables) {
      const origin = { source: `environment ${variable}` };
      const pieces = variable.slice(this.#prefix.length).split(SEPARATOR);
      if (pieces.some((piece) => spelling(piece) === '')) {
        context.warn({ code: 'IGNORED_VARIABLE', message: 'Ignored, because a key in its name is empty', origin });
        continue;
      }
      const keys = claim(root, pieces, variable);
      if (!Array.isArray(keys)) {
        issues.push({ ...keys, origin });
        continue;
      }
      const path = keys.map(({ name }) => name);
      const owner = path.slice(0, -1).reduce(objectIn, values);
      // The path can lose the words that mark a secret: under the prefix API_, API_KEY sets `key`.
      const secret = looksSecret([variable]) && !looksSecret(path);
      owner[path.at(-1)!] = like(keys.at(-1)!.value, context.env[variable]!, secret);
      setters.set(JSON.stringify(path), origin.source);
    }
    if (issues.length > 0) throw new ConfigError(issues);

    return layer(values, {
      locate(path) {
        const sources = path.map((_, index) => setters.get(JSON.stringify(path.slice(0, index + 1))));
        const source = sources.find(Boolean);
        return source === undefined ? undefined : { source };
      },
    });
  }
}

/** The keys that the pieces of a variable's name lead through, or why they cannot. */
function claim(root: Key, pieces: readonly string[], variable: string): Key[] | ConfigIssue {
  const keys: Key[] = [];
  const problem = (code: string, message: string): ConfigIssue => ({
    code,
    message,
    ...(keys.length > 0 ? { path: keys.map(({ name }) => name).join('.') } : {}),
  });
  let key = root;
  for (const piece of pieces) {
    if (key.setBy) return problem('AMBIGUOUS_VARIABLE', `${key.setBy} sets this key too. Unset one of them`);
    if (Array.isArray(key.value)) {
      return problem(
        'INVALID_VARIABLE',
        'This is an array, which is replaced whole. Set it as JSON, such as ["a","b"]',
      );
    }
    key.passedBy ??= variable;
    key.inside ??= keysOf(key.value);
    const matches = key.inside.get(spelling(piece)) ?? [{ name: camelCase(piece) }];
    if (matches.length > 1) {
      const names = matches.map(({ name }) => name).join(' and ');
      const fix = 'Rename one of those keys or, if one is from a .env file, load that with variablesOnly: true';
      return problem('AMBIGUOUS_VARIABLE', `${piece} matches both ${names}. ${fix}`);
    }
    key.inside.set(spelling(piece), matches);
    keys.push((key = matches[0]!));
  }
  const rival = key.setBy ?? key.passedBy;
  if (rival) return problem('AMBIGUOUS_VARIABLE', `${rival} sets this key too. Unset one of them`);
  key.setBy = variable;
  return keys;
}

function keysOf(value: unknown): Map<string, Key[]> {
  const keys = new Map<string, Key[]>();
  for (const [name, item] of typeof value === 'object' && value !== null ? Object.entries(value) : []) {
    keys.set(spelling(name), [...(keys.get(spelling(name)) ?? []), { name, value: item }]);
  }
  return keys;
}

function objectIn(owner: ConfigObject, key: string): ConfigObject {
  if (!Object.hasOwn(owner, key)) owner[key] = {};
  return owner[key] as ConfigObject;
}

/** A variable's text as the type of the value that it overrides, where it reads as one. */
function like(overridden: unknown, text: string, secret: boolean): Literal {
  let value: unknown;
  if (typeof overridden === 'number') value = parseNumber(text);
  else if (typeof overridden === 'boolean') value = parseBoolean(text);
  else if (typeof overridden === 'object' && overridden !== null) {
    if (text.trimStart()[0] === (Array.isArray(overridden) ? '[' : '{')) value = parseJson(text);
  }
  return value === undefined ? literal(text, { unseal: true, secret }) : literal(value, { text, secret });
}
