// Two weeks of the Internet Research Agency. Which pairs plainly coincide is counted here, with nothing of the product's.
import fs from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { actionListOf } from '../../bench/coordination/worlds';
import { Actions } from '../../src/analysis/coordination/actions';
import { findPairs } from '../../src/analysis/coordination/find-pairs';
import { cliJson } from '../support/cli';
import { corpusFile, describeWith } from '../support/needs';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const ROW = /^(\w+),("(?:[^"]|"")*"|[^,\n]*),[^,\n]*,([\d :-]+),\w*,([01]),/gm;
const nameOf = (a, b) => [a, b].sort().join();

/** For each text that was posted more than once, its posts. Retweets are left out. */
function repeatedTextsIn(file) {
  const postsByText = new Map();
  for (const [, author, cell, date, isRetweet] of gunzipSync(fs.readFileSync(file)).toString().matchAll(ROW)) {
    const words = cell.toLowerCase().replace(/https?:\S*|@\w+|"/g, ' ');
    const text = words.replace(/\s+/g, ' ').trim();
    if (isRetweet === '1' || !/\p{L}/u.test(text)) continue;
    if (!postsByText.has(text)) postsByText.set(text, []);
    postsByText.get(text).push({ author, time: Date.parse(`${date}Z`) });
  }
  return [...postsByText.values()].filter((posts) => posts.length > 1);
}

function sharedCounts(texts, shift) {
  const counts = new Map();
  for (const posts of texts) {
    const pairs = new Set();
    for (const a of posts) {
      for (const b of posts) {
        if (a.author < b.author && Math.abs(a.time + shift - b.time) <= MINUTE) pairs.add(nameOf(a.author, b.author));
      }
    }
    for (const pair of pairs) counts.set(pair, (counts.get(pair) ?? 0) + 1);
  }
  return counts;
}

describeWith('corpus')('a real campaign', () => {
  const file = () => corpusFile('coordination/ira-2017-08.csv.gz');
  let texts;
  beforeAll(() => void (texts = repeatedTextsIn(file())));

  test('the pairs that plainly coincide are listed', () => {
    const [together, ...shifted] = [0, HOUR, -HOUR].map((shift) => sharedCounts(texts, shift));
    const plain = [...together]
      .filter(([pair, count]) => count >= 20 && shifted.every((counts) => 5 * (counts.get(pair) ?? 0) <= count))
      .map(([pair]) => pair);
    expect(plain).toHaveLength(16);
    const { rows, warnings } = cliJson(['coordination', 'pairs', file(), '--by', 'text']);
    expect(rows.map(({ a, b }) => nameOf(a, b))).toEqual(expect.arrayContaining(plain));
    expect(warnings).toContainEqual(expect.stringContaining('no outsiders to compare with'));
  });

  test('no pair is listed when each account is moved in time by hours of its own', () => {
    const authors = [...new Set(texts.flat().map(({ author }) => author))];
    for (const step of [1, 3, 7]) {
      const moved = texts.flatMap((posts, tweet) =>
        posts.map(({ author, time }) => {
          const account = authors.indexOf(author);
          return { account, tweet, source: -1, time: time + account * step * HOUR };
        }),
      );
      const list = actionListOf(moved);
      list.isReaction.fill(0);
      expect(findPairs(new Actions(list, MINUTE, MINUTE), { minShared: 2, alpha: 0.01 }).pairs).toEqual([]);
    }
  });
});
