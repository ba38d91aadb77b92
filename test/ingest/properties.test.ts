import fc from 'fast-check';
import twitter from 'twitter-text';
import { TweetgraphError } from '../../src/model/errors';
import { handlesIn, hashtagsIn } from '../../src/ingest/text/extract';
import { parseTime } from '../../src/model/time/parse';
import { jsonLines, readPieces } from './reading';

const soup = (...parts) => fc.array(fc.constantFrom(...parts), { maxLength: 12 }).map((chosen) => chosen.join(''));
const texts = fc.array(
  soup('a', ' ', '"', "'", '\\', ',', ';', '\n', '(', ')', '{', ']', '--', 'é', '🙂').map((text) => `say ${text}.`),
  { minLength: 1, maxLength: 12 },
);
const record = (text, id) => ({ id_str: String(id + 1), text, user: { screen_name: 'ann' } });

const WRITERS = {
  'JSON Lines': (all) => jsonLines(...all.map(record)),
  'a JSON array': (all) => JSON.stringify(all.map(record)),
  'indented JSON': (all) => JSON.stringify(all.map(record), null, 2),
  CSV: (all) => `id,user,text\n${all.map((text, id) => `${id + 1},ann,"${text.replaceAll('"', '""')}"\n`).join('')}`,
  SQL: (all) =>
    `INSERT INTO t (id,text) VALUES ${all.map((text, id) => `(${id + 1},'${text.replace(/['\\]/g, '\\$&')}')`)};\n`,
};

function cutUp(bytes, size) {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) => bytes.subarray(at * size, (at + 1) * size));
}

/** A refusal of the whole input is an answer too. Any other error is a crash. */
const outcomeOf = (pieces) =>
  readPieces(pieces).catch((error) => {
    if (!(error instanceof TweetgraphError)) throw error;
    return { refusal: error.message };
  });

describe.each(Object.entries(WRITERS))('%s', (_, write) => {
  test('gives back what was written, however it is chunked', () =>
    fc.assert(
      fc.asyncProperty(texts, fc.integer({ min: 1, max: 60 }), async (all, size) => {
        const { tweets, warnings } = await readPieces(cutUp(Buffer.from(write(all)), size));
        // Texts may repeat by chance, which is no fault of the reading.
        const faults = warnings.filter((warning) => !warning.includes('rows with the same text count as one'));
        expect([tweets.map(({ text }) => text), faults]).toEqual([all, []]);
      }),
    ));

  test('when cut, keeps the whole records and accounts for the torn one', () =>
    fc.assert(
      fc.asyncProperty(texts, async (all) => {
        const whole = write([...all, 'the last one']);
        const { tweets, report } = await readPieces([Buffer.from(whole.slice(0, whole.lastIndexOf(' last')))]);
        expect([tweets.map(({ text }) => text), report.skipped]).toEqual([all, 1]);
      }),
    ));

  test('when mutated, never crashes, loses nothing unsaid, and does not depend on chunks', () =>
    fc.assert(
      fc.asyncProperty(
        texts,
        fc.nat(),
        fc.constantFrom(...Buffer.from('"\'\\,\n{}[]()x\0')),
        fc.integer({ min: 1, max: 60 }),
        async (all, at, byte, size) => {
          const bytes = Buffer.from(write(all));
          bytes[at % bytes.length] = byte;
          const [whole, chunked] = [await outcomeOf([bytes]), await outcomeOf(cutUp(bytes, size))];
          expect(chunked.tweets?.map(({ text }) => text).sort()).toEqual(whole.tweets?.map(({ text }) => text).sort());
          if (!whole.refusal && whole.tweets.length < all.length - 1) expect(whole.warnings).not.toEqual([]);
        },
      ),
      { numRuns: 300 },
    ));
});

test('JSON of any shape under the keys of known formats never crashes a reader', () => {
  const keys =
    'id id_str text user data includes users entities did kind commit collection uri record post account acct content rest_id legacy full_text date username _type games teams home away start goals statuses globalObjects tweets columns'.split(
      ' ',
    );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, 1, 1e19, '', 'a b', 'app.bsky.feed.post', 'did:plc:a', true),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom(...keys), tie('value'), { minKeys: 6 }),
    ),
  }));
  return fc.assert(
    fc.asyncProperty(fc.dictionary(fc.constantFrom(...keys), value, { minKeys: 3 }), async (any) => {
      const { report, refusal } = await outcomeOf([Buffer.from(jsonLines(record('first', 0), any))]);
      expect(refusal ?? report.posts + report.notices + report.skipped + report.fixtures).not.toBe(1);
    }),
    { numRuns: 300 },
  );
});

test('the quick search for hashtags and handles agrees with twitter-text', () => {
  fc.assert(
    fc.property(
      soup(
        ' #',
        ' @',
        '#',
        '@',
        'a',
        'RT',
        '1',
        '_',
        ' ',
        '.',
        ':',
        '/',
        'é',
        '＃',
        '\n',
        "'",
        'abcdefghijklmnopqrs',
        'a.com',
      ),
      (text) => {
        expect([hashtagsIn(text), handlesIn(text)]).toEqual([
          twitter.extractHashtags(text),
          twitter.extractMentions(text),
        ]);
      },
    ),
    { numRuns: 5000 },
  );
});

test('any instant survives being written and parsed', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1e9, max: 4e9 }), (seconds) => {
      const date = new Date(seconds * 1000);
      for (const text of [date.toISOString(), date.toUTCString(), String(seconds)])
        expect(parseTime(text)).toMatchObject({ dmy: +date, offset: 0 });
    }),
  );
  expect(parseTime('2023-02-29T10:00:00Z')).toBeUndefined();
});
