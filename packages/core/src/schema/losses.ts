import type { Build } from '../build';
import type { ConfigIssue, KeyPath } from '../contracts';
import { formatIssue } from '../errors';
import { isFromVariable } from '../markers';
import { nearest } from '../nearest';
import { remember } from '../paths';
import type { Layers } from '../secrets';
import { textOf, type Entry, type Setting, type Trace } from '../tree';
import { SERVICE_LINK } from './issues';
import { fits, isMadeOfNothing } from './readings';
import { isSame, partAt, partIn, UNDECLARED, type Part } from './shape-parts';

/** Keys that files hold for editors and readers, or as templates. */
const NO_SETTING = /^(?:\$schema$|\$comment$|\/\/|[#_.]|x-)/;
/** The warnings that may be why a schema refuses its input. */
const SLIPS = /^(?:UNKNOWN_KEY|BLANK_KEY|DOTTED_KEY|NOT_A_REFERENCE|SERVICE_LINK)$/;
/** How many pairs of names a build compares to find nearest keys, which keeps its time linear. */
const COMPARISONS = 50_000;

/** Warns of what a user set, and the schema lets fall without a word. */
export class Losses {
  #comparisons = COMPARISONS;
  #used?: Set<string>;
  readonly #keptAliases = new Map<readonly KeyPath[], boolean>();
  readonly #warned: Set<string | undefined>;

  constructor(
    private readonly build: Build,
    private readonly layers: Layers,
    private readonly shape: Part,
  ) {
    this.#warned = new Set(build.warnings.map(({ path }) => path));
  }

  /** `output` is undefined if the schema refused the input. */
  report(input: Setting, output: Setting | undefined): void {
    const { warnings, notes } = this.build;
    if (!output) notes.push(...warnings.filter(({ code }) => SLIPS.test(code)).map(formatIssue));
    this.#compare(input, output, this.shape, output !== undefined);
    this.#unread(input, output);
  }

  /** Warns of a variable that is for one of the schema's keys, where no source takes it there. */
  #unread(input: Setting, output: Setting | undefined): void {
    const { env } = this.build;
    const { roots } = this.layers;
    const real = new Set(Object.keys(env).filter((name) => env[name]));
    const lines = new Map<string, Entry>();
    const prefixed = new Map<string, string>();
    const prefixes = roots.flatMap(({ layer }) => layer.prefix || []);
    for (const line of roots.flatMap(({ layer, children = [] }) => (layer.variables ? children : []))) {
      const name = String(line.key);
      if (line.value === '' || real.has(name) || output?.child(name)) continue;
      lines.set(name, line);
      for (const prefix of prefixes)
        if (name.startsWith(prefix)) prefixed.set(letters(name.slice(prefix.length)), name);
    }
    for (const [path, names] of namedIn(this.shape)) {
      const name = [...names, prefixed.get(letters(path.join(''))) ?? ''].find(
        (one) => real.has(one) || lines.has(one),
      );
      if (name === undefined) continue;
      const line = lines.get(name);
      const text = line ? textOf(line) : env[name]!;
      if (SERVICE_LINK.test(text) || this.#isRead(name, path, line)) continue;
      if ([input, output].some((root) => textOf(root?.find(path) ?? '') === text)) continue;
      const fix = line ? 'Add an EnvSource with dotenv: true after the file' : 'Add new EnvSource() as the last source';
      const message = `${name} is set, and the schema has ${path.join('.')} for it, but nothing reads it. ${fix}`;
      this.#warn(
        { code: 'UNREAD_VARIABLE', message, origin: line?.origin() ?? { source: `environment ${name}` } },
        true,
      );
    }
  }

  #compare(input: Setting, output: Setting | undefined, shape: Part, hasPassed: boolean): void {
    if (hasPassed && isReplaced(input, output, shape)) {
      const message = 'This does not fit the schema, which puts another value in its place. Correct it, or remove it';
      return this.build.warn(input.issue('REPLACED_VALUE', message));
    }
    if (shape.preprocessed) return;
    for (const child of input.children ?? []) {
      const inner = partIn(shape, child.key);
      if (inner === UNDECLARED) this.#dropped(child, shape.keys!, true);
      else if (inner) this.#compare(child, output?.child(child.key), inner, hasPassed);
      else if (shape.keys && shape.types.length > 0 && !input.isList && !output?.child(child.key)) {
        this.#dropped(child, shape.keys);
      }
    }
  }

  /** A key that `isKept` may be meant, and warns only if it is close to one that is not set. */
  #dropped(setting: Setting, keys: ReadonlyMap<string, Part>, isKept = false): void {
    const key = String(setting.key);
    const path = setting.path();
    const leaves = setting.leaves();
    const entry = [setting, ...leaves].find((one) => this.#isMeantAsKey(one))?.entry;
    if (!entry || NO_SETTING.test(key) || leaves.some((leaf) => this.#warned.has(leaf.path().join('.')))) return;
    if (this.#isReferredTo(path) || this.#holdsAnchor(setting)) return;
    const near = (this.#comparisons -= keys.size) > 0 ? nearest(key, keys.keys()) : undefined;
    const isDotted = key.includes('.') && keys.has(key.split('.')[0]!);
    if (isKept && !isDotted && (near === undefined || setting.parent!.child(near))) return;
    const guess = near && `Did you mean ${[...path.slice(0, -1), near].join('.')}?`;
    const fix = isDotted ? 'A dot does not nest keys: nest them' : guess;
    const message = `The schema has no such key, so this has no effect. ${fix ?? 'Add it to the schema, or remove it'}`;
    this.#warn({ code: 'UNKNOWN_KEY', message, path: path.join('.'), origin: entry.origin() }, fix !== undefined);
  }

  /** A process that dies of the build's error never prints its warnings, so the error repeats those that explain it. */
  #warn(warning: ConfigIssue, mayExplain: boolean): void {
    this.build.warn(warning);
    if (mayExplain) this.build.notes.push(formatIssue(warning));
  }

  /** A `.env` file, a fetched object and a variable that a reference reads hold names for other uses too. */
  #isMeantAsKey({ entry, children }: Setting): boolean {
    if (!entry || entry.written() !== entry) return false;
    const { file, variables, prefix } = entry.layer;
    if (!prefix) return file !== undefined && !variables;
    const name = entry.origin().source.split(' ').at(-1);
    return !children?.length && !['env', 'real'].some((kind) => this.#uses().has(`${kind}:${name}`));
  }

  #isReferredTo(path: KeyPath): boolean {
    const uses = this.#uses();
    return (
      uses.has(`inside:${path.join('.')}`) ||
      path.some((_, end) => uses.has(`self:${path.slice(0, end + 1).join('.')}`))
    );
  }

  #holdsAnchor({ entry, children = [] }: Setting): boolean {
    const aliases = entry?.layer.patches ? undefined : entry?.details()?.aliases;
    const isKept = (path: KeyPath): boolean => partAt(this.shape, path) !== undefined || this.#isReferredTo(path);
    if (aliases && remember(this.#keptAliases, aliases, () => aliases.some(isKept))) return true;
    return children.some((child) => this.#holdsAnchor(child));
  }

  #isRead(name: string, path: KeyPath, line: Entry | undefined): boolean {
    const { roots, variables } = this.layers;
    const isKey = roots.some((root) => root.layer.variables === true && root.child(name));
    if (isKey && (!line || path.join('.') === name)) return true;
    const kinds = ['env', 'self', 'prefixed', ...(line ? [] : ['real'])];
    return variables.wasRead(name) || kinds.some((kind) => this.#uses().has(`${kind}:${name}`));
  }

  /**
   * What the layers refer to, also in values that were overridden: `env:NAME`, `self:a.b` and `inside:a`. A source
   * gives `real:NAME` if it does not look in dotenv files, and `prefixed:NAME` if it took the name for its prefix alone.
   */
  #uses(): Set<string> {
    if (this.#used) return this.#used;
    const used = (this.#used = new Set<string>());
    const scan = (text: unknown): void => {
      for (const [, scheme, ref] of typeof text === 'string' ? text.matchAll(/\$[{<](env|self):([^}>|?:$]+)/g) : []) {
        used.add(`${scheme}:${ref!.trim()}`);
        for (const { index } of ref!.slice(0, 1000).matchAll(/\./g)) used.add(`inside:${ref!.slice(0, index)}`);
      }
    };
    const entries = [...this.layers.roots];
    const traces = new Set<Trace | undefined>();
    for (const { layer, value, via, children = [] } of entries) {
      const variable = isFromVariable(value) ? value.name : via?.variable?.key;
      const kind = layer.prefix ? 'prefixed' : isFromVariable(value) && value.realOnly ? 'real' : 'env';
      if (variable) used.add(`${kind}:${variable}`);
      if (via) traces.add(via);
      else scan(value);
      for (const child of via ? [] : children) entries.push(child);
    }
    for (const trace of traces) {
      scan(trace?.label);
      for (const next of [trace?.source, ...(trace?.inputs ?? [])]) traces.add(next);
    }
    return used;
  }
}

const letters = (name: string): string => name.replace(/[\W_]/g, '').toUpperCase();

/** Each key for which the schema names variables, with those names, the strongest first. */
function* namedIn(shape: Part, path: KeyPath = [], seen = new Set<Part>()): Generator<[KeyPath, names: string[]]> {
  if (seen.has(shape)) return;
  seen.add(shape);
  for (const [key, part] of shape.keys ?? []) {
    yield [[...path, key], [part.env ?? [], path.length === 0 ? key : []].flat()];
    yield* namedIn(part, [...path, key], seen);
  }
}

/** Whether a schema that never complains has put its fallback, or a coercion, in place of a value. */
function isReplaced(input: Setting, output: Setting | undefined, shape: Part): boolean {
  const { fallsBack, coerces, members } = shape;
  if (isMadeOfNothing(input, output)) return true;
  if (!(fallsBack ?? coerces) || shape.preprocessed || (input.value ?? input.children ?? '') === '') return false;
  if (!input.children && members?.some((one) => !one.fallsBack && !one.coerces && fits(input.value, one))) return false;
  if (coerces) return typeof input.value !== 'boolean';
  try {
    return !isSame(input.data(), output?.data()) && fallsBack!(input.data());
  } catch {
    // The rule has to wait, or needs the values around it.
    return isSame(output?.data(), shape.default);
  }
}
