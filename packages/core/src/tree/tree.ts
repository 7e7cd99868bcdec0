import type { ConfigIssue, ConfigObject, KeyPath } from '../contracts';
import { Failure } from '../errors';
import { isLiteral, isMarker, type Literal } from '../markers';
import { find, isIndex, isPlainObject } from '../paths';
import { MAX_DEPTH, type Budget } from './limits';

/** A value that knows its place and how it was written, with the values inside it. */
export abstract class Tree {
  /** The value of a leaf. */
  value: unknown;
  /** The values inside an object or an array. */
  children?: this[];
  isList = false;
  /** The written text, where it is not `String(value)`. */
  text?: string;
  /** Its source marked it as a secret. */
  marked = false;
  #byKey?: Map<string, this>;

  constructor(
    readonly parent: Tree | undefined,
    readonly key: string | number,
  ) {}

  abstract place(): Pick<ConfigIssue, 'path' | 'origin'>;

  /** A blank child. */
  protected abstract spawn(key: string | number): this;

  /** Takes what a literal says of its value. */
  protected mark({ text, secret = false }: Literal): void {
    this.text ??= text;
    this.marked ||= secret;
  }

  issue(code: string, message: string): ConfigIssue {
    return { code, message, ...this.place() };
  }

  path(): (string | number)[] {
    const path = this.parent?.path() ?? [];
    if (this.parent) path.push(this.key);
    return path;
  }

  isSet(): boolean {
    return this.children !== undefined || this.value !== undefined;
  }

  /** Whether JSON text has it as a number. */
  isNumber(): boolean {
    return typeof this.value === 'number';
  }

  /** A new map of its children. */
  byKey(): Map<string, this> {
    const map = new Map<string, this>();
    this.children?.forEach((child) => map.set(child.key as string, child));
    return map;
  }

  child(key: string | number): this | undefined {
    if (this.isList) return isIndex(key) ? this.children![Number(key)] : undefined;
    return this.children && (this.#byKey ??= this.byKey()).get(String(key));
  }

  find(path: string | KeyPath): this | undefined {
    return find<this>(this, path, (node, key) => node.child(key));
  }

  /** Adds a child, in place of any that has its key. */
  put(child: this): void {
    const earlier = this.child(child.key);
    const children = (this.children ??= []);
    children[earlier ? children.indexOf(earlier) : children.length] = child;
    this.#byKey?.set(String(child.key), child);
  }

  setChildren(children: this[] | undefined, isList = this.isList): void {
    this.children = children;
    this.isList = isList;
    this.#byKey = undefined;
  }

  /** Every value from here down that has none inside it, in order. */
  leaves(found: this[] = []): this[] {
    if (!this.children?.length) found.push(this);
    else for (const child of this.children) child.leaves(found);
    return found;
  }

  /** Its children as a plain array or object. An object leaves out the keys that map to `undefined`. */
  toPlain(map: (child: this) => unknown): object {
    if (this.isList) return this.children!.map(map);
    const object: ConfigObject = {};
    this.children!.forEach((child) => {
      const value = map(child);
      if (value !== undefined) object[child.key] = value;
    });
    return object;
  }

  /** A fresh copy of the real values. */
  data(): unknown {
    return this.children ? this.toPlain((child) => child.data()) : this.value;
  }

  /** Takes a copy of plain data or of another tree in place of its own value, within the limits. */
  fill(raw: unknown, budget: Budget, depth = this.path().length): this {
    let value = raw;
    for (; isLiteral(value); value = value.value) this.mark(value);
    if (value instanceof Tree) {
      this.text ??= value.text;
      value = value.children ? value.toPlain((child) => (child.isSet() ? child : undefined)) : value.value;
    }
    if (Array.isArray(value) || (isPlainObject(value) && !isMarker(value))) {
      if (depth >= MAX_DEPTH) throw budget.exceed('depth', this);
      this.setChildren(this.copyChildren(value, budget, depth + 1), Array.isArray(value));
      value = undefined;
    } else if (this.children) this.setChildren(undefined, false);
    if (typeof value === 'string') budget.spendText(value.length, this);
    this.value = value;
    return this;
  }

  private copyChildren(items: ConfigObject | unknown[], budget: Budget, depth: number): this[] {
    const copy = (item: unknown, key: string | number): this => {
      const child = this.spawn(key);
      if (key === '__proto__') {
        throw new Failure(child.issue('FORBIDDEN_KEY', 'A key named __proto__ is not allowed. Rename it'));
      }
      budget.spendValue(child);
      return child.fill(item, budget, depth);
    };
    if (Array.isArray(items)) return Array.from(items, copy);
    const children = Object.keys(items).map((key) => {
      const item = items[key];
      return item === undefined ? item : copy(item, key);
    });
    return (children.includes(undefined) ? children.filter(Boolean) : children) as this[];
  }
}

/** The text reading of a value: as written where that is known, and JSON for an object or an array. */
export function textOf(node: Tree | string): string {
  if (typeof node === 'string') return node;
  if (node.text !== undefined) return node.text;
  return node.children ? jsonOf(node) : node.value instanceof Date ? node.value.toJSON() : String(node.value);
}

function jsonOf(node: Tree): string {
  const { children, isList, value, text = '' } = node;
  if (!children) {
    const isNumber = node.isNumber() && /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(text);
    return isNumber ? text : (JSON.stringify(value) ?? 'null');
  }
  if (isList) return `[${children.map(jsonOf).join(',')}]`;
  const pairs = children.filter((child) => child.isSet());
  return `{${pairs.map((child) => `${JSON.stringify(child.key)}:${jsonOf(child)}`).join(',')}}`;
}
