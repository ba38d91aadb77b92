import fs from 'node:fs';
import fc from 'fast-check';
import { classOf, DEFAULT_THRESHOLD } from '../../src/analysis/sentiment/classes';
import { scoreSentiment } from '../../src/analysis/sentiment/score';
import { corpusFile, describeWith } from '../support/needs';

const english = (text) => scoreSentiment(text, 'en');

test('a score follows from the published weights', () => {
  // "good" is 1.9 in VADER and 3 in AFINN, and "bad" is -2.5 and -3. A sum s scores s / sqrt(s² + 2.5²).
  expect(english('good')).toBe(0.7);
  expect(english('bad')).toBe(-0.82);
  expect(english('the match starts at three')).toBe(0);
});

test.each([
  [
    'positive',
    [
      'What a great goal',
      'kick-off 😍',
      'home at ten :)',
      'I looooove it',
      '#BestDayEver',
      "can't wait for it",
      'Can’t wait',
      'not bad',
      'dull at first but really wonderful',
    ],
  ],
  [
    'negative',
    [
      'This is not good',
      'I don’t love it',
      'kick-off 😡',
      'home at ten :(',
      '#notfunny',
      '#worstservice',
      'lovely seats but a terrible crew',
      'never again',
    ],
  ],
  [
    'neutral',
    [
      'Super Bowl tickets go on sale',
      '@love @happy at ten',
      'see https://example.com/great/win',
      'it looks like rain',
      '#Swindon',
      'it would be nice',
    ],
  ],
])('%s tweets', (expected, texts) => {
  expect(texts.filter((text) => classOf(english(text), DEFAULT_THRESHOLD) !== expected)).toEqual([]);
});

test('degree, and the end of a negation', () => {
  expect(english('very good')).toBeGreaterThan(english('good'));
  expect(english('somewhat good')).toBeLessThan(english('good'));
  expect(english('Not today. Good')).toBeGreaterThan(0.5);
});

test('only English is scored, whether stated or not', () => {
  expect(['en-gb', 'und', undefined].map((lang) => scoreSentiment('this is good', lang))).toEqual([0.7, 0.7, 0.7]);
  expect(scoreSentiment('this is good', 'es')).toBeUndefined();
  const foreign = [
    'el partido de hoy es terrible',
    'die Sonne ist heute super',
    'c’est un super match',
    '今日はいい天気ですね',
    'Отличный матч',
    'aku tidak suka ini',
  ];
  expect(foreign.filter((text) => scoreSentiment(text) !== undefined)).toEqual([]);
  expect(['Swansea 0-0 Everton', '👍', 'De Gea saves it'].filter((text) => scoreSentiment(text) === undefined)).toEqual(
    [],
  );
});

test('any text scores from -1 to 1', () => {
  const pieces = fc.array(
    fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom('love ', 'not ', '#', '@', ':(', '!', '\ud83d', 'a://', 'constructor '),
    ),
  );
  fc.assert(fc.property(pieces, (parts) => Math.abs(english(parts.join(''))) <= 1));
});

describeWith('corpus')('the TweetEval validation set', () => {
  test('has the macro-recall that the docs give', () => {
    const [texts, labels] = ['text', 'labels'].map((part) =>
      fs
        .readFileSync(corpusFile(`labelled/tweeteval-val_${part}.txt`), 'utf8')
        .trimEnd()
        .split('\n'),
    );
    const recalls = ['negative', 'neutral', 'positive'].map((name, label) => {
      const own = texts.filter((_text, i) => Number(labels[i]) === label);
      return own.filter((text) => classOf(english(text), DEFAULT_THRESHOLD) === name).length / own.length;
    });
    const macroRecall = (recalls[0] + recalls[1] + recalls[2]) / 3;
    expect(macroRecall).toBeGreaterThanOrEqual(0.62);
    expect(fs.readFileSync(`${__dirname}/../../docs/content.md`, 'utf8')).toContain(macroRecall.toFixed(3));
  });
});
