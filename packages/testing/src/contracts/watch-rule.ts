import { setTimeout as sleep } from 'node:timers/promises';
import { differences } from './reading';
import { within, type Breach, type Rule, type Trial } from './trial';

const KEY = 'watched';
const QUIET_MS = 200;

class Watcher {
  calls = 0;
  readonly stop: unknown;
  #wake?: (called: true) => void;

  constructor(watch: (onChange: () => void) => unknown) {
    this.stop = watch(() => {
      this.calls++;
      this.#wake?.(true);
    });
  }

  next(): Promise<true> {
    return new Promise((resolve) => (this.#wake = resolve));
  }

  /** Gives whether it could be stopped. */
  end(): boolean {
    try {
      (this.stop as () => void)();
      return true;
    } catch {
      return false;
    }
  }
}

export const watch: Rule = (withTrial) =>
  withTrial(async (trial) => {
    if (!trial.watchable) return [];
    await trial.set({ [KEY]: 'first' });
    const reading = trial.read(KEY);
    await reading.outcome;

    const watchers: Watcher[] = [];
    try {
      try {
        while (watchers.length < 2) watchers.push(new Watcher(reading.watch!));
      } catch (error) {
        const fix = 'Let watch() start any number of watchers, and leave failures to the next read.';
        return [{ problem: `watch() threw ${String(error)}`, fix }];
      }
      return await judge(trial, watchers[0]!, watchers[1]!);
    } finally {
      for (const watcher of watchers) watcher.end();
    }
  });

/** The witness goes on watching, and so shows how long the stopped watcher would have taken to speak. */
async function judge(trial: Trial, watcher: Watcher, witness: Watcher): Promise<Breach[]> {
  if (typeof watcher.stop !== 'function')
    return [{ problem: 'watch() returned no function', fix: 'Return a function that stops it, and not a promise.' }];

  let version = 0;
  const value = (): Record<string, string> => ({ [KEY]: `version${version}` });
  /** Changes the value until a watcher notices: one that polls may take its first look after the first change. */
  const notices = async (listener: Watcher): Promise<boolean> => {
    const called = listener.next();
    const end = performance.now() + trial.timeout;
    for (let wait = QUIET_MS; performance.now() < end; wait *= 2) {
      version++;
      await trial.set(value());
      if (await within(Math.max(0, Math.min(wait, end - performance.now())), called)) return true;
    }
    return false;
  };

  const started = performance.now();
  if (!(await notices(watcher))) {
    const fix = "Call each watcher's onChange after a change. If it polls, give it a short interval in the fixture.";
    return [{ problem: `onChange was not called within ${trial.timeout} ms of a change`, fix }];
  }
  const delay = performance.now() - started;
  const [stale] = differences(await trial.read(KEY).outcome, value());
  if (stale) return [{ problem: `after a change, ${stale}`, fix: 'Drop what is cached before calling onChange.' }];

  if (!watcher.end() || !watcher.end())
    return [{ problem: 'the stop function threw', fix: 'Make it safe to call, and to call twice.' }];
  const { calls } = watcher;
  // So that a late report of the earlier change is not taken for one of the next.
  await sleep(QUIET_MS);
  if (!(await notices(witness)))
    return [{ problem: 'stopping one watcher stopped another', fix: 'Give each call of watch() its own state.' }];
  await sleep(Math.max(QUIET_MS, delay));
  const fix = 'Make the stop function clear its timers and listeners, and drop an answer that is still on its way.';
  return watcher.calls > calls ? [{ problem: 'onChange was called after the watcher was stopped', fix }] : [];
}
