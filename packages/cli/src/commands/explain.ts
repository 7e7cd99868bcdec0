import type { Command } from 'commander';
import { printable, type AppConfig, type KeyPath, type Origin } from '@layerconf/core';
import { load } from '../input/load';
import { withInput, type InputOptions } from '../input/options';
import { originFrom, seenFrom } from '../input/paths';
import { recipeOf } from '../input/recipe';
import { addInspection, examples } from '../support/help';
import { stdout } from '../support/terminal';
import { lookUp } from '../values/lookup';
import { entriesOf, leavesOf, snapshot, Spelled } from '../values/snapshot';
import { card, rowOf, table } from '../view/explanation';
import { plural, show, span, wrap, type Line } from '../view/text';

interface ExplainOptions extends InputOptions {
  readonly json?: boolean;
}

export function addExplain(program: Command): void {
  withInput(
    addInspection(
      program,
      'explain [path]',
      'show where each value came from',
      'Show a value, its file and line, the references that it followed and what it overrode. With no path, show every key. Secrets are always masked.',
    ).option('--json', 'write JSON'),
  )
    .addHelpText(
      'after',
      examples({
        "the project's own files, in production": 'layerconf explain --environment production',
        'every key of two files; the later one wins': 'layerconf explain -f defaults.json -f config.yaml',
        "one key of the application's own builder": 'layerconf explain db.host --config src/config.ts',
      }),
    )
    .action(explain);
}

async function explain(typed: string | undefined, options: ExplainOptions): Promise<void> {
  const recipe = await recipeOf(options);
  const { config, folder } = await load(options, recipe);
  const path = typed === undefined ? [] : lookUp(config, typed);
  const single = path.length > 0 && entriesOf(config.get(path)).length === 0;
  const paths = leavesOf(config.get(path), path);
  if (options.json)
    return stdout.json(single ? recordOf(config, path, folder) : paths.map((leaf) => recordOf(config, leaf, folder)));

  const { width } = stdout;
  const rows = paths.map((leaf) => rowOf(config, leaf, folder, single));
  const body = single ? card(rows[0]!, width) : rows.length > 0 ? table(rows, width) : [];
  const environment = recipe.environment ? ` The environment is ${recipe.environment}.` : '';
  const remarks = [single ? '' : summaryOf(config, paths) + environment, skipped(config, folder), whereabouts(folder)];
  const footer = remarks.filter(Boolean).flatMap((remark) => wrap([span(printable(remark), 'dim')], width));
  const gap: Line[] = body.length > 0 && footer.length > 0 ? [[]] : [];
  show([...body, ...gap, ...footer]);
}

/** An `Explanation`, with files that a script can open from where it runs. */
function recordOf(config: AppConfig, path: KeyPath, folder: string): object {
  const explanation = config.explain(path)!;
  const moved = (origin: Origin): Origin => originFrom(process.cwd(), folder, origin);
  const data = snapshot(config, path);
  return {
    ...explanation,
    value: data instanceof Spelled ? data.value : data,
    origin: moved(explanation.origin),
    overridden: explanation.overridden.map(moved),
  };
}

function summaryOf(config: AppConfig, paths: readonly KeyPath[]): string {
  const secrets = paths.filter((path) => config.isSecret(path)).length;
  return `${plural(paths.length, 'key')}${secrets > 0 ? `, ${secrets} masked` : ''}.`;
}

function skipped({ sources }: AppConfig, folder: string): string {
  const missing = sources.filter(({ status }) => status === 'missing');
  const names = missing.map(({ name, file }) => (file === undefined ? name : seenFrom(folder, folder, file)));
  return names.length > 0 ? `Not found, and skipped: ${names.join(', ')}` : '';
}

/** Said once, so that each origin stays short. */
function whereabouts(folder: string): string {
  return folder === process.cwd() ? '' : `Files are in ${seenFrom(process.cwd(), folder, '.')}`;
}
