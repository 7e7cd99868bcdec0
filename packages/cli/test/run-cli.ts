import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { join } from 'node:path';

export const BIN = join(__dirname, '../dist/bin.js');

export interface CliOptions {
  cwd: string;
  /** Added to a bare environment, which holds nothing of the developer's own. */
  env?: Record<string, string | undefined>;
  /** Standard input. */
  input?: string | Uint8Array;
}

export interface CliResult {
  code: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
}

/** An environment in which no cloud SDK finds real credentials or asks a metadata server. */
export function bareEnv({ cwd, env }: CliOptions): NodeJS.ProcessEnv {
  return {
    PATH: process.env.PATH,
    HOME: cwd,
    METADATA_SERVER_DETECTION: 'none',
    AWS_EC2_METADATA_DISABLED: 'true',
    ...env,
  };
}

/** Starts the built command as a real process, with its standard input left open. */
export function startCli(
  args: readonly string[],
  options: CliOptions,
): { child: ChildProcessWithoutNullStreams; result: Promise<CliResult> } {
  const child = spawn(process.execPath, [BIN, ...args], { cwd: options.cwd, env: bareEnv(options) });
  return { child, result: resultOf(child) };
}

/** Runs the built command to its end. It does not block, so simulators in the test's own process can answer. */
export function runCli(args: readonly string[], options: CliOptions): Promise<CliResult> {
  const { child, result } = startCli(args, options);
  child.stdin.end(options.input);
  return result;
}

export function resultOf(child: ChildProcessWithoutNullStreams): Promise<CliResult> {
  const output = { stdout: '', stderr: '' };
  child.stdin.on('error', () => {});
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => resolve({ code, signal, ...output }));
  });
}
