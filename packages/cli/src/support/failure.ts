import { CommanderError } from 'commander';
import { ConfigError, printable } from '@layerconf/core';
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
  if (error instanceof ConfigError) stderr.line(`${label} ${error.message}`);
  else if (error instanceof UserError) stderr.line(`${label} ${printable(error.message)}`);
  else stderr.line(`${label} layerconf failed unexpectedly. Please report this.\n${framesOf(error)}`);
  return error instanceof UsageError ? 2 : 1;
}

/** The error's kind and stack, without its message, which may quote a secret. */
function framesOf(error: unknown): string {
  const { name = 'Error', code, message = '', stack = '' } = Object(error) as Partial<NodeJS.ErrnoException>;
  const frames = stack.replace(message, '').match(/^ {4}at .*$/gm) ?? [];
  return [code ? `${name} (${code})` : name, ...frames].map(printable).join('\n');
}
