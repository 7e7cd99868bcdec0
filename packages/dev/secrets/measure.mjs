// Prints how often the built judge is wrong about the labelled names, and its time on awkward text.
import { readFileSync } from 'node:fs';
import { looksSecret } from '../../core/dist/index.js';

for (const set of ['tuning', 'held-out']) {
  const lines = readFileSync(new URL(`${set}.tsv`, import.meta.url), 'utf8').split('\n');
  for (const label of ['secret', 'harmless']) {
    const rows = lines.map((line) => line.split('\t')).filter((row) => row[0] === label);
    const wrong = rows.filter(
      ([, path, json]) => looksSecret(path.split('.'), JSON.parse(json)) !== (label === 'secret'),
    );
    console.log(`${set}: ${wrong.length} of ${rows.length} ${label} values misjudged`, ...wrong.map((row) => row[1]));
  }
}

// Each is the start of a form, or a pair that must be judged. # stands for a number that never repeats.
const UNITS = [
  'a',
  'aB',
  ' ',
  '\n',
  '://',
  '://a:',
  'x://h:80/?a=@',
  '://hook',
  'eyJ.',
  '-----BEGIN ',
  'a=',
  '"a":',
  'a: b\n',
  '--key a ',
  '<key>a',
  'key#=a ',
];
const milliseconds = (unit, mebibytes) => {
  const length = mebibytes * 2 ** 20;
  const text = Array.from({ length: length / unit.length }, (_, index) => unit.replace('#', index))
    .join('')
    .slice(0, length);
  const start = process.cpuUsage();
  looksSecret(['text'], text);
  return Math.round(process.cpuUsage(start).user / 1000);
};
console.table(
  UNITS.map((unit) => ({ unit, 'ms for 4 MiB': milliseconds(unit, 4), 'ms for 16 MiB': milliseconds(unit, 16) })),
);
