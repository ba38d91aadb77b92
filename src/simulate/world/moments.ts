import { groupBy } from '../../model/lists/group-by';
import type { Random } from './random';
import type { Wave } from './waves';

/** When a tweet is written, and what prompted it. */
export interface Moment {
  at: number;
  wave: Wave;
}

/** A stretch in which no wave begins or ends. Its `mass` is its share of the tweets, before scaling. */
interface Stretch {
  from: number;
  to: number;
  waves: Wave[];
  mass: number;
}

function stretchesOf(waves: Wave[]): Stretch[] {
  const bounds = [...new Set(waves.flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
  const beginning = groupBy(waves, ({ from }) => from);
  let running: Wave[] = [];
  return bounds.slice(0, -1).map((from, index) => {
    const to = bounds[index + 1];
    running = [...running.filter((wave) => wave.to > from), ...(beginning.get(from) ?? [])];
    return { from, to, waves: running, mass: running.reduce((sum, { weight }) => sum + weight, 0) * (to - from) };
  });
}

/**
 * Exactly `count` moments in time order, as noisy as independent draws. Each is the least of the uniform draws that
 * are still to come (Bentley and Saxe's method), so none has to be kept or sorted.
 */
export function* momentsOf(waves: Wave[], count: number, random: Random): Generator<Moment> {
  const stretches = stretchesOf(waves);
  const total = stretches.reduce((sum, { mass }) => sum + mass, 0);
  let index = 0;
  let massBefore = 0;
  let shareAhead = 1;
  for (let left = count; left > 0; left--) {
    shareAhead *= random.fraction() ** (1 / left);
    const position = (1 - shareAhead) * total;
    while (index < stretches.length - 1 && position >= massBefore + stretches[index].mass) {
      massBefore += stretches[index++].mass;
    }
    const { from, to, mass, waves: running } = stretches[index];
    yield { at: Math.floor(from + ((position - massBefore) / mass) * (to - from)), wave: random.pickWeighted(running) };
  }
}
