import { printable, type BuildInput } from '@layerconf/core';
import { stderr } from '../support/terminal';
import { truncate } from '../view/text';

const FRAMES = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const ERASE_LINE = '\r\x1b[2K';

/** Says on standard error what a slow build waits for: on one moving line of a terminal, or a line now and then. */
export class Progress {
  readonly #pending = new Set<BuildInput>();
  readonly #live = stderr.isTerminal && process.env.TERM !== 'dumb';
  #total = 0;
  #shown = 0;
  #timer = setTimeout(() => this.#show(), this.#live ? 300 : 1500);

  add(input: BuildInput): void {
    this.#pending.add(input);
    if (input.remote) this.#total++;
    void input.done.then(() => this.#pending.delete(input));
  }

  stop(): void {
    clearTimeout(this.#timer);
    if (this.#live && this.#shown > 0) stderr.write(ERASE_LINE);
  }

  #show(): void {
    this.#timer = setTimeout(() => this.#show(), this.#live ? 80 : 5000);
    const remote = [...this.#pending].filter((input) => input.remote);
    const [first, ...others] = remote.length > 0 ? remote : this.#pending;
    if (!first) return;
    const more = others.length > 0 ? ` and ${others.length} more` : '';
    const done = this.#total > remote.length ? ` (${this.#total - remote.length} of ${this.#total} fetched)` : '';
    const text = `Waiting for ${printable(first.name)}${more}${done}`;
    const frame = stderr.paint('cyan', FRAMES[this.#shown++ % FRAMES.length]!);
    if (this.#live) stderr.write(`${ERASE_LINE}${frame} ${truncate(text, stderr.width - 3)}`);
    else stderr.line(text);
  }
}
