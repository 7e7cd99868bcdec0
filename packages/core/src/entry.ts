import type { Build } from './build';
import type { Layer, Origin } from './contracts';
import { ConfigError, type ConfigIssue } from './errors';
import { MAX_DEPTH } from './limits';
import { isConcat, isLiteral } from './markers';
import { childrenOf, mapChildrenOf, pathOf, toPlain, type Children } from './paths';
import type { Part } from './references';
import { KNOWN, OPEN, type Secrecy } from './secrets';

/** A layer without its values, which its entries hold. */
export type LayerFacts = Omit<Layer, 'values'> & { readonly name: string };

/** A reference that was followed, and those that it led to. */
export interface Trail {
  readonly label: string;
  /** What its provider noted, or the definition of the variable that it read. */
  readonly note?: string | Entry;
  readonly next: readonly Trail[];
  readonly depth: number;
}

/** One value of one layer: as it was written or, once evaluated, as its references gave it. */
export class Entry {
  value: unknown;
  children?: Children<Entry>;
  pieces?: Entry[];
  /** The written text, where it is not `String(value)`. */
  text?: string;
  /** What may be done with a string: scan it for references, open it if it is ciphertext, or neither. */
  mode: 'scan' | 'unseal' | 'final' = 'final';
  /** It stays text whatever the schema. */
  fixed = false;
  secrecy: Secrecy = OPEN;
  trail?: readonly Trail[];
  /** For a variable, the definitions that it won against. */
  beats?: readonly Entry[];
  /** Cache of its parsed text: `null` when the text is plain. */
  parts?: readonly Part[] | null;

  constructor(
    readonly layer: LayerFacts,
    readonly parent: Entry | undefined,
    readonly key: string | number,
  ) {}

  /** A blank entry at the same place. */
  twin(): Entry {
    return new Entry(this.layer, this.parent, this.key);
  }

  /** A plain copy of what it holds. */
  data(): unknown {
    if (this.pieces) return this.pieces.map(({ value }) => value).join('');
    return this.children ? toPlain(this.children, (child) => child.data()) : this.value;
  }

  origin(): Origin {
    const { name, file, locate } = this.layer;
    return { source: name, ...(file === undefined ? {} : { file }), ...locate?.(pathOf(this)) };
  }

  place(): Pick<ConfigIssue, 'path' | 'origin'> {
    return { ...(this.parent ? { path: pathOf(this).join('.') } : {}), origin: this.origin() };
  }

  issue(code: string, message: string): ConfigIssue {
    return { code, message, ...this.place() };
  }
}

/** Problems that already name their place, so that whatever depends on them reports them once. */
export class Failure extends ConfigError {}

/** Makes a child's entry, at the place where it counts as written. */
type Placer = (parent: Entry, key: string | number) => Entry;

/** Fills an entry with a copy of a value, within the build's limits. */
export function adopt(build: Build, entry: Entry, raw: unknown, place: Placer, depth = 0): Entry {
  let value = raw;
  if (typeof value === 'object') {
    while (isLiteral(value)) {
      entry.mode = value.unseal ? 'unseal' : 'final';
      entry.text ??= value.text;
      if (value.secret) entry.secrecy = KNOWN;
      value = value.value;
    }
    if (typeof value === 'object' && adoptChildren(build, entry, value, place, depth)) return entry;
  }
  entry.value = value;
  if (typeof value === 'string') build.spendText(value.length, entry);
  return entry;
}

/** False if the value has none. */
function adoptChildren(build: Build, entry: Entry, value: unknown, place: Placer, depth: number): boolean {
  const adoptChild = (child: Entry, childValue: unknown): Entry => {
    child.mode = entry.mode === 'scan' ? 'scan' : 'final';
    child.secrecy = entry.secrecy;
    child.trail = entry.trail;
    return adopt(build, child, childValue, place, depth + 1);
  };
  if (isConcat(value)) {
    entry.pieces = value.pieces.map((piece) => adoptChild(entry.twin(), piece));
    return true;
  }
  if (depth >= MAX_DEPTH && childrenOf(value)) throw build.exceed('depth', entry);
  entry.children = mapChildrenOf(value, (childValue, key) => {
    const child = place(entry, key);
    if (key === '__proto__') {
      throw new Failure(child.issue('FORBIDDEN_KEY', 'A key named __proto__ is not allowed. Rename it'));
    }
    build.spendValue(child);
    return adoptChild(child, childValue);
  });
  return entry.children !== undefined;
}
