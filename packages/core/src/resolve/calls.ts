import { OFFLINE, type Build } from '../build';
import type { Awaitable, Provider, SyncResolveContext } from '../contracts';
import { ConfigError } from '../errors';
import { remember } from '../paths';
import { callSync, hadToWait, hasSyncForm, isPromise, needsAsync, withoutWaiting } from '../sync';
import type { Entry, Trace } from '../tree';
import { toValue } from './values';
import { atOnce, cycle, Parked, whenReady, type Progress } from './waiting';

export interface Request {
  readonly provider: Provider;
  readonly ref: string;
  readonly label: () => string;
  readonly at: Entry;
  /** Requests share a call only if they see the same variables. */
  readonly view: number;
  readonly variable: (name: string) => Entry | undefined;
}

/** One question to one provider. */
interface Call {
  outcome?: { readonly trace: Trace } | { readonly error: unknown };
  note?: Trace['note'];
  /** The variables that it has read. */
  readonly read: Set<Entry>;
  /** What it waits for while it is itself `parked`. */
  readonly behind: Parked[];
  parked?: Parked;
}

/** Lets a fixed number of callers in at a time, first come first served. */
class Slots {
  readonly #queue: (() => void)[] = [];
  #next = 0;

  constructor(private free: number) {}

  take(): Promise<void> | undefined {
    return this.free-- > 0 ? undefined : new Promise((resolve) => this.#queue.push(resolve));
  }

  readonly give = (): void => {
    if (this.free++ < 0) this.#queue[this.#next++]!();
  };
}

/** The calls of one build to one provider: one for each distinct ref, and a limited number at a time. */
export class Calls {
  readonly #calls = new Map<string, Call>();
  readonly #once = new Map<string, unknown>();
  readonly #slots: Slots;

  constructor(
    private readonly build: Build,
    private readonly progress: Progress,
  ) {
    this.#slots = new Slots(build.options.concurrency ?? 32);
  }

  /** The provider's answer. Throws its error, or `Parked` until it has come. */
  answer(request: Request): Trace {
    const { provider, ref, view } = request;
    // A secret or a remote value is fetched once whatever the view: only a reader of variables depends on it.
    const key = `${provider.secret === false && !provider.remote ? view : ''}:${ref}`;
    const call = remember(this.#calls, key, (): Call => ({ read: new Set(), behind: [] }));
    if (!call.outcome) this.progress.run(call, () => this.#start(call, request));
    if ('error' in call.outcome!) throw call.outcome.error;
    return call.outcome!.trace;
  }

  #start(call: Call, request: Request): void {
    const { provider, ref, label, at } = request;
    const context = this.#context(call, request);
    const watch = provider.watch && ((onChange: () => void) => provider.watch!(ref, onChange, context));
    const reading = this.build.read(
      { name: label, remote: provider.remote === true, watch, at },
      () => this.#ask(call, request, context),
      (answer) => {
        const read = Array.from(call.read, (value): Trace => ({ value, depth: value.via?.depth ?? 0 }));
        const source = read.find(({ value }) => (value as Entry).value === answer);
        const inputs = read.filter((variable) => variable !== source);
        const depth = Math.max(0, ...read.map((variable) => variable.depth));
        const secret = provider.secret !== false;
        call.outcome = { trace: { value: toValue(answer, at), source, inputs, secret, note: call.note, depth } };
      },
      (error) => void (call.outcome = { error }),
    );
    if (isPromise(reading)) throw (call.parked = new Parked(call.behind, reading));
  }

  #ask(call: Call, { provider, ref }: Request, context: SyncResolveContext): unknown {
    const { isSync, options } = this.build;
    if (provider.remote && options.offline) {
      throw new ConfigError({ code: OFFLINE, message: 'not fetched, because the build is offline' });
    }
    if (isSync && provider.remote) throw needsAsync('its provider calls a service, so it');
    if (isSync) return callSync(provider, 'resolve', 'its provider', ref, context);
    try {
      if (hasSyncForm(provider, 'resolve')) {
        const answer = provider.resolveSync!(ref, context);
        // It may have swallowed the news that a variable has to wait.
        if (call.behind.length === 0) return answer;
      }
    } catch (error) {
      if (!hadToWait(error) && call.behind.length === 0) throw error;
    }
    return this.#askInTurn(provider, ref, context);
  }

  #askInTurn(provider: Provider, ref: string, context: SyncResolveContext): unknown {
    const { give } = this.#slots;
    const resolve = (): unknown => {
      let answer: unknown;
      try {
        this.build.throwIfStopped();
        answer = provider.resolve(ref, context);
        return isPromise(answer) ? Promise.resolve(answer).finally(give) : answer;
      } finally {
        if (!isPromise(answer)) give();
      }
    };
    return this.#slots.take()?.then(resolve) ?? resolve();
  }

  #context(call: Call, { ref, at, variable }: Request): SyncResolveContext {
    const read = (name: string): string | undefined => {
      const found = variable(name);
      if (found) call.read.add(found);
      if (name === ref) call.note ??= found;
      return found?.value as string | undefined;
    };
    const wait = async (name: string, parked: Parked): Promise<void> => {
      if (call.parked && parked.waitsFor(call.parked)) throw cycle([name]);
      call.behind.push(parked);
      // The variable may need a call to this same provider, so waiting for it must not use up a slot.
      this.#slots.give();
      await parked.ready;
      await this.#slots.take();
    };
    return this.build.context(
      {
        variable: (name: string) =>
          whenReady(
            () => read(name),
            (parked) => wait(name, parked),
          ),
        variableSync: (name: string) => atOnce(() => read(name), call.behind),
        note: (text: string) => void (call.note = text),
        once: <T>(key: string, work: () => Awaitable<T>) =>
          Promise.resolve(remember(this.#once, key, async () => work()) as T),
        onceSync: <T>(key: string, work: () => T) =>
          withoutWaiting(remember(this.#once, key, work) as T, 'its provider'),
      },
      (warning) => this.build.warn({ ...at.place(), ...warning }),
    );
  }
}
