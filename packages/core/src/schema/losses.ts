import type { Build } from '../build';
import type { ConfigIssue, KeyPath } from '../contracts';
import { formatIssue } from '../errors';
import { isFromVariable } from '../markers';
import { nearest } from '../nearest';
import { remember } from '../paths';
import type { Layers } from '../secrets';
import { textOf, type Setting, type Trace } from '../tree';
import { fits, sampleOf } from './readings';
import { isSame, partAt, partIn, UNDECLARED, type Part } from './shape-parts';

/** Keys that files hold for editors and readers. */
const NO_SETTING = /^(?:\$schema$|\$comment$|\/\/|_+comment|x-)/;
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
    this.#compare(input, output, this.shape);
    const names = new Set(Object.keys(this.build.env));
    for (const [path, candidates] of namedIn(this.shape)) {
      const name = candidates.find((one) => names.has(one) && this.build.env[one]);
      if (name === undefined || this.#isRead(name)) continue;
      if ([input, output].some((root) => textOf(root?.find(path) ?? '') === this.build.env[name])) continue;
      const message = `${name} is set, and the schema names it for ${path.join('.')}, but nothing reads it. Add new EnvSource() as the last source`;
      this.#warn({ code: 'UNREAD_VARIABLE', message, origin: { source: `environment ${name}` } }, true);
    }
  }

  #compare(input: Setting, output: Setting | undefined, shape: Part): void {
    if (shape.preprocessed) return;
    if (isReplaced(input, output, shape)) {
      const message = 'This does not fit the schema, which puts another value in its place. Correct it, or remove it';
      return this.build.warn(input.issue('REPLACED_VALUE', message));
    }
    for (const child of input.children ?? []) {
      const inner = partIn(shape, child.key);
      if (inner === UNDECLARED) this.#dropped(child, shape.keys!, true);
      else if (inner) this.#compare(child, output?.child(child.key), inner);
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
    if (isKept && (near === undefined || setting.parent!.child(near))) return;
    const guess = near && `Did you mean ${[...path.slice(0, -1), near].join('.')}?`;
    const fix = key.includes('.') && keys.has(key.split('.')[0]!) ? 'A dot does not nest keys: nest them' : guess;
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
    return !children?.length && !this.#uses().has(`env:${entry.origin().source.split(' ').at(-1)}`);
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

  #isRead(name: string): boolean {
    const { roots, variables } = this.layers;
    const isKey = roots.some((root) => root.layer.variables === true && root.child(name));
    return isKey || variables.wasRead(name) || this.#uses().has(`env:${name}`);
  }

  /** What the layers refer to, as `env:NAME`, `self:a.b` and `inside:a`, also in values that were overridden. */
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
      if (variable && !layer.prefix) used.add(`env:${variable}`);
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
  const { fallback, coerces, gives } = shape;
  if (!output || !(fallback ?? coerces) || (input.value ?? input.children ?? '') === '') return false;
  if (!fits(sampleOf(input), shape)) return true;
  // A transform may give the fallback's value by chance.
  if (!fallback || (gives && !gives.includes('boolean'))) return false;
  const plain = (one: Setting | undefined): string =>
    textOf(one ?? '')
      .trim()
      .toLowerCase();
  const differs = (leaf: Setting): boolean =>
    plain(leaf) !== plain(output.find(leaf.path().slice(input.path().length)));
  return isSame(output.data(), fallback.value) && input.leaves().some(differs);
}
