import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import twitterText from 'twitter-text';
import { UsageError } from '../../src/model/errors';
import { isoTime } from '../../src/simulate/formats/iso-time';
import { SIMULATED_FORMATS, simulatedGames, simulatedTweets } from '../../src/simulate/generate';
import { linesOf, rowsOf, textOf } from './simulated';

const WRITE_REFERENCE_DUMP = `
  const { simulatedTweets } = require('../../dist/src/simulate/generate');
  stream.Readable.from(simulatedTweets({ tweets: 984001, format: 'sql' })).pipe(process.stdout);`;

const idsIn = {
  v2: (options) => linesOf({ ...options, format: 'v2' }).flatMap((page) => page.data.map((tweet) => tweet.id)),
  v1: (options) => linesOf({ ...options, format: 'v1' }).map((tweet) => tweet.id_str),
  csv: (options) => textOf({ ...options, format: 'csv' }).match(/^\d+/gm) ?? [],
  sql: (options) => rowsOf(textOf({ ...options, format: 'sql' }), 'tweet').map((row) => row.split(',')[0]),
};

test('every format holds the same tweets, exactly as many as were asked for', () => {
  fc.assert(
    fc.property(fc.nat(350), fc.integer(), (tweets, seed) => {
      const ids = idsIn.v2({ tweets, seed });
      expect([ids.length, new Set(ids).size]).toEqual([tweets, tweets]);
      for (const format of ['v1', 'csv', 'sql']) expect([...idsIn[format]({ tweets, seed })]).toEqual(ids);
    }),
    { numRuns: 25, examples: [0, 1, 2, 100, 101].map((tweets) => [tweets, 1]) },
  );
});

describe.each(SIMULATED_FORMATS)('%s', (format) => {
  test('one seed gives the same bytes, and another gives others', () => {
    const text = textOf({ tweets: 300, seed: 7, format });
    expect(textOf({ tweets: 300, seed: 8, format })).not.toBe(text);
    expect(textOf({ tweets: 300, seed: 7, format })).toBe(text);
  });

  test('says that it is simulated', () => {
    expect(textOf({ tweets: 1, format })).toMatch(/simulated/i);
  });

  test('begins a hundred million tweets without making them all', () => {
    const [first, second] = simulatedTweets({ tweets: 100_000_000, format });
    expect(first + second).toMatch(/simulated/i);
  });
});

test.each([{ tweets: -1 }, { tweets: 1.5 }, { tweets: NaN }, { tweets: 100_000_001 }, { tweets: 1, seed: 2 ** 32 }])(
  'refuses %j before writing anything',
  (options) => {
    expect(() => simulatedTweets(options)).toThrow(UsageError);
    expect(() => simulatedGames(options)).toThrow(UsageError);
  },
);

test('refuses an unknown format', () => {
  expect(() => textOf({ tweets: 1, format: 'xml' })).toThrow('Choose from v2, v1, csv, sql');
});

test('a v2 page includes every account, tweet and place that it refers to', () => {
  for (const { data, includes, meta } of linesOf({ tweets: 1500 })) {
    const included = new Set(Object.values(includes).flatMap((items) => items.map((item) => item.id)));
    const needed = data.flatMap((tweet) => [
      tweet.author_id,
      tweet.in_reply_to_user_id,
      tweet.geo?.place_id,
      ...[...(tweet.referenced_tweets ?? []), ...(tweet.entities?.mentions ?? [])].map(({ id }) => id),
    ]);
    expect(needed.filter((id) => id && !included.has(id))).toEqual([]);
    expect(meta.result_count).toBe(data.length);
  }
});

test('a v2 tweet takes about 3.5 KB', () => {
  expect(textOf({ tweets: 5000 }).length / 5000 / 1000).toBeCloseTo(3.5, 0);
});

test('entities are where twitter-text finds them, counted in code points', () => {
  const v1 = linesOf({ tweets: 1000, format: 'v1' });
  linesOf({ tweets: 1000 })
    .flatMap((page) => page.data)
    .forEach(({ text, entities }, index) => {
      const found = twitterText.extractEntitiesWithIndices(text);
      twitterText.modifyIndicesFromUTF16ToUnicode(text, found);
      const byPlace = (spans) => spans.sort((a, b) => a[1] - b[1]);
      const expected = found.map(({ hashtag, screenName, indices }) => [hashtag ?? screenName, ...indices]);
      const inV2 = Object.values(entities ?? {}).flat();
      const inV1 = Object.values(v1[index].entities).flat();
      expect(byPlace(inV2.map(({ tag, username, start, end }) => [tag ?? username, start, end]))).toEqual(expected);
      expect(byPlace(inV1.map((one) => [one.text ?? one.screen_name, ...one.indices]))).toEqual(expected);
    });
});

test('v1.1 gives geo as [lat, lon] and coordinates as [lon, lat]', () => {
  const tweet = linesOf({ tweets: 1000, format: 'v1' }).find(({ place }) => place?.name === 'London');
  expect(tweet.geo.coordinates.map((degrees) => Math.trunc(degrees) + 0)).toEqual([51, 0]);
  expect(tweet.coordinates.coordinates).toEqual(tweet.geo.coordinates.toReversed());
});

test('times are written as Date writes them', () => {
  fc.assert(fc.property(fc.maxSafeNat(), (n) => isoTime(n % 2e12) === new Date(n % 2e12).toISOString()));
});

test('a dump of 984,001 tweets has the reference shape', () => {
  // Out of jest's sandbox, the built simulator is several times faster.
  const dump = execFileSync(process.execPath, ['-e', WRITE_REFERENCE_DUMP], {
    cwd: __dirname,
    maxBuffer: 2 ** 28,
  }).toString();
  const counts = ['fc', 'game', 'game_goals', 'tweet', 'tweet_hashtag'].map((table) => rowsOf(dump, table).length);
  expect(counts).toEqual([22, 48, 136, 984_001, 1_338_097]);
  expect(new Set(rowsOf(dump, 'hashtag').map((row) => row.split(',')[1].toLowerCase())).size).toBe(15_070);
  expect(new Set(rowsOf(dump, 'tweet_hashtag').map((row) => row.slice(row.indexOf(',')))).size).toBe(15_070);
});
