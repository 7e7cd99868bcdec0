import { printable } from '@layerconf/core';

const STYLES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  magenta: [35, 39],
  cyan: [36, 39],
};

export type Style = keyof typeof STYLES;

/** Text with its control characters escaped, apart from line feeds and tabs. */
export const printableLines = (text: string): string => text.replace(/[^\n\t]+/g, printable);

/** Standard output or standard error. */
export class Output {
  constructor(private readonly name: 'stdout' | 'stderr') {}

  get isTerminal(): boolean {
    return process[this.name].isTTY === true;
  }

  get colour(): boolean {
    return this.isTerminal && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  }

  /** The columns to fit. A pipe has no limit, so that `grep` sees whole lines, unless `COLUMNS` sets one. */
  get width(): number {
    const columns = (this.isTerminal && process[this.name].columns) || Math.floor(Number(process.env.COLUMNS));
    return columns > 0 ? columns : Infinity;
  }

  /** Text in a style, where colour is on. It escapes nothing: pass users' text through `printable` first. */
  paint(style: Style | undefined, text: string): string {
    if (!style || !text || !this.colour) return text;
    const [on, off] = STYLES[style];
    return `\x1b[${on}m${text}\x1b[${off}m`;
  }

  /** Writes text as it is. */
  write(text: string | Uint8Array): void {
    process[this.name].write(text);
  }

  /** Writes text as it is, and a line end. */
  line(text = ''): void {
    this.write(`${text}\n`);
  }

  /** Writes a file's content or a value: exactly to a pipe, and with control characters escaped to a terminal. */
  data(text: string): void {
    this.write(this.isTerminal ? printableLines(text.replaceAll('\r\n', '\n')) : text);
  }

  /** Writes JSON, escaping the control characters that `JSON.stringify` leaves. */
  json(value: unknown): void {
    this.line(
      JSON.stringify(value, null, 2)
        .replace(/.+/g, printable)
        .replace(/[\u2028\u2029]/g, printable),
    );
  }

  flushed(): Promise<void> {
    return new Promise((resolve) => process[this.name].write('', () => resolve()));
  }
}

export const stdout = new Output('stdout');
export const stderr = new Output('stderr');

/** Writes `warning: …` to standard error, escaped. */
export function warn(message: string): void {
  stderr.line(`${stderr.paint('yellow', 'warning:')} ${printable(message)}`);
}

/** When the reader has gone (`| head`), the rest of the output is dropped; the command still finishes its work. */
export function endQuietlyOnClosedPipe(): void {
  process.stderr.on('error', () => {});
  process.stdout.on('error', ({ code }: NodeJS.ErrnoException) => {
    if (code === 'EPIPE' || code === 'ECONNRESET' || code === 'ERR_STREAM_DESTROYED') return;
    stderr.line(`error: the output cannot be written (${code})`);
    process.exit(1);
  });
}
