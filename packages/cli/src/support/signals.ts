import { spawn, type ChildProcess, type ChildProcessByStdio } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { constants } from 'node:os';
import type { Readable, Writable } from 'node:stream';
import { isatty } from 'node:tty';

const FORWARDED = ['SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGHUP', 'SIGUSR1', 'SIGUSR2', 'SIGALRM', 'SIGWINCH'] as const;
/** A terminal sends these to the child itself, and many programs take a second Ctrl-C for "skip the clean-up". */
const FROM_KEYBOARD = new Set(['SIGINT', 'SIGQUIT']);
/** A parent such as npm passes its own copy of a Ctrl-C on to this process. Within this time it is the same one. */
const REPEAT_MS = 500;

/** Passes each signal on, unless the child got it too. Call it before the child starts. It gives a way to stop. */
export function forwardSignals(childOf: () => ChildProcess | undefined): () => Promise<void> {
  const witness = hasTerminal() ? new Witness() : undefined;
  const forward = async (signal: NodeJS.Signals): Promise<void> => {
    const child = childOf();
    if (child?.pid === undefined) return;
    const mayHaveIt = witness && FROM_KEYBOARD.has(signal) && groupOf(child.pid) === groupOf(process.pid);
    if (!mayHaveIt || (await witness.wasSpared())) child.kill(signal);
  };
  const signals = FORWARDED.filter((signal) => signal in constants.signals);
  for (const signal of signals) process.on(signal, forward);
  return async () => {
    await witness?.stop();
    for (const signal of signals) process.off(signal, forward);
  };
}

/**
 * Tells a signal to the whole process group from one to this process alone, which Node cannot. An idle `cat` in the
 * group dies of the first kind, and still echoes after the second.
 */
class Witness {
  #cat?: ChildProcessByStdio<Writable, Readable, null>;
  #restart?: NodeJS.Timeout;
  readonly #questions: ((spared: boolean) => void)[] = [];

  constructor() {
    if (process.platform !== 'win32') this.#start();
  }

  /** False too where there is no `cat` to ask: in a terminal, the keyboard is the likelier sender. */
  wasSpared(): Promise<boolean> {
    return new Promise((resolve) => {
      if (!this.#cat) return resolve(false);
      this.#questions.push(resolve);
      this.#cat.stdin.write('?');
    });
  }

  /** Waits for the end, as a container may have no process that reaps an orphan. */
  async stop(): Promise<void> {
    const cat = this.#cat;
    if (cat?.kill('SIGKILL')) await new Promise((resolve) => cat.on('close', resolve));
    clearTimeout(this.#restart);
  }

  #start(): void {
    // Ctrl-\ must leave no core file.
    const cat = spawn('/bin/sh', ['-c', 'ulimit -c 0; exec cat'], {
      env: { PATH: process.env.PATH },
      stdio: ['pipe', 'pipe', 'ignore'],
    });
    this.#cat = cat;
    cat.on('error', () => {}).stdin.on('error', () => {});
    cat.stdout.on('data', ({ length }: Buffer) => this.#answer(length, true));
    cat.on('close', (_code, signal) => {
      this.#cat = undefined;
      this.#answer(Infinity, false);
      if (signal) this.#restart = setTimeout(() => this.#start(), REPEAT_MS);
    });
  }

  #answer(count: number, spared: boolean): void {
    for (const resolve of this.#questions.splice(0, count)) resolve(spared);
  }
}

/** Ctrl-C also reaches a process whose three streams are all redirected. */
function hasTerminal(): boolean {
  try {
    closeSync(openSync('/dev/tty', 'r'));
    return true;
  } catch {
    return [0, 1, 2].some(isatty);
  }
}

/** Known on Linux only. A command such as `timeout` leaves the group, and with it the keyboard's reach. */
function groupOf(pid: number): string | undefined {
  try {
    return /^.*\) \S+ \d+ (\d+)/s.exec(readFileSync(`/proc/${pid}/stat`, 'latin1'))?.[1];
  } catch {
    return undefined;
  }
}
