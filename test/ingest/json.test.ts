import { createRecordReader, idAt, iso, jsonLines, linksOf, read } from './reading';

const TIME = '2021-03-04T17:05:06Z';
const ID = idAt(TIME);
const TEXT = 'hi @bob #Tea';
const entities = { hashtags: [{ text: 'Tea' }], user_mentions: [{ screen_name: 'bob', id_str: '2' }] };
const V1 = {
  id_str: ID,
  created_at: 'Thu Mar 04 17:05:06 +0000 2021',
  full_text: TEXT,
  user: { id_str: '1', screen_name: 'ann' },
  entities,
};
const V2 = { id: ID, text: TEXT, created_at: TIME, author_id: '1' };
const users = [{ id: '1', username: 'ann', name: 'Ann' }];
const { user: _, ...legacy } = V1;
const GRAPHQL = {
  rest_id: ID,
  legacy,
  core: { user_results: { result: { rest_id: '1', core: { screen_name: 'ann' } } } },
};
const OWN = { tweet_id: ID, tweet: TEXT, date: TIME, username: 'ann' };
const entry = { content: { itemContent: { tweet_results: { result: { tweet: GRAPHQL } } } } };

test.each([
  ['v1.1', V1],
  ['a v1.1 search', { statuses: [V1] }],
  ['a v2 page', { data: [V2], includes: { users } }],
  ['a v2 stream line', { data: V2, includes: { users } }],
  ['flattened v2', { ...V2, author: users[0] }],
  ["a script's own v2 envelope", { tweets: [V2], users }],
  ['snscrape', { _type: 'Tweet', id: 'BARE', date: TIME, rawContent: TEXT, user: { id: 1, username: 'ann' } }],
  [
    'a scraping service',
    { id: ID, text: TEXT, createdAt: V1.created_at, author: { userName: 'ann' }, retweetCount: 0, entities },
  ],
  ['Zeeschuimer', { item_id: ID, source_platform: 'twitter.com', data: GRAPHQL, id: 4 }],
  [
    'a GraphQL response',
    { data: { timeline: { instructions: [{ entries: [entry, { content: { cursorType: 'Top' } }] }] } } },
  ],
  [
    'the old web search',
    { globalObjects: { tweets: { [ID]: { ...legacy, user_id_str: '1' } }, users: { 1: V1.user } } },
  ],
  [
    'Gnip',
    { id: `tag:search.twitter.com,2005:${ID}`, postedTime: TIME, body: TEXT, actor: { preferredUsername: 'ann' } },
  ],
  ["a database's wrapper", { _index: 'x', _source: V1 }],
  ['JSON encoded twice', JSON.stringify(V1)],
  ['JSON in a field', { id: 5, time: 1, message: JSON.stringify({ created_at: '', ...V1 }) }],
  ['own records', OWN],
  ['own records, nested', { results: [{ id: 'BARE', body: TEXT, created: { $date: TIME }, user: { handle: 'ann' } }] }],
  ['pandas by column', Object.fromEntries(Object.entries(OWN).map(([key, value]) => [key, { 0: value }]))],
  ['pandas split', { columns: Object.keys(OWN), index: [0], data: [Object.values(OWN)] }],
])('reads %s, as a line, indented and in an array', async (_, record) => {
  for (const text of [jsonLines(record), JSON.stringify(record, null, 2), JSON.stringify([record])]) {
    const { tweets, warnings } = await read(text.replace('"BARE"', ID));
    expect(tweets).toMatchObject([
      { id: ID, text: TEXT, createdAt: Date.parse(TIME), author: { handle: 'ann' }, hashtags: ['Tea'] },
    ]);
    expect([linksOf(tweets[0]), warnings]).toEqual([['mention bob'], []]);
  }
});

test.each([
  ['referenced_tweets', 'retweeted', 'note_tweet', 'tweets', 'retweet_count'],
  ['referenced_posts', 'reposted', 'note_post', 'posts', 'repost_count'],
])('v2 with %s', async (references, type, note, included, count) => {
  const original = { id: '9', author_id: '2', text: 'short…', [note]: { text: 'long #Whole @cyd' } };
  const repost = { ...V2, text: 'RT @bob: short…', [references]: [{ type, id: '9' }], public_metrics: { [count]: 3 } };
  const { tweets, posts } = await read(jsonLines({ data: [repost], includes: { users, [included]: [original] } }));
  expect(tweets).toMatchObject([{ retweetOf: '9', retweets: 3, hashtags: ['Whole'] }]);
  expect([posts.length, linksOf(tweets[0])]).toEqual([2, ['retweet bob', 'relayed cyd']]);
});

test('a key that first appears late is still read', async () => {
  const { tweets } = await read(jsonLines(...Array(1100).fill(OWN), { ...OWN, lat: 1.5, lon: 2.5 }));
  expect([tweets.length, tweets.at(-1).position]).toEqual([1101, { lat: 1.5, lon: 2.5 }]);
});

describe('Bluesky', () => {
  const uri = (did, kind, key) => `at://did:plc:${did}/app.bsky.feed.${kind}/${key}`;
  const event = (kind, operation, record?) => ({
    did: 'did:plc:a',
    time_us: 1614877506e6,
    kind: 'commit',
    commit: { operation, collection: `app.bsky.feed.${kind}`, rkey: 'k', record },
  });
  const facets = [
    {
      index: { byteStart: 5, byteEnd: 21 },
      features: [{ $type: 'app.bsky.richtext.facet#mention', did: 'did:plc:b' }],
    },
    { index: {}, features: [{ $type: 'app.bsky.richtext.facet#tag', tag: 'Tea' }] },
  ];
  const record = {
    text: '🙂 @bob.bsky.social #Tea',
    createdAt: TIME,
    langs: ['en-GB'],
    facets,
    reply: { parent: { uri: uri('c', 'post', 1) } },
    embed: { record: { uri: uri('d', 'post', 2) } },
  };

  test('events, one parsed record at a time', () => {
    const next = createRecordReader('live');
    const [post] = next(event('post', 'create', record)).posts;
    expect(post).toMatchObject({
      id: uri('a', 'post', 'k'),
      hashtags: ['Tea'],
      lang: 'en',
      quoteOf: uri('d', 'post', 2),
    });
    expect(linksOf(post)).toEqual(['reply did:plc:c', 'quote did:plc:d', 'mention did:plc:b']);
    const [repost] = next(event('repost', 'create', { subject: { uri: uri('c', 'post', 1) } })).posts;
    expect([iso(repost.createdAt), linksOf(repost)]).toEqual([TIME, ['retweet did:plc:c']]);
    expect(next(event('post', 'delete')).posts).toMatchObject([{ id: post.id, deleted: true }]);
    expect(next(event('like', 'create', {})).report).toMatchObject({ posts: 2, notices: 2, skipped: 0 });
  });

  test('a feed, in which a repost counts and its original is context', async () => {
    const post = {
      uri: uri('a', 'post', 1),
      author: { did: 'did:plc:a', handle: 'ann.example.org' },
      record,
      likeCount: 4,
    };
    const { tweets, posts } = await read(
      jsonLines({ feed: [{ post, reason: { by: { did: 'did:plc:e' }, indexedAt: TIME } }] }),
    );
    expect(posts[0]).toMatchObject({ collected: false, likes: 4 });
    expect(tweets.map(linksOf)).toEqual([['retweet ann.example.org', 'relayed did:plc:b']]);
  });

  test('facets that overlap count once, and their text gives no handle', async () => {
    const mention = (byteStart, byteEnd, ...names) => ({
      index: { byteStart, byteEnd },
      features: names.map((name) => ({ $type: 'app.bsky.richtext.facet#mention', did: `did:plc:${name}` })),
    });
    const facets = [mention(9, 11, 'e', 'f'), mention(0, 9, 'b'), mention(0, 9, 'c'), mention(8, 10, 'd')];
    const { tweets } = await read(jsonLines(event('post', 'create', { text: '@bsky.app@x', facets })));
    expect(tweets.map(linksOf)).toEqual([['mention did:plc:b', 'mention did:plc:e']]);
  });

  test("a handle in the text is never taken for one of Twitter's", async () => {
    const { tweets } = await read(
      jsonLines(
        event('post', 'create', { text: '@bob hi', reply: record.reply }),
        event('post', 'create', { text: 'RT @bob hi' }),
      ),
    );
    expect(tweets.map(linksOf)).toEqual([['reply did:plc:c'], []]);
  });
});

test('Mastodon statuses go by their address, and accounts by name and server', async () => {
  const account = (id, acct) => ({ id, acct, url: `https://one.example/@${acct}` });
  const content = '<p><a href="x">@<span>bob</span></a> a &lt;b&gt;</p><p>c</p>';
  const status = {
    id: '5',
    uri: 'https://one.example/5',
    created_at: TIME,
    content,
    account: account('1', 'ann'),
    tags: [{ name: 'tea' }],
    mentions: [account('2', 'bob@two.example')],
    in_reply_to_account_id: '2',
  };
  const { tweets } = await read(
    JSON.stringify([status, { id: '6', content: '', account: account('3', 'cyd'), reblog: status }]),
  );
  expect(tweets[0]).toMatchObject({ id: status.uri, text: '@bob a <b>\n\nc', hashtags: ['tea'] });
  expect(tweets.map(linksOf)).toEqual([
    ['reply bob@two.example', 'mention bob@two.example'],
    ['retweet ann@one.example', 'relayed bob@two.example'],
  ]);
});
