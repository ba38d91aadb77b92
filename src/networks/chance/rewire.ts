// Double-edge swaps: Maslov and Sneppen, "Specificity and stability in topology of protein networks" (2002).
import type { Network } from '../network';

const SWAPS_TRIED_PER_EDGE = 10;
const NONE = -1;

/** Edges that can be found by their ends, and given others. It is a hash table, with a chain in each bucket. */
class EdgeTable {
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  readonly #isDirected: boolean;
  readonly #firstInBucket: Int32Array;
  readonly #next: Int32Array;
  readonly #shift: number;

  constructor({ sources, targets, size, isDirected }: Network) {
    this.sources = sources.slice();
    this.targets = targets.slice();
    this.#isDirected = isDirected;
    const bits = 33 - Math.clz32(size);
    this.#shift = 32 - bits;
    this.#firstInBucket = new Int32Array(2 ** bits).fill(NONE);
    this.#next = new Int32Array(size);
    for (let edge = 0; edge < size; edge++) this.#add(edge);
  }

  has(source: number, target: number): boolean {
    for (let edge = this.#firstInBucket[this.#bucketOf(source, target)]; edge !== NONE; edge = this.#next[edge]) {
      if (this.sources[edge] === source && this.targets[edge] === target) return true;
      if (!this.#isDirected && this.sources[edge] === target && this.targets[edge] === source) return true;
    }
    return false;
  }

  setEnds(edge: number, source: number, target: number): void {
    this.#remove(edge);
    this.sources[edge] = source;
    this.targets[edge] = target;
    this.#add(edge);
  }

  /** The same for both directions. The two odd numbers only spread the bits. */
  #bucketOf(source: number, target: number): number {
    return Math.imul(Math.imul(source + target, 0x85ebca6b) ^ source ^ target, 0x9e3779b1) >>> this.#shift;
  }

  #add(edge: number): void {
    const bucket = this.#bucketOf(this.sources[edge], this.targets[edge]);
    this.#next[edge] = this.#firstInBucket[bucket];
    this.#firstInBucket[bucket] = edge;
  }

  #remove(edge: number): void {
    const bucket = this.#bucketOf(this.sources[edge], this.targets[edge]);
    let before = this.#firstInBucket[bucket];
    if (before === edge) {
      this.#firstInBucket[bucket] = this.#next[edge];
      return;
    }
    while (this.#next[before] !== edge) before = this.#next[before];
    this.#next[before] = this.#next[edge];
  }
}

/**
 * A random network in which every node has the degrees that it has here: pairs of edges trade their targets, unless
 * that would make a loop or repeat an edge. A loop stays where it is, and a directed edge keeps its source and weight.
 */
export function rewired(network: Network, random: () => number): Network {
  const { size, isDirected } = network;
  const table = new EdgeTable(network);
  const { sources, targets } = table;
  for (let tried = 0; tried < SWAPS_TRIED_PER_EDGE * size; tried++) {
    const edge = Math.floor(random() * size);
    const draw = Math.floor(random() * 2 * size);
    const other = draw >> 1;
    // With no direction, either end of the other edge may count as its target.
    const isTurned = !isDirected && draw % 2 === 1;
    const source = sources[edge];
    const target = targets[edge];
    const otherSource = isTurned ? targets[other] : sources[other];
    const otherTarget = isTurned ? sources[other] : targets[other];
    if (source === target || otherSource === otherTarget) continue;
    if (source === otherTarget || otherSource === target) continue;
    if (table.has(source, otherTarget) || table.has(otherSource, target)) continue;
    table.setEnds(edge, source, otherTarget);
    table.setEnds(other, otherSource, target);
  }
  return network.with({ sources, targets, edgeAttributes: [] });
}
