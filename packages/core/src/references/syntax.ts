import { MAX_DEPTH } from '../tree';

const OPENER = String.raw`\$[{<]([a-z][a-z0-9-]*):(?![-+=?])`;
const MARK = new RegExp(String.raw`${OPENER}|:-|[{}>|]`, 'g');

interface Span {
  readonly start: number;
  readonly end: number;
}

/** A closed `${scheme:ref|filter:-fallback}`. Its ref and fallback may hold more of them. */
export interface WrittenReference extends Span {
  readonly kind: 'reference';
  readonly scheme: string;
  readonly ref: string;
  readonly filters: readonly string[];
  readonly optional: boolean;
  readonly fallback?: string;
}

export type Token = WrittenReference | (Span & { readonly kind: 'escape' | 'unclosed' | 'deep'; scheme: string });

export const isField = (filter: string): boolean => filter.length > 1 && filter[0] === '.';
export const isFilter = (filter: string): boolean => isField(filter) || ['string', 'url', 'base64'].includes(filter);

/** The references and escapes of a text, outermost only. The rest of it is plain. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  if (!text.includes('$')) return tokens;
  const opener = new RegExp(OPENER, 'g');
  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const scheme = match[1]!;
    const token: Token =
      text[match.index - 1] === '$'
        ? { kind: 'escape', scheme, start: match.index - 1, end: endOfEscape(text, opener.lastIndex) }
        : readReference(text, scheme, match.index, opener.lastIndex);
    tokens.push(token);
    opener.lastIndex = token.end;
  }
  return tokens;
}

/** Only the opener is escaped, so that references inside it still work. Its plain rest is kept from patterns. */
function endOfEscape(text: string, body: number): number {
  const rest = /[^$}>]*[}>]?/y;
  rest.lastIndex = body;
  return body + rest.exec(text)![0].length;
}

function readReference(text: string, scheme: string, start: number, body: number): Token {
  const frame = (at: number): { closer: string; braces: number } => ({
    closer: text[at + 1] === '{' ? '}' : '>',
    braces: 0,
  });
  const open = [frame(start)];
  const bars: number[] = [];
  let fallbackAt: number | undefined;

  MARK.lastIndex = body;
  for (let match = MARK.exec(text); match; match = MARK.exec(text)) {
    const { 0: mark, index } = match;
    const inner = open.at(-1)!;
    const inHead = open.length === 1 && fallbackAt === undefined;
    if (match[1]) {
      if (open.push(frame(index)) > MAX_DEPTH) return { kind: 'deep', scheme, start, end: text.length };
    } else if (mark === ':-' && inHead) fallbackAt = index;
    else if (mark === '|' && inHead) bars.push(index);
    // Braces pair up, so that a fallback can be a JSON object.
    else if (mark === '{') inner.braces++;
    else if (mark === '}' && inner.braces > 0) inner.braces--;
    else if (mark === inner.closer && open.pop() && open.length === 0) {
      const optional = text[(fallbackAt ?? index) - 1] === '?';
      const ends = [...bars, (fallbackAt ?? index) - Number(optional)];
      const [ref, ...filters] = ends.map((end, at) => text.slice(at === 0 ? body : ends[at - 1]! + 1, end));
      const fallback = fallbackAt === undefined ? undefined : text.slice(fallbackAt + 2, index);
      return { kind: 'reference', scheme, start, end: index + 1, ref: ref!, filters, optional, fallback };
    }
  }
  return { kind: 'unclosed', scheme, start, end: body };
}

/** A text with the fallback taken out of each of its references, since a fallback may be a secret. */
export function withoutFallbacks(text: string): string {
  let result = '';
  let at = 0;
  for (const token of tokenize(text)) {
    if (token.kind !== 'reference') continue;
    const head = [token.ref, ...token.filters].map(withoutFallbacks).join('|') + (token.optional ? '?' : '');
    result += `${text.slice(at, token.start + 2)}${token.scheme}:${head}${text[token.end - 1]}`;
    at = token.end;
  }
  return result + text.slice(at);
}

/** Whether a text holds a `${scheme:ref}` that is not escaped. */
export function hasReferences(text: string): boolean {
  return tokenize(text).some(({ kind }) => kind === 'reference' || kind === 'deep');
}

/** Writes a text so that it is read back as it is, whatever in it looks like a reference. */
export function escapeReferences(text: string): string {
  return text.replace(new RegExp(OPENER, 'g'), '$$$&');
}

/** The text that a written value without references stands for. The inverse of `escapeReferences`. */
export function unescapeReferences(text: string): string {
  return text.replace(new RegExp(String.raw`\$(?=${OPENER})`, 'g'), '');
}
