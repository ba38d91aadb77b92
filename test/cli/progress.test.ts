import { statusOf } from '../../src/cli/progress';

const quarter = { file: 'a.csv', bytesRead: 25, totalBytes: 100, tweets: 1200, isSettling: false };

test.each([
  [1000, /25% {2}1,200 tweets/],
  [10_000, /25% {2}30 s left {2}1,200 tweets/],
  [600_000, /25% {2}30 min left/],
])('a quarter of a file, read in %i ms', (elapsed, status) => {
  expect(statusOf(quarter, elapsed)).toMatch(status);
});

test('a pipe has no known end', () => {
  expect(statusOf({ ...quarter, totalBytes: undefined }, 10_000)).toBe('1,200 tweets  a.csv');
});
