import { describeOnEngines, tweetsFile } from '../support/collection';

// ann -> bob ×3, bob -> ann, bob -> cy, cy -> dee, eve -> bob (a retweet that relays cy), fay -> gus, dee -> dee.
const file = tweetsFile([
  ['ann', '2020-01-01T10:00:00Z', '@bob hello #Cats #dogs', 'en'],
  ['ann', '2020-01-01T11:00:00Z', 'hi @Bob and @BOB again #cats #CATS', 'en'],
  ['ann', '2020-01-02T00:00:00Z', 'once more @bob #cats #dogs #fish', 'fr'],
  ['bob', '2020-01-02T09:00:00Z', '@ann meet @cy #dogs', 'en'],
  ['cy', '2020-01-03T09:00:00Z', 'thanks @dee', 'en'],
  ['eve', '2020-01-03T10:00:00Z', 'RT @bob: look at @cy #dogs', 'en'],
  ['fay', '2020-01-04T10:00:00Z', 'hey @gus #fish'],
  ['dee', '2020-01-05T10:00:00Z', 'note to @dee', 'en'],
]);

describeOnEngines('the mention network', [file], (ask, collection) => {
  test('summary', async () => {
    expect(await ask('summary')).toEqual([[8, 6, 7, 3, 0, 0, '2020-01-01T10:00:00Z', '2020-01-05T10:00:00Z']]);
  });

  test('stats count links with and without repeats', async () => {
    expect(await ask('mentions stats')).toEqual([[7, 8, 6, 1, 1, 2, 5, 6 / 42, 2 / 6]]);
  });

  test('self-loops and relayed handles count only when asked for', async () => {
    expect((await ask('mentions stats', { selfLoops: true }))[0].slice(0, 3)).toEqual([7, 9, 7]);
    expect(await ask('mentions ego', { of: 'cy', kinds: 'relayed' })).toEqual([['eve', 'cy', 1]]);
    expect((await ask('mentions stats', { kinds: ['reply'] }))[0].slice(0, 3)).toEqual([2, 2, 2]);
  });

  test('rankings tell distinct users from links, and break ties by name', async () => {
    expect(await ask('mentions top', { limit: 3 })).toEqual([
      ['bob', 2, 2, 4, 2],
      ['ann', 1, 1, 1, 3],
      ['cy', 1, 1, 1, 1],
    ]);
    const names = async (by) => (await ask('mentions top', { by })).map(([user]) => user).join(' ');
    expect(await names('out')).toBe('bob ann cy eve fay dee gus');
    expect(await names('sent')).toBe('ann bob cy eve fay dee gus');
    expect(await names('received')).toBe('bob ann cy dee gus eve fay');
  });

  test('betweenness is the share of the 30 ordered pairs whose way leads through a user', async () => {
    // Through bob: ann-cy, ann-dee, eve-ann, eve-cy, eve-dee. Through cy: ann-dee, bob-dee, eve-dee.
    const [bob, cy, third] = await ask('mentions top', { by: 'betweenness' });
    expect([bob[0], cy[0], third[5]]).toEqual(['bob', 'cy', 0]);
    expect(bob[5]).toBeCloseTo(5 / 30, 12);
    expect(cy[5]).toBeCloseTo(3 / 30, 12);
  });

  test('mutual pairs', async () => {
    expect(await ask('mentions mutual')).toEqual([['ann', 'bob', 3, 1]]);
  });

  test('an ego network reaches both ways, to a depth', async () => {
    expect(await ask('mentions ego', { of: '@CY' })).toEqual([
      ['bob', 'cy', 1],
      ['cy', 'dee', 1],
    ]);
    expect(await ask('mentions ego', { of: 'cy', depth: 2 })).toHaveLength(5);
  });

  test('a path follows the direction of mentions', async () => {
    expect(await ask('mentions path', { from: 'ann', to: 'dee' })).toEqual([
      ['ann', 'bob', 3],
      ['bob', 'cy', 1],
      ['cy', 'dee', 1],
    ]);
    expect(await collection().ask('mentions path', { from: 'dee', to: 'ann' })).toEqual({
      rows: [],
      warnings: ['There is no path of mentions from dee to ann. With --undirected, there is one.'],
    });
    expect(await ask('mentions path', { from: 'dee', to: 'ann', undirected: true })).toHaveLength(3);
  });

  test('an unknown user gets a suggestion', async () => {
    await expect(ask('mentions ego', { of: 'bobb' })).rejects.toThrow(
      'no user "bobb" in these tweets. Did you mean bob?',
    );
  });

  test('communities are named by their users and hashtags', async () => {
    const rows = await ask('mentions communities');
    expect(rows.map((row) => row.slice(0, 4))).toEqual([
      [1, 3, ['bob', 'ann', 'eve'], ['dogs', 'cats', 'fish']],
      [2, 2, ['cy', 'dee'], []],
      [3, 2, ['gus', 'fay'], ['fish']],
    ]);
  });

  test('hashtags count once in a tweet, in any case', async () => {
    expect(await ask('hashtags top')).toEqual([
      ['dogs', 4, 3],
      ['cats', 3, 1],
      ['fish', 2, 2],
    ]);
  });

  test('pairs of hashtags have their Jaccard index and NPMI', async () => {
    const [first, ...rest] = await ask('hashtags cooccur');
    expect(first.slice(0, 4)).toEqual(['cats', 'dogs', 2, 2 / 5]);
    expect(first[4]).toBeCloseTo(Math.log(2 / 8 / ((3 / 8) * (4 / 8))) / -Math.log(2 / 8), 12);
    expect(rest.map((row) => row.slice(0, 3))).toEqual([
      ['cats', 'fish', 1],
      ['dogs', 'fish', 1],
    ]);
    expect((await ask('hashtags cooccur', { with: '#Fish' })).map((row) => row.slice(0, 2).join())).toEqual([
      'cats,fish',
      'dogs,fish',
    ]);
  });

  test.each([
    [{ since: '2020-01-02', until: '2020-01-03T10:00' }, '3 4 5'],
    [{ until: '2020-01-02', tz: 'America/New_York' }, '1 2 3'],
    [{ lang: 'FR' }, '3'],
    [{ hashtag: ['#Fish', 'cats'] }, '1 2 3 7'],
    [{ author: ['@Ann', 'cy'], hashtag: 'dogs' }, '1 3'],
    [{ hashtag: 'dogs', retweets: false }, '1 3 4'],
  ])('the scope %j picks the tweets %s', async (scope, ids) => {
    expect((await ask('tweets', scope)).map(([id]) => id).join(' ')).toBe(ids);
  });

  test('a scope says how many tweets it cannot judge', async () => {
    expect((await collection().ask('summary', { lang: 'en' })).warnings).toEqual([
      'Left out of --lang: 1 tweet with no language.',
    ]);
  });

  test('an empty scope gives an empty answer', async () => {
    const scope = { hashtag: 'nothing' };
    for (const by of ['in', 'pagerank', 'betweenness', 'core'])
      expect(await ask('mentions top', { ...scope, by })).toEqual([]);
    for (const name of ['mentions mutual', 'mentions communities', 'hashtags cooccur', 'timeline', 'spikes']) {
      expect(await ask(name, scope)).toEqual([]);
    }
    expect(await ask('mentions stats', scope)).toEqual([Array(9).fill(0)]);
  });

  test('the library hands out Graphology graphs', async () => {
    const mentions = await collection().network('mentions');
    expect([mentions.type, mentions.order, mentions.size]).toEqual(['directed', 7, 6]);
    expect(mentions.getEdgeAttributes('ann', 'bob')).toMatchObject({
      weight: 3,
      reply: 1,
      mention: 2,
      last: '2020-01-02T00:00:00Z',
    });
    const whole = await collection().network('graph');
    // 8 tweets, 7 users and 3 hashtags; 8 POSTED, 10 MENTIONS and 9 TAGS.
    expect([whole.order, whole.size]).toEqual([18, 27]);
  });
});
