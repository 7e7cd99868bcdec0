const SPACE = /[ \t\r\n\ufeff]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const INDENT = /[\r\n]+ */y;
const MARKER = /(?:---|\.\.\.)(?=[ \t\r\n]|$)/y;
const PROPERTY = /!<[^>\r\n]*>|[&!*][^ \t\r\n,[\]{}]*/y;
const END_OF_BLOCK_TEXT = /:(?=[ \t\r\n]|$)|[ \t]#|[\r\n]/g;
const END_OF_FLOW_TEXT = /:(?=[ \t\r\n,[\]{}]|$)|[ \t\r\n]#|[,[\]{}]/g;
const QUOTE_OR_ESCAPE = /\\[^]|"/g;

/** Far deeper than js-yaml is let go. */
const MAX_DEPTH = 1000;

/**
 * The offset at which a text has more than `limit` values, if it has. js-yaml gives its events all at once, at over 100
 * bytes each, so this counts the indicators first. The count is exact for valid text; js-yaml stops at any other.
 */
export function offsetPast(limit: number, text: string): number | undefined {
  let at = 0;
  let count = 0;
  let documents = 0;
  /** The opening brackets of the collections around `at`. */
  const flow: string[] = [];
  /** The column of the latest block collection's entries: deeper lines go on with its text. */
  let indent = -1;
  let lineStart = 0;
  /** The column of what is a key if a colon follows on its line. */
  let keyColumn: number | undefined;
  /** The columns of the `?` keys whose `:` may still come. */
  const explicit = new Set<number>();
  /** In brackets: an entry is to come, the entry is a pair, and its key was no plain text. */
  let [awaitsEntry, isPair, isClosed] = [false, false, false];

  const endOf = (pattern: RegExp, from = at): number => {
    pattern.lastIndex = from;
    return pattern.test(text) ? pattern.lastIndex : from;
  };
  const find = (pattern: RegExp, from: number): number => {
    pattern.lastIndex = from;
    return pattern.exec(text)?.index ?? text.length;
  };
  const isFollowedBy = (characters: string): boolean => characters.includes(text[at + 1] ?? ' ');

  function passQuoted(quote: string): void {
    if (quote === "'") at = text.indexOf("'", at + 1) + 1 || text.length;
    else {
      for (at = find(QUOTE_OR_ESCAPE, at + 1); text[at] === '\\';) at = find(QUOTE_OR_ESCAPE, at + 2);
      at++;
    }
  }

  function passDeeperLines(): void {
    for (at = endOf(REST_OF_LINE); at < text.length;) {
      const content = endOf(INDENT);
      let column = 0;
      while (text[content - column - 1] === ' ') column++;
      const isBlank = /[\r\n]/.test(text[content] ?? '\n');
      if (!isBlank && (column <= indent || (column === 0 && endOf(MARKER, content) > content))) return;
      at = endOf(REST_OF_LINE, content);
    }
  }

  /** Passes a node's start, in either context. False for plain text, whose end depends on that. */
  function passNode(first: string): boolean {
    if (first === '[' || first === '{') {
      flow.push(text[at++]!);
      [awaitsEntry, isPair, isClosed] = [true, false, false];
    } else if (first === '"' || first === "'") passQuoted(first);
    else if ('&!*'.includes(first)) at = endOf(PROPERTY);
    else return false;
    return true;
  }

  function inBlock(first: string): void {
    const column = at - lineStart;
    if (column === 0 && endOf(MARKER) > at) {
      // The first document is the config itself.
      if (first === '-' && documents++ > 0) count++;
      [at, indent] = [at + 3, -1];
    } else if (column === 0 && first === '%') at = endOf(REST_OF_LINE);
    else if ('-?:'.includes(first) && isFollowedBy(' \t\r\n')) {
      indent = keyColumn ?? column;
      const endsExplicit = explicit.delete(indent) && first === ':' && keyColumn === undefined;
      if (first === '?') explicit.add(indent);
      if (!endsExplicit) count++;
      [at, keyColumn] = [at + 1, undefined];
    } else {
      keyColumn ??= column;
      if (passNode(first)) return;
      if (first !== '|' && first !== '>') at = find(END_OF_BLOCK_TEXT, at + 1);
      if (text[at] !== ':') passDeeperLines();
    }
  }

  function inFlow(first: string): void {
    const wasClosed = isClosed;
    isClosed = `"']}*`.includes(first);
    if (',]}'.includes(first)) {
      if (first !== ',') flow.pop();
      [at, awaitsEntry, isPair] = [at + 1, first === ',', false];
      return;
    }
    if (awaitsEntry) count++;
    awaitsEntry = false;
    if ('?:'.includes(first) && (isFollowedBy(' \t\r\n,[]{}') || (first === ':' && wasClosed))) {
      // A pair in a list is a mapping, with a value of its own.
      if (flow.at(-1) === '[' && !isPair) count++;
      [at, isPair] = [at + 1, true];
    } else if (!passNode(first)) at = find(END_OF_FLOW_TEXT, at + 1);
  }

  while (flow.length < MAX_DEPTH) {
    const from = at;
    const start = (at = endOf(SPACE));
    if (at >= text.length) break;
    let line = at;
    while (line > from && !'\r\n\ufeff'.includes(text[line - 1]!)) line--;
    if (line > from) [lineStart, keyColumn] = [line, undefined];

    const first = text[at]!;
    if (first === '#') at = endOf(REST_OF_LINE);
    else if (flow.length > 0) inFlow(first);
    else inBlock(first);
    if (count > limit) return start;
  }
  return undefined;
}
