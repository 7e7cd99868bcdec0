// Makes the files that a start loads cheaper for V8, which skims every function once as it loads a file, and reads it
// again at its first call. Minified text is quicker to skim, and a function in parentheses is compiled at once instead.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { transform } from 'esbuild';

/** The names of the functions that typical starts call, by their file. It runs the packages as they are built now. */
export function functionsOfAStart() {
  const script = fileURLToPath(new URL('typical-start.cjs', import.meta.url));
  return new Map(JSON.parse(execFileSync(process.execPath, [script], { encoding: 'utf8', env: {} })));
}

/** `code` is an entry point as esbuild prints it, so a top-level function ends at the first brace that starts a line. */
export async function tuned(code, called) {
  const eager = [];
  const rest = code.replace(/^function\*? ([\w$]+)\(.*\{\n[^]*?^\}$/gm, (text, name) => {
    if (!called.includes(name)) return text;
    eager.push(`var ${name} = (${text});`);
    return '';
  });
  // They go first, as declarations are hoisted.
  const hoisted = rest.replace('"use strict";', (directive) => [directive, ...eager].join('\n'));
  // Logs and stack traces still show top-level names and methods. A class's inner name would be shortened.
  const named = hoisted.replace(/\b(\w+) = class \1\b/g, '$1 = class');
  return (await transform(named, { minify: true, lineLimit: 120, target: 'node20' })).code;
}
