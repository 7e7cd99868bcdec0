import type { Build } from './build';
import { Entry, Failure, type Trail } from './entry';
import { Evaluator } from './evaluate';
import type { Fetcher, Result } from './fetch';
import { MAX_DEPTH } from './limits';
import { literal } from './markers';
import { mergeChildren, readStack, type Stack } from './merge';
import { childOf, mapChildren, pathOf, splits, toPlain } from './paths';
import { placed } from './reference-problems';
import type { References } from './references';
import { highest, OPEN, secrecyOfValue, type Secrecy } from './secrets';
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
    const read = (candidates: Stack): number | Entry =>
      readStack(candidates, this.build.options.arrays === 'concat', this.#evaluator.isPending);
    const named = this.build.names.judge(setting, inherited);
    const decide = (candidates: Stack, first: number): void =>
      this.#decide(setting, candidates.slice(first), [...shadowed, ...candidates.slice(0, first)], named, depth);

    const first = read(stack);
    if (typeof first === 'number') return decide(stack, first);

    const evaluate = async (task: Task): Promise<void> => {
      const candidates = [...stack];
      let next: number | Entry = first;
      for (; next instanceof Entry; next = read(candidates)) {
        const evaluated = await this.#evaluate(next, task, named > OPEN);
        candidates.splice(candidates.indexOf(next), 1, ...(evaluated ? [evaluated] : []));
      }
      decide(candidates, next);
    };
    // Until its references are resolved, this is where a problem with the setting stands.
    setting.entry = first;
    this.#tasks.set(setting, new Task(evaluate, () => pathOf(setting).join('.')));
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

  #decide(setting: Setting, winners: Stack, losers: Stack, named: Secrecy, depth: number): void {
    const { parent, key } = setting;
    const winner = winners.at(-1);
    setting.entry = winner;
    if (!winner) {
      if (parent?.children instanceof Map) parent.children.delete(String(key));
      return;
    }
    const children = mergeChildren(winners);
    if (winner.beats || losers.length > 0) setting.overridden = [...(winner.beats ?? []), ...losers.toReversed()];
    if (winners.length === 1) setting.text = winner.text;

    // Inside an object that lost, each key answers for itself; and nothing is given away by null.
    const hidden = losers.filter((loser) => !(loser.children && (children instanceof Map || winner.value === null)));
    const passed = Math.max(
      named,
      highest(hidden, (loser) => this.#secrecyOfLoser(loser, children !== undefined)),
    );
    if (!children) {
      setting.value = winner.value;
      setting.secrecy = this.build.names.judge(setting, Math.max(passed, winner.secrecy, secrecyOfValue(winner.value)));
      return;
    }
    if (depth >= MAX_DEPTH) throw this.build.exceed('depth', winner);
    setting.secrecy = this.build.names.judge(setting, Math.max(passed, winner.secrecy));
    setting.children = mapChildren(children, (_, childKey) => new Setting(setting, childKey));
    children.forEach((stack: Stack, childKey: string | number) => {
      const shadowed = losers.flatMap((loser) => childOf(loser.children, childKey) ?? []);
      this.#settle(childOf(setting.children, childKey)!, stack, shadowed, passed, depth + 1);
    });
  }

  #secrecyOfLoser(loser: Entry, itemsOnly: boolean): Secrecy {
    const { overrides } = this.#evaluator;
    if (!itemsOnly || !loser.children) return overrides.secrecyOf(loser);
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
