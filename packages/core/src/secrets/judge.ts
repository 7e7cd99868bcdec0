import type { KeyPath } from '../contracts';
import type { Variables } from '../layers';
import { isConcat, isFromVariable, isLiteral } from '../markers';
import { isPlainObject, pathMatcher, remember } from '../paths';
import { isField, isReference, type Part, type References } from '../references';
import type { Shape } from '../standard-schema';
import { Entry, MAX_DEPTH, Setting, textOf, type Trace, type Tree } from '../tree';
import { secretForm } from './forms';
import { namesBeside } from './looks';
import { isHarmless, isSecretName } from './names';
import { quotesOneOf } from './quotes';

/** What the judge has besides the facts that each value carries. */
export interface Evidence {
  /** The `secrets` option. */
  readonly patterns?: readonly string[];
  readonly shape?: () => Shape | undefined;
  /** To tell what an overridden reference would have read. */
  readonly layers?: Layers;
}

export interface Layers {
  readonly roots: readonly Entry[];
  readonly references: References;
  readonly variables: Variables;
}

/** How sure it is that a value is secret. A name alone hides nothing harmless, and `!pattern` undoes all but KNOWN. */
type Level = number;
const [OPEN, NAMED, GUESSED, KNOWN] = [0, 1, 2, 3];
const FORMS = { likely: GUESSED, certain: KNOWN, none: OPEN };
/** The form of a longer text is remembered, as many values may be taken from it. */
const SHORT = 256;

function highest<T>(items: Iterable<T> | undefined, levelOf: (item: T) => Level): Level {
  let level = OPEN;
  for (const item of items ?? []) if ((level = Math.max(level, levelOf(item))) === KNOWN) break;
  return level;
}

/** The one judge of what is secret. It reads the facts that the resolver left, and only when it is asked. */
export class Judge {
  readonly #marks: (path: KeyPath) => boolean;
  readonly #undoes: (path: KeyPath) => boolean;
  readonly #whole = new Map<object, Level>();
  readonly #apart = new Map<object, Level>();
  readonly #quotes = new Map<Tree, (value: unknown) => boolean>();
  readonly #forms = new Map<string, Level>();
  #depth = 0;

  constructor(private readonly evidence: Evidence) {
    const { patterns = [] } = evidence;
    this.#marks = pathMatcher(patterns.filter((pattern) => pattern[0] !== '!'));
    this.#undoes = pathMatcher(patterns.filter((pattern) => pattern[0] === '!').map((pattern) => pattern.slice(1)));
  }

  /** Whether a value is a secret, or holds one. */
  isSecret(node: Tree): boolean {
    return this.#level(node) > OPEN;
  }

  /** Whether a value that is not resolved yet is a secret by its looks, so that no error may quote a piece of it. */
  looksSecret(entry: Entry): boolean {
    const marked = isConcat(entry.value) && entry.value.pieces.some((piece) => isLiteral(piece) && piece.secret);
    return marked || Math.max(this.#looks(entry, false), this.#aliases(entry)) > OPEN;
  }

  /** Whether a value holds one of the secrets in `input`, which a transform can copy to any other place. */
  quotes(value: unknown, input: Tree): boolean {
    const secrets = (): Tree[] => input.leaves().filter((leaf) => (leaf.value ?? '') !== '' && this.isSecret(leaf));
    return remember(this.#quotes, input, () => quotesOneOf(secrets().map(textOf)))(value);
  }

  #level(node: Tree, apart = false): Level {
    const known = apart ? this.#apart : this.#whole;
    if (!known.has(node)) {
      // Set first, to end a cycle among references that were never followed.
      known.set(node, OPEN);
      const leaves = node.children && node.leaves().filter(({ children }) => !children);
      known.set(node, leaves ? highest(leaves, (leaf) => this.#level(leaf)) : this.#leaf(node, apart));
    }
    return known.get(node)!;
  }

  #leaf(node: Tree, apart: boolean): Level {
    const { value } = node;
    if (value === undefined) return OPEN;
    const facts = node.marked
      ? KNOWN
      : node instanceof Setting
        ? this.#setting(node)
        : this.#entry(node as Entry, apart);
    // A secret is not searched: the engine would keep its text alive, as the last input that a pattern matched.
    if (facts === KNOWN) return KNOWN;
    const level = Math.max(facts, this.#looks(node, apart));
    return level < KNOWN && (this.#undoes(node.path()) || (level === NAMED && isHarmless(value))) ? OPEN : level;
  }

  #looks(node: Tree, apart: boolean): Level {
    return Math.max(this.#named(node.path(), node.value), this.#neighbour(node), this.#form(node.value, apart));
  }

  #form(value: unknown, apart: boolean): Level {
    const search = (): Level => FORMS[secretForm(value) ?? 'none'];
    if (typeof value !== 'string') return search();
    // JSON that is taken apart is judged piece by piece.
    if (apart && /^\s{0,64}[[{]/.test(value)) return OPEN;
    return value.length > SHORT ? remember(this.#forms, value, search) : search();
  }

  /** What the `secrets` option, the schema and the names on a path say. */
  #named(path: KeyPath, value?: unknown): Level {
    let shape = this.evidence.shape?.();
    let from = 0;
    const isDeclared = shape || this.evidence.patterns?.length;
    for (let length = 1; isDeclared && length <= path.length; length++) {
      shape = shape && (shape.keys?.get(String(path[length - 1])) ?? shape.rest);
      const above = path.slice(0, length);
      if (shape?.secret || this.#marks(above)) return KNOWN;
      if (this.#undoes(above)) from = length;
    }
    return from < path.length && isSecretName(path.slice(from), value) ? NAMED : OPEN;
  }

  #neighbour({ parent, key, value }: Tree): Level {
    const names = namesBeside(key, (other) => parent?.child(other)?.value);
    return highest(names, (name) => this.#named([name], value));
  }

  #setting(setting: Setting): Level {
    const { entry, parent, value } = setting;
    // A property of an instance, which is one value.
    if (parent && !parent.children) return this.#level(parent);
    const apart = entry === parent?.entry;
    // Most entries were written as they stand. They look as their setting does, and no other value asks about them.
    const isPlain = entry?.value === value && !entry?.marked && !entry?.written().via;
    const own = !entry ? OPEN : isPlain ? this.#entry(entry, apart) : this.#level(entry, apart);
    if (own === KNOWN) return own;
    return Math.max(own, this.#replaced(setting), this.#made(setting));
  }

  #replaced(setting: Setting): Level {
    const above: Setting[] = [];
    for (let at = setting.parent; at; at = at.parent) above.push(at);
    if (![setting, ...above].some(({ lost }) => lost?.length)) return OPEN;
    const inherited = highest(above, (parent) => this.#passedDown(parent));
    const counts = inherited === KNOWN || !isHarmless(setting.value);
    return Math.max(this.#losers(setting.overridden(), setting.value), counts ? inherited : OPEN);
  }

  /** What overrides a secret is secret. But a blank must look blank, and a guess does not hide a boolean. */
  #losers(losers: readonly Entry[] | undefined, value: unknown): Level {
    const level = (value ?? '') === '' ? OPEN : highest(losers, (loser) => this.#level(loser));
    return typeof value === 'boolean' && level < KNOWN ? OPEN : level;
  }

  /** Inside an object that lost, each key answers for itself. A list of secrets makes the list that replaces it secret. */
  #passedDown(parent: Setting): Level {
    return remember(this.#apart, parent.children!, () => {
      const replaced = parent.overridden().flatMap((loser) => (parent.isList && loser.children) || loser);
      return highest(replaced, (loser) => (loser.children ? OPEN : this.#level(loser)));
    });
  }

  /** What a schema made may have been made from any of its input. */
  #made(setting: Setting): Level {
    if (!setting.made) return OPEN;
    const { before, input } = setting.made;
    const replaced = this.#level(before);
    if (replaced > OPEN) return replaced === NAMED && setting.value !== before.value ? GUESSED : replaced;
    let shape = this.evidence.shape?.();
    let stated = shape?.default;
    const isReadable = shape?.keys !== undefined;
    for (const key of setting.path()) {
      shape = shape && (shape.keys?.get(String(key)) ?? shape.rest);
      stated =
        (isPlainObject(stated) || Array.isArray(stated) ? Reflect.get(stated, key) : undefined) ?? shape?.default;
    }
    if (stated === setting.value) return OPEN;
    // A key that the schema does not take can only come from a transform, which may have seen everything.
    const around = isReadable && !shape && !before.isSet() ? input : before === input ? undefined : before.parent;
    return (around && this.isSecret(around)) || this.quotes(setting.value, input) ? GUESSED : OPEN;
  }

  #entry(entry: Entry, apart: boolean): Level {
    const written = entry.written();
    const original = entry.original();
    const { via } = written;
    const given = via ? this.#trace(via, apart || written !== entry) : this.#unresolved(entry);
    if (given === KNOWN) return given;
    return Math.max(
      given,
      original ? this.#level(original) : OPEN,
      this.#losers(entry.beats, entry.value),
      this.#aliases(entry),
    );
  }

  #aliases(entry: Entry): Level {
    const paths = entry.details()?.aliases;
    if (!paths) return OPEN;
    const root = this.evidence.layers?.roots.find(({ layer }) => layer === entry.layer);
    const ofPath = (path: KeyPath): Level => {
      const twin = root?.find(path);
      return Math.max(this.#named(path, entry.children ? undefined : entry.value), twin ? this.#neighbour(twin) : OPEN);
    };
    return remember(this.#whole, paths, () => highest(paths, ofPath));
  }

  /** With `apart`, it is for one piece of the value, and the other pieces do not count. */
  #trace(trace: Trace, apart: boolean): Level {
    const { value, secret, source, inputs, sought } = trace;
    if (secret) return KNOWN;
    const before = Math.max(
      source ? this.#trace(source, apart || trace.isField === true) : OPEN,
      highest(inputs, (input) => this.#trace(input, false)),
    );
    if (before === KNOWN || value === undefined) return before;
    const own =
      typeof value === 'string' ? this.#form(value, apart) : apart && value.children ? OPEN : this.#level(value, apart);
    return Math.max(
      before,
      own,
      highest(sought, (path) => this.#named(path, textOf(value))),
    );
  }

  /** What a reference that was overridden would have given, told without fetching it. */
  #unresolved(entry: Entry): Level {
    const { layers } = this.evidence;
    if (!layers) return OPEN;
    const { roots, references, variables } = layers;
    const textIn = (parts: readonly Part[] = []): string => parts.filter((part) => typeof part === 'string').join('');
    const ofPart = (part: Part): Level => {
      if (typeof part === 'string') return OPEN;
      // A reference whose provider is absent, as in development, most likely stood for a secret.
      if (!isReference(part)) return 'parser' in part ? KNOWN : GUESSED;
      if (part.provider !== 'self' && part.provider.secret !== false) return KNOWN;
      const name = textIn(part.ref);
      const isSelf = part.provider === 'self';
      const found = isSelf ? roots.flatMap((root) => root.find(name) ?? []) : variables.definitions(name);
      const fields = part.filters?.filter(isField).join('').split('.').slice(1) ?? [];
      const named = (path: KeyPath): Level => Math.max(this.#named(path), this.#named(path, textIn(part.fallback)));
      const own = Math.max(
        // Its form would show only once it was decoded.
        part.filters?.includes('base64') ? GUESSED : OPEN,
        highest([isSelf ? name.split('.') : [name], fields], named),
        highest(found, (one) => this.#level(one)),
      );
      return Math.max(own === NAMED ? GUESSED : own, highest([...part.ref, ...(part.fallback ?? [])], ofPart));
    };
    try {
      if (++this.#depth > 2 * MAX_DEPTH) return KNOWN;
      if (isFromVariable(entry.value)) return highest(variables.definitionsFor(entry.value), (one) => this.#level(one));
      const pieces = entry.pieces();
      return pieces ? highest(pieces, (piece) => this.#level(piece)) : highest(references.of(entry), ofPart);
    } finally {
      this.#depth--;
    }
  }
}
