import { basename, dirname } from 'node:path';
import { realPath } from './real-path';

/** Whether git tracks the file. False without git, and outside a repository. */
export async function isTracked(file: string): Promise<boolean> {
  return (await ask(['--literal-pathspecs', 'ls-files', '--error-unmatch'], file)) === 0;
}

/** Whether git ignores the file, which need not exist. Undefined without git, and outside a repository. */
export async function isIgnored(file: string): Promise<boolean | undefined> {
  const status = await ask(['check-ignore', '--quiet'], file);
  return status === 0 || status === 1 ? status === 0 : undefined;
}

/** Git's exit code, asked in the folder where the file's content is. */
async function ask(args: readonly string[], file: string): Promise<number | null> {
  const { spawnSync } = await import('node:child_process');
  const path = realPath(file);
  // A repository's own settings may name a program to run as the file monitor.
  const all = ['-c', 'core.fsmonitor=false', ...args, '--', `./${basename(path)}`];
  return spawnSync('git', all, { cwd: dirname(path), stdio: 'ignore', timeout: 10_000 }).status;
}
