import { spawn, type ChildProcess } from 'node:child_process';
import { constants } from 'node:os';
import type { Command } from 'commander';
import { printable } from '@layerconf/core';
import { withInput, type InputOptions } from '../input/options';
import { UsageError } from '../support/failure';
import { addInspection, examples } from '../support/help';
import { forwardSignals } from '../support/signals';
import { stderr } from '../support/terminal';

/** Ending by another signal could dump this process's memory, secrets included. */
const RAISED = new Set(['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGKILL']);

const START_FAILURES: Readonly<Record<string, string>> = {
  ENOENT: 'was not found. No shell is used: for pipes or $VARIABLES, run sh -c',
  EACCES: 'cannot be run: permission denied',
  E2BIG: 'cannot be run: the config is too large for an environment. Put large values in files',
};

export function addRun(program: Command): void {
  withInput(
    addInspection(
      program,
      'run <command> [args...]',
      'run a command with the config as variables',
      'Run a command with the config added to its environment, named as by print --format env. No shell is used. Signals and the exit code pass through, and DOTENV_PRIVATE_KEY* is not passed on, but for a key that the application needs for a file in config/.',
    )
      .usage('[options] -- <command> [args...]')
      .passThroughOptions(),
  )
    .addHelpText(
      'after',
      examples({
        'start a server with the .env files of an environment': 'layerconf run -e production -- node server.js',
        'or with one file': 'layerconf run -f .env.production -- node server.js',
        'use a variable in the command itself': `layerconf run -f config.yaml -- sh -c 'psql "$DB__URL"'`,
      }),
    )
    .action(run);
}

async function run(command: string, args: readonly string[], options: InputOptions): Promise<void> {
  if (command === '') throw new UsageError('The command is empty. Write: layerconf run -- command args');
  const env = await (await import('../values/child-environment')).childEnvironment(options);
  await stderr.flushed();

  let child: ChildProcess | undefined;
  const stopForwarding = forwardSignals(() => child);

  let ending: number | NodeJS.Signals;
  try {
    ending = await new Promise((resolve, reject) => {
      const started = (child = spawn(command, args, { env, stdio: 'inherit' }));
      // Once it runs, an error is only a signal that could not be sent.
      started.on('error', (error) => started.pid === undefined && reject(error));
      started.on('exit', (code, signal) => resolve(signal ?? code ?? 1));
    });
  } catch (error) {
    const { code = 'failed' } = error as NodeJS.ErrnoException;
    const problem = START_FAILURES[code] ?? `cannot be run (${code})`;
    stderr.line(`${stderr.paint('red', 'error:')} ${printable(command)} ${problem}`);
    ending = code === 'ENOENT' ? 127 : 126;
  }
  await stopForwarding();

  process.exitCode = typeof ending === 'number' ? ending : 128 + constants.signals[ending];
  if (typeof ending === 'string' && RAISED.has(ending)) process.kill(process.pid, ending);
}
