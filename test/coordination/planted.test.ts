// A few seeds of the trial in bench/coordination.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { actionListOf, simulate } from '../../bench/coordination/worlds';
import { Actions } from '../../src/analysis/coordination/actions';
import { findPairs } from '../../src/analysis/coordination/find-pairs';
import { simulatedGroups, simulatedTweets } from '../../src/simulate/generate';
import { askOf } from '../support/collection';
import { scratchFile } from '../support/scratch';

function expectFound(flagged, planted) {
  const found = flagged.filter((account) => planted.has(account)).length;
  expect(found / planted.size).toBeGreaterThanOrEqual(0.9);
  expect(found / flagged.length).toBeGreaterThanOrEqual(0.9);
}

const pairsIn = (retweets, alpha) => findPairs(new Actions(actionListOf(retweets), 60_000), { minShared: 2, alpha });

// Outside Jest the arithmetic is several times quicker.
test.each(['always quick', 'in sittings', 'boost a client', 'ring of 120'])(
  'the trial passes in the simulation "%s"',
  (name) => {
    const trial = path.join(__dirname, '../../bench/coordination/trial.js');
    const table = execFileSync(process.execPath, [trial, '--seeds', '1', name], { encoding: 'utf8' });
    const cells = table.trim().split('\n').at(-1).split('|');
    const [found, precision, flaggedUnplanted, smallPValues] = cells.slice(2, -1).map(parseFloat);
    expect(found).toBeGreaterThanOrEqual(90);
    expect(precision).toBeGreaterThanOrEqual(90);
    expect(flaggedUnplanted).toBeLessThanOrEqual(2);
    expect(smallPValues).toBeLessThanOrEqual(1);
  },
);

test('a lower alpha keeps just those of all the pairs whose corrected p-value is at most alpha', () => {
  const { retweets } = simulate({ accounts: 800, tweets: 300, pushes: 7 }, 3, true);
  const { pairs, possiblePairs } = pairsIn(retweets, 1);
  for (const alpha of [0.5, 0.0001]) {
    const passing = pairs.filter(({ logP }) => Math.exp(logP) * possiblePairs <= alpha);
    expect(passing.length).toBeGreaterThan(0);
    expect(pairsIn(retweets, alpha).pairs).toEqual(passing);
  }
});

describe('generate', () => {
  const linesOf = (options) => [...simulatedTweets(options)].join('').trim().split('\n');

  test('planting adds retweets in order of time, and changes no other tweet', () => {
    const ordinary = linesOf({ tweets: 2000, format: 'csv' });
    const withGroups = linesOf({ tweets: 2000, format: 'csv', plant: 2 });
    const known = new Set(ordinary);
    expect(withGroups.filter((line) => known.has(line))).toEqual(ordinary);
    const added = withGroups.filter((line) => !known.has(line));
    expect(added.length).toBeGreaterThan(30);
    for (const line of added) expect(line).toMatch(/,"RT @.*,true$/);
    const times = withGroups.slice(1).map((line) => line.split(',')[1]);
    expect(times).toEqual(times.toSorted());
  });

  test.each([
    [1, 'v2', 'jsonl'],
    [2, 'csv', 'csv'],
  ])('the groups of seed %d are found in %s', async (seed, format, ending) => {
    const simulation = { tweets: 6000, seed, format, plant: 3 };
    const file = scratchFile(`simulated.${ending}`, linesOf(simulation).join('\n'));
    const { rows } = await askOf([file], 'coordination groups');
    const planted = simulatedGroups(simulation).trim().split('\n').slice(1);
    expect(rows).toHaveLength(3);
    expectFound(
      rows.flatMap(({ accounts }) => accounts),
      new Set(planted.map((line) => line.split(',')[0])),
    );
  });
});
