import { open } from '../../src';
import { ReplyForest } from '../../src/analysis/reply-forest';
import { threadTree } from '../../src/output/charts/thread-tree';
import { asking, cells, FILE_ENGINES, tweetsFile } from '../support/hand-made';
import { corpusFile, describeWith } from '../support/needs';

const at = (minute) => `2020-03-01T10:${String(minute).padStart(2, '0')}:00Z`;
const reply = (user, minute, parent, more = {}) => ({
  user,
  time: at(minute),
  in_reply_to_status_id_str: parent,
  ...more,
});
const embedded = (id_str, screen_name, minute, more = {}) => ({
  id_str,
  text: `tweet ${id_str}`,
  created_at: at(minute),
  user: { screen_name },
  ...more,
});

// 1 ← 2 ← 4, 1 ← 3.   90 (never seen) ← 5, 90 ← 91 (embedded in 7) ← 6.   8 and 9 answer each other, and 10 itself.
const REPLIES = tweetsFile([
  { user: 'ann', time: at(0), text: 'root' },
  reply('bob', 2, '1'),
  reply('cy', 1, '1'),
  reply('ann', 3, '2', { text: 'deep #tag' }),
  reply('dee', 4, '90', { in_reply_to_screen_name: 'zed' }),
  reply('dee', 6, '91'),
  { user: 'eve', time: at(7), quoted_status: embedded('91', 'fay', 5, { in_reply_to_status_id_str: '90' }) },
  reply('gus', 8, '9'),
  reply('hal', 9, '8'),
  reply('ivy', 10, '10'),
]);

const NEWS = embedded('80', 'news', 0);
const SHARES = tweetsFile([
  { user: 'ann', time: at(1), retweeted_status: NEWS },
  { user: 'bob', time: at(2), retweeted_status: NEWS },
  { user: 'bob', time: at(4), quoted_status: NEWS },
  { user: 'cy', time: at(30), retweeted_status: NEWS },
  { user: 'dee', time: at(11), retweeted_status: embedded('81', 'club', 10) },
  { user: 'eve', time: at(12), quoted_status_id_str: '82' },
  { user: 'fay', time: at(13), text: 'RT @news: with no id' },
]);

const UNNAMED_LINKS = expect.stringMatching(/to accounts that the file does not name/);

describe.each(FILE_ENGINES)('on %s', (engine) => {
  const ask = asking(REPLIES, engine);
  const askOfShares = asking(SHARES, engine);

  test('threads count what was collected, under the highest tweet known', async () => {
    const answer = await ask('threads');
    expect(cells(answer)).toEqual([
      ['1', 'ann', 4, 3, 2, at(0), at(3)],
      ['8', 'gus', 2, 2, 1, at(8), at(9)],
      ['90', 'zed', 2, 1, 2, at(4), at(6)],
    ]);
    expect(answer.warnings).toEqual([UNNAMED_LINKS, expect.stringMatching(/circle in 1 thread/)]);
    expect(cells(await ask('threads', { limit: 2 })).map(([root]) => root)).toEqual(['1', '8']);
  });

  test('a scope picks the tweets that count, and the tree holds together', async () => {
    expect(cells(await ask('threads', { hashtag: 'tag' }))).toEqual([['1', 'ann', 1, 1, 2, at(3), at(3)]]);
    expect((await ask('threads', { hashtag: 'tag', of: '1' })).rows.map(({ id }) => id)).toEqual(['1', '2', '4']);
  });

  test('any tweet of a thread gives the whole tree, with the older reply first', async () => {
    expect(cells(await ask('threads', { of: 'https://x.com/ann/status/4' }))).toEqual([
      ['1', null, 0, 'ann', at(0), 'root'],
      ['3', '1', 1, 'cy', at(1), 'x'],
      ['2', '1', 1, 'bob', at(2), 'x'],
      ['4', '2', 2, 'ann', at(3), 'deep #tag'],
    ]);
    expect(cells(await ask('threads', { of: '90' })).map(([id, parent, , author]) => [id, parent, author])).toEqual([
      ['90', null, 'zed'],
      ['5', '90', 'dee'],
      ['91', '90', 'fay'],
      ['6', '91', 'dee'],
    ]);
    await expect(ask('threads', { of: '404' })).rejects.toThrow(/no tweet "404"/);
  });

  test('cascades count retweets and quotes, and time them from the tweet', async () => {
    const answer = await askOfShares('cascades');
    expect(cells(answer)).toEqual([
      ['80', 'news', 3, 1, 3, at(1), at(30), 180, 'tweet 80'],
      ['81', 'club', 1, 0, 1, at(11), at(11), 60, 'tweet 81'],
      ['82', null, 0, 1, 1, at(12), at(12), null, null],
    ]);
    expect(answer.warnings).toEqual([UNNAMED_LINKS, expect.stringMatching(/1 retweet with no id/)]);
    const quickest = await askOfShares('cascades', { by: 'speed', minShares: 1 });
    expect(quickest.rows.map(({ tweet }) => tweet)).toEqual(['81', '80', '82']);
  });
});

test('a chain 100,000 deep, and a circle as long, are placed and drawn', () => {
  const length = 100_000;
  const chain = Array.from({ length }, (_unset, i) => ({ id: `${length - i}`, replyTo: `${length - i - 1}` }));
  for (const replies of [chain, [...chain, { id: '0', replyTo: `${length}` }]]) {
    const forest = new ReplyForest(replies);
    const last = forest.numberOf(`${length}`);
    expect([forest.ids[forest.roots[last]], forest.depths[last]]).toEqual(['0', length]);
  }
  const rows = chain
    .toReversed()
    .map(({ id, replyTo }) => ({ id, parent: replyTo, depth: Number(id), author: 'ann', text: 'x' }));
  const lines = [...threadTree([], rows, { width: 80 })];
  expect(lines.at(-2)).toMatch(/^ {26}\[100000\] ann/);
});

test('a tree is indented, with lines that run on to later replies', () => {
  const row = (id, parent, depth) => ({ id, parent, depth, author: `u${id}`, text: `text\n${id}` });
  const rows = [row('1', null, 0), row('2', '1', 1), row('3', '2', 2), row('4', '1', 1)];
  expect([...threadTree([], rows, { width: 80 })].join('').split('\n')).toEqual([
    'u1  1',
    '│ text 1',
    '├ u2  2',
    '│ │ text 2',
    '│ └ u3  3',
    '│     text 3',
    '└ u4  4',
    '    text 4',
    '',
  ]);
});

describeWith('corpus')('the PHEME threads', () => {
  test.each([
    ['germanwings-crash', 24, { root: '580325090367315968', tweets: 43, users: 10, depth: 19 }, 19],
    ['ottawashooting', 58, { root: '524964948683005952', tweets: 45, users: 6, depth: 10 }, 14],
  ])('%s', async (name, threads, largest, deepest) => {
    const collection = await open(corpusFile(`threads/${name}.jsonl`));
    const { rows } = await collection.ask('threads', { limit: Infinity });
    expect([rows.length, Math.max(...rows.map(({ depth }) => depth))]).toEqual([threads, deepest]);
    expect(rows[0]).toMatchObject(largest);
    expect((await collection.ask('threads', { of: largest.root })).rows).toHaveLength(largest.tweets);
    await collection.close();
  });
});
