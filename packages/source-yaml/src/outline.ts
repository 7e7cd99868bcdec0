import { ConfigError, type KeyPath } from '@layerconf/core';

type Key = string | number;

const MAX_DEPTH = 128;
const MAX_PATHS = 1_000_000;

/**
 * Which written node stands at which paths, where aliases and merge keys may put one at several. Nodes and the links
 * between them are numbered, as an object for each would take too much memory. The top level is node 0.
 */
export class Outline {
  /** For each node: its offset, whether nothing was written, and the latest link from it. */
  readonly starts: number[] = [];
  readonly blank: boolean[] = [];
  readonly #lastLink: number[] = [];
  /** For each link: its key, the node that it leads to, and the one before it from the same node. */
  readonly #keys: Key[] = [];
  readonly #targets: number[] = [];
  readonly #previous: number[] = [];
  /** The links that a `<<` made, which yield to a mapping's own and to earlier ones. */
  readonly #merged = new Set<number>();

  readonly #members = new Map<number, Map<Key, number>>();
  #parents?: Parents;
  readonly #paths = new Map<number, KeyPath[]>();
  #pathCount = 0;

  add(start: number, blank: boolean): number {
    this.#lastLink.push(-1);
    this.blank.push(blank);
    return this.starts.push(start) - 1;
  }

  link(parent: number, key: Key, target: number): number {
    this.#keys.push(key);
    this.#targets.push(target);
    return (this.#lastLink[parent] = this.#previous.push(this.#lastLink[parent]!) - 1);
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
    const { last, previous, nodes, keys } = (this.#parents ??= this.#findParents());
    const ways: number[] = [];
    for (let way = last[node]!; way >= 0; way = previous[way]!) ways.push(way);
    const paths = ways.reverse().flatMap((way) => {
      const above = this.pathsTo(nodes[way]!, depth + 1);
      if ((above.length > 1 || ways.length > 1) && (this.#pathCount += above.length) > MAX_PATHS) throw tooMany();
      return above.map((path) => path.concat(keys[way]!));
    });
    if (paths.length !== 1) this.#paths.set(node, paths);
    return paths;
  }

  #membersOf(node: number): Map<Key, number> {
    const links: number[] = [];
    for (let link = this.#lastLink[node]!; link >= 0; link = this.#previous[link]!) links.push(link);
    const members = new Map<Key, number>();
    for (const link of links.reverse()) {
      const key = this.#keys[link]!;
      if (!members.has(key) || !this.#merged.has(link)) members.set(key, this.#targets[link]!);
    }
    return members;
  }

  #findParents(): Parents {
    const parents: Parents = { last: this.starts.map(() => -1), previous: [], nodes: [], keys: [] };
    this.starts.forEach((_, node) => {
      for (const [key, target] of this.#membersOf(node)) {
        parents.last[target] = parents.previous.push(parents.last[target]!) - 1;
        parents.nodes.push(node);
        parents.keys.push(key);
      }
    });
    return parents;
  }
}

/** The links that count, turned round: the last way to each node, and each way's predecessor, parent and key. */
interface Parents {
  readonly last: number[];
  readonly previous: number[];
  readonly nodes: number[];
  readonly keys: Key[];
}

const tooMany = (): ConfigError =>
  new ConfigError({ code: 'LIMIT', message: 'aliases expand past the limit of 100 levels or 1,000,000 values' });
