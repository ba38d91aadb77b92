// The short cut for plain rows must give the very records, ranks and warnings that the general reader gives.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { BlockReader } from '../../src/ingest/blocks/block-reader';
import { toBatch } from '../../src/ingest/counting/to-batch';
import { Sink } from '../../src/ingest/sink';
import { sniffDialect } from '../../src/ingest/table/dialect';
import { CsvLines } from '../../src/ingest/table/read-csv';
import { packedBatch, packMentions } from '../../src/model/records/packed';
import { corpusFile, describeWith } from '../support/needs';

const LF = 10;

function formatOf(head, options = {}) {
  const dialect = sniffDialect(head, LF);
  const lines = new CsvLines(dialect, LF, new Sink('tweets.csv', options));
  lines.push(head);
  lines.table.flush();
  return { kind: 'csv', file: 'tweets.csv', options, lineEnd: LF, dialect, firstRows: lines.table.firstRows };
}

function read(format, bytes, takesShortCut) {
  const batches = [];
  const reader = new BlockReader(format, takesShortCut);
  const result = reader.read(bytes, (chunk) => batches.push(toBatch(chunk, 0, true, [])));
  const all = (list) => batches.flatMap((batch) => batch[list]);
  const records = { tweets: all('tweets'), handles: all('handles'), profiles: all('profiles') };
  const { tweets, handles } = packedBatch(packMentions(records, result?.plainMentions), { source: 0 });
  const asTexts = (list) => list.map((record) => JSON.stringify(record)).sort();
  return {
    found: result && { block: result.block, tweets: asTexts(tweets), handles: [...new Set(asTexts(handles))] },
    plainRows: result?.plainMentions?.tweets.ranks.length ?? 0,
  };
}

/** Gives how many rows took the short cut. */
function expectSameRecords(format, bytes) {
  const quick = read(format, bytes, true);
  expect(quick.found).toEqual(read(format, bytes, false).found);
  return quick.plainRows;
}

const quoted = (cell) => `"${cell.replaceAll('"', '""')}"`;
const usually = (usual, ...odd) =>
  fc.oneof({ arbitrary: fc.constantFrom(...usual), weight: 12 }, { arbitrary: fc.constantFrom(...odd), weight: 1 });

// prettier-ignore
const word = usually(
  ['@ann', '@Ann', '@ANN:', '@bob,', "@bo_b's", '@_z', '@12', '@anna', '#Goal', '#goal!', '#a_1', '#2b', 'what', 'é', '😀', '…', '"so"', 'b', 'RT', '\n', '日本'],
  '@', '#', '#1', '#_', '@ann@bob', 'a@b', '@anné', '#é', '＠ann', '＃tag', '&amp;', '<U+00E9>', '\\n', '@ann://x', '#a:/', '(@ann)',
  `@${'a'.repeat(20)}`, `@${'a'.repeat(21)}`, '\r\n', '\t', '\u00a0', '\u0085', '\u3000', "#it's", 'x.com/#a', '@ann-b', '@ann/list',
);
const start = usually(
  ['', '', 'RT @Bob: ', '@Bob '],
  'RT  @bob ',
  'RT\n@bob ',
  'RT: @bob ',
  'RTs ',
  "'",
  "'@ann ",
  "b'",
  ' ',
  '\ufeff',
);
const text = fc
  .tuple(start, fc.array(word, { maxLength: 6 }), usually([''], ' ', "'", '\u2003'))
  .map(([first, words, last]) => first + words.join(' ') + last);

const CELLS = {
  id_str: usually(['1305000000000000001', '1305000000000000777', '20'], '', '0', '007', '1.3E+18', 'NA', 'x12', ' 5'),
  created_at: usually(
    ['2020-09-13T04:26:40.123Z', '2020-09-13 04:26:40', 'Sun Sep 13 04:26:40 +0000 2020', '1999-01-01T00:00:00Z'],
    ...['', 'never', '2020-02-30T00:00:00Z', '01/02/2020 10:00', '2020-09-13', '2020-09-13 04:26 XYZ', 'NA'],
  ),
  user_id: usually(['41', '42', ''], '0', '-1', 'NA', 'abc', '4.0'),
  screen_name: usually(
    ['ann', 'Ann', 'Nell', 'u_1', '12'],
    '',
    'NA',
    'null',
    '@ann',
    'ann.bsky.social',
    'Ann Lee',
    'a'.repeat(150),
  ),
  text,
  lang: usually(['en', 'es', 'nl', 'zh-cn', ''], 'EN', 'nan', 'undefined', 'e n'),
  likes: usually(['1', ''], 'many', '1,200'),
  lat: usually([''], '51.5', '99', 'north'),
  lon: usually([''], '0.1'),
  in_reply_to_screen_name: usually([''], 'bob', 'NA', '0'),
  retweeted_status_id: usually([''], '1305000000000000005'),
};
const BASIC = ['id_str', 'created_at', 'screen_name', 'text'];

function headOf(names, delimiter) {
  const rows = Array.from({ length: 40 }, (_unset, n) => {
    const isRetweet = n % 4 === 0;
    const cells = {
      id_str: String(1305000000000000001n + BigInt(n) * 7919n),
      created_at: '2020-09-13T04:26:40Z',
      user_id: String(100 + n),
      screen_name: `fan${n}`,
      text: quoted(isRetweet ? `RT @fan1: what a goal, number ${n}` : `@fan2 that was "quite" a save, number ${n}`),
      lang: 'en',
      likes: '3',
      lat: n === 1 ? '51.5' : '',
      lon: n === 1 ? '0.1' : '',
      in_reply_to_screen_name: isRetweet ? '' : 'fan2',
      retweeted_status_id: isRetweet ? '1305000000000000005' : '',
    };
    return names.map((name) => cells[name]);
  });
  return Buffer.from([names, ...rows].map((cells) => `${cells.join(delimiter)}\n`).join(''));
}

test.each([
  ['the four fields alone', BASIC, ',', {}],
  ['ids, languages and places', [...BASIC, 'user_id', 'lang', 'likes', 'lat', 'lon'], ';', { inputTz: 'Asia/Tokyo' }],
  ['columns that mark replies and retweets', Object.keys(CELLS), ',', {}],
  ['tabs', [...BASIC, 'user_id'], '\t', {}],
])('generated dirty rows with %s', (_name, names, delimiter, options) => {
  const format = formatOf(headOf(names, delimiter), options);
  const damage = usually(
    [(line) => line],
    (line) => `${line}\r`,
    (line) => `${line}${delimiter}`,
    (line) => line.replace('"', ''),
    (line) => line.replace('"', ' "'),
    () => '',
  );
  const row = fc
    .tuple(fc.tuple(...names.map((name) => CELLS[name])), fc.boolean(), damage)
    .map(([cells, quotesAll, damaged]) =>
      damaged(cells.map((cell) => (quotesAll || /[",;\t\n]/.test(cell) ? quoted(cell) : cell)).join(delimiter)),
    );
  let plainRows = 0;
  const check = (rows) => {
    plainRows += expectSameRecords(format, Buffer.from(`${rows.join('\n')}\n`));
  };
  fc.assert(fc.property(fc.array(row, { minLength: 10, maxLength: 40 }), check), {
    seed: 16,
    numRuns: 120,
  });
  expect(plainRows).toBeGreaterThan(150);
});

describeWith('corpus')('real tables', () => {
  test('give the same records', () => {
    const files = ['csv', 'matches', 'scraper', '../cases/files'].flatMap((folder) =>
      fs.readdirSync(corpusFile(folder)).map((name) => path.join(corpusFile(folder), name)),
    );
    let plainRows = 0;
    for (const file of files.filter((name) => /\.[ct]sv$/.test(name))) {
      const bytes = fs.readFileSync(file);
      let format;
      try {
        format = formatOf(bytes.subarray(0, bytes.lastIndexOf(LF, 200_000) + 1));
      } catch {
        // A table of something else, or one that needs a flag.
        continue;
      }
      plainRows += expectSameRecords(format, bytes.subarray(bytes.indexOf(LF) + 1, bytes.lastIndexOf(LF) + 1));
    }
    expect(plainRows).toBeGreaterThan(1000);
  });
});
