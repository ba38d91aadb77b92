import fc from 'fast-check';
import { open } from '../../src';
import { QUESTIONS } from '../../src/questions/catalog';
import { ask } from '../../src/questions/question';
import { Session } from '../../src/session/session';
import { askOf, describeOnEngines, tweetsFile, valuesOf } from '../support/collection';
import { scratchFile } from '../support/scratch';

// London's clocks went forward at 01:00 UTC on 29 March 2020, so that day had 23 hours.
const TWEETS = tweetsFile([
  ['ann', '2020-03-27T12:00:00Z', '@bob #a #b tea', 'en'],
  ['bob', '2020-03-28T23:59:59Z', '@ann #a tea', 'en'],
  ['ann', '2020-03-29T00:00:00Z', '@cat #b thé', 'fr'],
  ['cat', '2020-03-29T22:59:59Z', '@ann #a #c tea', 'en'],
  ['cat', '2020-03-29T23:00:00Z', 'nichts', 'de'],
  ['dan', '2020-03-31T23:00:00Z', '#c tea', ''],
  ['dan', '', '@ann #c thé', 'fr'],
]);
const GROUPS = scratchFile('groups.csv', 'user,group\nann,Reds\nBob,Reds\ncat,"Blues, old"\n');
const tweetsByPart = ({ rows }) => rows.map(({ part, tweets }) => [part, tweets]);

describeOnEngines('a split', [TWEETS], (values, collection) => {
  const answer = (name, options) => collection().ask(name, options);

  test('by language has the largest part first, a limit for each part, and counts what it leaves out', async () => {
    const { rows, warnings } = await answer('hashtags top', { split: 'lang', limit: 1 });
    expect(rows).toEqual([
      { part: 'en', hashtag: 'a', tweets: 3, users: 3 },
      { part: 'fr', hashtag: 'b', tweets: 1, users: 1 },
    ]);
    expect(warnings).toEqual(['Left out of the split: 1 tweet with no stated language.', 'No rows for 1 part: de.']);
  });

  test('by day, week and month follows the clocks of the zone', async () => {
    const parts = async (split) => tweetsByPart(await answer('summary', { split, tz: 'Europe/London' }));
    expect(await parts('day')).toEqual([
      ['2020-03-27T00:00:00Z', 1],
      ['2020-03-28T00:00:00Z', 1],
      ['2020-03-29T00:00:00Z', 2],
      ['2020-03-29T23:00:00Z', 1],
      ['2020-03-31T23:00:00Z', 1],
    ]);
    expect(await parts('week')).toEqual([
      ['2020-03-23T00:00:00Z', 4],
      ['2020-03-29T23:00:00Z', 2],
    ]);
    expect(await parts('month')).toEqual([
      ['2020-03-01T00:00:00Z', 5],
      ['2020-03-31T23:00:00Z', 1],
    ]);
  });

  test('by day says which days the tweets cover only in part', async () => {
    expect((await answer('summary', { split: 'day', until: '2020-03-29' })).warnings).toContain(
      'The tweets cover only part of 1 day: 2020-03-27T00:00:00Z (50%).',
    );
  });

  test('at a time puts that moment after, and leaves out a side with no tweets', async () => {
    expect(tweetsByPart(await answer('summary', { splitAt: '2020-03-29' }))).toEqual([
      ['before', 2],
      ['after', 4],
    ]);
    const early = await answer('summary', { splitAt: new Date('2019-01-01') });
    expect(tweetsByPart(early)).toEqual([['after', 6]]);
    expect(early.warnings.join()).toContain('All that is in scope is after --split-at 2019-01-01T00:00:00Z');
  });

  test("by group goes by a tweet's author", async () => {
    const split = await answer('summary', { groups: GROUPS, split: 'group' });
    expect(tweetsByPart(split)).toEqual([
      ['Reds', 3],
      ['Blues, old', 2],
    ]);
    expect(split.warnings).toEqual(['Left out of the split: 2 tweets by accounts in no group.']);
    expect(await values('hashtags top', { groups: GROUPS, group: 'reds' })).toEqual([
      ['a', 2, 2],
      ['b', 2, 1],
    ]);
    expect((await answer('summary', { groups: GROUPS, group: ['Blues', 'old'] })).rows[0].tweets).toBe(2);
  });

  test('adds up the tweets that its parts leave out', async () => {
    const { warnings } = await answer('timeline', {
      groups: scratchFile('g.txt', 'x: dan\ny: ann'),
      split: 'group',
      every: '1d',
    });
    expect(warnings).toContain('Left out of the timeline: 1 tweet with no time.');
  });

  test('warns of a part that refuses the question, and fails if all do', async () => {
    const { rows, warnings } = await answer('mentions ego', { of: 'bob', split: 'lang' });
    expect(new Set(rows.map(({ part }) => part))).toEqual(new Set(['en']));
    expect(warnings.join('\n')).toMatch(/In parts? (fr|de).*bob/);
    await expect(answer('mentions ego', { of: 'nobody', split: 'lang' })).rejects.toThrow('nobody');
  });

  test.each([
    ['summary', { group: 'Reds' }, '--group needs --groups'],
    ['summary', { split: 'group' }, '--split group needs --groups'],
    ['summary', { groups: GROUPS }, '--groups does nothing here by itself'],
    ['summary', { groups: GROUPS, group: 'Red' }, 'Its groups are Reds, Blues, old. Did you mean Reds?'],
    ['summary', { split: 'days' }, 'Did you mean day?'],
    ['summary', { split: 'day', splitAt: '2020' }, 'Give --split-at or --split, not both.'],
    ['summary', { splitAt: 'noon' }, '--split-at "noon" is not a date'],
    ['games list', { split: 'day' }, 'This answer cannot be split.'],
  ])('refuses %s with %j', async (name, options, message) => {
    await expect(answer(name, options)).rejects.toThrow(message);
  });
});

describeOnEngines(
  'a split by an attribute',
  [
    scratchFile(
      'labelled.csv',
      [
        'id_str,screen_name,created_at,text,"Air ""line""; --",stars,week',
        '1,ann,2020-01-01T10:00:00Z,@bob a,"O\'Air",10,x',
        '2,ann,2020-01-01T10:00:00Z,@cat b,"O\'Air",2,x',
        '3,ann,2020-01-01T10:00:00Z,@bob c,Delta,2.0,y',
        '4,bob,2020-01-01T10:00:00Z,@ann d,Aer,3,y',
        '5,bob,2020-01-01T10:00:00Z,@ann e,,3,y',
      ].join('\n'),
    ),
  ],
  (_values, collection) => {
    test('takes any name and value as text', async () => {
      const { rows, warnings } = await collection().ask('mentions stats', { split: 'AIR "line"; --' });
      expect(rows.map(({ part, edges }) => [part, edges])).toEqual([
        ["O'Air", 2],
        ['Aer', 1],
        ['Delta', 1],
      ]);
      expect(warnings).toContain('Left out of the split: 1 tweet with no value of Air "line"; --.');
    });

    test('orders numbers, and takes two spellings of one for one part', async () => {
      const { rows } = await collection().ask('summary', { split: 'stars' });
      expect(rows.map(({ part, tweets, authors }) => [part, tweets, authors])).toEqual([
        [2, 2, 1],
        [3, 2, 1],
        [10, 1, 1],
      ]);
    });

    test('says how to choose a column that is named like a period', async () => {
      expect((await collection().ask('summary', { split: 'week' })).warnings.join()).toContain(
        '--split attribute:week',
      );
      expect(tweetsByPart(await collection().ask('summary', { split: 'attribute:week' }))).toEqual([
        ['y', 3],
        ['x', 2],
      ]);
    });
  },
);

test('a split into more than 1,000 parts is refused, and one into 1,000 is not', async () => {
  const hour = (number) => new Date(number * 3_600_000 + 1.6e12).toISOString();
  const file = tweetsFile(Array.from({ length: 1001 }, (_unset, i) => ['ann', hour(i), 'tea', 'en']));
  await expect(askOf([file], 'hashtags top', { split: 'hour' })).rejects.toThrow(
    '--split hour gives more than 1,000 parts, which is the most. Split by a longer period',
  );
  expect((await askOf([file], 'summary', { split: 'hour', since: hour(1) })).rows).toHaveLength(1000);
});

describe('camps', () => {
  // Two cliques with one link between them. On the second day only b1 and b2 post, and b2 links to a1.
  const clique = (names) =>
    names.map((name) => [name, '2020-01-01T10:00:00Z', names.map((other) => `@${other}`).join(' '), 'en']);
  const file = tweetsFile([
    ...clique(['a1', 'a2', 'a3', 'a4', 'a5']),
    ...clique(['b1', 'b2', 'b3', 'b4']),
    ['b1', '2020-01-02T10:00:00Z', '@b2 @b3', 'en'],
    ['b2', '2020-01-02T11:00:00Z', '@a1', 'en'],
  ]);

  test('are found without --group and --split, so each part has the same', async () => {
    expect(valuesOf(await askOf([file], 'mentions bridges', { groups: 'camp', split: 'day' }))).toEqual([
      ['2020-01-02T00:00:00Z', 'a1', 1, 0, 1],
      ['2020-01-02T00:00:00Z', 'b2', 2, 1, 1],
    ]);
    expect(tweetsByPart(await askOf([file], 'summary', { groups: 'camp', group: 2, split: 'day' }))).toEqual([
      ['2020-01-01T00:00:00Z', 4],
      ['2020-01-02T00:00:00Z', 2],
    ]);
    expect(tweetsByPart(await askOf([file], 'summary', { groups: 'community', split: 'group' }))).toEqual([
      [1, 5],
      [2, 6],
    ]);
  });

  test('of a network file take the edges from their members', async () => {
    const edges = scratchFile('edges.csv', 'source,target,time\na,b,2020-01-01\nb,c,2020-01-02\nc,a,2020-01-02\n');
    const edgesByPart = async (options) =>
      (await askOf([edges], 'mentions stats', options)).rows.map(({ part, edges }) => [part, edges]);
    expect(await edgesByPart({ groups: scratchFile('g.txt', 'x: a,b\ny: c'), split: 'group' })).toEqual([
      ['x', 2],
      ['y', 1],
    ]);
    expect(await edgesByPart({ split: 'day' })).toEqual([
      ['2020-01-01T00:00:00Z', 1],
      ['2020-01-02T00:00:00Z', 2],
    ]);
  });
});

describe('on random tweets', () => {
  const user = fc.integer({ min: 0, max: 24 }).map((number) => `u${number}`);
  const tag = fc.integer({ min: 0, max: 299 });
  // English is most of the tweets, so it crowds the other parts out of a shared ranking.
  const lang = fc.constantFrom(...Array(12).fill('en'), 'fr', 'de', 'nl');
  const tweet = fc.tuple(user, fc.integer({ min: 0, max: 95 }), user, tag, tag, lang);
  const file = tweetsFile(
    fc
      .sample(tweet, { numRuns: 400, seed: 1, unbiased: true })
      .map(([author, hour, other, a, b, language]) => [
        author,
        new Date(Date.UTC(2020, 0, 1, hour)).toISOString(),
        `@${other} good w${a} #t${a} #t${b} https://s${b % 9}.com/x`,
        language,
      ]),
  );
  const groups = scratchFile('g.txt', 'x: u1,u2,u3,u4\ny: u5,u6,u7\nz: u8,u9');
  const SPLITS = [
    [{ split: 'lang' }, (part) => ({ lang: part })],
    [{ split: 'day' }, (part) => ({ since: part, until: new Date(Date.parse(part) + 86_400_000) })],
    [
      { split: 'group', groups },
      (part) => ({ author: { x: ['u1', 'u2', 'u3', 'u4'], y: ['u5', 'u6', 'u7'], z: ['u8', 'u9'] }[part] }),
    ],
  ];
  const ASKED = [
    ['summary', {}],
    ['tweets', { limit: 1 }],
    ['hashtags top', { limit: 1 }],
    ['mentions top', { by: 'pagerank', limit: 3 }],
    ['mentions mutual', {}],
    ['mentions communities', {}],
    ['words top', { limit: 3 }],
    ['sentiment', {}],
    ['timeline', { every: '6h' }],
  ];

  describe.each(['memory', 'duckdb'])('on %s', (engine) => {
    let collection;
    beforeAll(async () => void (collection = await open({ files: [file], engine })));
    afterAll(() => collection.close());

    test.each(ASKED)('each part of %s is the answer for its scope', async (name, options) => {
      for (const [split, scopeOf] of SPLITS) {
        const expected = [];
        for (const { part } of (await collection.ask('summary', split)).rows) {
          const { rows } = await collection.ask(name, { ...options, ...scopeOf(part) });
          expected.push(...rows.map((row) => ({ part, ...row })));
        }
        expect(expected.length).toBeGreaterThan(0);
        expect((await collection.ask(name, { ...options, ...split })).rows).toEqual(expected);
      }
    });
  });

  test('the number of traversals does not grow with the parts', async () => {
    const session = await Session.open({ files: [file] });
    const traversalsFor = async (split) => {
      let count = 0;
      await ask(QUESTIONS['mentions stats'], await session.contextFor({}, () => count++), { split });
      return count;
    };
    expect(await traversalsFor('hour')).toBe(await traversalsFor('day'));
    await session.close();
  });
});
