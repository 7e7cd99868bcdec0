import { basename } from 'node:path';
import {
  isLiteral,
  isPlainObject,
  looksSecret,
  type AppConfig,
  type KeyPath,
  type Layer,
  type ReferenceUse,
  type Shape,
} from '@layerconf/core';
import { variableName } from '@layerconf/source-env';
import { textOf } from '../formats/json';
import { leavesOf, snapshot } from '../values/snapshot';
import { shapeAt } from './dry-run';
import { prefixOf, type Survey } from './survey';
import { variableOf } from './uses';

/** A variable that a config reads. */
export interface ReadVariable {
  readonly name: string;
  /** The keys that it has a part in. */
  readonly paths: readonly KeyPath[];
  /** The schema's shape of the first of those. */
  readonly shape?: Shape;
  readonly required: boolean;
  /** What stands in its place when it is not set. Never a secret. */
  readonly default?: string;
  /** Whether a `.env` file can set it to its default, or else to nothing, and leave the config as it is. */
  readonly harmless: boolean;
}

/** One place where a config reads a variable, and whether it takes the default, or nothing, as it takes no variable. */
interface Reading {
  readonly path: KeyPath;
  readonly default?: string;
  readonly takesDefault?: boolean;
  readonly takesEmpty?: boolean;
}

/** Every variable that a config reads: by a reference, as a `.env` file, a map or the schema names it, or by the prefix. */
export function readVariables(survey: Survey, config: AppConfig): ReadVariable[] {
  const required = new Set(survey.needs.map(({ variable }) => variable));
  return Array.from(readingsOf(survey, config), ([name, readings]) => {
    const file = survey.layers.findLast(({ variables, values }) => variables && Object.hasOwn(values, name));
    const paths = [...new Map(readings.map(({ path }) => [JSON.stringify(path), path])).values()];
    const [usual, ...rivals] = new Set(readings.map((reading) => reading.default));
    const text = file ? writtenIn(file, name) : rivals.length === 0 ? usual : undefined;
    // One that only feeds another variable has no key to be judged by, and is taken for a secret.
    const isOpen = !looksSecret([name], text) && paths.every((path) => config.has(path) && !config.isSecret(path));
    const shown = isOpen ? text : undefined;
    const harmless = file
      ? shown !== undefined || basename(file.file ?? '') === '.env'
      : readings.every((reading) => (shown === undefined ? reading.takesEmpty : reading.takesDefault));
    return {
      name,
      paths,
      shape: shapeAt(survey.shape, paths[0]!),
      required: required.has(name),
      default: shown,
      harmless,
    };
  });
}

function readingsOf(survey: Survey, config: AppConfig): Map<string, Reading[]> {
  const { layers, shape, uses } = survey;
  const byName = new Map<string, Reading[]>();
  const add = (name: string, reading: Reading): unknown =>
    byName.get(name)?.push(reading) ?? byName.set(name, [reading]);
  // Where there are files, a default is one environment's, and as a variable would override those of the others.
  const hasFiles = layers.some(({ file, variables, values }) => file && !variables && Object.keys(values).length > 0);

  for (const use of uses) {
    const [name, { path }] = [variableOf(use), use];
    if (name === undefined) continue;
    const usual = isFiltered(use) ? undefined : use.hasFallback ? use.fallback : usualText(config, path);
    const { types = [], gives } = shapeAt(shape, path) ?? {};
    const isSame = !hasFiles && types.length === 1 && !gives && usual !== '';
    add(name, { path, default: usual, takesDefault: use.hasFallback || isSame, takesEmpty: use.hasFallback });
  }
  const keys = new Set(layers.flatMap(({ variables, values }) => (variables === true ? Object.keys(values) : [])));
  for (const name of keys) if (config.has([name])) add(name, { path: [name] });

  const prefix = prefixOf(survey);
  for (const path of prefix === undefined ? [] : pathsIn(config.toObject(), shape, [])) {
    if (!keys.has(String(path[0]))) add(prefix + variableName(path), { path, default: usualText(config, path) });
  }
  return byName;
}

/** Behind a filter, a default is not the variable's own text. */
const isFiltered = ({ label }: ReferenceUse): boolean => /\|(?!string\W*$)/.test(label);

/** The value that the files or the schema give a key, unless a reference has a part in it. */
function usualText(config: AppConfig, path: KeyPath): string | undefined {
  const value = config.get(path) ?? undefined;
  const isFixed = leavesOf(value, path).every((leaf) => config.explain(leaf)?.references.length === 0);
  return value !== undefined && isFixed ? textOf(snapshot(config, path)) : undefined;
}

/** A dotenv file's text for a name, unless it is ciphertext or is made of other values. */
function writtenIn({ values }: Layer, name: string): string | undefined {
  const written = values[name];
  const text = isLiteral(written) ? written.value : written;
  const pattern = isLiteral(written) ? /^encrypted:|^ENC\[/ : /^encrypted:|^ENC\[|\$[{<]/;
  return typeof text === 'string' && !pattern.test(text) ? text : undefined;
}

/** The keys that the config or the schema has, down to those that one variable sets whole. */
function pathsIn(value: unknown, shape: Shape | undefined, path: KeyPath): KeyPath[] {
  const record = isPlainObject(value) ? value : {};
  const kept = shape?.keys && !shape.rest ? [] : Object.keys(record);
  const keys = [...new Set([...(shape?.keys?.keys() ?? []), ...kept])].filter((key) => variableName([key]) !== '');
  if (keys.length === 0) return path.length > 0 ? [path] : [];
  return keys.flatMap((key) => pathsIn(record[key], shapeAt(shape, [key]), [...path, key]));
}
