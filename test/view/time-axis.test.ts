import fc from 'fast-check';
import { binAt } from '../../src/output/page/bin-at';
import { timeAxisOf } from '../../src/output/page/time-axis';

const MINUTE = 60_000;
const run = (from, slots, tweets) => Array.from({ length: slots }, (_, i) => ({ slot: from + i, tweets }));

test('the week between two games is folded into one bin, and each game keeps its minutes', () => {
  const week = 7 * 24 * 60;
  const axis = timeAxisOf([...run(0, 100, 50), { slot: 3000, tweets: 1 }, ...run(week, 100, 50)], MINUTE, 0);
  expect([axis.length, axis.tweets.length, axis.tweets[100]]).toEqual([MINUTE, 201, 1]);
  expect(axis.starts.slice(100, 102)).toEqual([100 * MINUTE, week * MINUTE]);
});

test('one tall spike does not fold away the steady talk around it', () => {
  const axis = timeAxisOf([...run(0, 500, 10), { slot: 500, tweets: 1000 }, ...run(501, 499, 10)], MINUTE, 0);
  expect([axis.length, axis.tweets.length]).toEqual([5 * MINUTE, 200]);
});

test('every tweet is counted in the bin that holds its time', () => {
  const slots = fc.uniqueArray(fc.oneof(fc.nat(300), fc.integer({ min: -1e7, max: 1e9 })), {
    minLength: 1,
    maxLength: 80,
  });
  fc.assert(
    fc.property(slots, (found) => {
      const counts = found.sort((a, b) => a - b).map((slot) => ({ slot, tweets: 1 + Math.abs(slot % 40) }));
      const axis = timeAxisOf(counts, MINUTE, 0);
      const expected = axis.tweets.map(() => 0);
      for (const { slot, tweets } of counts) expected[binAt(axis, slot * MINUTE)] += tweets;
      expect([axis.tweets, axis.tweets.length <= 260]).toEqual([expected, true]);
    }),
  );
});
