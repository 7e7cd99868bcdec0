import type { Build } from './build';
import { adopt, type Entry } from './entry';
import { ConfigError } from './errors';
import { remember, type Fetcher, type Result } from './fetch';
import { textOf } from './filters';
import { follow, join, type Followed, type Scope } from './follow';
import { literal } from './markers';
import { Overrides } from './overrides';
import { pathOf } from './paths';
import { losslessScalar, parseStructure } from './readings';
import { gather } from './reference-problems';
import type { References } from './references';
import { highest, looksSecret, OPEN, secrecyOfValue } from './secrets';
import { Task } from './task';
import { isVariable, Variables } from './variables';

/** Gives the finished value at a path of the merged config. */
export type SelfLookup = (path: string, task: Task) => Promise<Result>;

/** The variable that an entry defines, and the entry's index among its definitions. */
type Definition = readonly [name: string, index: number];

/** Turns written entries into entries that hold what their references give. */
export class Evaluator {
  readonly overrides: Overrides;
  readonly #variables: Variables;
  readonly #defined = new Map<Entry, Task<Entry | undefined>>();

  /** Without `roots` and `self`, it serves a source's own options. */
  constructor(
    private readonly build: Build,
    private readonly fetcher: Fetcher,
    readonly references: References,
    roots: readonly Entry[] = [],
    private readonly self?: SelfLookup,
  ) {
    this.#variables = new Variables(build, roots);
    this.overrides = new Overrides(build, references, this.#variables, roots);
  }

  /** Whether an entry must be evaluated before its value is known. */
  readonly isPending = (entry: Entry): boolean =>
    !entry.trail && (entry.pieces !== undefined || isVariable(entry) || this.references.of(entry) !== null);

  /** Gives `undefined` if the entry does not set its key after all. `secret` is what its key's name suggests. */
  async evaluate(entry: Entry, task: Task, secret: boolean): Promise<Entry | undefined> {
    if (isVariable(entry)) return this.#variable(String(entry.key), 0, task);
    const marked = entry.pieces?.some(({ secrecy }) => secrecy > OPEN) === true;
    return this.#evaluate(entry, task, secret || marked || secrecyOfValue(entry.value) > OPEN);
  }

  async #evaluate(entry: Entry, task: Task, secret: boolean, defines?: Definition): Promise<Entry | undefined> {
    const { build } = this;
    const path = pathOf(entry);
    const pieces = entry.pieces ?? [entry];
    const mayBeAbsent = pieces.length === 1 && path.every((key) => typeof key === 'string');
    const scope: Scope = { build, entry, secret, lookUp: this.#lookUp(entry, task, defines) };
    const followPiece = async (piece: Entry): Promise<Followed> => {
      const parts = this.references.of(piece) ?? [piece.text ?? textOf(piece.value)];
      const result = await follow(parts, piece === entry ? scope : { ...scope, entry: piece }, mayBeAbsent);
      return { ...result, secrecy: Math.max(result.secrecy, piece.secrecy) };
    };
    const results = entry.pieces ? await gather(pieces.map(followPiece)) : [await followPiece(entry)];
    if (results.some(({ value }) => value === undefined)) return undefined;

    const { value, secrecy, trail, reading }: Followed = defines || entry.pieces ? join(results, scope) : results[0]!;
    const evaluated = entry.twin();
    evaluated.secrecy = Math.max(secrecy, entry.secrecy);
    evaluated.trail = trail;
    evaluated.fixed = results.length === 1 && results[0]!.reading === 'fixed';
    adopt(build, evaluated, reading === 'json' ? typed(value) : value, () => entry.twin(), path.length);
    if (reading === 'json') keepSpellings(evaluated);
    return evaluated;
  }

  /** The strongest definition of a variable from the index `from` on, evaluated. */
  async #variable(name: string, from: number, task: Task): Promise<Entry | undefined> {
    const { names } = this.build;
    const definitions = this.#variables.definitions(name);
    for (let index = from; index < definitions.length; index++) {
      const entry = definitions[index]!;
      const define = async (own: Task): Promise<Entry | undefined> => {
        const secret = looksSecret([name], entry.value) || names.judgeVariable(name) > OPEN;
        const evaluated = await this.#evaluate(entry, own, secret, [name, index]);
        if (!evaluated) return undefined;
        evaluated.beats = definitions.slice(index + 1);
        const beaten = highest(evaluated.beats, (loser) => this.overrides.secrecyOf(loser));
        evaluated.secrecy = names.judgeVariable(
          name,
          Math.max(evaluated.secrecy, beaten, secrecyOfValue(evaluated.value)),
        );
        return evaluated;
      };
      const evaluated = await task.waitFor(remember(this.#defined, entry, () => new Task(define, () => name)));
      if (evaluated) return evaluated;
    }
    return undefined;
  }

  #lookUp(at: Entry, task: Task, defines?: Definition): Scope['lookUp'] {
    return (provider, ref, label) => {
      this.build.throwIfStopped();
      if (provider === 'self') {
        if (this.self) return this.self(ref, task);
        throw new ConfigError({ code: 'INVALID_REFERENCE', message: "a source's own option cannot use self" });
      }
      // A variable that names itself sees what lies beneath it.
      const beneath = defines?.[0] === ref ? defines[1] + 1 : 0;
      const variable = async (name: string, from: Task): Promise<Result> => {
        const found = await this.#variable(name, name === ref ? beneath : 0, from);
        const secrecy = found?.secrecy ?? this.build.names.judgeVariable(name);
        return { value: found?.value, secrecy, trail: found?.trail ?? [], note: found };
      };
      const view = this.self ? String(beneath) : 'real';
      return task.waitFor(this.fetcher.fetch({ provider, ref, label, at, view, variable }));
    };
  }
}

function typed(value: unknown): unknown {
  return typeof value === 'string' ? literal(parseStructure(value) ?? losslessScalar(value), { text: value }) : value;
}

/** Numbers such as `1.10` in fetched JSON stay text, as they would on their own. */
function keepSpellings(entry: Entry): void {
  if (typeof entry.value === 'number' && entry.text !== undefined) entry.value = losslessScalar(entry.text);
  entry.children?.forEach(keepSpellings);
}
