import { CommanderError } from 'commander';
import { ConfigError, printable } from '@layerconf/core';
import { hanging, show, span, type Line, type Span } from '../view/text';
import { stderr } from './terminal';

/** A user's mistake: exit 1, with the message and no stack. To exit 1 with no message, set `process.exitCode`. */
export class UserError extends Error {}

/** Wrong usage: exit 2. */
export class UsageError extends UserError {}

/** Tells the user why a command failed, and gives the exit code. */
export function reportFailure(error: unknown): number {
  // Commander has written its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const label = stderr.paint('red', 'error:');
  if (error instanceof ConfigError) showError(error.message.split('\n  '));
  else if (error instanceof UserError) showError([error.message]);
  else stderr.line(`${label} layerconf failed unexpectedly. Please report this.\n${framesOf(error)}`);
  return error instanceof UsageError ? 2 : 1;
}

/** In a terminal, lines break between words, and each problem's further lines are indented. */
function showError([first = '', ...problems]: readonly string[]): void {
  const fit = (label: Span, text: string, indent: string): Line[] =>
    hanging([label], [span(printable(text))], stderr.width - 2, [span(indent)]);
  show(
    [...fit(span('error: ', 'red'), first, '  '), ...problems.flatMap((text) => fit(span('  '), text, '    '))],
    stderr,
  );
}

/** The error's kind and stack, without its message, which may quote a secret. */
function framesOf(error: unknown): string {
  const { name = 'Error', code, message = '', stack = '' } = Object(error) as Partial<NodeJS.ErrnoException>;
  const frames = stack.replace(message, '').match(/^ {4}at .*$/gm) ?? [];
  return [code ? `${name} (${code})` : name, ...frames].map(printable).join('\n');
}
