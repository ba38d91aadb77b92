import { unsafeUniformIntDistribution, xoroshiro128plus } from 'pure-rand';
import { findBursts } from '../../src/analysis/spikes/find-bursts';

const MATCH_SECONDS = 115 * 60;

/** A Poisson stream of tweets, in which each goal multiplies the rate within 10 seconds and then fades by half in 90. */
function simulated({ perMinute, goals, height, seed, secondsPerStep = 1 }) {
  const generator = xoroshiro128plus(seed);
  const uniform = () => unsafeUniformIntDistribution(1, 2 ** 30, generator) / 2 ** 30;
  const seconds = [];
  for (let step = 0; step < MATCH_SECONDS; step++) {
    const rise = goals.reduce(
      (sum, goal) => (step < goal ? sum : sum + Math.min(1, (step - goal) / 10) * 0.5 ** ((step - goal) / 90)),
      0,
    );
    let tweets = 0;
    for (let left = (perMinute / 60) * (1 + height * rise) + Math.log(uniform()); left > 0; left += Math.log(uniform()))
      tweets++;
    if (tweets > 0) seconds.push({ slot: step * secondsPerStep, tweets });
  }
  return seconds;
}

const SEEDS = Array.from({ length: 20 }, (_, seed) => seed + 1);
// The second goal comes three minutes after the first.
const goals = [900, 1080, 3000, 5500];

describe.each([
  [20, 12],
  [200, 6],
  [4000, 4],
])('at %i tweets a minute', (perMinute, mostSecondsOff) => {
  const matches = SEEDS.map((seed) => findBursts(simulated({ perMinute, goals, height: 6, seed })));
  const errorsFor = (goal) => matches.map((bursts) => Math.min(...bursts.map(({ start }) => Math.abs(start - goal))));

  test.each(goals)('the goal at second %i is found in over nine matches in ten', (goal) => {
    expect(errorsFor(goal).filter((error) => error <= 30).length).toBeGreaterThan(0.9 * SEEDS.length);
  });

  test(`the median start is within ${mostSecondsOff} seconds`, () => {
    const errors = goals.flatMap(errorsFor).sort((a, b) => a - b);
    expect(errors[errors.length / 2]).toBeLessThanOrEqual(mostSecondsOff);
  });

  test('steady talk gives less than one spike a match', () => {
    const spikes = SEEDS.flatMap((seed) => findBursts(simulated({ perMinute, goals: [], height: 0, seed })));
    expect(spikes.length).toBeLessThan(SEEDS.length);
  });
});

test('a burst has its size, its lift and its end', () => {
  const seconds = Array.from({ length: 3000 }, (_, slot) => ({ slot, tweets: slot >= 1000 && slot < 1100 ? 10 : 1 }));
  const [burst, ...others] = findBursts(seconds);
  expect(others).toEqual([]);
  expect(burst).toMatchObject({ start: 1000, lift: 10, tweets: 1000 + burst.end - 1100 });
  expect(burst.end).toBeGreaterThanOrEqual(1100);
  expect(burst.end).toBeLessThanOrEqual(1115);
});

test('a collector that starts again is no burst', () => {
  const stretch = (from) => Array.from({ length: 2000 }, (_, i) => ({ slot: from + i, tweets: 5 }));
  expect(findBursts([...stretch(0), ...stretch(100_000)])).toEqual([]);
});

test('times given only to the minute are not a burst every minute', () => {
  const minutes = Array.from({ length: 600 }, (_, i) => ({ slot: i * 60, tweets: i >= 300 && i < 330 ? 400 : 50 }));
  expect(findBursts(minutes).map(({ start }) => start / 60)).toEqual([300]);
});

test('only the strongest twelve bursts of a match are kept', () => {
  const many = Array.from({ length: 20 }, (_, i) => 300 + i * 320);
  expect(findBursts(simulated({ perMinute: 1000, goals: many, height: 6, seed: 1 }))).toHaveLength(12);
});
