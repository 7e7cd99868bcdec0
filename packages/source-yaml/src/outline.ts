import { ConfigError, type KeyPath } from '@layerconf/core';
import { Integers, Links, type Key } from './links';

const MAX_DEPTH = 128;
const MAX_PATHS = 1_000_000;

/**
 * Which written node stands at which paths, where aliases and merge keys may put one at several. Nodes and the links
 * between them are numbered, as an object for each would take too much memory. The top level is node 0.
 */
export class Outline {
  readonly starts = new Integers();
  /** For each node, 1 if nothing was written. */
  readonly blank = new Integers();
  readonly #children = new Links();
  /** The links that a `<<` made, which yield to a mapping's own and to earlier ones. */
  readonly #merged = new Set<number>();

  readonly #members = new Map<number, Map<Key, number>>();
  #parents?: Links;
  readonly #paths = new Map<number, KeyPath[]>();
  #pathCount = 0;

  add(start: number, blank: boolean): number {
    this.blank.add(Number(blank));
    return this.starts.add(start);
  }

  link(parent: number, key: Key, target: number): number {
    return this.#children.add(parent, key, target);
  }

  /** Gives a mapping the keys that `source` has by now. That is a mapping, or a list of them. */
  merge(parent: number, source: number): void {
    for (const [key, target] of this.#membersOf(source)) {
      if (typeof key === 'number') this.merge(parent, target);
      else this.#merged.add(this.link(parent, key, target));
    }
  }

  find(path: KeyPath): number | undefined {
    let node = this.starts.length > 0 ? 0 : undefined;
    for (const key of path) {
      if (node === undefined) break;
      if (!this.#members.has(node)) this.#members.set(node, this.#membersOf(node));
      const members: Map<Key, number> = this.#members.get(node)!;
      node = members.get(String(key)) ?? members.get(Number(key));
    }
    return node;
  }

  /** Every path of a node. Where there are several, it is the same list each time. */
  pathsTo(node: number, depth = 0): KeyPath[] {
    const known = node === 0 ? [[]] : this.#paths.get(node);
    if (known) return known;
    if (depth > MAX_DEPTH) throw tooMany();
    const parents = (this.#parents ??= this.#findParents());
    const ways = parents.from(node);
    const paths = ways.flatMap((way) => {
      const above = this.pathsTo(parents.nodes.at(way), depth + 1);
      if ((above.length > 1 || ways.length > 1) && (this.#pathCount += above.length) > MAX_PATHS) throw tooMany();
      return above.map((path) => path.concat(parents.keys[way]!));
    });
    if (paths.length !== 1) this.#paths.set(node, paths);
    return paths;
  }

  #membersOf(node: number): Map<Key, number> {
    const members = new Map<Key, number>();
    for (const link of this.#children.from(node)) {
      const key = this.#children.keys[link]!;
      if (!members.has(key) || !this.#merged.has(link)) members.set(key, this.#children.nodes.at(link));
    }
    return members;
  }

  /** The links that count, turned round. */
  #findParents(): Links {
    const parents = new Links();
    for (let node = 0; node < this.starts.length; node++) {
      for (const [key, target] of this.#membersOf(node)) parents.add(target, key, node);
    }
    return parents;
  }
}

const tooMany = (): ConfigError =>
  new ConfigError({ code: 'LIMIT', message: 'aliases expand past the limit of 100 levels or 1,000,000 values' });
