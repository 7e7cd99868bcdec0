import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { printable } from '@layerconf/core';
import { decodeText } from '@layerconf/file';
import { UsageError, UserError } from '../support/failure';
import { stderr } from '../support/terminal';

const MAX_BYTES = 16 * 1024 * 1024;
/** How long the rest of a paste may take to arrive. */
const PASTE_MS = 100;

/** A value from a hidden prompt, or else from standard input. */
export async function readSecret(name: string, raw = false): Promise<string> {
  const value = process.stdin.isTTY ? await prompt(`Value of ${printable(name)} (hidden): `) : await readPiped(raw);
  // A command that fails before a pipe writes nothing, and that must not wipe a secret.
  if (value === '') throw new UsageError('no value was given. For an empty one, pass "" as the value');
  return value;
}

async function readPiped(raw: boolean): Promise<string> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if ((length += chunk.length) > MAX_BYTES) throw new UserError('standard input is past the limit of 16 MiB');
    chunks.push(chunk);
  }
  try {
    const { text } = decodeText(Buffer.concat(chunks));
    return raw ? text : text.replace(/\r?\n$/, '');
  } catch {
    throw new UserError('standard input is not UTF-8 or UTF-16 text. Encode binary data as base64');
  }
}

function prompt(question: string): Promise<string> {
  // readline does the line editing, and what it would echo goes nowhere.
  const output = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({ input: process.stdin, output, terminal: true, historySize: 0 });
  stderr.write(question);
  return new Promise((resolve, reject) => {
    const lines: string[] = [];
    let quiet: NodeJS.Timeout | undefined;
    // The rest of a paste is read too, or the shell would show it and run it.
    process.stdin.on('data', () => quiet?.refresh());
    terminal.on('line', (line) => {
      lines.push(line);
      quiet ??= setTimeout(() => terminal.close(), PASTE_MS);
    });
    terminal.on('SIGINT', () => {
      terminal.removeAllListeners('close').close();
      stderr.line();
      process.kill(process.pid, 'SIGINT');
    });
    terminal.on('close', () => {
      stderr.line();
      if (![...lines.slice(1), terminal.line].some(Boolean)) return resolve(lines[0] ?? '');
      reject(new UsageError('the prompt takes one line. Give a longer value on standard input: set NAME < file'));
    });
  });
}
