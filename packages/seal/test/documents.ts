import type { Format } from '@layerconf/seal';
import fc from 'fast-check';

/** A generated text, in which each value is wrapped in these marks. Its words in clear all hold `zq`. */
const [OPEN, CLOSE] = ['\ue000', '\ue001'];
const mark = (written: string) => OPEN + written + CLOSE;
export const unmarked = (marked: string) => marked.replace(/[\ue000\ue001]/g, '');
/** The stretches of a marked text that lie outside its values. */
export const frameOf = (marked: string) => marked.split(/\ue000[^\ue001]*\ue001/);

const PIECES = [
  ...'\'"`#$\\ \t\n\r:,-[]{}|>&*!%=é😀\u2028\u0085\u00a0',
  ...['zq', 'zq', 'zq', '\\n', '\\t', ' #', ': ', '$HOME', '${HOME}', '$${env:X}', '1.10', 'null', '\n\n', '//'],
];
export const textOf = (pieces = PIECES) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => parts.join(''));
const value = textOf().map((text) => `zq${text}`);
const without = (pattern: RegExp) => value.map((text) => text.replace(pattern, ''));
const comment = fc.constantFrom('', '', ' # note', '  # it\'s "x"');

const assignment = fc
  .tuple(
    fc.constantFrom('', 'export ', '  '),
    fc.constantFrom('A', 'B', 'c.d', 'PASSWORD'),
    fc.constantFrom('=', ' = ', ': '),
    fc.oneof(
      without(/[#\r\n\u2028]/g).map((text) => text.trim()),
      ...["'", '"', '`'].map((quote) => without(new RegExp(quote, 'g')).map((text) => `${quote}${text}.${quote}`)),
    ),
    comment,
  )
  .map(([lead, name, equals, written, tail]) => `${lead}${name}${equals}${mark(written)}${tail}`);
const dotenv = fc
  .array(fc.oneof({ arbitrary: assignment, weight: 4 }, fc.constantFrom('', '# note', 'EMPTY=')), { maxLength: 6 })
  .map((lines) => lines.join('\n'));

const gap = fc.constantFrom('', ' ', '\n  ', ' /* "x", } */ ', ' // note\n');
const { jsonObject: json } = fc.letrec<{ jsonValue: string; jsonObject: string }>((tie) => ({
  jsonValue: fc.oneof(
    { maxDepth: 3 },
    value.map((text) => mark(JSON.stringify(text))),
    fc.constantFrom('1.10', 'true', 'null'),
    fc.array(tie('jsonValue'), { maxLength: 3 }).map((items) => `[${items.join(', ')}]`),
    tie('jsonObject'),
  ),
  jsonObject: fc
    .tuple(fc.array(fc.tuple(gap, fc.constantFrom('a', 'b', 'c.d'), tie('jsonValue'), gap), { maxLength: 4 }), gap)
    .map(([members, end]) => {
      const written = members.map(([before, key, item, after]) => `${before}"${key}": ${item}${after}`);
      return `{${written.join(',')}${end && members.length > 0 ? ',' : ''}${end}}`;
    }),
}));

const indented = (text: string) => text.replace(/\n(?=[^\n])/g, '\n  ');
const quoted = fc.oneof(
  value.map((text) => JSON.stringify(text)),
  without(/[\r\n]/g).map((text) => `'${text.replaceAll("'", "''")}'`),
  fc.constantFrom('zq', 'zq zq', 'zq\n  zq', '"zq\n\n  zq"'),
);
const block = fc
  .tuple(fc.constantFrom('|', '|-', '|+', '>', '>-', '>+'), without(/\r/g))
  .map(([header, text]) => mark(`${header}${indented(`\n${text}.`)}`));
/** Each node is what follows a `key:` or a `-`. */
const { mapping } = fc.letrec<{ node: string; mapping: string }>((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    fc
      .tuple(fc.constantFrom('', '&x ', '!!str '), quoted, comment)
      .map(([lead, item, tail]) => ` ${lead}${mark(item)}${tail}`),
    fc.tuple(block, fc.constantFrom('', '\n')).map(([item, blank]) => ` ${item}${blank}`),
    fc.constantFrom(' 1.10', ' true', '', ' *x', ' *m', ' {}'),
    fc.tuple(quoted, quoted).map(([a, b]) => ` [${mark(a)}, {a: ${mark(b)}}]`),
    fc
      .array(tie('node'), { minLength: 1, maxLength: 3 })
      .map((items) => indented(items.map((item) => `\n-${item}`).join(''))),
    fc.tuple(fc.constantFrom('', '\n<<: *m'), tie('mapping')).map(([merge, pairs]) => indented(`${merge}\n${pairs}`)),
  ),
  mapping: fc
    .uniqueArray(fc.tuple(fc.constantFrom('a', 'b', '"c.d"'), tie('node')), { minLength: 1, selector: ([key]) => key })
    .map((pairs) => pairs.map(([key, item]) => `${key}:${item}`).join('\n')),
}));
const yaml = mapping.map((pairs) => `m: &m\n  a: &x ${mark('zq')}\n${pairs}`);

/** Marked documents of a format, with any line ends, with and without a byte-order mark and a last line end. */
export const documents = (format: Format) =>
  fc
    .tuple(fc.constantFrom('', '\ufeff'), { dotenv, json, yaml }[format], fc.constantFrom('', '\n'), fc.boolean())
    .map(([bom, body, end, crlf]) => (bom + body + end).replaceAll('\n', crlf ? '\r\n' : '\n'));
