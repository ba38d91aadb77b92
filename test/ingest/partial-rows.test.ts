import { languageCode } from '../../src/model/text/language-codes';
import { askOf, valuesOf } from '../support/collection';
import { scratchFile } from '../support/scratch';
import { idAt, jsonLines, linksOf, read } from './reading';

const csv = (...rows) => rows.map((row) => `${row}\n`).join('');
const TIME = '2023-03-04T10:00:00Z';
const id = (serial) => idAt(TIME, serial);
const LONG = 'The long wall by the old fish market is being mended all this week, so please take the upper road down';

describe('a retweet flag', () => {
  test.each([
    ['1.0E0', '0.0E0'],
    ['１', '０'],
    ['1.000000e+00', '0.000000e+00'],
    ['WAHR', 'FALSCH'],
  ])('is read as %s and %s', async (yes, no) => {
    const file = scratchFile(
      'flags.csv',
      csv('user,text,is_retweet', `ann,one,${no}`, `bob,two,${yes}`, `cy,three,${no}`),
    );
    const { rows } = await askOf([file], 'tweets', { retweets: false });
    expect(rows.map(({ text }) => text).sort()).toEqual(['one', 'three']);
  });

  test.each(['memory', 'duckdb'])('wins over a record without it, in either order, on %s', async (engine) => {
    const flagged = scratchFile('a.csv', csv('id,user,text,is_retweet', `${id(1)},ann,one,1`));
    const plain = scratchFile('b.csv', csv('id,user,text', `${id(1)},ann,one`, `${id(2)},ann,two`));
    for (const files of [
      [flagged, plain],
      [plain, flagged],
    ]) {
      expect((await askOf(files, 'summary', { retweets: false }, engine)).rows[0].tweets).toBe(1);
    }
  });
});

describe('a word at the end of a text', () => {
  test.each([
    ['RT @eve: mended #wall #Harbou…', ['wall'], ['retweet eve']],
    ['RT @eve: ask @harbourmas…', [], ['retweet eve']],
    ['RT @eve: #wall is up #wall…', ['wall'], ['retweet eve']],
    [`RT @eve: ${LONG} to the big boats #Harbou ...`, [], ['retweet eve']],
    // These were not cut in two: they are as they were posted.
    ['so tired #monday…', ['monday'], []],
    [`${LONG} #wall… https://t.co/abcdefghij`, ['wall'], []],
  ])('%s', async (text, hashtags, links) => {
    const [tweet] = (await read(csv('user,text', `ann,"${text}"`))).tweets;
    expect([tweet.hashtags, linksOf(tweet)]).toEqual([hashtags, links]);
  });

  test("is left out of the platform's own lists too", async () => {
    const retweet = (serial, text, entities) => ({ id: id(serial), author_id: '7', created_at: TIME, text, entities });
    const data = [
      retweet(1, 'RT @eve: #wall #Harbou…', { hashtags: [{ tag: 'wall' }, { tag: 'Harbou' }] }),
      retweet(2, 'RT @eve: ask @har…', { mentions: [{ username: 'eve' }, { username: 'har', id: '9' }] }),
    ];
    const { tweets } = await read(jsonLines({ data }));
    expect([tweets[0].hashtags, linksOf(tweets[1])]).toEqual([['wall'], ['retweet eve']]);
  });

  test('is no web link, in the text or in a list', async () => {
    const file = scratchFile(
      'links.csv',
      csv(
        'user,text,urls',
        'ann,RT @eve: see https://example.org/har…,https://example.org/har…',
        'bob,see https://example.org/harbour,https://example.org/harbour',
      ),
    );
    expect(valuesOf(await askOf([file], 'urls top')).map(([url]) => url)).toEqual(['https://example.org/harbour']);
  });
});

describe('a record with only an id', () => {
  test.each([
    ['CSV', csv('id,user,text', `${id(1)},ann,one`, `${id(2)},,`, `${id(3)},NA,NA`), 2],
    ['JSON', jsonLines({ tweet_id: id(1), user: 'ann', text: 'one' }, { tweet_id: id(2), text: null }), 1],
  ])('is skipped among full ones, in %s', async (_, content, skipped) => {
    const { report, warnings } = await read(content);
    expect(report).toMatchObject({ posts: 1, skipped });
    expect(warnings.join()).toContain('only an id');
  });

  test('is a tweet in a list of ids', async () => {
    expect((await read(csv('tweet_id,text', `${id(1)},`, `${id(2)},`))).report).toMatchObject({ posts: 2, skipped: 0 });
  });
});

test('languages are kept as codes', () => {
  const codes = {
    en: ['en', 'EN', 'en-GB', 'en_US', 'eng', 'English', 'ENGLISH', 'English (UK)'],
    de: ['German', 'Deutsch', 'deu', 'ger'],
    pt: ['pt-BR', 'Português', 'Brazilian Portuguese'],
    zh: ['zh-Hans-CN', 'Simplified Chinese'],
    fa: ['Farsi (Persian)', 'Persian'],
    tl: ['tl', 'fil', 'Tagalog (Filipino)', 'Filipino'],
    id: ['id', 'Indonesian'],
    in: ['in'],
    und: ['und', 'LANGUAGE UNDEFINED'],
    qme: ['qme'],
    elvish: ['Elvish'],
  };
  for (const [code, spellings] of Object.entries(codes)) {
    expect(spellings.map((spelling) => languageCode(spelling))).toEqual(spellings.map(() => code));
  }
});
