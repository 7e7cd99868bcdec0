import { spawn, type ChildProcess } from 'node:child_process';
import { constants } from 'node:os';
import type { Command } from 'commander';
import { ConfigError, printable, type AppConfig } from '@layerconf/core';
import { load } from '../input/load';
import { withInput, type InputOptions } from '../input/options';
import { UsageError } from '../support/failure';
import { CIPHERTEXT } from '../support/file-format';
import { addInspection, examples } from '../support/help';
import { forwardSignals } from '../support/signals';
import { stderr, warn } from '../support/terminal';
import { issueAt, variablesOf } from '../values/variables';

const PRIVATE_KEY = /^DOTENV_PRIVATE_KEY/i;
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
      'Run a command with the config added to its environment, named as by print --format env. No shell is used. Signals and the exit code pass through, and DOTENV_PRIVATE_KEY* is not passed on.',
    )
      .usage('[options] -- <command> [args...]')
      .passThroughOptions(),
  )
    .addHelpText(
      'after',
      examples({
        'start a server': 'layerconf run -f .env.production -- node server.js',
        'use a variable in the command itself': `layerconf run -f config.yaml -- sh -c 'psql "$DB__URL"'`,
      }),
    )
    .action(run);
}

async function run(command: string, args: readonly string[], options: InputOptions): Promise<void> {
  if (command === '') throw new UsageError('The command is empty. Write: layerconf run -- command args');
  const env = environmentOf((await load(options)).config);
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

function environmentOf(config: AppConfig): NodeJS.ProcessEnv {
  const variables = variablesOf(config, true);
  const unfit = variables.filter(({ name, text }) => /[\0\p{Cs}]/u.test(text) || /[\0=]/.test(name));
  if (unfit.length > 0) {
    const message = 'holds a NUL or half of a surrogate pair, which no environment can. Encode it, as base64 say';
    throw new ConfigError(unfit.map(({ path }) => issueAt(config, path, 'INEXPRESSIBLE', message)));
  }
  for (const { name, text, path, native } of variables) {
    // A key such as `path` or `home` was hardly meant for this.
    if (!native && (process.env[name] ?? text) !== text) {
      warn(`the key ${path.join('.')} replaces the variable ${name} that was already set`);
    }
  }
  const all = [...Object.entries(process.env), ...variables.map(({ name, text }) => [name, text] as const)];
  const env = Object.fromEntries(all.filter(([name]) => !PRIVATE_KEY.test(name)));
  const sealed = Object.keys(env).filter((name) => env[name] === process.env[name] && CIPHERTEXT.test(env[name]!));
  if (sealed.length > 0) {
    warn(
      `passed on still encrypted, and with no private key: ${sealed.join(', ')}. To open a variable, name it in a file`,
    );
  }
  return env;
}
