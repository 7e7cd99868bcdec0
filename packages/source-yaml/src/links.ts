export type Key = string | number;

/** A list of integers, outside the heap. */
export class Integers {
  length = 0;
  #items = new Int32Array(256);

  /** Gives the new item's index. */
  add(item: number): number {
    if (this.length === this.#items.length) {
      const full = this.#items;
      (this.#items = new Int32Array(this.length * 2)).set(full);
    }
    this.#items[this.length] = item;
    return this.length++;
  }

  at(index: number): number {
    return this.#items[index]!;
  }

  set(index: number, item: number): void {
    this.#items[index] = item;
  }
}

/** For each node, a list of links, each with a key and another node. */
export class Links {
  readonly keys: Key[] = [];
  readonly nodes = new Integers();
  /** For each link the one before it in its list, and for each node its last link. */
  readonly #previous = new Integers();
  readonly #last = new Integers();

  add(from: number, key: Key, to: number): number {
    while (this.#last.length <= from) this.#last.add(-1);
    this.keys.push(key);
    this.nodes.add(to);
    const link = this.#previous.add(this.#last.at(from));
    this.#last.set(from, link);
    return link;
  }

  from(node: number): number[] {
    const links: number[] = [];
    const last = node < this.#last.length ? this.#last.at(node) : -1;
    for (let link = last; link >= 0; link = this.#previous.at(link)) links.push(link);
    return links.reverse();
  }
}
