import type { Build } from '../build';
import type { Provider } from '../contracts';
import { Failure } from '../errors';
import { isVariable } from '../layers';
import { isConcat, isFromVariable, type FromVariable } from '../markers';
import type { ReferenceUse } from '../options';
import { remember } from '../paths';
import { isField, isReference, type Part, type Reference } from '../references';
import type { Judge, Layers } from '../secrets';
import { MAX_DEPTH, textOf, type Entry, type Trace } from '../tree';
import { Calls } from './calls';
import type { Filters } from './filters';
import type { Use } from './problems';
import { takeValue, toTree, toValue } from './values';
import { gather, Progress } from './waiting';

/** What references are resolved against. A source's own options see no layer. */
export interface Scope extends Layers {
  readonly judge: () => Judge;
  readonly self: (path: string) => Trace;
}

/** The value that is being resolved. A variable that names itself sees its definitions from `beneath` on. */
interface Site {
  readonly entry: Entry;
  readonly scope: Scope;
  readonly beneath?: number;
}

const problems = (): typeof import('./problems') => require('./problems') as typeof import('./problems');

const NOTHING: Trace = { value: undefined, depth: 0 };
const isEmpty = ({ value = '' }: Trace): boolean =>
  typeof value === 'string' ? value === '' : !value.children && (value.value ?? '') === '';
const deepest = (traces: readonly Trace[]): number => traces.reduce((most, { depth }) => Math.max(most, depth), 0);

/** Follows references by plain recursion, and leaves in each entry its value and the trace of how it came. */
export class Follower {
  readonly progress = new Progress();
  readonly #calls = new Map<Provider, Calls>();
  #filters?: Filters;
  #following = 0;

  constructor(private readonly build: Build) {}

  /** The entry that holds the value, or nothing if it does not set its key after all. */
  evaluate(entry: Entry, scope: Scope): Entry | undefined {
    if (isVariable(entry)) return this.#variable(scope.variables.definitions(String(entry.key)), 0, scope);
    if (this.isPending(entry, scope)) this.#settle({ entry, scope });
    return entry.isSet() ? entry : undefined;
  }

  isPending(entry: Entry, { references }: Scope): boolean {
    const { value } = entry;
    return typeof value === 'string' ? references.of(entry) !== undefined : isConcat(value) || isFromVariable(value);
  }

  /** The strongest definition of a variable from the index `from` on, evaluated. */
  #variable(definitions: readonly Entry[], from: number, scope: Scope): Entry | undefined {
    for (let index = from; index < definitions.length; index++) {
      const entry = definitions[index]!;
      const define = (): void => this.#settle({ entry, scope, beneath: index + 1 });
      if (this.isPending(entry, scope)) this.progress.run(entry, define, () => String(entry.key));
      if (!entry.isSet()) continue;
      if (index + 1 < definitions.length) entry.beats = definitions.slice(index + 1);
      entry.value = textOf(entry);
      return entry;
    }
    return undefined;
  }

  #settle(site: Site): void {
    const { entry, scope } = site;
    const mayBeAbsent = entry.path().every((key) => typeof key === 'string');
    let via: Trace;
    if (isFromVariable(entry.value)) via = this.#fromVariable(entry.value, site);
    else if (isConcat(entry.value)) via = this.#concat(entry.pieces()!, site, mayBeAbsent);
    else via = this.#follow(scope.references.of(entry)!, site, mayBeAbsent);
    // A variable is text, whatever its references give.
    if (site.beneath && via.reading !== 'fixed' && via.value !== undefined) {
      via = { value: textOf(via.value), source: via, depth: via.depth };
    }
    takeValue(entry, via, this.build.budget);
  }

  #concat(pieces: readonly Entry[], site: Site, mayBeAbsent: boolean): Trace {
    const inputs = gather(pieces, (piece) => {
      const parts = site.scope.references.of(piece) ?? [textOf(piece)];
      const trace = this.#follow(parts, site, mayBeAbsent && pieces.length === 1);
      return piece.marked ? { ...trace, secret: true } : trace;
    });
    return this.#join(inputs, site.entry);
  }

  #fromVariable(wanted: FromVariable, site: Site): Trace {
    const { entry, scope } = site;
    const { name, read = (text: string) => text } = wanted;
    const definitions = scope.variables.definitionsFor(wanted);
    try {
      const use = { scheme: 'env', ref: name, label: name, optional: true };
      const standIn = this.#standIn(use, definitions, site);
      const variable = standIn ? undefined : this.#variable(definitions, 0, scope);
      if (!variable) return standIn ?? NOTHING;
      const depth = variable.via?.depth ?? 0;
      const found = { variable, source: { value: variable, depth }, depth };
      entry.via = { ...found, value: undefined };
      const data = read(variable.value as string, () => entry.place());
      const value = toValue(data, entry);
      // The origin of a real variable names it already.
      return variable.layer.file === undefined ? { ...found, value } : { ...found, value, label: name, note: variable };
    } catch (error) {
      throw problems().placed(error, name, entry);
    }
  }

  /** Only a lone reference can give other than text, or with `mayBeAbsent` nothing. */
  #follow(parts: readonly Part[], site: Site, mayBeAbsent = false): Trace {
    const [part] = parts;
    if (parts.length !== 1) return this.#join(this.#followEach(parts, site), site.entry);
    if (typeof part === 'string') return { value: part, depth: 0 };
    const { entry, scope } = site;
    if ('code' in part!) throw new Failure(entry.issue(part.code, part.message(scope.judge().looksSecret(entry))));
    try {
      if (++this.#following > MAX_DEPTH) throw this.build.budget.exceed('chain', entry);
      const reference = isReference(part)
        ? part
        : (require('./appconfig-provider') as typeof import('./appconfig-provider')).asReference(part!, entry);
      const trace = this.#reference(reference, site, mayBeAbsent);
      if (trace.depth > MAX_DEPTH) throw this.build.budget.exceed('chain', entry);
      return trace;
    } finally {
      this.#following--;
    }
  }

  #followEach(parts: readonly Part[], site: Site): Trace[] {
    return gather(parts, (part) => this.#follow([part], site));
  }

  #join(inputs: readonly Trace[], at: Entry): Trace {
    if (inputs.some(({ value }) => value === undefined)) return NOTHING;
    let value = '';
    for (const input of inputs) {
      const text = textOf(input.value!);
      this.build.budget.checkText(value.length + text.length, at);
      value += text;
    }
    return { value, inputs, depth: deepest(inputs) };
  }

  #reference(reference: Reference, site: Site, mayBeAbsent: boolean): Trace {
    const { entry, scope } = site;
    const { provider, filters = [], fallback, optional } = reference;
    const use: Use = { reference, entry, isSecret: () => scope.judge().looksSecret(entry) };
    if (optional && !mayBeAbsent) throw problems().misplacedOptional(use);

    const pieces = this.#followEach(reference.ref, site);
    const ref = this.#join(pieces, entry).value as string;
    const inputs = pieces.filter(({ depth }) => depth > 0);
    if (inputs.length > 0) this.build.budget.spendText(ref.length, entry);

    let answer: Trace;
    let source: Trace;
    try {
      const standIn = this.build.options.standIn && this.#standInFor(use, ref, site);
      answer = standIn ?? this.#lookUp(use, ref, site);
      source = standIn ?? (filters.length > 0 ? this.#filter(answer, use) : answer);
    } catch (error) {
      this.build.throwIfStopped();
      throw problems().failed(use, error, pieces);
    }
    if (source.value === undefined && !fallback && !optional)
      throw problems().notFound(use, answer.value !== undefined);

    const last = filters.at(-1) ?? '';
    const json = provider === 'self' ? isField(last) : provider.json === true;
    let reading: Trace['reading'] = json && last !== 'url' ? 'json' : undefined;
    let { note } = answer;
    let sought: Trace['sought'];
    if (fallback && isEmpty(source)) {
      note = `${source.value === undefined ? 'not set' : 'empty'}, so the fallback is used`;
      sought = [provider === 'self' ? ref.split('.') : [ref], filters.filter(isField).join('').split('.').slice(1)];
      inputs.push(source);
      source = this.#follow(fallback, site, mayBeAbsent);
      if (fallback.length > 1 || typeof fallback[0] !== 'string') reading = source.reading;
    } else if (isField(last) && !json) source = this.#join([source], entry);
    if (last === 'string') [source, reading] = [this.#join([source], entry), 'fixed'];

    const label = reference.doubtful || reference.label.length > 160 ? problems().labelOf(use) : reference.label;
    const depth = 1 + Math.max(source.depth, deepest(inputs));
    return { value: source.value, source, inputs: inputs[0] && inputs, sought, label, note, reading, depth };
  }

  #lookUp(use: Use, ref: string, { entry, scope, beneath = 0 }: Site): Trace {
    const { provider } = use.reference;
    if (provider === 'self') return scope.self(ref);
    const from = entry.key === ref ? beneath : 0;
    const variable = (name: string): Entry | undefined =>
      this.#variable(scope.variables.definitions(name), name === ref ? from : 0, scope);
    const calls = remember(this.#calls, provider, () => new Calls(this.build, this.progress));
    const label = (): string => problems().safeLabelOf(use);
    return calls.answer({ provider, ref, label, at: entry, view: scope.roots.length > 0 ? from : -1, variable });
  }

  #filter(answer: Trace, { reference: { filters, fallback }, entry }: Use): Trace {
    const applied = (this.#filters ??= new (require('./filters') as typeof import('./filters')).Filters());
    return filters!.reduce((input, filter) => {
      if (input.value === undefined || (fallback && isEmpty(input))) return input;
      return applied.apply(filter, input, (data) => toTree(data, entry));
    }, answer);
  }

  #standInFor(use: Use, ref: string, site: Site): Trace | undefined {
    const { provider, optional, fallback } = use.reference;
    const scheme = provider === 'self' ? provider : provider.scheme;
    const label = problems().safeLabelOf(use);
    return this.#standIn({ scheme, ref, label, optional, fallback }, site.scope.variables.definitions(ref), site);
  }

  #standIn(
    {
      fallback,
      optional = false,
      ...use
    }: Pick<Reference, 'label' | 'optional' | 'fallback'> & Pick<ReferenceUse, 'scheme' | 'ref'>,
    definitions: readonly Entry[],
    { entry, beneath = 0 }: Site,
  ): Trace | undefined {
    const given = this.build.options.standIn?.({
      ...use,
      optional,
      hasFallback: fallback !== undefined,
      fallback: fallback?.every((part) => typeof part === 'string') ? fallback.join('') : undefined,
      defined: definitions.length > (entry.key === use.ref ? beneath : 0),
      path: entry.path(),
      origin: () => entry.origin(),
    });
    return given && { value: toValue(given.value, entry), depth: 0 };
  }
}
