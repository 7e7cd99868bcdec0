import type { Build } from '../build';
import type { Provider } from '../contracts';
import { Failure } from '../errors';
import { isVariable, type Variables } from '../layers';
import { isConcat, isFromVariable, literal, type FromVariable } from '../markers';
import { remember } from '../paths';
import { Filters, isField, isReference, type Part, type Reference, type References } from '../references';
import { isPasswordName, type Judge } from '../secrets';
import { Budget, Entry, losslessScalar, MAX_DEPTH, parseStructure, textOf, type Trace, type Tree } from '../tree';
import { asReference } from './appconfig-provider';
import { Calls } from './calls';
import { labelsOf, misplacedOptional, notFound, placed } from './problems';
import { gather, Progress } from './waiting';

/** What references are resolved against. A source's own options see no layer, and have no `self`. */
export interface Scope {
  readonly references: References;
  readonly variables: Variables;
  readonly judge: () => Judge;
  readonly self?: (path: string) => Trace;
}

/** The value that is being resolved. A variable that names itself sees its definitions from `beneath` on. */
interface Site {
  readonly entry: Entry;
  readonly scope: Scope;
  readonly beneath?: number;
}

const NOTHING: Trace = { value: undefined, depth: 0 };
const isEmpty = ({ value = '' }: Trace): boolean =>
  typeof value === 'string' ? value === '' : !value.children && (value.value ?? '') === '';
const deepest = (traces: readonly Trace[]): number => traces.reduce((most, { depth }) => Math.max(most, depth), 0);

/** Follows references by plain recursion, and leaves in each entry its value and the trace of how it came. */
export class Follower {
  readonly progress = new Progress();
  readonly #calls = new Map<Provider, Calls>();
  readonly #filters = new Filters();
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
    const { budget } = this.build;
    const path = entry.path();
    const mayBeAbsent = path.every((key) => typeof key === 'string');
    const pieces = entry.pieces(new Budget());
    const followPiece = (piece: Entry): Trace => {
      const parts = scope.references.of(piece) ?? [textOf(piece)];
      const source = this.#follow(parts, site, mayBeAbsent && pieces!.length === 1);
      return piece.marked ? { ...source, secret: true } : source;
    };
    let via = isFromVariable(entry.value)
      ? this.#fromVariable(entry.value, site)
      : pieces
        ? this.#join(gather(pieces, followPiece), entry)
        : this.#follow(scope.references.of(entry)!, site, mayBeAbsent);
    // A variable is text, whatever its references give.
    if (site.beneath && via.reading !== 'fixed' && via.value !== undefined) {
      via = { value: textOf(via.value), source: via, depth: via.depth };
    }

    const { value, reading } = via;
    entry.mode = 'final';
    entry.text = undefined;
    entry.via = via;
    try {
      entry.fill(reading === 'json' && typeof value === 'string' ? typed(value) : value, budget, path.length);
    } catch (error) {
      throw placed(error, 'This value', entry);
    }
    // Numbers such as `1.10` in fetched JSON stay text, as they would on their own.
    for (const leaf of reading === 'json' ? entry.leaves() : []) {
      if (typeof leaf.value === 'number' && leaf.text !== undefined) leaf.value = losslessScalar(leaf.text);
    }
    // Database drivers refuse a number as a password.
    if (typeof entry.value === 'number' && !via.variable && isPasswordName(path)) entry.value = textOf(entry);
  }

  #fromVariable(wanted: FromVariable, site: Site): Trace {
    const { entry, scope } = site;
    const { name, read = (text: string) => text } = wanted;
    const definitions = scope.variables.definitionsFor(wanted);
    try {
      const standIn = this.#standIn({ scheme: 'env', ref: name, label: name, optional: true }, definitions, site);
      const variable = standIn ? undefined : this.#variable(definitions, 0, scope);
      if (!variable) return standIn ?? NOTHING;
      const depth = variable.via?.depth ?? 0;
      const found = { variable, source: { value: variable, depth }, depth };
      entry.via = { ...found, value: undefined };
      const value = this.#toValue(
        read(variable.value as string, () => entry.place()),
        entry,
      );
      // The origin of a real variable names it already.
      return variable.layer.file === undefined ? { ...found, value } : { ...found, value, label: name, note: variable };
    } catch (error) {
      throw placed(error, name, entry);
    }
  }

  /** Only a lone reference can give other than text, or with `mayBeAbsent` nothing. */
  #follow(parts: readonly Part[], site: Site, mayBeAbsent = false): Trace {
    const [part] = parts;
    if (parts.length !== 1)
      return this.#join(
        gather(parts, (one) => this.#follow([one], site)),
        site.entry,
      );
    if (typeof part === 'string') return { value: part, depth: 0 };
    const { entry, scope } = site;
    if ('code' in part!) throw new Failure(entry.issue(part.code, part.message(scope.judge().looksSecret(entry))));
    try {
      if (++this.#following > MAX_DEPTH) throw this.build.budget.exceed('chain', entry);
      const trace = this.#reference(
        isReference(part) ? part : asReference(part!.parser, entry, part!.text),
        site,
        mayBeAbsent,
      );
      if (trace.depth > MAX_DEPTH) throw this.build.budget.exceed('chain', entry);
      return trace;
    } finally {
      this.#following--;
    }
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
    const [label, safeLabel] = labelsOf(reference, () => scope.judge().looksSecret(entry));
    if (optional && !mayBeAbsent) throw misplacedOptional(safeLabel, entry);

    const pieces = gather(reference.ref, (part) => this.#follow([part], site));
    const ref = this.#join(pieces, entry).value as string;
    const inputs = pieces.filter(({ depth }) => depth > 0);
    if (inputs.length > 0) this.build.budget.spendText(ref.length, entry);

    let answer: Trace;
    let source: Trace | undefined;
    try {
      const scheme = provider === 'self' ? provider : provider.scheme;
      source = this.#standIn({ scheme, ref, label: safeLabel, optional, fallback }, undefined, site);
      answer = source ?? this.#lookUp(provider, ref, safeLabel, site);
      source ??= filters.reduce((input, filter) => {
        if (input.value === undefined || (fallback && isEmpty(input))) return input;
        return this.#filters.apply(filter, input, (data) => this.#toTree(data, entry));
      }, answer);
    } catch (error) {
      this.build.throwIfStopped();
      // Where the label does not show all of the ref, the provider's message must not either.
      const hidesRef = safeLabel !== reference.label || (provider !== 'self' && provider.scheme === '');
      const hidden = safeLabel !== label || (hidesRef && scope.judge().looksSecret(entry)) ? pieces : inputs;
      throw placed(
        error,
        safeLabel,
        entry,
        hidden.map(({ value }) => textOf(value!)),
      );
    }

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
    } else if (source.value === undefined && !optional) {
      throw notFound(reference, safeLabel, answer.value !== undefined, entry);
    } else if (isField(last) && !json && source.value !== undefined) {
      source = this.#join([source], entry);
    }
    if (last === 'string') [source, reading] = [this.#join([source], entry), 'fixed'];
    const depth = 1 + Math.max(source.depth, deepest(inputs));
    return { value: source.value, source, inputs: inputs[0] && inputs, sought, label, note, reading, depth };
  }

  #lookUp(provider: Reference['provider'], ref: string, label: string, { entry, scope, beneath = 0 }: Site): Trace {
    if (provider === 'self') {
      if (scope.self) return scope.self(ref);
      throw new Failure(entry.issue('INVALID_REFERENCE', `${label}: a source's own option cannot use self`));
    }
    const from = entry.key === ref ? beneath : 0;
    const variable = (name: string): Entry | undefined =>
      this.#variable(scope.variables.definitions(name), name === ref ? from : 0, scope);
    const calls = remember(this.#calls, provider, () => new Calls(this.build, this.progress, this.#toValue));
    return calls.answer({ provider, ref, label, at: entry, view: scope.self ? from : -1, variable });
  }

  #standIn(
    {
      fallback,
      optional = false,
      ...use
    }: Pick<Reference, 'label' | 'optional' | 'fallback'> & { scheme: string; ref: string },
    definitions: readonly Entry[] | undefined,
    { entry, scope, beneath = 0 }: Site,
  ): Trace | undefined {
    const given = this.build.options.standIn?.({
      ...use,
      optional,
      hasFallback: fallback !== undefined,
      fallback: fallback?.every((part) => typeof part === 'string') ? fallback.join('') : undefined,
      defined: (definitions ?? scope.variables.definitions(use.ref)).length > (entry.key === use.ref ? beneath : 0),
      path: entry.path(),
      origin: () => entry.origin(),
    });
    return given && { value: this.#toValue(given.value, entry), depth: 0 };
  }

  readonly #toValue = (data: unknown, at: Entry): Trace['value'] =>
    data === undefined || typeof data === 'string' ? data : this.#toTree(data, at);

  /** Only its copies count towards the build's limits. Its paths start at its own root, and its place is `at`. */
  #toTree(data: unknown, at: Entry): Tree {
    const root = new Entry({ name: at.layer.name });
    try {
      return root.fill(data, new Budget());
    } catch (error) {
      const { code, message } = (error as Failure).issues[0]!;
      throw new Failure(at.issue(code, message));
    }
  }
}

function typed(text: string): unknown {
  return literal(parseStructure(text) ?? losslessScalar(text), { text });
}
