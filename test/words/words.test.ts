import fc from 'fast-check';
import { wordsOfTweet } from '../../src/analysis/words/segment';
import { Vocabulary } from '../../src/analysis/words/vocabulary';
import { askOf, describeOnEngines, tweetsFile } from '../support/collection';

const quickWords = (text, vocabulary = new Vocabulary()) =>
  vocabulary.numbersIn(text).map((number) => vocabulary.words[number]);

describe('the words of a tweet', () => {
  test.each([
    ["RT @ann: Don't STOP, don't! #now https://t.co/abc", ["don't", 'stop']],
    ['ＴＥＡ and tea at 4.30, RT if so', ['tea', 'and', 'at', '4.30', 'rt', 'if', 'so']],
    ['we are #1 @ann.bsky.social @bob@mastodon.social (bbc.co.uk/news) http…', ['we', 'are', '1']],
    ['東京の天気', ['東京', 'の', '天気']],
    ['แมวกินปลา', ['แมว', 'กิน', 'ปลา']],
  ])('%s', (text, words) => expect(quickWords(text)).toEqual(words));

  const agreeOn = (piece) => {
    const vocabulary = new Vocabulary();
    const text = fc.array(piece, { maxLength: 12, size: 'max' }).map((pieces) => pieces.join(''));
    const property = fc.property(text, (tweet) => {
      expect(quickWords(tweet, vocabulary)).toEqual([...new Set(wordsOfTweet(tweet))]);
    });
    fc.assert(property, { numRuns: 3000 });
  };

  test('are those of Intl.Segmenter for any ASCII', () =>
    agreeOn(fc.oneof(fc.constantFrom(...`aZ19_'.,;: `), fc.string({ unit: 'binary-ascii', maxLength: 1 }))));

  test('are those of Intl.Segmenter for any mix of scripts, handles and links', () =>
    agreeOn(
      fc.oneof(
        fc.constantFrom(
          ' ',
          ' ',
          '\n',
          '\r',
          'RT',
          '@',
          '@ann',
          '#',
          ':',
          '.',
          "'",
          '’',
          '…',
          'a',
          '7',
          '_',
          'https://t.co/x',
          'bbc.com',
        ),
        fc.constantFrom(
          ' ',
          '東京',
          'の',
          'カ',
          'ｶﾞ',
          'ﾞ',
          'แมว',
          'ิ',
          '\u0301',
          '\u200d',
          '\u00a0',
          '\u00ad',
          'é',
          'Σ',
          'א',
          '"',
          '😀',
          '🇬',
        ),
        fc.string({ unit: 'binary', maxLength: 1 }),
      ),
    ));
});

const at = '2020-01-01T10:00:00Z';
const FILE = tweetsFile([
  ['ann', at, 'The tea, the TEA #hot @cat https://a.com/1 https://a.com/2', 'en'],
  ['ann', at, 'tea for 2 #hot @ann', 'en'],
  ['bob', at, 'tea cake @cat', 'en'],
  ['cat', at, 'cake #cold @bob https://b.com/1', 'fr'],
  ['dan', at, 'cake wine #hot', 'fr'],
]);

describeOnEngines('words', [FILE], (ask, collection) => {
  test('are ranked by tweets, without stop words and numbers', async () => {
    expect(await ask('words top')).toEqual([
      ['cake', 3, 3],
      ['tea', 3, 2],
      ['wine', 1, 1],
    ]);
    expect((await ask('words top', { stopWords: 'none' })).map(([word]) => word)).toEqual([
      'cake',
      'tea',
      '2',
      'for',
      'the',
      'wine',
    ]);
  });

  test('are compared by the log-odds ratio with the whole as the prior', async () => {
    // en has tea 3 and cake 1, and fr has cake 2 and wine 1. The prior is tea 3, cake 3 and wine 1.
    const tea = Math.log(6 / 5 / (3 / 7)) / Math.sqrt(1 / 6 + 1 / 3);
    const cake = Math.log(5 / 5 / (4 / 7)) / Math.sqrt(1 / 5 + 1 / 4);
    const wine = Math.log(2 / 8 / (1 / 10)) / Math.sqrt(1 / 2 + 1 / 1);
    expect(await ask('compare', { split: 'lang' })).toEqual([
      ['en', 'tea', 3, 0, expect.closeTo(tea, 10)],
      ['en', 'cake', 1, 2, expect.closeTo(-cake, 10)],
      ['fr', 'cake', 2, 1, expect.closeTo(cake, 10)],
      ['fr', 'wine', 1, 0, expect.closeTo(wine, 10)],
    ]);
    expect((await collection().ask('compare', { split: 'lang' })).warnings).toEqual([
      'No word scores 2 or more in 2 parts: en, fr. Lower scores may be chance.',
    ]);
  });

  test.each([
    ['hashtags', ['hot', 2, 1], ['cold', 1, 0]],
    ['mentions', ['cat', 2, 0], ['bob', 1, 0]],
    ['domains', ['a.com', 1, 0], ['b.com', 1, 0]],
  ])('give way to %s', async (by, english, french) => {
    expect((await ask('compare', { split: 'lang', by, limit: 1 })).map((row) => row.slice(1, 4))).toEqual([
      english,
      french,
    ]);
  });

  test.each([
    ['compare', {}, 'Say what to compare'],
    ['compare', { split: 'day' }, 'There is nothing to compare: the only part is "2020-01-01T00:00:00Z"'],
    ['words top', { stopWords: 'english' }, '--stop-words has no list "english"'],
  ])('%s refuses %j', (name, options, message) => expect(ask(name, options)).rejects.toThrow(message));
});

test('stop words are those of the languages in use, and a subject is not taken for a language', async () => {
  const wordsOf = async (text, options) =>
    (await askOf([tweetsFile([['ann', at, text, '']])], 'words top', options)).rows.map(({ word }) => word);
  expect(await wordsOf('men die in the war')).toEqual(['die', 'war']);
  expect(await wordsOf('die Katze war nicht auf dem Dach und ist')).toEqual(['dach', 'katze']);
  expect(await wordsOf('the Katze war', { stopWords: 'de' })).toEqual(['katze', 'the']);
});

test("a community's label has the words that its members share, and not those of one busy member or of everyone", async () => {
  const fans = (hub, text) =>
    Array.from({ length: 8 }, (_unset, fan) => [`${hub}fan${fan}`, at, `@${hub} match ${text}`, 'en']);
  const busy = Array.from({ length: 20 }, () => ['redsfan0', at, '@reds bargain', 'en']);
  const file = tweetsFile([...fans('reds', 'the anfield reds'), ...fans('blues', 'goodison'), ...busy]);
  const { rows } = await askOf([file], 'mentions communities');
  expect(rows.map(({ label }) => label).sort()).toEqual(['blues, goodison', 'reds, anfield']);
});
