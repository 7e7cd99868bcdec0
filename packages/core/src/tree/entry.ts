import type { ConfigIssue, KeyPath, Layer, Origin, ValueDetails } from '../contracts';
import { isConcat, type Literal } from '../markers';
import { find } from '../paths';
import { Budget } from './limits';
import { Tree } from './tree';

/** A layer without its values, which its entries hold. */
export type LayerFacts = Omit<Layer, 'values'> & { readonly name: string };

/** One step on the way to a value. Explanations and secrecy are read from these facts, when someone asks. */
export interface Trace {
  /** What the step gave. */
  readonly value: Tree | string | undefined;
  /** The step whose value this one hands on or, with `isField`, takes a field of. */
  readonly source?: Trace;
  readonly isField?: boolean;
  /** The other steps that had a part in it. */
  readonly inputs?: readonly Trace[];
  /** A secret provider or a cipher gave it. */
  readonly secret?: boolean;
  /** The names that a fallback stands in for. */
  readonly sought?: readonly KeyPath[];
  /** The reference that it follows. */
  readonly label?: string;
  /** What its provider noted, or the definition of the variable that it read. */
  readonly note?: string | Entry;
  /** For a `fromVariable()`, the definition that it read, which is then its origin. */
  readonly variable?: Entry;
  /** `json` is typed where nothing is lost, and `fixed` is text whatever the schema. */
  readonly reading?: 'json' | 'fixed';
  /** The length of the chain of references that ends here. */
  readonly depth: number;
}

/** One value of one layer: as it was written or, once its references are followed, as they gave it. */
export class Entry extends Tree {
  declare readonly parent: Entry | undefined;
  /** What may be done with a string: scan it for references, open it if it is ciphertext, or neither. */
  mode: 'scan' | 'unseal' | 'final' = 'final';
  /** How its references gave it. */
  via?: Trace;
  /** For a variable, the definitions that it won against. */
  beats?: readonly Entry[];

  constructor(
    readonly layer: LayerFacts,
    parent?: Entry,
    key: string | number = '',
  ) {
    super(parent, key);
  }

  /** The entry that stands in the layer: this one, or the reference that gave the object that it is in. */
  written(): Entry {
    for (let at = this.parent; at; at = at.parent) if (at.via) return at;
    return this;
  }

  /** For a value inside what a reference copied, the one that it is a copy of. */
  original(): Tree | undefined {
    const written = this.written();
    const copied = written === this ? undefined : written.via?.value;
    if (typeof copied !== 'object') return undefined;
    return find(copied, this.path().slice(written.path().length), (node, key) => node.child(key) ?? node);
  }

  origin(): Origin {
    const written = this.written();
    const variable = written.via?.variable;
    if (variable) return { ...variable.origin(), source: `${variable.layer.name} ${variable.key}` };
    const { name, file, locate } = this.layer;
    return { source: name, ...(file === undefined ? {} : { file }), ...locate?.(written.path()) };
  }

  details(): ValueDetails | undefined {
    return this.layer.details?.(this.written().path());
  }

  place(): Pick<ConfigIssue, 'path' | 'origin'> {
    const written = this.written();
    return { ...(written.parent ? { path: written.path().join('.') } : {}), origin: this.origin() };
  }

  /** The pieces of a `concat()`, each as an entry at the same place. */
  pieces(): Entry[] | undefined {
    if (!isConcat(this.value)) return undefined;
    const budget = new Budget();
    const twin = (): Entry => Object.assign(new Entry(this.layer, this.parent, this.key), { mode: this.mode });
    return this.value.pieces.map((piece) => twin().fill(piece, budget));
  }

  /** In fetched JSON, an integer that a double cannot hold is a number too. */
  override isNumber(): boolean {
    return this.value !== null;
  }

  protected spawn(key: string | number): this {
    const child = new Entry(this.layer, this, key);
    if (this.mode === 'scan') child.mode = 'scan';
    child.marked = this.marked;
    return child as this;
  }

  protected override mark(literal: Literal): void {
    super.mark(literal);
    this.mode = literal.unseal && !this.written().via ? 'unseal' : 'final';
  }
}
