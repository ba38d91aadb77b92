const ABSENT = -1;

/** Nodes by falling priority: a binary heap in which a node's priority can change. */
export class MoveQueue {
  readonly #nodes: Int32Array;
  readonly #priorities: Float64Array;
  readonly #placeOf: Int32Array;
  #size = 0;

  constructor(order: number) {
    this.#nodes = new Int32Array(order);
    this.#priorities = new Float64Array(order);
    this.#placeOf = new Int32Array(order).fill(ABSENT);
  }

  get isEmpty(): boolean {
    return this.#size === 0;
  }

  /** The node of the highest priority. */
  get first(): number {
    return this.#nodes[0];
  }

  has(node: number): boolean {
    return this.#placeOf[node] !== ABSENT;
  }

  /** Adds a node, or changes its priority. */
  set(node: number, priority: number): void {
    if (!this.has(node)) {
      this.#size++;
      this.#raise(this.#size - 1, node, priority);
      return;
    }
    const place = this.#placeOf[node];
    if (priority >= this.#priorities[place]) this.#raise(place, node, priority);
    else this.#lower(place, node, priority);
  }

  /** Takes out the first node. */
  pop(): number {
    const { first } = this;
    this.#size--;
    this.#lower(0, this.#nodes[this.#size], this.#priorities[this.#size]);
    this.#placeOf[first] = ABSENT;
    return first;
  }

  #put(place: number, node: number, priority: number): void {
    this.#nodes[place] = node;
    this.#priorities[place] = priority;
    this.#placeOf[node] = place;
  }

  /** A node passes those of equal priority, so that a run of moves stays in one neighbourhood. */
  #raise(place: number, node: number, priority: number): void {
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (this.#priorities[parent] > priority) break;
      this.#put(place, this.#nodes[parent], this.#priorities[parent]);
      place = parent;
    }
    this.#put(place, node, priority);
  }

  #lower(place: number, node: number, priority: number): void {
    for (let child = 2 * place + 1; child < this.#size; child = 2 * place + 1) {
      if (child + 1 < this.#size && this.#priorities[child + 1] > this.#priorities[child]) child++;
      if (this.#priorities[child] < priority) break;
      this.#put(place, this.#nodes[child], this.#priorities[child]);
      place = child;
    }
    this.#put(place, node, priority);
  }
}
