import { xoroshiro128plus } from 'pure-rand';

export const SEED = 42;

/** A stand-in for `Math.random` that gives the same numbers in every run. Each `stream` gives others. */
export function seededRandom(stream = 0): () => number {
  const generator = xoroshiro128plus(SEED + stream);
  generator.unsafeJump?.();
  return () => (generator.unsafeNext() >>> 0) / 2 ** 32;
}
