import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { folderOf, idAt, jsonLines } from '../ingest/reading';
import { cliLines } from '../support/cli-lines';

const CASES = path.join(__dirname, '../ingest/table-cases');
const TIME = '2021-03-04T17:05:06Z';
const many = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('');

const folder = folderOf({
  // A reader that went on to the end of these would report it.
  'long.csv': `user,text\n${many(5000, (row) => `ann,tweet ${row}\n`)}a,row,too,wide\n`,
  'ids.csv.gz': gzipSync(`tweet_id,created_at\n${many(2000, (row) => `${idAt(TIME, row)},${TIME}\n`)}a,b,c\n`),
  'edges.csv': `source,target\n${many(250_000, (row) => `user${row % 1000},star${row % 7}\n`)}lonely\n`,
  'v1.jsonl': jsonLines({ id_str: idAt(TIME), text: 'hi \u001b[31m@bob', user: { screen_name: 'ann' } }),
  'prices.csv': 'item,date\nkettle,2021-03-04\n',
});

let results;
beforeAll(async () => {
  const lines = {
    scweet: [path.join(CASES, 'scweet-byline.csv'), '--json'],
    drawn: [path.join(CASES, 'name-is-not-the-author.csv'), 'v1.jsonl', '--posted-by', 'dogs'],
    large: ['long.csv', 'ids.csv.gz', 'edges.csv', '--json'],
    mixed: ['prices.csv', 'v1.jsonl', '--json'],
    refused: ['prices.csv'],
    none: [],
  };
  const ran = await cliLines(
    Object.values(lines).map((line) => ['inspect', ...line]),
    { cwd: folder },
  );
  results = Object.fromEntries(Object.keys(lines).map((name, index) => [name, ran[index]]));
});

test('gives each field with its column, an example and the reason, then the unused columns and three tweets', () => {
  const { rows } = JSON.parse(results.scweet.stdout);
  expect(rows).toContainEqual({
    file: path.join(CASES, 'scweet-byline.csv'),
    format: 'CSV',
    field: 'author',
    column: 'UserName',
    example: '@xq_ash_demo',
    reason: "100% of its values agree with the tweets' links",
  });
  expect(rows.find(({ column }) => column === 'Text')).toMatchObject({
    field: null,
    reason: expect.stringContaining('bylines'),
  });
  expect(rows.slice(-3).map(({ field }) => field)).toEqual(['tweet 1', 'tweet 2', 'tweet 3']);
  expect(rows.at(-2).reason).toMatch(
    /^by @xq_birch_demo, 2021-03-14T10:13:08Z, .*mention @xq_ash_demo, #chess, #endgame$/,
  );
});

test('draws each file in turn, with no control characters from the tweets', () => {
  const { stdout } = results.drawn;
  expect(stdout).toMatch(
    /name is not the author: its values are words[^]*by @dogs[^]*v1.jsonl: Twitter API v1.1[^]*by @ann/,
  );
  expect(stdout).not.toContain('\u001b');
});

test('reads only the start of a large file', () => {
  const { rows, warnings } = JSON.parse(results.large.stdout);
  const thirds = rows.filter(({ field }) => field?.endsWith(' 3'));
  expect(thirds.map(({ file, example }) => [file, example])).toEqual([
    ['long.csv', 'tweet 2'],
    ['ids.csv.gz', null],
    ['edges.csv', 'user2 -> star2'],
  ]);
  expect(warnings).toEqual([]);
});

test('a file with no tweets is a warning beside others, and an error alone', () => {
  expect(JSON.parse(results.mixed.stdout).warnings).toEqual([expect.stringContaining('"item", "date"')]);
  expect(results.refused).toMatchObject({ status: 1, stderr: expect.stringContaining('--column text=NAME') });
  expect(results.none).toMatchObject({ status: 2, stderr: expect.stringContaining('Name the files') });
});
