import { idAt, iso, jsonLines, linksOf, read } from './reading';

const cell = (value: string): string => `"${value.replaceAll('"', '""')}"`;
const csv = (...rows: string[][]): string => rows.map((row) => `${row.map(cell).join()}\n`).join('');

describe('line breaks that were deleted', () => {
  const joined = 'High tide#Harbour@ferry_co see herehttps://t.co/abcdefghij@pilots, amig@s of ann@example.org';

  test('do not hide handles and hashtags', async () => {
    const { tweets } = await read(csv(['user', 'text'], ['ann', joined], ['bob', 'Low tide']));
    expect(linksOf(tweets[0])).toEqual(['mention ferry_co', 'mention pilots']);
    expect(tweets[0].hashtags).toEqual(['Harbour']);
  });

  test('are not assumed in a file that has line breaks', async () => {
    const { tweets } = await read(csv(['user', 'text'], ['ann', joined], ['bob', 'Low\ntide']));
    expect(tweets[0].text).toBe(joined);
  });
});

test('a tweet copied from the page whole gives its author and loses its byline', async () => {
  const { tweets } = await read(
    csv(
      ['tweet', 'likes'],
      ['Pinned\nAnn Lee\n@ann\n·\nAug 6\nOff to sea with \n@bob', '3'],
      ['Bob\n@bob\n·\n2h\nReplying to \n@ann\nFair winds', '1'],
    ),
  );
  expect(tweets.map(({ author }) => author.handle)).toEqual(['ann', 'bob']);
  expect(tweets.map(linksOf)).toEqual([['mention bob'], ['reply ann', 'mention ann']]);
});

describe('retweets that have the text of the original', () => {
  const retweet = (user: string, mentions: string[]) => ({ user, text: 'Sail with @cyd', is_retweet: true, mentions });
  const retweetsListing = (mentions: string[]): string =>
    jsonLines(...['ann', 'bob', 'dee'].map((user) => retweet(user, mentions)));

  test('are of the account that their mentions start with', async () => {
    const { tweets } = await read(retweetsListing(['eve', 'cyd']));
    expect(linksOf(tweets[0])).toEqual(['retweet eve', 'relayed cyd']);
  });

  test("are of no known account if the mentions are the original's", async () => {
    const { tweets } = await read(retweetsListing(['cyd']));
    expect(linksOf(tweets[0])).toEqual(['relayed cyd']);
  });
});

test('ids reveal the zone of times whose seconds were set to 00', async () => {
  const { tweets, warnings } = await read(
    csv(
      ['id', 'date', 'user', 'text'],
      [idAt('2021-03-04T17:05:46Z'), '2021-03-04 09:05:00', 'ann', 'The tide is turning'],
      [idAt('2021-03-05T10:30:29Z'), '2021-03-05 02:30:00', 'bob', 'And back by six'],
    ),
  );
  expect(tweets.map(({ createdAt }) => iso(createdAt))).toEqual(['2021-03-04T17:05:00Z', '2021-03-05T10:30:00Z']);
  expect(warnings).toEqual([]);
});

test.each(['', 'https://nitter.example.org'])('a link that starts with "%s" names the author', async (host) => {
  const link = `${host}/ann/status/${idAt('2021-03-04T17:05:46Z')}`;
  const { tweets, warnings } = await read(csv(['href', 'user', 'text'], [link, 'Ann Lee', 'The tide is turning']));
  expect(tweets[0].author.handle).toBe('ann');
  expect(warnings).toEqual([]);
});

describe('two retweets with no author and no time', () => {
  const ids = [1, 2].map((serial) => idAt('2021-03-04T17:05:46Z', serial));
  const tableWith = (name: string): string => csv([name, 'text'], ...ids.map((id) => [id, 'RT @ann: High tide']));

  test('are told apart by ids under an unusual name, with a warning', async () => {
    const { tweets, warnings } = await read(tableWith('textID'));
    expect(tweets.map(({ id }) => id)).toEqual(ids);
    expect(warnings).toEqual([expect.stringContaining('took the column "textID"')]);
  });

  test('are said to count as one if no id is their own', async () => {
    const { warnings } = await read(tableWith('media_id'));
    expect(warnings).toEqual([expect.stringContaining('rows with the same text count as one tweet')]);
  });
});

describe('a quoted tweet that is printed whole', () => {
  const [quoted, id] = ['2021-03-01T10:00:00Z', '2021-03-04T17:05:46Z'].map((time) => idAt(time));
  const tableWith = (printed: string): string =>
    csv(['id', 'user', 'text', 'Quoted Tweet'], [id, 'ann', 'Look at this', printed]);

  test('is read though its values have no quotes', async () => {
    const author = "User(id=77, username=bob, name=Bob O'Day (he/him), verified=True)";
    const { tweets } = await read(tableWith(`Tweet(id=${quoted}, author=${author}, on=2021-03-01 10:00:00+00:00)`));
    expect(tweets[0].quoteOf).toBe(quoted);
    expect(linksOf(tweets[0])).toEqual(['quote bob']);
  });

  test('is reported if it cannot be read', async () => {
    const { warnings } = await read(tableWith(`{'id': ${quoted}, 'user': {'screen_na`));
    expect(warnings).toEqual([expect.stringContaining('looks like other tweets, but could not be read')]);
  });
});

describe('links to tweets', () => {
  const id = idAt('2021-03-04T17:05:46Z');
  const link = `https://x.com/ann/status/${id}`;

  test.each([
    ['in a JSON list', JSON.stringify([link])],
    ['under names in the plural', csv(['post_urls', 'post_texts'], [link, 'The tide is turning'])],
  ])('give the id and the author %s', async (_, content) => {
    const { tweets, warnings } = await read(content);
    expect(tweets).toMatchObject([{ id, author: { handle: 'ann' } }]);
    expect(warnings).toEqual([]);
  });
});

test('a party is no author, though the texts mention it', async () => {
  const rows = [
    ['Green', 'Ask @Labour about it'],
    ['Labour', 'Ask @Green about it'],
  ];
  const { tweets } = await read(csv(['party', 'text'], ...rows));
  expect(tweets.map(({ author }) => author)).toEqual([undefined, undefined]);
});

test('an address of the other platform mentions nobody', async () => {
  const text = 'Find @cy.bsky.social at @cy@example.org';
  const linksBy = async (author) => linksOf((await read(csv(['handle', 'text'], [author, text]))).tweets[0]);
  expect(await linksBy('ann.bsky.social')).toEqual(['mention cy.bsky.social']);
  expect(await linksBy('ann@example.org')).toEqual(['mention cy@example.org']);
});
