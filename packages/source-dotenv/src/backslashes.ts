/** A drive, a share, `.\` or `%HOME%\`. */
const PATH_START = /(?:^"|[;='])(?:[A-Za-z]:|\.\.?|~|%\w+%|\$\{[\w:]+\})\\| [CD]:\\|^"\\\\\w/;

/** A backslash before a word that no escape starts with, or a lone `\r` before one, as in `bin\release`. */
const SEPARATOR = /\\(?![nrt]|[ux][\da-fA-F]{2})[A-Za-z]\w\w|\w\\r[a-z]/;

const PATH_NAME = /(?:PATH|DIR|FOLDER|FILE|HOME|ROOT|USER|USERNAME|LOGIN)$/i;

/** Whether a `\n` or `\r` of a value in double quotes looks like part of a Windows path or account, and no line end. */
export function looksLikePath(name: string, written: string): boolean {
  if (written.includes('-----BEGIN ')) return false;
  return (
    PATH_START.test(written) || SEPARATOR.test(written) || (PATH_NAME.test(name) && /^"[\w.\\-]+\w"$/.test(written))
  );
}
