// The README's three apps, made of its blocks alone.
//
// A block fenced with `app=NAME/PATH` is a file of that app. Those fenced as `sh app=NAME` are its commands, in which
// each `# => text` is a line of their output. The caller installs what their `npm install` lines name.
import { ok } from 'node:assert';
import { run, tools, writeFiles } from './consumer.mjs';
import { blocksOf, checkOutput } from './markdown.mjs';

export const APPS = ['commonjs', 'typescript', 'lambda'];

const INSTALL = /^npm install (.*)$/gm;
const blocks = blocksOf('README.md');

function commandsOf(app) {
  const commands = blocks.flatMap(({ info, code }) => (info === `sh app=${app}` ? code : [])).join('');
  ok(commands.includes('# => '), `The README has no "sh app=${app}" block that shows its output`);
  return commands;
}

export function dependenciesOf(app) {
  const words = Array.from(commandsOf(app).matchAll(INSTALL), ([, line]) => line.split(' ')).flat();
  return tools(...words.filter((word) => !word.startsWith('-')));
}

export function runApp(app, folder) {
  for (const { info, code } of blocks) {
    const path = info.split(` app=${app}/`)[1];
    if (path) writeFiles(folder, { [path]: code });
  }
  const commands = commandsOf(app);
  checkOutput(commands, run(['bash', '-ec', commands.replace(INSTALL, '')], folder));
}
