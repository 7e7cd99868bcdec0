import { existsSync, statSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import type { Command } from 'commander';
import { printable, type AppConfig, type KeyPath } from '@layerconf/core';
import { load } from '../input/load';
import { collect, withFileOptions, type InputOptions } from '../input/options';
import { originFrom } from '../input/paths';
import { UsageError } from '../support/failure';
import { formatOfFile, isModule } from '../support/file-format';
import { addInspection, examples } from '../support/help';
import { stdout } from '../support/terminal';
import { entriesOf, leavesOf, MASK, snapshot, Spelled } from '../values/snapshot';
import { hanging, padded, plural, show, span, widthOf, wrap, type Line } from '../view/text';
import { keyOf, valueAt } from '../view/value';

interface DiffOptions extends InputOptions {
  readonly json?: boolean;
  readonly exitCode?: boolean;
}

interface Side {
  readonly name: string;
  readonly config: AppConfig;
  readonly folder: string;
  /** Each leaf's path, by its JSON. */
  readonly leaves: ReadonlyMap<string, KeyPath>;
}

interface Difference {
  readonly path: KeyPath;
  readonly status: 'added' | 'removed' | 'different' | 'same';
  readonly secret: boolean;
}

const SIGNS = { added: ['+', 'green'], removed: ['-', 'red'], different: ['~', 'yellow'], same: ['=', 'dim'] } as const;

const isFile = (name: string): boolean =>
  /^$|^\.|[\\/]/.test(name) ||
  (name.includes('.') && formatOfFile(name) !== undefined) ||
  (existsSync(name) && !statSync(name).isDirectory());
const isEnvironment = (name: string): boolean => !isModule(name) && !isFile(name);

export function addDiff(program: Command): void {
  withFileOptions(
    addInspection(
      program,
      'diff <a> <b>',
      'compare two configs, key by key',
      'Compare two environments, files or config modules, key by key. A secret shows only as same or different.',
    )
      .option('-f, --file <file>', 'a file that goes beneath both; can be repeated', collect)
      .option('--config <module>', 'the config module of two environments')
      .option('--exit-code', 'exit with 1 if they differ')
      .option('--json', 'write JSON'),
  )
    .addHelpText(
      'after',
      examples({
        'two environments, as the application sees them': 'layerconf diff staging production',
        'two dotenv files, encrypted or not': 'layerconf diff .env.staging .env.production',
        'two files, each on top of the same defaults': 'layerconf diff -f defaults.json staging.yaml production.yaml',
      }),
    )
    .action(diff);
}

async function diff(first: string, second: string, options: DiffOptions): Promise<void> {
  if (options.file && [first, second].some(isModule)) {
    throw new UsageError('-f goes beneath two files. A config module has sources of its own');
  }
  if (options.file && [first, second].some(isEnvironment)) {
    throw new UsageError('-f goes beneath two files. An environment has files of its own');
  }
  if (options.config !== undefined && ![first, second].every(isEnvironment)) {
    throw new UsageError('--config goes with two environments, as in: layerconf diff staging production');
  }
  const [a, b] = [await sideOf(first, options), await sideOf(second, options)];
  const all = [...new Map([...a.leaves, ...b.leaves])].map(([id, path]) => compare(id, path, a, b));
  // That two environments share a secret is worth knowing.
  const listed = all.filter(({ status, secret }) => status !== 'same' || secret);

  if (options.json) stdout.json(listed.map((difference) => recordOf(difference, a, b)));
  else show([...linesOf(listed, a, b), ...wrap([span(printable(summaryOf(all, a, b)), 'dim')], stdout.width)]);
  if (options.exitCode && all.some(({ status }) => status !== 'same')) process.exitCode = 1;
}

async function sideOf(name: string, options: DiffOptions): Promise<Side> {
  const { config, folder } = await load(inputOf(name, options));
  const leaves = new Map(leavesOf(config.toObject()).map((path) => [JSON.stringify(path), path]));
  return { name, config, folder, leaves };
}

function inputOf(name: string, options: DiffOptions): InputOptions {
  if (isEnvironment(name)) return { ...options, environment: name };
  if (isModule(name)) return { config: name };
  // Without `override`, a variable of this shell would stand in for both files' values, and hide that they differ.
  return { ...options, file: [...(options.file ?? []), name], override: true };
}

function compare(id: string, path: KeyPath, a: Side, b: Side): Difference {
  const secret = hides(a.config, path) || hides(b.config, path);
  if (!a.leaves.has(id) || !b.leaves.has(id)) return { path, secret, status: a.leaves.has(id) ? 'removed' : 'added' };
  // `1.10` and `1.1` are one number, but not one version.
  const reading = ({ config }: Side): unknown[] => {
    const value = config.get(path);
    return [value, typeof value === 'number' && config.getString(path)];
  };
  return { path, secret, status: isDeepStrictEqual(reading(a), reading(b)) ? 'same' : 'different' };
}

/** What is a secret on one side is masked on both, also where the other side has keys in place of one value. */
function hides(config: AppConfig, path: KeyPath): boolean {
  const isSecretLeaf = (at: KeyPath): boolean => entriesOf(config.get(at)).length === 0 && config.isSecret(at);
  return config.isSecret(path) || path.some((_, length) => length > 0 && isSecretLeaf(path.slice(0, length)));
}

function recordOf({ path, status, secret }: Difference, a: Side, b: Side): object {
  const half = (side: Side): object => {
    const data = secret ? MASK : snapshot(side.config, path);
    const value = data instanceof Spelled ? { value: data.value, written: data.text } : { value: data };
    return { ...value, origin: originFrom(process.cwd(), side.folder, side.config.explain(path)!.origin) };
  };
  return {
    path: path.join('.'),
    status,
    secret,
    ...(status === 'added' ? {} : { a: half(a) }),
    ...(status === 'removed' ? {} : { b: half(b) }),
  };
}

function linesOf(differences: readonly Difference[], a: Side, b: Side): Line[] {
  const { width } = stdout;
  const labels = differences.map(({ path, status }) => {
    const [sign, style] = SIGNS[status];
    return [span(`${sign} `, style), span(keyOf(path), 'bold'), span('  ')];
  });
  const column = labels.reduce((most, label) => (widthOf(label) > 50 ? most : Math.max(most, widthOf(label))), 0);

  const lines = differences.flatMap(({ path, status, secret }, index) => {
    const value = (side: Side): Line => (secret ? [span(MASK, 'magenta')] : valueAt(side.config, path));
    const [before, after] =
      status === 'added' || status === 'removed'
        ? [value(status === 'added' ? b : a)]
        : secret
          ? [[...value(a), span(` ${status}`)]]
          : [value(a), value(b)];
    const line = [...padded(labels[index]!, column), ...before, ...(after ? [span(' → ', 'dim'), ...after] : [])];
    if (widthOf(line) <= width) return [line];
    return [
      ...wrap(labels[index]!, width),
      ...hanging([span('    ')], before, width),
      ...(after ? hanging([span('  → ', 'dim')], after, width) : []),
    ];
  });
  return lines.length > 0 ? [...lines, []] : [];
}

function summaryOf(all: readonly Difference[], a: Side, b: Side): string {
  const words = { different: 'different', removed: `only in ${a.name}`, added: `only in ${b.name}`, same: 'the same' };
  const counts = Object.entries(words).flatMap(([wanted, word]) => {
    const count = all.filter(({ status }) => status === wanted).length;
    return count > 0 ? [`${count} ${word}`] : [];
  });
  const keys = plural(all.length, 'key');
  return all.every(({ status }) => status === 'same') ? `No differences in ${keys}.` : `${keys}: ${counts.join(', ')}.`;
}
