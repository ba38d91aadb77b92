import { folderOf, jsonLines, read, readPaths } from './reading';

const [SHORT, LONG, UNWOUND] = ['https://t.co/a', 'https://bit.ly/a', 'https://news.example/a'];
const user = { id_str: '1', screen_name: 'ann' };
const v1 = (urls, more?) => ({ id_str: '10', text: SHORT, user, entities: { urls }, ...more });
const v2 = (more) => ({ data: { id: '10', text: SHORT, author_id: '1', ...more }, includes: {} });
const link = { url: SHORT, expanded_url: LONG };
const skeet = (record) => ({ uri: 'at://did:plc:a/app.bsky.feed.post/1', record: { text: 'hi', ...record } });
const ann = { id: '1', acct: 'ann', url: 'https://home.example/@ann' };
const bob = { id: '2', acct: 'bob@far.example', url: 'https://far.example/@bob' };
const toot = (more) => ({ id: '5', uri: 'https://home.example/5', content: '<p>hi</p>', account: ann, ...more });

test.each([
  ['v1.1', v1([link]), [LONG]],
  ['v1.1 with an unwound link', v1([{ ...link, unwound: { url: UNWOUND } }]), [UNWOUND]],
  ['v1.1 with no list', v1(undefined), undefined],
  ['an extended tweet', v1([], { extended_tweet: { full_text: SHORT, entities: { urls: [link] } } }), [LONG]],
  ['a tweet cut short', v1([{ expanded_url: 'https://twitter.com/i/web/status/10' }]), []],
  ['a retweet', v1([], { retweeted_status: v1([link], { id_str: '9' }) }), [LONG]],
  [
    'a quote that also links to another tweet',
    v1(['https://x.com/bob/status/9?s=20', 'https://x.com/bob/status/8'], { quoted_status_id_str: '9' }),
    ['https://x.com/bob/status/8'],
  ],
  ['v2', v2({ entities: { urls: [{ ...link, unwound_url: UNWOUND }] } }), [UNWOUND]],
  ['a picture in v2', v2({ entities: { urls: [{ expanded_url: 'https://twitter.com/ann/status/3/photo/1' }] } }), []],
  ['a long post', v2({ entities: { urls: [] }, note_tweet: { text: SHORT, entities: { urls: [link] } } }), [LONG]],
  ['GraphQL', { rest_id: '10', legacy: { full_text: SHORT, entities: { urls: [link] } } }, [LONG]],
  [
    'Gnip',
    {
      id: 'tag:10',
      actor: { preferredUsername: 'ann' },
      body: SHORT,
      postedTime: '2021-03-04T17:05:06Z',
      twitter_entities: { urls: [link] },
      gnip: { urls: [{ url: SHORT, expanded_url: UNWOUND }] },
    },
    [UNWOUND],
  ],
  ['snscrape', { _type: 't', date: '', content: 'hi', user: { username: 'ann' }, links: [{ url: LONG }] }, [LONG]],
  ['older snscrape', { _type: 't', date: '', content: 'hi', user: { username: 'ann' }, outlinks: [LONG] }, [LONG]],
  [
    'Bluesky',
    skeet({
      embed: { media: { external: { uri: UNWOUND } } },
      facets: [{ features: [{ $type: 'app.bsky.richtext.facet#link', uri: LONG }] }],
    }),
    [UNWOUND, LONG],
  ],
  [
    'Mastodon',
    toot({
      content: `<a href="${bob.url}" class="u-url mention">@bob</a> <a href="${LONG}?a=1&amp;b=2"><span>bit.ly</span></a>`,
    }),
    [`${LONG}?a=1&b=2`],
  ],
  ["Mastodon's card", toot({ card: { url: LONG } }), [LONG]],
])('finds the web links of %s', async (_, record, urls) => {
  const { tweets } = await read(jsonLines(record));
  expect(tweets.map((tweet) => tweet.urls)).toEqual([urls]);
});

describe("Mastodon's replies", () => {
  const parent = toot({ id: '4', uri: 'https://far.example/statuses/77', account: bob });
  const reply = toot({ in_reply_to_id: '4', in_reply_to_account_id: '2', mentions: [bob] });

  test.each([
    ['before', { 'a.jsonl': jsonLines(parent, reply) }],
    ['after', { 'a.jsonl': jsonLines(reply, parent) }],
    ['in a later file', { 'a.jsonl': jsonLines(reply), 'b.jsonl': jsonLines(parent) }],
  ])('join a status that comes %s', async (_, files) => {
    const { tweets } = await readPaths(folderOf(files));
    expect(tweets).toHaveLength(2);
    expect(tweets.find(({ id }) => id === reply.uri).replyTo).toBe(parent.uri);
  });

  test("name a local account's status that was not read", async () => {
    const { tweets } = await read(jsonLines(toot({ in_reply_to_id: '3', in_reply_to_account_id: '1' })));
    expect(tweets[0].replyTo).toBe('https://home.example/users/ann/statuses/3');
  });
});
