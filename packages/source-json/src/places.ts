import { ConfigError, type KeyPath, type Position } from '@layerconf/core';
import { positionsIn } from '@layerconf/file';
import { visitJson } from './scan';

/** Where the values of a valid JSON text stand. They are numbered, as an object for each would take too much memory. */
export class Places {
  readonly #positionAt: ReturnType<typeof positionsIn>;
  readonly #starts: number[] = [];
  readonly #keys: (string | number | undefined)[] = [];
  /** For each value, the first that is not inside it. */
  readonly #ends: number[] = [];
  readonly #members = new Map<number, Map<string, number>>();
  /** For the value of a key that is written again, the one before it. */
  readonly #earlier = new Map<number, number>();

  constructor(text: string) {
    this.#positionAt = positionsIn(text);
    const open: number[] = [];
    try {
      visitJson(text, {}, ({ path, start }) => {
        open[path.length] = this.#starts.length;
        this.#starts.push(start);
        this.#keys.push(path.at(-1));
        for (let depth = path.length; depth >= 0; depth--) this.#ends[open[depth]!] = this.#starts.length;
      });
    } catch (error) {
      // Too deep. The builder asks where, in order to say so itself, and the places up to there are known.
      if (!(error instanceof ConfigError)) throw error;
    }
  }

  locate(path: KeyPath): Position | undefined {
    const value = this.#find(path);
    return value === undefined ? undefined : this.#positionAt(this.#starts[value] ?? 0);
  }

  /** Where the same key was written earlier in its object. Latest first. */
  replaced(path: KeyPath): Position[] | undefined {
    const positions: Position[] = [];
    let value = this.#find(path);
    while (value !== undefined && (value = this.#earlier.get(value)) !== undefined) {
      positions.push(this.#positionAt(this.#starts[value]!));
    }
    return positions.length > 0 ? positions : undefined;
  }

  #find(path: KeyPath): number | undefined {
    let value: number | undefined = 0;
    for (const key of path) {
      value = this.#membersOf(value).get(String(key));
      if (value === undefined) break;
    }
    return value;
  }

  #membersOf(parent: number): Map<string, number> {
    let members = this.#members.get(parent);
    if (members) return members;
    this.#members.set(parent, (members = new Map()));
    for (let value = parent + 1; value < this.#ends[parent]!; value = this.#ends[value]!) {
      const key = String(this.#keys[value]);
      if (members.has(key)) this.#earlier.set(value, members.get(key)!);
      members.set(key, value);
    }
    return members;
  }
}
