import { TweetRate } from '../../src/analysis/spikes/rate/tweet-rate';
import { randomOf, riseAfter } from './simulated';

const MATCH_SECONDS = 115 * 60;
const DAY = 86_400;

const findSpikes = (seconds) => new TweetRate(seconds).spikes();

/** A Poisson stream, given its tweets a minute at each second. */
function stream(length, seed, perMinuteAt) {
  const random = randomOf(seed);
  const seconds = [];
  for (let slot = 0; slot < length; slot++) {
    const tweets = random.poisson(perMinuteAt(slot) / 60);
    if (tweets > 0) seconds.push({ slot, tweets });
  }
  return seconds;
}

const simulated = ({ perMinute, goals, height, seed }) =>
  stream(
    MATCH_SECONDS,
    seed,
    (second) => perMinute * (1 + height * goals.reduce((sum, goal) => sum + riseAfter(second - goal), 0)),
  );

const SEEDS = Array.from({ length: 20 }, (_, seed) => seed + 1);
// The second goal comes three minutes after the first.
const goals = [900, 1080, 3000, 5500];

describe.each([
  [20, 12],
  [200, 6],
  [4000, 4],
])('at %i tweets a minute', (perMinute, mostSecondsOff) => {
  const matches = SEEDS.map((seed) => findSpikes(simulated({ perMinute, goals, height: 6, seed })));
  const errorsFor = (goal) => matches.map((spikes) => Math.min(...spikes.map(({ start }) => Math.abs(start - goal))));

  test.each(goals)('the goal at second %i is found in over nine matches in ten', (goal) => {
    expect(errorsFor(goal).filter((error) => error <= 30).length).toBeGreaterThan(0.9 * SEEDS.length);
  });

  test(`the median start is within ${mostSecondsOff} seconds`, () => {
    const errors = goals.flatMap(errorsFor).sort((a, b) => a - b);
    expect(errors[errors.length / 2]).toBeLessThanOrEqual(mostSecondsOff);
  });
});

test('a spike has its size, its lift and its end', () => {
  const seconds = Array.from({ length: 3000 }, (_, slot) => ({ slot, tweets: slot >= 1000 && slot < 1100 ? 10 : 1 }));
  const [spike, ...others] = findSpikes(seconds);
  expect(others).toEqual([]);
  expect(spike).toMatchObject({ start: 1000, lift: 10, tweets: 1000 + spike.end - 1100 });
  expect(spike.end).toBeGreaterThanOrEqual(1100);
  expect(spike.end).toBeLessThanOrEqual(1115);
});

test('a collector that starts again is no spike', () => {
  const stretch = (from) => Array.from({ length: 2000 }, (_, i) => ({ slot: from + i, tweets: 5 }));
  expect(findSpikes([...stretch(0), ...stretch(100_000)])).toEqual([]);
});

test('times given only to the minute are not a spike every minute', () => {
  const minutes = Array.from({ length: 600 }, (_, i) => ({ slot: i * 60, tweets: i >= 300 && i < 330 ? 400 : 50 }));
  expect(findSpikes(minutes).map(({ start }) => start / 60)).toEqual([300]);
});

describe('a collector that asks for the newest tweets about once a minute', () => {
  const polled = (tweetsOf) =>
    Array.from({ length: 600 }, (_, poll) => {
      const slot = Math.floor(poll * 60.6);
      return [slot, slot + 1, slot + 2].map((second) => ({ slot: second, tweets: tweetsOf(poll) }));
    }).flat();

  test('is not a spike every minute', () => {
    expect(findSpikes(polled(() => 5))).toEqual([]);
  });

  test('still shows a rise', () => {
    const spikes = findSpikes(polled((poll) => (poll >= 300 && poll < 330 ? 30 : 5)));
    expect(spikes.map(({ start }) => Math.round(start / 600))).toEqual([30]);
  });
});

test('a bot that tweets once a minute before a match is not taken for a collector that polls', () => {
  const bot = Array.from({ length: 300 }, (_, i) => ({ slot: (i - 300) * 60, tweets: 1 }));
  const match = simulated({ perMinute: 200, goals: [3000], height: 6, seed: 1 });
  expect(findSpikes([...bot, ...match]).some(({ start }) => Math.abs(start - 3000) <= 10)).toBe(true);
});

test('a wild match has as many spikes as it had events', () => {
  const many = Array.from({ length: 20 }, (_, i) => 300 + i * 320);
  expect(findSpikes(simulated({ perMinute: 1000, goals: many, height: 6, seed: 1 }))).toHaveLength(20);
});

describe.each([0.2, 2, 20, 100])('a stream of %d tweets a minute has at most one spike a day', (perMinute) => {
  const DAYS = 3;

  test('when it is steady', () => {
    expect(findSpikes(stream(DAYS * DAY, 1, () => perMinute)).length).toBeLessThanOrEqual(DAYS);
  });

  test('when its nights have a ninth of the tweets of its days', () => {
    const rhythm = (second) => perMinute * (1 + 0.8 * Math.sin((2 * Math.PI * second) / DAY));
    expect(findSpikes(stream(DAYS * DAY, 2, rhythm)).length).toBeLessThanOrEqual(DAYS);
  });
});
