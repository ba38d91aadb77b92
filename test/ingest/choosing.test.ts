import { idAt, iso, linksOf, read } from './reading';

const TIMES = ['2021-03-04T17:05:06Z', '2021-03-25T08:30:00Z', '2021-04-02T09:00:00Z', '2021-04-09T10:00:00Z'];
const IDS = TIMES.map((time) => idAt(time));
const EARLIER = idAt('2021-01-01T00:00:00Z');
const cell = (value) => (/[",\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);

/** A CSV from its columns, each a list of values. */
function csv(columns) {
  const lists = Object.values<string[]>(columns);
  const rows = lists[0].map((_, row) => lists.map((values) => cell(values[row] ?? '')));
  return [Object.keys(columns), ...rows].map((row) => `${row.join()}\n`).join('');
}

const TEXTS = ['The tide is turning', 'Which way is it going', 'Out for now', 'And back by six'];
const HANDLES = ['ann', 'bob_2', 'cyd', 'ann'];
const SOUND = { id: IDS, created_at: TIMES, screen_name: HANDLES, text: TEXTS };
const readWith = (columns, options?) => read(csv({ ...SOUND, ...columns }), options);
const each = ({ tweets }, pick) => tweets.map(pick);
const authorsOf = (found) => each(found, ({ author }) => author?.handle ?? author?.id);
const idsOf = (found) => each(found, ({ id }) => id);
const NONE = [undefined, undefined, undefined, undefined];

describe('the id', () => {
  test.each([
    ['numbers the rows', ['4', '2', '9', '7']],
    ['repeats with the author', ['470112233', '185990011', '99887766', '470112233']],
    ['is older than the tweets', ['470112233', EARLIER, '99887766', '470112234']],
    ['is shared by different authors', [IDS[0], IDS[0], IDS[2], IDS[3]]],
  ])('is dropped if it %s', async (_, id) => expect(idsOf(await readWith({ id }))).toEqual(NONE));

  test('is kept if it is small but other rows refer to it', async () => {
    const found = await readWith({ id: ['1', '2', '3', '4'], in_response_to_tweet_id: ['', '1.0', '2.0', ''] });
    expect(each(found, ({ id, replyTo }) => `${id}<${replyTo}`)).toEqual(['1<undefined', '2<1', '3<2', '4<undefined']);
  });

  test("is dropped if it is the scraper's clock, which differs between copies", async () => {
    const content = `id,user,time,text\n1714627565778,ann,${TIMES[0]},hi there\n1714627599001,ann,${TIMES[0]},hi there\n`;
    expect(idsOf(await read(content))).toEqual([undefined, undefined]);
  });

  test('is found under any name by the times that it tells', async () => {
    expect(idsOf(await readWith({ id: ['1', '2', '3', '4'], nummer: IDS }))).toEqual(IDS);
  });

  test('may end in .0, unless a float has rounded them all', async () => {
    expect(idsOf(await readWith({ id: IDS.map((id) => `${id}.0`) }))).toEqual(IDS);
    const rounded = Array.from({ length: 12 }, (_, row) => `${idAt(TIMES[0], 4096 * row)}.0`);
    const { tweets, warnings } = await read(csv({ id: rounded, text: rounded.map((_, row) => `tweet ${row}`) }));
    expect([tweets[0].id, warnings]).toEqual([undefined, [expect.stringContaining('rounded')]]);
  });
});

describe('the time', () => {
  const later = TIMES.map(() => '2023-01-01T00:00:00Z');

  test('is the one that the ids agree with', async () => {
    const found = await readWith({ created_at: later, sent: TIMES });
    expect([each(found, ({ createdAt }) => iso(createdAt)), found.warnings]).toEqual([TIMES, []]);
  });

  test('is the one with the time of day, of two that give the same days', async () => {
    const found = await read(csv({ text: TEXTS, date: TIMES.map((time) => time.slice(0, 10)), sent: TIMES }));
    expect(each(found, ({ createdAt }) => iso(createdAt))).toEqual(TIMES);
  });

  test('is in doubt if the ids contradict it, and --column time=none goes by them', async () => {
    const columns = { created_at: later, text: TEXTS.map((text) => `${text} https://t.co/a`) };
    expect((await readWith(columns)).warnings).toEqual([expect.stringMatching(/"created_at".*2023.*time=none/)]);
    const found = await readWith(columns, { columns: { time: 'none' } });
    expect([each(found, ({ createdAt }) => iso(createdAt)), found.warnings]).toEqual([TIMES, []]);
  });
});

describe('the author', () => {
  const NAMES = ['Ann Lee', 'Bob', 'Cyd Moss', 'Ann Lee'];
  const links = HANDLES.map((handle, row) => `https://x.com/${handle}/status/${IDS[row]}`);
  const base = { id: IDS, created_at: TIMES, text: TEXTS };

  test.each([
    ['handles beside display names', { username: NAMES, original_author: HANDLES }],
    ['links beside display names', { user: NAMES, address: links }],
    ['handles beside a flag', { user: ['True', 'False', 'True', 'True'], poster: HANDLES }],
    ['handles with their @, under any name', { wer: HANDLES.map((handle) => `@${handle}`) }],
    ['handles after names', { user: HANDLES.map((handle, row) => `${NAMES[row]} (@${handle})`) }],
    [
      "Python's objects",
      { user: HANDLES.map((handle) => `User(username='${handle}', created=datetime.date(2009, 1, 2))`) },
    ],
  ])('is found from %s', async (_, columns) => {
    const found = await read(csv({ ...base, ...columns }));
    expect([authorsOf(found), found.warnings]).toEqual([HANDLES, []]);
  });

  test('"ids" that the texts write after an @ are handles', async () => {
    const found = await read(
      csv({ ...base, author_id: ['115712', 'shop', '115713', 'shop'], text: ['@shop help', '@115712 yes', 'a', 'b'] }),
    );
    expect(each(found, ({ author }) => author.handle)).toEqual(['115712', 'shop', '115713', 'shop']);
  });

  test('a word that a script put in every link is no author, and ids alone get a warning', async () => {
    const url = IDS.map((id) => `https://x.com/undefined/status/${id}`);
    const found = await read(
      csv({ ...base, url, user_id: ['71', '72', '73', '71'], text: ['hi @bob', 'b', 'c', 'd'] }),
    );
    expect(authorsOf(found)).toEqual(['71', '72', '73', '71']);
    expect(found.warnings).toEqual([expect.stringMatching(/"user_id" \("71"\).*may count as two/)]);
  });

  test('display names alone are used, with a warning', async () => {
    const found = await read(csv({ ...base, author: NAMES }));
    expect([authorsOf(found), found.warnings]).toEqual([
      NAMES,
      [expect.stringMatching(/"author" \("Ann Lee"\).*--column author=/)],
    ]);
  });

  test('a column that may be the author is named in a warning', async () => {
    const found = await read(csv({ ...base, wer: HANDLES }));
    expect([authorsOf(found), found.warnings]).toEqual([
      NONE,
      [expect.stringMatching(/"wer" \("ann"\).*--column author=/)],
    ]);
  });

  test('--posted-by names only the tweets that have no author', async () => {
    const options = { postedBy: '@dee' };
    expect(authorsOf(await readWith({ screen_name: ['ann', '', 'cyd', 'ann'] }, options))).toEqual([
      'ann',
      'dee',
      'cyd',
      'ann',
    ]);
    const found = await read(csv({ ...base, name: ['Dee Fox', 'Dee Fox', 'Dee Fox', 'Dee Fox'] }), options);
    expect([authorsOf(found), found.warnings]).toEqual([['dee', 'dee', 'dee', 'dee'], []]);
    await expect(readWith({}, { postedBy: 'Dee Fox' })).rejects.toThrow('--posted-by "Dee Fox" is not a handle');
  });
});

describe('the text', () => {
  const textsAfter = async (text) => each(await read(csv({ text, user: HANDLES })), (tweet) => tweet.text);

  test.each([
    ['codes', ['caf\\u00e9 #th\\xc3\\xa9', 'plain'], ['café #thé', 'plain']],
    ['UTF-8 read as Windows-1252', ['#cafÃ© nowâ€¦', 'plain'], ['#café now…', 'plain']],
    ["R's bytes", ['#caf<c3><a9> <U+0001F389>', '<ab>'], ['#café 🎉', '<ab>']],
    [
      'joined links',
      ['#tidepic.twitter.com/a', '#seahttps://b.org'],
      ['#tide pic.twitter.com/a', '#sea https://b.org'],
    ],
    ['spaced links', ['see https:// b.org/sto ry/1 …', 'plain'], ['see https://b.org/story/1 …', 'plain']],
    ['quotes', ["u'@dee a'", '"b"', "'c'", "'d'"], ['@dee a', 'b', 'c', 'd']],
    ['a lower-case RT', ['rt @dee: hello', 'plain'], ['RT @dee: hello', 'plain']],
    ['HTML', ['<p>one<br>#two</p>', '<p>three</p>'], ['one\n#two', 'three']],
  ])('has %s undone', async (_, written, meant) => expect(await textsAfter(written)).toEqual(meant));

  test.each([
    ['a backslash in a file with real line breaks', ['in C:\\new', 'two\nlines']],
    ['an @ that means "at"', ['lunch @ noon', 'drinks @ Joe’s']],
    ['a spaced # in a file with real hashtags', ['we are # one', 'my # is secret', '#tide']],
    ['accents', ['NÃO é “fácil”', 'déjà…']],
  ])('keeps %s', async (_, written) => expect(await textsAfter(written)).toEqual(written));

  test('is the copy that still has its handles and hashtags', async () => {
    const whole = TEXTS.map((text) => `@dee ${text} #sea`);
    const found = await readWith({ text: TEXTS.map((text) => text.toLowerCase()), unprocessed: whole });
    expect(each(found, ({ text }) => text)).toEqual(whole);
  });

  test("is a long tweet's whole one where there is one", async () => {
    const found = await readWith({ extended_tweet: ['', "{'full_text': 'Which way is it going, @dee?'}"] });
    expect(each(found, ({ text }) => text)).toEqual([TEXTS[0], 'Which way is it going, @dee?', TEXTS[2], TEXTS[3]]);
  });
});

describe('lists', () => {
  test.each([
    "['dee', 'eve']",
    "['dee' 'eve']",
    '{dee,eve}',
    'c("dee", "eve")',
    '@dee, @eve',
    "[{'screen_name': 'dee', 'indices': (0, 4)}, {u'screen_name': u'eve', 'verified': None}]",
    "[User(username='dee', displayname='Dee, (the) Fox'), User(username='eve', link=None)]",
    'structure(list(start = 3:4, username = c("dee", "eve")), class = "data.frame", row.names = 1:2)',
  ])('%s names two accounts', async (list) => {
    expect(linksOf((await readWith({ mentions: [list] })).tweets[0])).toEqual(['mention dee', 'mention eve']);
  });

  test('only valid handles and hashtags are taken', async () => {
    const { tweets } = await readWith({
      text: ['Hola a tod@s #Hipocresía #mar #cu…', 'b', 'c', 'd'],
      mentions: ['@s', "[{'screen_name': 'dee', 'na", '@ @', 'no mentions'],
      hashtags: ['#Hipocres #2021', 'No hashtags', '# #', '[]'],
    });
    expect(tweets.flatMap(linksOf)).toEqual([]);
    expect(tweets.flatMap(({ hashtags }) => hashtags)).toEqual(['Hipocresía', 'mar']);
  });

  test('display names under "mentions" are left out, with a warning', async () => {
    const rows = Array.from({ length: 5 }, (_, row) => `ann,hello @dee${row},Dee Fox\n`);
    const { tweets, warnings } = await read(`user,text,mentions\n${rows.join('')}`);
    expect([linksOf(tweets[0]), warnings]).toEqual([
      ['mention dee0'],
      [expect.stringContaining('"mentions" ("Dee Fox")')],
    ]);
  });

  test.each([
    ['urls', "['https://a.org/x,y', 'https://b.org']"],
    ['expanded_urls', `https://a.org/x,y,https://b.org,https://twitter.com/ann/status/${IDS[0]}/photo/1`],
    ['urls_expanded_url', 'https://a.org/x,y https://b.org'],
    [
      'entities',
      '{"urls": [{"url": "https://t.co/a", "expanded_url": "https://a.org/x,y"}, {"url": "https://b.org"}]}',
    ],
  ])('web links come from %s', async (name, list) => {
    expect((await readWith({ [name]: [list] })).tweets[0].urls).toEqual(['https://a.org/x,y', 'https://b.org']);
  });

  test("a tweet's own link and its media are no web links", async () => {
    const found = await readWith({
      url: IDS.map((id) => `https://x.com/i/status/${id}`),
      media_url: ['https://a.org/1.jpg'],
    });
    expect(each(found, ({ urls }) => urls)).toEqual(NONE);
  });
});

describe('other tweets', () => {
  const link = `https://twitter.com/dee/status/${EARLIER}`;
  const object = `{'id': ${EARLIER}, 'text': 'The tide is turning', 'user': {'screen_name': 'dee'}}`;

  test.each([
    ['replyTo', ['reply dee'], { parent_id: [EARLIER], parent_author: ['dee'] }],
    [
      'replyTo',
      ['reply dee', 'mention dee', 'mention eve'],
      { inReplyToTweetId: [EARLIER], replying_to: ["['@dee', '@eve']"] },
    ],
    ['retweetOf', ['retweet dee'], { 'Retweet of': [link] }],
    ['retweetOf', ['retweet dee'], { retweeted_status: [object] }],
    ['quoteOf', ['quote dee'], { quotedTweet: [link] }],
    [
      'replyTo',
      ['reply 77'],
      { referenced_tweets: [`[<ReferencedTweet id=${EARLIER} type=replied_to>]`], in_reply_to_user_id: ['77'] },
    ],
    [
      'quoteOf',
      ['quote 77'],
      { sourcetweet_type: ['quoted'], sourcetweet_id: [EARLIER], sourcetweet_author_id: ['77'] },
    ],
    ['retweetOf', ['retweet dee'], { tweet_type: ['retweet', 'original'], parent_id: [EARLIER], parent_user: ['dee'] }],
  ])('%s and %j come from %j', async (field, links, columns) => {
    const { tweets, warnings } = await readWith(columns);
    expect([tweets[0][field], linksOf(tweets[0]), linksOf(tweets[1]), warnings]).toEqual([EARLIER, links, [], []]);
  });

  test.each([
    ['counts', { retweet: ['0', '1', '12', '1'], quote: ['3', '0', '0', '1'] }],
    ['flags', { retweeted: ['True', 'False', 'False', 'False'], quoted: ['False', 'False', 'False', 'False'] }],
    ["the tweet's own id and author", { retweet_id: IDS, retweet_user: HANDLES }],
    ['placeholders', { in_reply_to_screen_name: ['False', '0', '-1', 'None'], retweeted_id: ['0', '0', '-1', '0'] }],
  ])('%s make no link', async (_, columns) => {
    const { tweets } = await readWith(columns);
    expect([tweets.flatMap(linksOf), tweets.map(({ retweetOf }) => retweetOf)]).toEqual([[], NONE]);
  });

  test('an unused column of accounts is named in one warning, unless the texts have them', async () => {
    const { warnings } = await readWith({ liked_by: ['cyd', 'ann', '', 'bob_2'], seen_by: ['@eve', '@dee'] });
    expect(warnings).toEqual([expect.stringMatching(/"liked_by" \("cyd"\).*--column mentions=liked_by/)]);
    const text = ['hi @cyd', 'hi @ann', 'c', 'd'];
    expect((await readWith({ text, airline: ['cyd', 'ann'] })).warnings).toEqual([]);
  });
});

test('language and position are found under other names', async () => {
  const { tweets } = await readWith({ idioma: ['es', 'es', 'en', 'ca'], gps_point: ['52.37, 4.9'] });
  expect(tweets[0]).toMatchObject({ lang: 'es', position: { lat: 52.37, lon: 4.9 } });
});

describe('damaged rows', () => {
  test.each(['ï»¿', 'Ôªø', 'ï..', 'X.U.FEFF.'])('a byte-order mark written as %s hides no name', async (mark) => {
    expect(authorsOf(await read(`${mark}user,text\nann,hello there\n`))).toEqual(['ann']);
  });

  test.each(['Is it "rain", or "shine", then?', '"Quoted," he said', 'A 12" record', 'It ends with 12"'])(
    'undoubled quotes in %s are kept',
    async (text) => {
      const found = await read(`user,text,place\nann,"one","Oak, North"\nbob,"${text}","Elm"\ncyd,"three",""\n`);
      expect([each(found, (tweet) => tweet.text), found.warnings]).toEqual([['one', text, 'three'], []]);
    },
  );

  test('an unquoted text is joined again where that puts the time back in its column', async () => {
    const found = await read(
      `user,text,time\nann,one,${TIMES[0]}\nbob,two, three, @ann,${TIMES[1]}\ncyd,four,${TIMES[2]}\n`,
    );
    expect([each(found, ({ text }) => text), found.warnings]).toEqual([['one', 'two, three, @ann', 'four'], []]);
  });
});
