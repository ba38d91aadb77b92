import { gzipSync } from 'node:zlib';
import { encode } from 'iconv-lite';
import { idAt, iso, linksOf, read } from './reading';

const TIMES = ['2021-03-04T17:05:06Z', '2021-03-25T08:30:00Z'];
const CLEAN = [
  ['ann', TIMES[0], 'Café & "cake", @bob #Tea', 51.5, -0.25],
  ['bob', TIMES[1], 'RT @ann: it’s fine', undefined, undefined],
];
const brief = ({ tweets }) =>
  tweets.map(({ author, createdAt, text, position }) => [
    author?.handle,
    iso(createdAt),
    text,
    position?.lat,
    position?.lon,
  ]);

function table({
  header = ['user', 'created_at', 'text', 'lat', 'lon'],
  times = TIMES,
  place = ['51.5', '-0.25'],
  none = '',
  by = ',',
  end = '\n',
} = {}) {
  const rows = [
    header,
    ['ann', times[0], CLEAN[0][2], ...place],
    ['bob', times[1], CLEAN[1][2], ...place.map(() => none)],
  ];
  const cell = (text) => (text.includes(by) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text);
  return rows.map((row) => row.map(cell).join(by) + end).join('');
}
const point = (name, cell) => table({ header: ['user', 'created_at', 'text', name], place: [cell] });

test.each([
  ['plain UTF-8', table()],
  ['a byte-order mark', `\ufeff${table()}`],
  ['UTF-16', encode(table({ by: '\t' }), 'utf-16le', { addBOM: true })],
  ['UTF-16, big end first and unmarked', encode(table(), 'utf-16be')],
  ['Windows-1252', encode(table(), 'windows-1252')],
  ['gzip', gzipSync(table())],
  ['CRLF', table({ end: '\r\n' })],
  ['bare CR', table({ end: '\r' })],
  ['semicolons and decimal commas', table({ by: ';', place: ['51,5', '-0,25'] })],
  ['a title', `My export\n\n${table()}`],
  ['a sep= line', `sep=;\n${table({ by: ';' })}`],
  ['empty rows', table({ end: '\n,,,,\n\n' })],
  ['NA', table({ none: 'NA' })],
  ['null', table({ none: 'null' })],
  ['HTML entities', table().replace('&', '&amp;')],
  ['names in another style', table({ header: ['Screen Name', 'Created-At', 'fullText', 'LATITUDE', 'Longitude'] })],
  ["a city observatory's names", table({ header: ['screen_name', 'timestamp', 'value', 'y', 'x5'] })],
  ["Twitter's dates", table({ times: ['Thu Mar 04 17:05:06 +0000 2021', 'Thu Mar 25 08:30:00 +0000 2021'] })],
  ['epoch seconds', table({ times: ['1614877506', '1616661000'] })],
  ['epoch milliseconds', table({ times: ['1614877506000', '1616661000000'] })],
  ['Excel serials', table({ times: ['44259.7118750', '44280.3541667'] })],
  ['zone names', table({ times: ['Thu Mar 04 11:05:06 CST 2021', '2021-03-25 09:30:00 Europe/Paris'] })],
  ['offsets', table({ times: ['2021-03-04 09:05:06 -0800', '2021-03-25T14:00:00+05:30'] })],
  ['day first', table({ times: ['04/03/2021 17:05:06', '25/03/2021 08:30'] })],
  ['month first', table({ times: ['3/4/21 5:05:06 PM', '3/25/21 8:30 AM'] })],
  ['"lat, lon"', point('position', '51.5, -0.25')],
  ['a JSON point', point('coordinates', '{"type": "Point", "coordinates": [-0.25, 51.5]}')],
  ['a Python point', point('geo', "{u'type': u'Point', u'coordinates': [51.5, -0.25]}")],
])('%s gives the clean answer', async (_, content) => {
  expect(brief(await read(content))).toEqual(CLEAN);
});

test('an order that nothing settles asks for --date-order', async () => {
  const text = table({ times: ['04/03/2021 17:05', '05/03/2021 08:30'] });
  await expect(read(text)).rejects.toThrow(/line 2.*--date-order/);
  expect(brief(await read(text, { dateOrder: 'mdy' }))[0][1]).toBe('2021-04-03T17:05:00Z');
});

test('ids reveal the order and the zone', async () => {
  const found = await read(`id,date,text\n${idAt(TIMES[0])},04/03/2021 12:05,hello\n`);
  expect([brief(found)[0][1], found.warnings]).toEqual(['2021-03-04T17:05:00Z', []]);
});

test('columns are checked against their content', async () => {
  const id = idAt(TIMES[0]);
  const { tweets } = await read(
    `id,user_created,link,tweet\n1,2009-01-01 10:00:00,https://x.com/ann/status/${id},hi there\n`,
  );
  expect(tweets).toMatchObject([{ id, createdAt: Date.parse(TIMES[0]), author: { handle: 'ann' } }]);
});

test('--column overrides, and a refusal names it', async () => {
  await expect(read('a,b\nfirst,second\n')).rejects.toThrow('--column text=');
  expect((await read('a,b\nfirst,second\n', { columns: { text: 'b' } })).tweets).toMatchObject([{ text: 'second' }]);
});

test('rounded ids are reported, and dropped so that they merge nothing', async () => {
  const { tweets, warnings } = await read('id,user,text\n1.36752E+18,ann,one\n1.36752E+18,bob,two\n');
  expect(tweets.map(({ id }) => id)).toEqual([undefined, undefined]);
  expect(warnings).toEqual([expect.stringContaining('rounded')]);
});

test('a list of ids gives the times', async () => {
  const { tweets } = await read(TIMES.map((time) => idAt(time)).join('\n'));
  expect(tweets.map(({ createdAt }) => iso(createdAt))).toEqual(TIMES);
});

test('five unquoted fields, with stray quotes and damaged rows', async () => {
  const row = (user, text, time = 'Thu Sep 26 10:13:00 CDT 2013') => `${user}\t${text}\ten\t${time}\tnull\n`;
  const { tweets, report } = await read(
    `${row('ann', '"so it begins @bob')}${row('bob', 'and ends" here')}cyd\n${row('dee', 'cut off now', 'Thu Sep 26 10:')}${row('eve', '@ann yes it does')}`,
  );
  expect(tweets.map(({ text }) => text)).toEqual([
    '"so it begins @bob',
    'and ends" here',
    'cut off now',
    '@ann yes it does',
  ]);
  expect(iso(tweets[0].createdAt)).toBe('2013-09-26T15:13:00Z');
  expect(linksOf(tweets[3])).toContain('reply ann');
  expect(report.skipped).toBe(1);
});

describe("other tools' headers", () => {
  const id = idAt(TIMES[0]);
  const url = `https://twitter.com/ann/status/${id}`;
  test.each([
    [
      'X analytics',
      `Tweet id,Tweet permalink,Tweet text,time,impressions\n${id},${url},hi @bob,2021-03-04 17:05 +0000,9`,
    ],
    [
      'twitteR',
      `"","text","favorited","replyToSN","created","id","screenName"\n"1","hi @bob",FALSE,NA,2021-03-04 17:05:06,"${id}","ann"`,
    ],
    [
      'GetOldTweets',
      `username;date;retweets;favorites;text;geo;mentions;hashtags;id;permalink\nann;2021-03-04 18:05;0;0;"hi @bob";;@bob;;"${id}";${url}`,
    ],
    [
      'Scweet',
      `UserScreenName,UserName,Timestamp,Text,Embedded_text,Tweet URL\nAnn Lee,@ann,${TIMES[0]},hi @bob,,${url}`,
    ],
    [
      '4CAT',
      `id,thread_id,timestamp,unix_timestamp,body,author,author_fullname\n${id},${id},2021-03-04 17:05:06,1614877506,hi @bob,ann,Ann Lee`,
    ],
    [
      'DMI-TCAT',
      `id,time,created_at,from_user_name,text,from_user_realname\n${id},1614877506,2021-03-04 17:05:06,ann,hi @bob,Ann Lee`,
    ],
    ['Apify', `author/name,author/userName,createdAt,id,text\nAnn,ann,Thu Mar 04 17:05:06 +0000 2021,${id},hi @bob`],
    [
      'NodeXL',
      `Vertex 1,Vertex 2,Relationship,Tweet,Tweet Date (UTC),Imported ID\nann,bob,Mentions,hi @bob,2021-03-04 17:05:06,${id}`,
    ],
    [
      'Netlytic',
      `id,guid,link,author,title,description,pubdate\n1,${url},${url},ann,hi @bob,hi @bob,2021-03-04 12:05:06`,
    ],
    ['Meltwater', `Date,Headline,URL,Hit Sentence,Influencer\n04-Mar-2021 05:05PM,,${url},hi @bob,@ann`],
    [
      "Twitter's election data",
      `tweetid,userid,user_screen_name,tweet_text,tweet_time\n${id},77,ann,hi @bob,2021-03-04 17:05`,
    ],
    [
      'flattened v1.1',
      `created_at,id,text,user.id,user.name,user.screen_name,user.created_at\n${TIMES[0]},${id},hi @bob,77,Ann,ann,2009-01-01`,
    ],
  ])('%s', async (_, text) => {
    const { tweets } = await read(text);
    expect(tweets).toMatchObject([{ id, text: 'hi @bob', author: { handle: 'ann' } }]);
    expect([iso(tweets[0].createdAt).slice(0, 16), linksOf(tweets[0])]).toEqual(['2021-03-04T17:05', ['mention bob']]);
  });
});

test("a table of Bluesky posts keeps clear of Twitter's handles", async () => {
  const { tweets } = await read(
    'uri,author_handle,text\nat://did:plc:a/app.bsky.feed.post/1,ann.bsky.social,@bob.bsky.social hi @cyd.example.org.\n',
  );
  expect(tweets[0].id).toBe('at://did:plc:a/app.bsky.feed.post/1');
  expect(linksOf(tweets[0])).toEqual(['mention bob.bsky.social', 'mention cyd.example.org']);
});

test('a total under the table is no tweet, and a position that cannot be read is reported', async () => {
  const { tweets, warnings } = await read(
    'id,text,lat,lon,likes\n1,one,51.5,0.25,2\n2,two,51.5,(0.25),3\nTotal,,,,5\n',
  );
  expect(tweets).toHaveLength(2);
  expect(warnings).toEqual([expect.stringMatching(/line 3.*position/), expect.stringMatching(/skipped.*line 4/)]);
});
