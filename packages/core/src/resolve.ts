import type { Build } from './build';
import { Entry, Failure, type Trail } from './entry';
import { Evaluator } from './evaluate';
import type { Fetcher, Result } from './fetch';
import { MAX_DEPTH } from './limits';
import { literal } from './markers';
import { mergeChildren, readStack, type Stack } from './merge';
import { childOf, mapChildren, pathOf, splits, toPlain, type Children } from './paths';
import { placed } from './reference-problems';
import type { References } from './references';
import { highest, OPEN, type Secrecy } from './secrets';
import { Setting } from './setting';
import { ChainTooLong, Task } from './task';

/** Builds the merged tree from the layers' roots, and resolves the references of the candidates that win. */
export class Resolver {
  readonly #root = new Setting(undefined, '');
  readonly #evaluator: Evaluator;
  readonly #tasks = new Map<Setting, Task<void>>();

  constructor(
    private readonly build: Build,
    fetcher: Fetcher,
    references: References,
    private readonly roots: readonly Entry[],
  ) {
    this.#evaluator = new Evaluator(build, fetcher, references, roots, (path, task) => this.#self(path, task));
  }

  /** Settings that cannot be resolved are marked `failed`, and their problems added to the build's. */
  async resolve(): Promise<Setting> {
    this.#root.children = new Map();
    const stack = this.roots.filter(({ layer }) => layer.variables !== 'only');
    this.#settle(this.#root, stack, [], OPEN, 0);

    // The map grows while it is read, as references give objects that merge with more references.
    const { problems } = this.build;
    const failures: Failure[] = [];
    for (const [setting, task] of this.#tasks) {
      try {
        await task.result;
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        setting.failed = true;
        failures.push(error);
      }
    }
    // They were added as they came, for a timeout to show. The order of the keys reads better.
    problems.clear();
    for (const issue of failures.flatMap(({ issues }) => issues)) problems.add(issue);
    return this.#root;
  }

  /** `shadowed` lost together with an ancestor. `inherited` is the secrecy that the ancestors pass down. */
  #settle(setting: Setting, stack: Stack, shadowed: Stack, inherited: Secrecy, depth: number): void {
    const named = this.build.names.judge(setting, inherited);
    const first = this.#read(stack);
    if (typeof first === 'number') return this.#decide(setting, stack, first, shadowed, named, depth);
    // Until its references are resolved, this is where a problem with the setting stands.
    setting.entry = first;
    this.#settleLater(setting, [...stack], shadowed, named, depth);
  }

  #settleLater(setting: Setting, candidates: Entry[], shadowed: Stack, named: Secrecy, depth: number): void {
    const evaluate = async (task: Task): Promise<void> => {
      let next: number | Entry;
      while ((next = this.#read(candidates)) instanceof Entry) {
        const evaluated = await this.#evaluate(next, task, named > OPEN);
        if (evaluated) candidates[candidates.indexOf(next)] = evaluated;
        else candidates.splice(candidates.indexOf(next), 1);
      }
      this.#decide(setting, candidates, next, shadowed, named, depth);
    };
    this.#tasks.set(setting, new Task(evaluate, () => pathOf(setting).join('.')));
  }

  #read(stack: Stack): number | Entry {
    return readStack(stack, this.build.options.arrays === 'concat', this.#evaluator.isPending);
  }

  async #evaluate(entry: Entry, task: Task, secret: boolean): Promise<Entry | undefined> {
    try {
      return await this.#evaluator.evaluate(entry, task, secret);
    } catch (error) {
      this.build.throwIfStopped();
      if (error instanceof ChainTooLong) throw this.build.exceed('chain', entry);
      const failure = placed(error, 'This value', entry, []);
      for (const issue of failure.issues) this.build.problems.add(issue);
      throw failure;
    }
  }

  /** The candidates from the index `first` on have won. */
  #decide(setting: Setting, stack: Stack, first: number, shadowed: Stack, named: Secrecy, depth: number): void {
    const winner = (setting.entry = stack[stack.length - 1]);
    if (!winner) {
      if (setting.parent?.children instanceof Map) setting.parent.children.delete(String(setting.key));
      return;
    }
    const losers = first === 0 ? shadowed : shadowed.concat(stack.slice(0, first));
    if (winner.beats || losers.length > 0) setting.overridden = (winner.beats ?? []).concat(losers.toReversed());
    if (first === stack.length - 1) setting.text = winner.text;

    let passed = named;
    for (let index = 0; index < losers.length; index++) {
      passed = Math.max(passed, this.#secrecyOfLoser(losers[index]!, winner));
    }
    setting.secrecy = this.build.names.judgeValue(setting, winner.value, Math.max(passed, winner.secrecy));
    if (setting.secrecy > named) setting.secrecy = this.build.names.judge(setting, setting.secrecy);
    if (!winner.children) setting.value = winner.value;
    else if (depth >= MAX_DEPTH) throw this.build.exceed('depth', winner);
    else this.#settleChildren(setting, mergeChildren(stack.slice(first))!, losers, passed, depth + 1);
  }

  #settleChildren(parent: Setting, stacks: Children<Stack>, losers: Stack, passed: Secrecy, depth: number): void {
    parent.children = mapChildren(stacks, (stack, key) => {
      const child = new Setting(parent, key);
      const shadowed = losers.length === 0 ? losers : losers.flatMap((loser) => childOf(loser.children, key) ?? []);
      this.#settle(child, stack, shadowed, passed, depth);
      return child;
    });
  }

  #secrecyOfLoser(loser: Entry, winner: Entry): Secrecy {
    const { overrides } = this.#evaluator;
    if (!loser.children) return overrides.secrecyOf(loser);
    // Inside an object that lost, each key answers for itself; and nothing is given away by null.
    if (winner.children instanceof Map || winner.value === null) return OPEN;
    if (!winner.children) return overrides.secrecyOf(loser);
    // A list of secrets makes the list that replaces it secret. A list of objects is judged key by key.
    return highest(loser.children.values(), (item) => (item.children ? OPEN : overrides.secrecyOf(item)));
  }

  async #self(path: string, task: Task): Promise<Result> {
    const target = await this.#find(this.#root, path, task);
    if (target) await this.#finish(target, task);
    this.build.throwIfStopped();
    if (!target) return { value: undefined, secrecy: OPEN, trail: [] };

    const trail = new Set<Trail>();
    const copy = (setting: Setting): unknown => {
      setting.entry?.trail?.forEach((followed) => trail.add(followed));
      const { children, value, text, secrecy } = setting;
      if (children) return literal(toPlain(children, copy), { text });
      return literal(value, { text, secret: setting !== target && secrecy > OPEN });
    };
    const value = copy(target);
    return { value, secrecy: target.children ? OPEN : target.secrecy, trail: [...trail] };
  }

  /** Waits for each setting on the way to a path, and for no other. */
  async #find(setting: Setting, path: string | undefined, task: Task): Promise<Setting | undefined> {
    const pending = this.#tasks.get(setting);
    if (pending) await task.waitFor(pending);
    if (path === undefined) return setting.entry && setting;
    for (const [key, rest] of splits(path)) {
      const child = childOf(setting.children, key);
      const found = child && (await this.#find(child, rest as string | undefined, task));
      if (found) return found;
    }
    return undefined;
  }

  async #finish(setting: Setting, task: Task): Promise<void> {
    for (const child of setting.children?.values() ?? []) {
      const pending = this.#tasks.get(child);
      if (pending) await task.waitFor(pending);
      this.build.throwIfStopped();
      if (child.children) await this.#finish(child, task);
    }
  }
}
