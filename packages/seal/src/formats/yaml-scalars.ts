import { scanYaml, type YamlValue } from '@layerconf/source-yaml';
import { doubleQuoted, type Source } from './syntax';

/** What only an escape in double quotes can write, or write visibly. */
const NEEDS_ESCAPE = /(?![\t\n])[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u;

/** Writes a text in place of a value, in that value's style if the style can hold it. */
export function spell(text: string, { style, flow, start, end }: YamlValue, source: Source): string {
  if (style !== 'literal' && style !== 'folded') return inline(text, style, flow);
  const [header = '', ...lines] = source.text.slice(start, end).split(/\r\n?|\n/);
  const comment = header.replace(/^[|>][-+\d]*/, '');
  const indent = lines.find((line) => /[^ ]/.test(line))?.match(/^ +/)?.[0];

  const body = text.replace(/\n$/, '');
  // The header would need an indentation or a + for these, and a + would take in the empty lines that follow.
  const fits = indent && !NEEDS_ESCAPE.test(text) && /^\n*\S/.test(body) && !body.includes('\n', body.trimEnd().length);
  if (!fits) return `${doubleQuoted(text)}${comment}`;
  const opening = `${body.includes('\n') ? '|' : header[0]}${body === text ? '-' : ''}${comment}`;
  return [opening, ...body.split('\n').map((line) => line && indent + line)].join(source.lineEnd);
}

/** A text as a scalar on one line. */
export function inline(text: string, style: YamlValue['style'], flow: boolean): string {
  if (text.includes('\n') || NEEDS_ESCAPE.test(text)) return doubleQuoted(text);
  if (style === 'single') return `'${text.replaceAll("'", "''")}'`;
  return style === 'plain' && readsAsPlain(text, flow) ? text : doubleQuoted(text);
}

function readsAsPlain(text: string, flow: boolean): boolean {
  // The usual ciphertexts need no parse.
  if (/^(?:encrypted:[\w+/=]+|ENC\[[\w+/=:]*\])$/.test(text)) return !(flow && text.endsWith(']'));
  // Each of these is a value after `key: `, but something else in a list or at the start of a line.
  if (/^\s|^[-?](?:\s|$)|^<<$/.test(text)) return false;
  try {
    const value = scanYaml(flow ? `k: {k: ${text}}` : `k: ${text}`).at(-1)!;
    return value.type === 'string' && value.style === 'plain' && value.text === text;
  } catch {
    return false;
  }
}
