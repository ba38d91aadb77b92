import { xoroshiro128plus } from 'pure-rand';

const SEED = 42;

/** A stand-in for `Math.random` that gives the same numbers in every run. */
export function seededRandom(): () => number {
  const generator = xoroshiro128plus(SEED);
  generator.unsafeJump?.();
  return () => (generator.unsafeNext() >>> 0) / 2 ** 32;
}
