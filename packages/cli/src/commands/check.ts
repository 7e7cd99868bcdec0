import type { Command } from 'commander';
import { printable, type ConfigIssue } from '@layerconf/core';
import { annotation } from '../formats/github';
import { attempt } from '../input/load';
import { withInput, type InputOptions } from '../input/options';
import { originFrom, seenFrom } from '../input/paths';
import { addInspection, examples, withFormats } from '../support/help';
import { stdout } from '../support/terminal';
import { secretsInClear } from '../values/clear-secrets';
import { issueLines, placeOf } from '../view/issues';
import { hanging, padded, plural, show, span, widest, wrap, type Line } from '../view/text';

interface CheckOptions extends InputOptions {
  readonly format: 'text' | 'json' | 'github';
  readonly offline?: boolean;
  readonly strict?: boolean;
}

/** A reference that an offline check passed over, and where it is first written. */
interface Need extends Place {
  readonly reference: string;
}

type Place = Pick<ConfigIssue, 'path' | 'origin'>;

export function addCheck(program: Command): void {
  withInput(
    withFormats(
      addInspection(
        program,
        'check',
        'report every problem at once',
        'Build the config, report every problem, and exit with 1 if there is any. Warn of secrets in clear in files that git tracks.',
      )
        .option('--offline', 'call no cloud, and list the secrets that a real start needs')
        .option('--strict', 'exit with 1 on a warning too'),
      ['text', 'json', 'github'],
    ),
  )
    .addHelpText(
      'after',
      examples({
        'before a deployment': 'layerconf check -f config.yaml -f .env.production',
        'in GitHub Actions, with no cloud credentials': 'layerconf check --offline --format github',
      }),
    )
    .action(check);
}

async function check(options: CheckOptions): Promise<void> {
  const { format, offline = false, strict = false } = options;
  const outcome = await attempt(options, { offline });
  const from = (format === 'github' && process.env.GITHUB_WORKSPACE) || process.cwd();
  const moved = <T extends Place>(place: T): T =>
    place.origin ? { ...place, origin: originFrom(from, outcome.folder, place.origin) } : place;

  const problems = (outcome.error?.issues ?? []).map(moved);
  const warnings = [...outcome.warnings, ...(await secretsInClear(outcome, options))].map(moved);
  const needs = offline ? outcome.remote.map(({ name, place }): Need => moved({ reference: name, ...place?.() })) : [];
  const skipped = outcome.sources
    .filter(({ status }) => status === 'missing')
    .map(({ name, file }) => (file === undefined ? name : seenFrom(from, outcome.folder, file)));
  const ok = problems.length === 0 && !(strict && warnings.length > 0);
  if (!ok) process.exitCode = 1;

  if (format === 'json') return stdout.json({ ok, problems, warnings, skipped, ...(offline ? { needs } : {}) });
  const { width } = stdout;
  const remarks = skipped.flatMap((file) =>
    wrap([span(`(${printable(file)} was not found, and was skipped)`, 'dim')], width),
  );
  const issues =
    format === 'github'
      ? [...problems.map(annotation('error')), ...warnings.map(annotation('warning'))].map((text) => [span(text)])
      : issueLines(problems, warnings, width);
  const parts = [[...issues, ...remarks], needLines(needs, width), wrap(verdict(ok, problems, warnings), width)];
  show(parts.filter((lines) => lines.length > 0).flatMap((lines, index) => (index ? [[], ...lines] : lines)));
}

function needLines(needs: readonly Need[], width: number): Line[] {
  if (needs.length === 0) return [];
  const references = needs.map(({ reference }) => [span(printable(reference))]);
  const column = Math.min(widest(references), 40);
  return [
    ...wrap([span(`A real start also needs ${plural(needs.length, 'secret')}, not checked offline:`, 'bold')], width),
    ...needs.flatMap((need, index) =>
      hanging([span('  ')], [...padded(references[index]!, column), span('  '), ...placeOf(need)], width - 2, [
        span('    '),
      ]),
    ),
  ];
}

function verdict(ok: boolean, problems: readonly ConfigIssue[], warnings: readonly ConfigIssue[]): Line {
  const counts = [
    problems.length > 0 ? plural(problems.length, 'problem') : 'No problems',
    ...(warnings.length > 0 ? [plural(warnings.length, 'warning')] : []),
  ];
  return [span(`${ok ? '✓' : '✗'} ${counts.join(', ')}`, ok ? 'green' : 'red')];
}
