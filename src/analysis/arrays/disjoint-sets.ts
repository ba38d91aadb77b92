/** Sets of nodes that can be joined, by union-find. Each node begins alone. */
export class DisjointSets {
  readonly #parents: Int32Array;

  constructor(order: number) {
    this.#parents = new Int32Array(order).map((_zero, node) => node);
  }

  /** The node that stands for this one's set. */
  rootOf(node: number): number {
    const parents = this.#parents;
    while (parents[node] !== node) {
      parents[node] = parents[parents[node]];
      node = parents[node];
    }
    return node;
  }

  /** The root of every node. */
  roots(): Int32Array {
    return this.#parents.map((_parent, node) => this.rootOf(node));
  }

  join(one: number, other: number): void {
    this.#parents[this.rootOf(one)] = this.rootOf(other);
  }
}
