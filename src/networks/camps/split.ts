// Improves a split by moving single nodes: Fiduccia and Mattheyses, "A linear-time heuristic for improving network
// partitions" (1982).
import type { Level } from '../communities/level';
import type { Cost } from './costs';
import { looseness } from './costs';
import { MoveQueue } from './move-queue';

const DEFAULTS = {
  /** A pass ends after so many moves that bring no better split. */
  patience: 150,
  mostPasses: 8,
  /** A side is nearly loose when the pairs inside it outnumber the cut by less than this share of the cut. */
  nearlyLoose: 0.05,
};

export interface SizedLevel extends Level {
  /** The accounts that each node stands for. */
  sizes: Float64Array;
}

export interface Goal {
  /** The accounts that each side must have. */
  least: number;
  cost: Cost;
}

/** A level's nodes on two sides, 0 and 1. */
export class Split {
  /** The weight of the edges between the sides. */
  cut = 0;
  readonly #sideSizes = new Float64Array(2);
  readonly #sideStrengths = new Float64Array(2);
  /** By how much each node's move would lower the cut. */
  readonly #gains: Float64Array;
  /** Each side's nodes that have not moved in this pass. */
  readonly #queues: MoveQueue[];

  /** `sideOf` is changed in place. */
  constructor(
    readonly level: SizedLevel,
    readonly sideOf: Uint8Array,
    readonly goal: Goal,
  ) {
    const { starts, neighbours, weights, strengths, sizes } = level;
    this.#gains = new Float64Array(sideOf.length);
    this.#queues = [new MoveQueue(sideOf.length), new MoveQueue(sideOf.length)];
    for (let node = 0; node < sideOf.length; node++) {
      let across = 0;
      let inside = 0;
      for (let i = starts[node], end = starts[node + 1]; i < end; i++) {
        if (sideOf[neighbours[i]] === sideOf[node]) inside += weights[i];
        else across += weights[i];
      }
      this.#gains[node] = across - inside;
      this.#sideSizes[sideOf[node]] += sizes[node];
      this.#sideStrengths[sideOf[node]] += strengths[node];
      this.cut += across / 2;
    }
  }

  /** How many accounts the smaller side lacks. */
  get shortfall(): number {
    return Math.max(0, this.goal.least - Math.min(this.#sideSizes[0], this.#sideSizes[1]));
  }

  get looseness(): number {
    return looseness(this.cut, this.#sideStrengths[0], this.#sideStrengths[1]);
  }

  get cost(): number {
    return this.goal.cost(this.cut, this.#sideStrengths[0], this.#sideStrengths[1]);
  }

  isBetterThan({ shortfall, cost }: Pick<Split, 'shortfall' | 'cost'>): boolean {
    return this.shortfall === shortfall ? this.cost < cost : this.shortfall < shortfall;
  }

  /** Fills a side that is too small, and then lowers the cost for as long as that works. */
  improve(): this {
    for (let pass = 0; pass < DEFAULTS.mostPasses; pass++) if (!this.#pass()) break;
    return this;
  }

  /** Moves each node at most once, even at a loss, and goes back to the best split seen. Says whether that is new. */
  #pass(): boolean {
    // Moves are ranked by their gain for each unit of what the smaller side needs most: pairs, or accounts.
    const isNearlyLoose = this.looseness > -DEFAULTS.nearlyLoose * this.cut;
    const units = isNearlyLoose ? this.level.strengths : this.level.sizes;
    for (let node = 0; node < units.length; node++) {
      this.#queues[this.sideOf[node]].set(node, this.#gains[node] / units[node]);
    }

    const moved: number[] = [];
    let best = { shortfall: this.shortfall, cost: this.cost, moves: 0 };
    while (moved.length - best.moves < DEFAULTS.patience) {
      const queue = this.#queues[this.#givingSide()];
      if (queue.isEmpty) break;
      const node = queue.pop();
      this.#move(node, units);
      moved.push(node);
      if (this.isBetterThan(best)) best = { shortfall: this.shortfall, cost: this.cost, moves: moved.length };
    }
    for (const node of moved.slice(best.moves)) this.#move(node, units);
    return best.moves > 0;
  }

  /** The side whose first node moves next. A side may fall short of accounts, and is then filled again. */
  #givingSide(): number {
    if (this.#sideSizes[0] < this.goal.least) return 1;
    if (this.#sideSizes[1] < this.goal.least) return 0;
    return this.#costAfterGiving(0) <= this.#costAfterGiving(1) ? 0 : 1;
  }

  #costAfterGiving(side: number): number {
    if (this.#queues[side].isEmpty) return Infinity;
    const node = this.#queues[side].first;
    const strength = this.level.strengths[node];
    const cut = this.cut - this.#gains[node];
    return this.goal.cost(cut, this.#sideStrengths[side] - strength, this.#sideStrengths[1 - side] + strength);
  }

  #move(node: number, units: Float64Array): void {
    const { starts, neighbours, weights, strengths, sizes } = this.level;
    const from = this.sideOf[node];
    const to = 1 - from;
    this.sideOf[node] = to;
    this.#sideSizes[from] -= sizes[node];
    this.#sideSizes[to] += sizes[node];
    this.#sideStrengths[from] -= strengths[node];
    this.#sideStrengths[to] += strengths[node];
    this.cut -= this.#gains[node];
    this.#gains[node] = -this.#gains[node];
    for (let i = starts[node], end = starts[node + 1]; i < end; i++) {
      const neighbour = neighbours[i];
      const side = this.sideOf[neighbour];
      this.#gains[neighbour] += side === from ? 2 * weights[i] : -2 * weights[i];
      const queue = this.#queues[side];
      if (queue.has(neighbour)) queue.set(neighbour, this.#gains[neighbour] / units[neighbour]);
    }
  }
}
