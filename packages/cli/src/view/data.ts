import { printableLines, stdout, warn } from '../support/terminal';

/** Writes values. Only `--reveal` into a pipe keeps control characters: a CI log acts on them as a terminal does. */
export function writeValues(text: string, reveal: boolean): void {
  const safe = reveal && !stdout.isTerminal ? text : printableLines(text);
  stdout.write(safe);
  if (safe !== text && !stdout.isTerminal) warn('control characters were escaped. Add --reveal for the exact text');
}
