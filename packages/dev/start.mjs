// Without arguments, explains the example service. With them, runs the command in the folder where npm was called.
import { join } from 'node:path';
import { root } from './workspace.mjs';

if (process.argv.length > 2) process.chdir(process.env.INIT_CWD ?? '.');
else {
  process.chdir(join(root, 'docs/examples/service'));
  process.argv.push('explain');
}
await import('../cli/dist/bin.js');
