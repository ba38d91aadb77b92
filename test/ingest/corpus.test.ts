import fs from 'node:fs';
import { load as parse } from 'js-yaml';
import { open } from '../../src';
import { handlesIn, hashtagsIn, repliedHandleIn } from '../../src/ingest/text/extract';
import { corpusFile, describeWith } from '../support/needs';
import { iso, readPaths } from './reading';

/** File, records that are tweets, and the author and time of the first, as Python's csv and json modules find them. */
const FILES = [
  ['archive/data/tweets.js', 1986, 'andreruffert', '2022-11-03T08:50:26'],
  ['bluesky/jetstream-expected_v1.jsonl', 32, 'did:plc:dclwtltrt2ggsryagfzk7dp4', '2026-07-04T14:38:06'],
  ['bluesky/twitwi-firehose-posts.json', 9, 'did:plc:uu5mtxzumfsy5hqknfetoyft', '2025-12-05T10:16:59'],
  ['bluesky/twitwi-posts.json', 123, 'pecqueuxanthony.bsky.social', '2025-03-16T16:09:09'],
  ['csv/538-trump-poll-tweets.csv', 448, null, '2016-08-16T19:2'],
  ['csv/airline-Tweets.csv', 14640, 'cairdin', '2015-02-24T19:35:52'],
  ['csv/airline-Tweets-excel-ruined.csv', 14640, 'cairdin', '2015-02-24T19:35'],
  ['csv/rtweet-twitter-data.csv', 1, 'tadousay', '2020-02-05T18:21:36'],
  ['csv/tags-sample-data.csv', 10, 'Harriet96152202', '2020-04-19T19:22:23'],
  ['csv/tags-siteconf.csv', 1585, 'DrBrianKinghorn', '2017-05-05T00:53:49'],
  ['csv/twarc-csv-dfw_bro.csv', 30, 'TJCarpenterShow', '2021-11-30T13:16:56'],
  ['csv/twint-versace.csv', 500, 'versace', '2021-04-01T21:18:59'],
  ['csv/twitwi-minet-tweet-export.csv', 4, 'Mcmo_EVE', '2021-01-07T07:41:13'],
  ['csv/ids-and-labels.xlsx', 8344, null, '2019-10-20T15:32:00'],
  ['csv/sentiment140-test-cr.csv', 498, 'tpryan', '2009-05-11T03:17:40'],
  ['mastodon/bigbone-public_timeline.json', 20, 'iorin0225@mstdn.jp', '2017-04-14T06:11:41'],
  ['matches/leiars.csv', 17744, 'LeeannLopez205', '2015-09-26T13:54:16'],
  ['matches/souswa.csv', 1024, 'TNC_PL', '2015-09-26T13:58:33'],
  ['matches/swabou.csv', 6104, 'asb72', '2015-11-21T14:57:58'],
  ['matches/swaeve.csv', 7342, 'turkeinfo', '2015-09-19T13:53:17'],
  ['scraper/snscrape-text-query-tweets.json', 100, 'ThatFamilyGames', '2020-06-30T23:57:02'],
  ['scraper/twscrape-graphql-search.json', 20, 'piloly', '2026-07-08T21:59:10'],
  ['scraper/zeeschuimer-twitter.ndjson', 104, 'Querido_Facto', '2023-10-10T07:57:53'],
  ['sql/mariadb-dump-geotagged-tweets.sql', 366, 'isaaa_org', '2019-07-02T02:00:12'],
  ['v1/eventdt-SOUARS-100.json', 100, '127AFC', '2020-06-25T16:44:56'],
  ['v1/insight-stream-tweets_0.txt', 96, 'WhoIsPetlo', '2015-10-29T17:51:50'],
  ['v1/python-twitter-stream-lines.json', 72, 'Ali_Dokhikh', '2018-03-10T14:03:15'],
  ['v1/sample-stream-test2.txt', 155, 'AlfMabroook', '2014-07-09T17:38:18'],
  ['v1/tweet_parser-original-format.json', 25, 'RobotPrincessFi', '2017-07-18T23:25:04'],
  ['v1/twitter-to-sqlite-array.json', 3, 'simonw', '2019-09-04T13:51:55'],
  ['v1/twitwi-normalization.json', 9, 'debmapmom2', '2021-01-29T16:29:05'],
  ['v2/academictwitteR-data_1402939532849319939.json', 25, 'Phardiga', '2021-06-18T21:54:22'],
  ['v2/dfw_bro.jsonl', 30, 'TJCarpenterShow', '2021-11-30T13:16:56'],
  ['v2/twarc-csv-2sets.jsonl', 200, 'ximerios12_', '2021-09-22T16:38:35'],
  ['v2/twarc-csv-edited.jsonl', 1, 'wongmjane', '2022-10-03T17:57:11'],
  ['v2/twarc-csv-flat.jsonl', 100, 'Alexandravm12', '2021-04-08T19:34:16'],
  ['v2/twarc-csv-geo_tweets.jsonl', 2, 'kamanonickname', '2020-04-13T14:14:01'],
  ['v2/twarc-csv-noflat.jsonl', 100, 'Alexandravm12', '2021-04-08T19:34:16'],
  ['v2/twarc-csv-streaming_output_with_error.jsonl', 7, 'blackheart_265', '2021-04-01T15:52:31'],
  ['v2/twarc-network-tweets.jsonl', 500, 'unionist_trade', '2021-06-26T19:56:26'],
  ['v2/twitwi-payload-v2.json', 10, 'Mehbub89927336', '2021-04-16T13:50:57'],
];

const textOf = (name) => fs.readFileSync(corpusFile(name), 'utf8');

async function asking(name, questions) {
  const collection = await open(corpusFile(name));
  try {
    return await questions(async (question, options?) => (await collection.ask(question, options)).rows, collection);
  } finally {
    await collection.close();
  }
}

describeWith('corpus')('the corpus', () => {
  test.each(FILES)('%s has %i tweets', async (name, count, author, time) => {
    const { tweets, report } = await readPaths(corpusFile(name));
    const [first] = tweets;
    expect([
      tweets.length,
      first.author?.handle ?? first.author?.id ?? null,
      iso(first.createdAt).slice(0, time.length),
    ]).toEqual([count, author, time]);
    expect(report.skipped).toBe(name.includes('with_error') ? 1 : 0);
  });

  test.each([
    ['v2/twarc-csv-users.jsonl', '96 user profiles'],
    ['v2/twarc-csv-counts.jsonl', '169 tweet counts'],
    ['v2/academictwitteR-users_1402939532849319939.json', 'user profiles'],
    ['archive/data/account.js', 'tweets.js'],
    ['fixtures/football-data-E0-2017-18.csv', 'no kick-off time'],
    ['labelled/tweeteval-val_text.txt', '--column text=1'],
  ])('%s is refused with the cause', (name, cause) => expect(readPaths(corpusFile(name))).rejects.toThrow(cause));

  test.each([
    ['matches/games.json', 4],
    ['fixtures/football-data-E0-2019-20.csv', 380],
    ['fixtures/openfootball-2015-16-en.1.json', 380],
  ])('%s has %i games', async (name, count) => expect((await readPaths(corpusFile(name))).games).toHaveLength(count));

  test.each([
    ['matches/swabou.csv', 32],
    ['matches/leiars.csv', 94],
    ['csv/airline-Tweets.csv', 1019 - 164],
    ['csv/tags-siteconf.csv', 2],
    ['v1/insight-stream-tweets_0.txt', 16],
  ])('%s has %i positions', async (name, count) => {
    expect((await readPaths(corpusFile(name))).tweets.filter(({ position }) => position)).toHaveLength(count);
  });

  test('every known answer is reproduced', async () => {
    const known = JSON.parse(textOf('expected.json'));
    // Three authors there have a space in their names, and the known answer loses their edges to the two airlines.
    // These figures are those of Python's csv module and a plain search for the handles.
    const topIn = [
      ['united', 2014],
      ['southwestair', 1648],
      ['usairways', 1498],
    ];
    Object.assign(known['csv/airline-Tweets.csv'].mentionStats, { users: 8273 - 3, topIn });
    for (const [name, expected] of Object.entries(known)) {
      const answers = await asking(name, async (ask) => {
        const [[{ tweets, authors, hashtags }], [{ users, mentions, edges, mutualPairs }]] = [
          await ask('summary'),
          await ask('mentions stats'),
        ];
        const top = async (by) =>
          (await ask('mentions top', { by, limit: 3 })).map((row) => [row.user.toLowerCase(), row[`${by}Degree`]]);
        return {
          ...{ tweets, authors, hashtags },
          topHashtags: (await ask('hashtags top', { limit: 3 })).map((row) => [row.hashtag, row.tweets]),
          topPairs: (await ask('hashtags cooccur', { limit: 2 })).map((row) => [`${row.a} ${row.b}`, row.tweets]),
          mentionStats: { users, mentions, edges, mutualPairs, topIn: await top('in'), topOut: await top('out') },
        };
      });
      expect({ name, ...answers }).toEqual({ name, ...expected });
    }
  }, 240_000);

  test('the same tweets as JSON and as CSV give the same mention network', async () => {
    // The CSV gives a retweeted or quoted account by its id alone.
    const { users } = JSON.parse(textOf('v2/dfw_bro.jsonl')).includes;
    const named = (label) => users.find(({ id }) => id === label)?.username ?? label;
    const edgesOf = (name) =>
      asking(name, async (_, collection) =>
        (await collection.network('mentions'))
          .mapEdges((_, { weight }, from, to) => `${from} ${named(to)} ${weight}`)
          .sort(),
      );
    const edges = await edgesOf('v2/dfw_bro.jsonl');
    expect(edges).toHaveLength(19);
    expect(await edgesOf('csv/twarc-csv-dfw_bro.csv')).toEqual(edges);
  });

  test.each([
    ['mentions', handlesIn],
    ['replies', (text) => repliedHandleIn(text) ?? null],
    ['hashtags', hashtagsIn],
    ['hashtags_from_astral', hashtagsIn],
  ])("twitter-text's cases of %s pass", (kind, extract) => {
    const cases = parse(textOf('labelled/twitter-text-extract.yml')).tests[kind];
    expect(cases.map(({ text }) => extract(text))).toEqual(cases.map(({ expected }) => expected ?? null));
  });
});
