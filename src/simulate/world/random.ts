import { type RandomGenerator, xoroshiro128plus } from 'pure-rand';

const RANGE = 2 ** 32;

/** Seeded draws of the shapes that the simulation needs. */
export class Random {
  private readonly generator: RandomGenerator;

  constructor(seed: number) {
    this.generator = xoroshiro128plus(seed);
    // Near seeds begin with near numbers, until the state has been stirred.
    this.generator.unsafeJump?.();
  }

  /** Strictly between 0 and 1. */
  fraction(): number {
    return ((this.generator.unsafeNext() >>> 0) + 0.5) / RANGE;
  }

  below(count: number): number {
    return Math.floor(this.fraction() * count);
  }

  between(least: number, most: number): number {
    return least + this.fraction() * (most - least);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  pickWeighted<T extends { weight: number }>(items: readonly T[]): T {
    let left = this.fraction() * items.reduce((sum, item) => sum + item.weight, 0);
    for (const item of items) {
      left -= item.weight;
      if (left < 0) return item;
    }
    return items[items.length - 1];
  }

  /** A rank below `count`, with a likelihood that falls as rank^-exponent. The exponent must not be 1. */
  heavyTailed(count: number, exponent: number): number {
    const power = 1 - exponent;
    return Math.min(count, Math.floor((1 + this.fraction() * ((count + 1) ** power - 1)) ** (1 / power))) - 1;
  }
}

/** A fixed fraction for a whole number (the golden-ratio sequence), for traits that there is no room to remember. */
export const traitOf = (number: number, trait: number): number => (number * (trait + 1) * 0.6180339887498949) % 1;
