import fs from 'node:fs';
import { cliLines } from '../support/cli-lines';
import { askOf, describeOnEngines, tweetsFile } from '../support/collection';
import { corpusFile, describeWith } from '../support/needs';
import { scratchFile } from '../support/scratch';

const EVERY_PAIR = { alpha: 1, minShared: 1 };
const at = (seconds) => new Date(Date.UTC(2024, 2, 1, 10, 0, 7 + seconds)).toISOString().replace('.000', '');

const HAND_MADE = [
  { id: 1, user: 'ann', time: 0, text: 'RT @club: We won #cup', retweetOf: '900' },
  { id: 2, user: 'Bo', time: 60, text: 'RT @club: We won #cup', retweetOf: '900' },
  { id: 3, user: 'cy', time: 121, text: 'RT @club: We won #cup', retweetOf: '900' },
  { id: 4, user: 'dee', time: 130, text: 'RT @Club:  We won #cup' },
  { id: 5, user: 'ann', time: 1000, text: 'RT @news: Rain https://example.com/rain' },
  { id: 6, user: 'Bo', time: 990, text: 'RT @news: Rain https://example.com/rain' },
  { id: 7, user: 'cy', time: 995, text: 'RT @other: Rain https://example.com/rain' },
  { id: 8, user: 'ann', time: 2000, text: 'Vote for the new park today #b #A https://example.com/p?utm_source=x' },
  { id: 9, user: 'cy', time: 2030, text: '@dee VOTE for the new park today #b #a https://www.example.com/p' },
  { id: 10, user: 'cy', time: 2005, text: 'Vote for the new park today #b #a' },
  { id: 11, user: 'dee', time: 2010, text: 'Vote for the new park now today #a' },
  { id: 12, user: 'Bo', time: 3000, text: '@club yes', replyTo: '900' },
  { id: 13, user: 'dee', time: 3001, text: '@club no', replyTo: '900' },
  { id: 14, user: 'cy', time: 3002, text: '@club maybe', replyTo: '901' },
];
const fileOf = (header, tweets) =>
  scratchFile(
    'tweets.csv',
    [
      header,
      ...tweets.map(({ id, user, time, text, ...ids }) =>
        [7000 + 3 * id, user, at(time), text, ...Object.values(ids)].join(),
      ),
    ].join('\n'),
  );
const COLUMNS = 'tweet_id,screen_name,created_at,text';
const handMade = [
  fileOf(`${COLUMNS},retweet_status_id`, HAND_MADE.slice(0, 3)),
  fileOf(COLUMNS, HAND_MADE.slice(3, 11)),
  fileOf(`${COLUMNS},in_reply_to_status_id`, HAND_MADE.slice(11)),
];

describeOnEngines('hand-made tweets', handMade, (ask, collection) => {
  const pairs = async (options) =>
    (await ask('coordination pairs', { ...EVERY_PAIR, ...options })).map((row) => row.slice(0, 3).join(' ')).sort();

  test.each([
    [{}, ['ann Bo 2', 'cy dee 1']],
    [{ window: '61s' }, ['Bo cy 1', 'ann Bo 2', 'cy dee 1']],
    [{ window: '59s' }, ['ann Bo 1', 'cy dee 1']],
    [{ minShared: 2 }, ['ann Bo 2']],
    [{ alpha: 0.01 }, []],
    [{ until: at(500) }, ['ann Bo 1', 'cy dee 1']],
    [{ by: 'url' }, ['ann cy 1']],
    [{ by: 'text' }, ['ann cy 1']],
    [{ by: 'text', similarity: 0.75 }, ['ann cy 1', 'ann dee 1', 'cy dee 1']],
    [{ by: 'hashtags' }, ['ann cy 1']],
    [{ by: 'hashtag' }, ['ann cy 2', 'ann dee 1', 'cy dee 1']],
    [{ by: 'reply' }, ['Bo dee 1']],
    [{ by: ['url', 'text', 'reply'] }, ['Bo dee 1', 'ann cy 2']],
  ])('pairs with %j', async (options, expected) => expect(await pairs(options)).toEqual(expected));

  test('groups are the connected parts, with what they pushed', async () => {
    const groups = await ask('coordination groups', EVERY_PAIR);
    expect(groups.map((row) => row.slice(0, 8))).toEqual([
      [1, 2, ['ann', 'Bo'], 2, at(0), at(1000), ['900', 'RT @news: Rain https://example.com/rain'], ['club', 'news']],
      [2, 2, ['cy', 'dee'], 1, at(121), at(130), ['900'], ['club']],
    ]);
  });

  test('evidence gives the closest two tweets on each object', async () => {
    expect(await ask('coordination evidence', { ...EVERY_PAIR, of: '@BO' })).toEqual([
      ['900', 'Bo', 'ann', '7006', '7003', at(60), at(0), 60, 'retweet'],
      ['RT @news: Rain https://example.com/rain', 'Bo', 'ann', '7018', '7015', at(990), at(1000), 10, 'retweet'],
    ]);
    expect(await ask('coordination evidence', { ...EVERY_PAIR, of: 'ann', by: 'hashtags' })).toEqual([
      ['#a #b', 'ann', 'cy', '7024', '7030', at(2000), at(2005), 5, 'hashtags'],
    ]);
  });

  test('evidence for a named pair that does not pass comes with a warning', async () => {
    const { rows, warnings } = await collection().ask('coordination evidence', { of: 'cy', with: 'dee' });
    expect(rows.map(({ seconds }) => seconds)).toEqual([9]);
    expect(warnings).toContainEqual(expect.stringContaining('may well be chance'));
  });

  test('the network has the pairs as its edges', async () => {
    const graph = await collection().network('coordination', EVERY_PAIR);
    expect(graph.type).toBe('undirected');
    expect(graph.size).toBe(2);
    expect(graph.getEdgeAttribute('ann', 'Bo', 'weight')).toBe(2);
    expect(graph.getNodeAttributes('dee')).toMatchObject({ group: 2, actions: 1 });
  });
});

describe('what a run says', () => {
  const posts = [...Array(40).keys()].map((i) => [`user${i % 4}`, at(1000 * i), `Thought ${i} #day`]);

  test('an empty answer gives what was tested, and the --by that has data', async () => {
    const retweet = ['user0', at(5), 'RT @club: We won'];
    const { rows, warnings } = await askOf([tweetsFile([...posts, retweet])], 'coordination groups');
    expect(rows).toEqual([]);
    expect(warnings.join(' ')).toMatch(
      /only 1 of 41 tweets.*Tested 1 action .* of 1 account.*0 fell just short.*--by text \(40 tweets\)/,
    );
  });

  test('a retweet that only a flag marks is no text of its own', async () => {
    const lines = ['ann', 'bo', 'cy'].map((user, i) => `${user},${at(i)},We won the cup,${i === 2 ? 1 : 0}`);
    const file = scratchFile('flagged.csv', ['author,publish_date,content,retweet', ...lines].join('\n'));
    const { rows } = await askOf([file], 'coordination pairs', { ...EVERY_PAIR, by: 'text' });
    expect(rows).toMatchObject([{ a: 'ann', b: 'bo' }]);
  });
});

describe('times', () => {
  const askAt = (times, options = {}) =>
    askOf([tweetsFile(times.map((time, i) => [`user${i}`, time, 'RT @club: We won']))], 'coordination pairs', {
      ...EVERY_PAIR,
      ...options,
    });

  test('dates alone are refused, unless the window is a day', async () => {
    const dates = ['2024-03-01', '2024-03-01', '2024-03-05'];
    await expect(askAt(dates)).rejects.toThrow(/only to the day.*--window 1d/);
    expect((await askAt(dates, { window: '1d' })).rows).toHaveLength(1);
  });

  test('times to the minute get a warning', async () => {
    const { warnings } = await askAt(['2024-03-01 10:01', '2024-03-01 10:02', '2024-03-01 10:09']);
    expect(warnings).toContainEqual(expect.stringContaining('3 of 3 actions have times only to the minute'));
  });

  test('tweets with no time are counted, and refused if there are no others', async () => {
    expect((await askAt([at(0), at(5), ''])).warnings).toContainEqual(expect.stringMatching(/1 action .* no time/));
    await expect(askAt(['', ''])).rejects.toThrow(/have no time/);
  });
});

test('bad options are refused before any file is read', async () => {
  const cases = [
    [['--window', 'soon'], /--window "soon" is not a length of time/],
    [['--window', '0s'], /--window "0s"/],
    [['--alpha', '0'], /--alpha/],
    [['--similarity', '0.8'], /Add --by text/],
  ];
  for (const command of [
    ['coordination', 'pairs'],
    ['export', 'coordination'],
  ]) {
    const results = await cliLines(cases.map(([flags]) => [...command, 'absent.csv', ...flags]));
    results.forEach(({ stderr }, i) => expect(stderr).toMatch(cases[i][1]));
  }
});

describeWith('corpus')("CooRTweet's sample", () => {
  const file = () => corpusFile('coordination/russian-retweets.csv');

  test('has the pairs that CooRTweet and the Coordination Network Toolkit find, in any order', async () => {
    const [header, ...lines] = fs.readFileSync(file(), 'utf8').trim().split('\n');
    const reversed = scratchFile('reversed.csv', [header, ...lines.reverse()].join('\n'));
    const results = await cliLines(
      [file(), reversed].map((input) => [
        'coordination',
        'pairs',
        input,
        '--alpha',
        '1',
        '--min-shared',
        '1',
        '--json',
      ]),
    );
    const [rows, backward] = results.map(({ stdout }) => JSON.parse(stdout).rows);
    expect(rows).toHaveLength(6206);
    expect(new Set(rows.flatMap(({ a, b }) => [a, b])).size).toBe(3954);
    expect(rows.filter(({ shared }) => shared >= 2)).toHaveLength(32);

    expect(backward).toEqual(rows);
  });
});
