import { ConfigError, type KeyPath, type Origin } from '@layerconf/core';
import { positionsIn, type ScannedValue } from '@layerconf/file';
import { syntaxOf } from './formats/index';
import { lineEndOf, type Edit, type Source, type Syntax } from './formats/syntax';
import type { TextOptions } from './options';
import { startsWith, type Comment, type Content, type Remark, type Slot, type Target } from './target';

const isCollection = ({ type }: Pick<Slot, 'type'>): boolean => type === 'object' || type === 'array';

/** A text, and the changes that are to be made to it. */
export class Document implements Target {
  /** Every value where it is written, collections and aliases included. */
  readonly written: readonly Slot[];
  readonly slots: readonly Slot[];
  readonly collections: readonly KeyPath[];
  readonly origin: Origin;
  readonly syntax: Syntax;
  readonly #source: Source;
  readonly #values = new Map<Slot, ScannedValue>();
  readonly #edits: Edit[] = [];
  /** The text that a new scan must find in place of each changed value. */
  readonly #expected = new Map<ScannedValue, string>();
  #added?: { readonly root: KeyPath; readonly path: KeyPath; readonly text: string };

  constructor(text: string, { format, file }: TextOptions) {
    this.syntax = syntaxOf(format);
    if (typeof text !== 'string') {
      throw new ConfigError({ code: 'INVALID_OPTION', message: 'the text must be a string. Decode bytes first' });
    }
    this.origin = { source: format, ...(file === undefined ? {} : { file }) };
    const values = this.syntax.scan(text, file);
    this.#source = { text, values, origin: this.origin, lineEnd: lineEndOf(text) };

    const positionAt = positionsIn(text);
    const facts = this.syntax.describe?.(this.#source);
    values.forEach((value, index) => {
      const { path, type, text: content, start } = value;
      const origin = { ...this.origin, ...positionAt(start) };
      this.#values.set({ path, type, text: content, origin, ...facts?.[index] }, value);
    });
    this.written = [...this.#values.keys()];
    this.slots = this.written.filter((slot) => !isCollection(slot) && slot.type !== 'alias');
    this.collections = this.written.filter(isCollection).flatMap(({ path, repeats = [] }) => [path, ...repeats]);
  }

  comments(): Comment[] {
    const { text, values } = this.#source;
    const positionAt = positionsIn(text);
    const scalars = values.filter((value) => !isCollection(value));
    // What looks like a comment inside a value is none, so only the text between values is searched.
    return [0, ...scalars.map(({ end }) => end)].flatMap((from, index) =>
      [...text.slice(from, scalars[index]?.start).matchAll(this.syntax.comment)].flatMap((comment) =>
        [...comment[0].matchAll(/[^\s#/*][^\r\n]*/g)].map((line) => ({
          text: line[0],
          origin: { ...this.origin, ...positionAt(from + comment.index + line.index) },
        })),
      ),
    );
  }

  put(slot: Slot, content: Content): readonly Remark[] {
    const value = this.#values.get(slot)!;
    const { edits, text, remarks = [] } = this.syntax.replace(value, content, this.#source);
    this.#edits.push(...edits);
    this.#expected.set(value, text);
    return remarks;
  }

  /** Adds a value beneath `parent`, an object or a null. Without a parent, the text holds no value yet. */
  add(parent: Slot | undefined, keys: readonly string[], content: Content): readonly Remark[] {
    const value = parent && this.#values.get(parent);
    const { edits, text, remarks = [] } = this.syntax.add(value, keys, content, this.#source);
    this.#edits.push(...edits);
    const base = parent?.path ?? [];
    this.#added = { root: parent?.type === 'null' ? base : [...base, keys[0]!], path: [...base, ...keys], text };
    return remarks;
  }

  /** The changed text, once a new scan has shown that it means what it should. */
  render(): string {
    const { text } = this.#source;
    if (this.#edits.length === 0) return text;
    let result = '';
    let taken = 0;
    for (const edit of this.#edits.sort((a, b) => a.start - b.start)) {
      result += text.slice(taken, edit.start) + edit.text;
      taken = edit.end;
    }
    result += text.slice(taken);
    this.#check(result);
    return result;
  }

  #check(result: string): void {
    const added = this.#added;
    const isOld = ({ path }: Pick<Slot, 'path'>): boolean =>
      path.length > 0 && !(added && startsWith(path, added.root));
    const before = this.written.filter(isOld);
    let found: readonly ScannedValue[];
    try {
      found = this.syntax.scan(result);
    } catch {
      throw this.#refusal();
    }

    const after = found.filter(isOld);
    const differing = before.find((slot, index) => {
      const value = this.#values.get(slot)!;
      const text = this.#expected.get(value);
      return !isSame(after[index], text === undefined ? value : { path: value.path, type: 'string', text });
    });
    if (differing) throw this.#refusal(differing);
    if (after.length !== before.length) throw this.#refusal();
    if (added && !found.some((value) => isSame(value, { ...added, type: 'string' }))) throw this.#refusal();
  }

  #refusal(slot?: Slot): ConfigError {
    const place = slot ? { path: slot.path.join('.'), origin: slot.origin } : { origin: this.origin };
    const message = `the change would alter how the rest of the text is read, so it was not made. ${this.syntax.hint}`;
    return new ConfigError({ code: 'UNSAFE_CHANGE', message, ...place });
  }
}

function isSame(found: ScannedValue | undefined, { path, type, text }: Pick<Slot, 'path' | 'type' | 'text'>): boolean {
  return (
    found?.type === type && found.text === text && found.path.length === path.length && startsWith(found.path, path)
  );
}
