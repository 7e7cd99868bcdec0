import { execFileSync } from 'node:child_process';
import { dirname, join } from 'node:path';

const BIN = join(dirname(require.resolve('@dotenvx/dotenvx/package.json')), 'src/cli/dotenvx.js');

/** Runs the real dotenvx, with local keys only: no service, key store or password manager. */
export function dotenvx(cwd: string, args: readonly string[], env: Record<string, string> = {}): string {
  const off = ['ARMOR', 'NATIVE', '1PASSWORD', 'BITWARDEN'].map((feature) => [`DOTENVX_NO_${feature}`, 'true']);
  return execFileSync(process.execPath, [BIN, ...args], {
    cwd,
    env: { HOME: cwd, ...Object.fromEntries(off), ...env },
    encoding: 'utf8',
    stdio: 'pipe',
  });
}
