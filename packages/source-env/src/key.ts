import { ConfigError, literal, type ConfigObject, type KeyPath, type Shape } from '@layerconf/core';
import { camelCase, spelling } from './names';

const isIndex = (name: string): boolean => /^(?:0|[1-9]\d*)$/.test(name);
const membersOf = (value: unknown): ConfigObject => (typeof value === 'object' ? (value ?? {}) : {}) as ConfigObject;

/** One key of the config: what the earlier sources and the schema say of it, and what a variable makes of it. */
export class Key {
  /** The variable that sets it. */
  setBy?: string;
  #content: unknown;
  /** The first variable to set a key inside it. */
  #passedBy?: string;
  readonly #children = new Map<string, Key>();
  #known?: Map<string, string[]>;
  readonly #added = new Map<string, string>();

  constructor(
    /** The value that a variable would override. */
    readonly value: unknown,
    readonly shape: Shape | undefined,
    readonly parent?: Key,
    readonly name = '',
  ) {}

  get path(): string[] {
    return this.parent ? [...this.parent.path, this.name] : [];
  }

  /** Whether no earlier source has it, and the schema does not name it. */
  get isNew(): boolean {
    return this.value === undefined && !this.parent?.shape?.keys?.has(this.name);
  }

  /** Whether the schema's object has no place for it. */
  get isDropped(): boolean {
    return !this.shape && this.parent !== undefined && (this.parent.shape?.keys !== undefined || this.parent.isDropped);
  }

  /** Whether the schema wants a list here, and no earlier source has one. */
  get #isNewList(): boolean {
    const { types = [] } = this.shape ?? {};
    return (this.value ?? undefined) === undefined && types.includes('array') && !types.includes('object');
  }

  child(name: string): Key {
    const members = membersOf(this.value);
    const value = Object.hasOwn(members, name) ? members[name] : undefined;
    const child =
      this.#children.get(name) ?? new Key(value, this.shape?.keys?.get(name) ?? this.shape?.rest, this, name);
    this.#children.set(name, child);
    return child;
  }

  /** The key inside this one that a piece of a variable's name spells, or else a new one. */
  spelled(piece: string, isLast: boolean): Key {
    if (Array.isArray(this.value) || this.#isNewList) {
      // Whoever sets whole items may mean them to be the list, and would not see that the others stay.
      if (isIndex(piece) && !isLast) return this.child(piece);
      const fix = 'Set it as JSON, such as ["a","b"], or set one field of an item, as with __0__NAME';
      throw this.problem('INVALID_VARIABLE', `This is an array. ${fix}`);
    }
    const letters = spelling(piece);
    const names = this.#namesSpelled(letters);
    if (names.length === 0 && !this.#added.has(letters)) this.#added.set(letters, camelCase(piece));
    if (names.length <= 1) return this.child(names[0] ?? this.#added.get(letters)!);
    const isWritten = names.some((name) => Object.hasOwn(membersOf(this.value), name));
    if (!isWritten && names.includes(camelCase(piece))) return this.child(camelCase(piece));
    const fix = 'Rename one of those keys or, if one is from a .env file, load that with variablesOnly: true';
    throw this.problem('AMBIGUOUS_VARIABLE', `${piece} matches both ${names.join(' and ')}. ${fix}`);
  }

  /** A known key beneath this one whose whole path has these letters, however they are divided. */
  search(letters: string): Key | undefined {
    if (letters === '') return this;
    for (let length = 1; length <= letters.length; length++) {
      const [name] = this.#namesSpelled(letters.slice(0, length));
      const found = name === undefined ? undefined : this.child(name).search(letters.slice(length));
      if (found) return found;
    }
    return undefined;
  }

  /** The variable that sets this key already, or one around it, or one inside it. */
  get rival(): string | undefined {
    let rival = this.setBy ?? this.#passedBy;
    for (let key = this.parent; key; key = key.parent) rival ??= key.setBy;
    return rival;
  }

  set(variable: string, content: unknown): void {
    const { rival } = this;
    if (rival) throw this.problem('AMBIGUOUS_VARIABLE', `${rival} sets this key too. Unset one of them`);
    this.setBy = variable;
    this.#content = content;
    for (let key = this.parent; key; key = key.parent) key.#passedBy ??= variable;
  }

  /** The key that a variable sets at or above a path. */
  setterOf([name, ...rest]: KeyPath): Key | undefined {
    return this.setBy ? this : this.#children.get(String(name))?.setterOf(rest);
  }

  /** What the variables set. A list that only the schema has starts from its default, which no layer holds. */
  values(base?: unknown): unknown {
    if (this.setBy) return this.#content;
    const start = base ?? (this.#isNewList ? (this.shape?.default ?? []) : undefined);
    const members = membersOf(start);
    const entries = new Map<string, unknown>(Object.entries(members).map(([name, item]) => [name, literal(item)]));
    for (const [name, child] of this.#children) {
      if (child.setBy ?? child.#passedBy)
        entries.set(name, child.values(entries.has(name) ? members[name] : undefined));
    }
    if (!Array.isArray(start)) return Object.fromEntries(entries);
    return Array.from({ length: entries.size }, (_, index) => {
      if (entries.has(String(index))) return entries.get(String(index));
      throw this.problem(
        'INVALID_VARIABLE',
        `Variables set later items of this list, but not item ${index}. Leave no gap`,
      );
    });
  }

  problem(code: string, message: string): ConfigError {
    return new ConfigError({ code, message, ...(this.parent && { path: this.path.join('.') }) });
  }

  /** An earlier source's key comes before the schema's, unless the schema would drop it. */
  #namesSpelled(letters: string): string[] {
    const [members, { keys, rest } = {} as Partial<Shape>] = [membersOf(this.value), this.shape];
    if (!this.#known) {
      this.#known = new Map();
      for (const name of new Set([...Object.keys(members), ...(keys?.keys() ?? [])])) {
        this.#known.set(spelling(name), [...(this.#known.get(spelling(name)) ?? []), name]);
      }
    }
    const all = this.#known.get(letters) ?? [];
    const kept = all.filter((name) => rest ?? keys?.has(name));
    const written = kept.filter((name) => Object.hasOwn(members, name));
    return [written, kept].find((names) => names.length > 0) ?? all;
  }
}
