import type { Awaitable, Context } from './contracts';
import type { Entry } from './entry';
import { ConfigError, formatIssue, type ConfigIssue } from './errors';
import { LIMITS, MAX_TEXT, MAX_VALUES } from './limits';
import type { AppConfigBuilderOptions, BuildInput, BuildOptions } from './options';
import { SecretNames } from './secrets';

type Input = Omit<BuildInput, 'done' | 'place'> & { readonly at?: Entry };

const host = globalThis as { process?: Partial<Pick<NodeJS.Process, 'env' | 'cwd' | 'emitWarning'>> };

export function emitWarning(warning: ConfigIssue): void {
  host.process?.emitWarning?.(formatIssue(warning), { type: 'ConfigWarning', code: warning.code });
}

/** What one build shares among its steps: options, deadline, limits, problems and warnings. */
export class Build {
  readonly env: Context['env'];
  readonly cwd: string;
  readonly names: SecretNames;
  readonly problems = new Set<ConfigIssue>();
  readonly warnings: ConfigIssue[] = [];
  /** Facts to print beneath the problems. */
  readonly notes: string[] = [];

  readonly #timeout: number;
  readonly #deadline: number;
  readonly #pending = new Set<Input>();
  readonly #controllers: AbortController[] = [];
  #stopped?: { readonly reason: unknown };
  #reject?: (reason: unknown) => void;
  #values = 0;
  #text = 0;

  constructor(readonly options: AppConfigBuilderOptions & BuildOptions) {
    this.env = options.env ?? host.process?.env ?? {};
    this.cwd = options.cwd ?? host.process?.cwd?.() ?? '/';
    this.names = new SecretNames(options.secrets);
    // A timer with a longer delay would overflow, and fire at once.
    this.#timeout = Math.min(options.timeout ?? 30_000, 2 ** 31 - 1);
    this.#deadline = Date.now() + this.#timeout;
  }

  /** Runs the work until it ends, the deadline passes, a limit is exceeded or the caller cancels. */
  async run<T>(work: () => Promise<T>): Promise<T> {
    const { signal } = this.options;
    signal?.throwIfAborted();
    const cancel = (): void => this.#stop(signal?.reason);
    const timer = setTimeout(() => this.#stop(this.#timedOut()), this.#timeout);
    signal?.addEventListener('abort', cancel);
    try {
      return await new Promise<T>((resolve, reject) => {
        this.#reject = reject;
        work().then(resolve, reject);
      });
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', cancel);
    }
  }

  throwIfStopped(): void {
    if (this.#stopped) throw this.#stopped.reason;
  }

  /** An adapter's context. Each has its own signal, since many listeners on one draw a warning from Node. */
  context<T extends object>(members: T, place: (issue: ConfigIssue) => ConfigIssue): Context & T {
    let signal: AbortSignal | undefined;
    const getSignal = (): AbortSignal => (signal ??= this.#newSignal());
    return {
      env: this.env,
      cwd: this.cwd,
      deadline: this.#deadline,
      get signal(): AbortSignal {
        return getSignal();
      },
      warn: (warning) => {
        const issue = place(typeof warning === 'string' ? { code: 'WARNING', message: warning } : warning);
        this.warnings.push(issue);
        (this.options.onWarning ?? emitWarning)(issue);
      },
      ...members,
    };
  }

  /** Reads an input, which the deadline names if it is still pending. */
  async read<T>(input: Input, work: () => Awaitable<T>): Promise<T> {
    const { name, remote, watch, at } = input;
    let finish: ((found: boolean) => void) | undefined;
    let result: T | undefined;
    this.throwIfStopped();
    this.options.onInput?.({
      name,
      remote,
      watch,
      place: at && (() => at.place()),
      done: new Promise((resolve) => (finish = resolve)),
    });
    this.#pending.add(input);
    try {
      return (result = await work());
    } finally {
      this.#pending.delete(input);
      finish?.(result !== undefined);
    }
  }

  spendValue(at: Entry): void {
    if (++this.#values > MAX_VALUES) throw this.exceed('values', at);
  }

  spendText(length: number, at: Entry): void {
    if ((this.#text += length) > MAX_TEXT) throw this.exceed('text', at);
  }

  /** Refuses a text that is too long before it is put together. */
  checkText(length: number, at: Entry): void {
    if (this.#text + length > MAX_TEXT) throw this.exceed('text', at);
  }

  /** Ends the build at once: going on would cost the time and memory that the limit is there to save. */
  exceed(limit: keyof typeof LIMITS, at: Entry): unknown {
    if (!this.#stopped) this.#stop(new ConfigError(at.issue('LIMIT', `This ${LIMITS[limit]}`)));
    return this.#stopped?.reason;
  }

  #timedOut(): ConfigError {
    const late = `was still pending after ${this.#timeout} ms. Check that it can be reached, or raise the timeout option`;
    const pending: Pick<Input, 'name' | 'at'>[] = this.#pending.size ? [...this.#pending] : [{ name: 'The schema' }];
    const issues = pending.map(({ name, at }) => {
      const message = `${name} ${late}`;
      return at?.issue('TIMEOUT', message) ?? { code: 'TIMEOUT', message };
    });
    return new ConfigError([...this.problems, ...issues], this.notes);
  }

  #stop(reason: unknown): void {
    this.#stopped ??= { reason };
    this.#reject?.(reason);
    for (const controller of this.#controllers) controller.abort(reason);
  }

  #newSignal(): AbortSignal {
    const controller = new AbortController();
    if (this.#stopped) controller.abort(this.#stopped.reason);
    else this.#controllers.push(controller);
    return controller.signal;
  }
}
