import { printable, type ConfigIssue } from '@layerconf/core';
import { annotation } from '../formats/github';
import { attempt, type Outcome } from '../input/load';
import type { InputOptions } from '../input/options';
import { originFrom } from '../input/paths';
import { stdout } from '../support/terminal';
import { secretsInClear } from '../values/clear-secrets';
import { issueLines } from '../view/issues';
import { hanging, plural, show, span, wrap, type Line } from '../view/text';

export interface CheckOptions extends InputOptions {
  readonly format: 'text' | 'json' | 'github';
  readonly offline?: boolean;
  readonly strict?: boolean;
}

/** A reference that an offline check passed over. Ciphertexts share one name, so it has a count. */
interface Need {
  readonly reference: string;
  readonly count: number;
}

export async function check(options: CheckOptions): Promise<void> {
  const { format, offline = false, strict = false } = options;
  const outcome = await attempt(options, offline);
  const from = (format === 'github' && process.env.GITHUB_WORKSPACE) || process.cwd();
  const moved = (issue: ConfigIssue): ConfigIssue =>
    issue.origin ? { ...issue, origin: originFrom(from, outcome.folder, issue.origin) } : issue;

  const problems = (outcome.error?.issues ?? []).map(moved);
  const warnings = [...outcome.warnings, ...(await secretsInClear(outcome, options))].map(moved);
  const needs = offline ? needsOf(outcome) : [];
  const notes = notesOf(outcome);
  const ok = problems.length === 0 && !(strict && warnings.length > 0);
  if (!ok) process.exitCode = 1;

  if (format === 'json') return stdout.json({ ok, problems, warnings, notes, ...(offline ? { needs } : {}) });
  const { width } = stdout;
  const remarks = notes.flatMap((note) => wrap([span(`(${printable(note)})`, 'dim')], width));
  const issues =
    format === 'github'
      ? [...problems.map(annotation('error')), ...warnings.map(annotation('warning'))].map((text) => [span(text)])
      : issueLines(problems, warnings, width);
  const parts = [[...issues, ...remarks], needLines(needs, width), wrap(verdict(ok, problems, warnings), width)];
  show(parts.filter((lines) => lines.length > 0).flatMap((lines, index) => (index ? [[], ...lines] : lines)));
}

function needsOf({ remote }: Outcome): Need[] {
  const counts = new Map<string, number>();
  for (const { name } of remote) counts.set(name, (counts.get(name) ?? 0) + 1);
  return Array.from(counts, ([reference, count]) => ({ reference, count }));
}

/** The files that were skipped. An error has them only in its message, as lines in brackets after its issues. */
function notesOf({ config, error }: Outcome): string[] {
  if (error) {
    const lines = error.message.split('\n').slice(1 + error.issues.length);
    return lines.map((line) => line.trim().slice(1, -1));
  }
  const missing = config?.sources.filter(({ status }) => status === 'missing') ?? [];
  return missing.map(({ name, file = name }) => `${file} was not found, and was skipped`);
}

function needLines(needs: readonly Need[], width: number): Line[] {
  if (needs.length === 0) return [];
  const total = needs.reduce((sum, { count }) => sum + count, 0);
  return [
    ...wrap([span(`A real start also needs ${plural(total, 'secret')}, not checked offline:`, 'bold')], width),
    ...needs.flatMap(({ reference, count }) =>
      hanging([span('  ')], [span(printable(reference)), span(count > 1 ? ` (${count} values)` : '', 'dim')], width),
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
