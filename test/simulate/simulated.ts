import { simulatedTweets } from '../../src/simulate/generate';

export const textOf = (options) => [...simulatedTweets(options)].join('');

export const linesOf = (options) =>
  textOf(options)
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));

/** The rows of one table of a dump, without their brackets. No simulated value holds one. */
export const rowsOf = (dump, table) =>
  dump
    .split('\n')
    .filter((line) => line.startsWith(`INSERT INTO \`${table}\` `))
    .flatMap((line) => line.slice(line.indexOf('(') + 1, -2).split('),('));

/** How often each value occurs, the most frequent first. */
export function tally(values) {
  const counts = new Map();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts.values()].sort((a, b) => b - a);
}
