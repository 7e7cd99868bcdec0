import { statSync } from 'node:fs';
import { ConfigError, formatIssue, printable } from '@layerconf/core';
import type { Place, Report } from '@layerconf/seal';
import { stderr, stdout, warn } from '../support/terminal';
import type { ConfigFile } from './config-file';

export const say = (text: string): void => stdout.line(printable(text));

export const countOf = ({ length }: readonly Place[]): string => `${length} value${length === 1 ? '' : 's'}`;

export const namesOf = (places: readonly Place[]): string => [...new Set(places.map(({ path }) => path))].join(', ');

/** Such as `in .env`, or `from .env into .env.sealed`. */
export const whereOf = ({ inPlace, paths }: ConfigFile): string =>
  inPlace ? `in ${paths.input}` : `from ${paths.input} into ${paths.output}`;

/** Says what was left in clear and why. A secret among that makes the command fail. */
export function tellSealing({ skipped, notices, exposed }: Report): void {
  for (const reason of new Set(skipped.map(({ message }) => message))) {
    say(`Skipped ${namesOf(skipped.filter(({ message }) => message === reason))}: ${reason}`);
  }
  for (const notice of notices) warn(formatIssue(notice));
  for (const issue of exposed) stderr.line(`${stderr.paint('red', 'error:')} ${formatIssue(issue)}`);
  if (exposed.length > 0) process.exitCode = 1;
}

/** Call it before the file is replaced, which parts it from its other names. */
export function warnOfHardLinks({ inPlace, paths }: ConfigFile): void {
  if (!inPlace || (statSync(paths.input, { throwIfNoEntry: false })?.nlink ?? 1) === 1) return;
  warn(`${paths.input} has other hard links, which keep its old content`);
}

/** Every value fails for the same reason, as a rule. Only the first of them needs the advice. */
export function withoutRepeats(error: unknown): never {
  if (!(error instanceof ConfigError)) throw error;
  const seen = new Set<string>();
  throw new ConfigError(
    error.issues.map((issue) => {
      const message = seen.has(issue.message) ? issue.message.split('. ')[0]! : issue.message;
      seen.add(issue.message);
      return { ...issue, message };
    }),
  );
}
