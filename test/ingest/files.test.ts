import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { DuckDBInstance } from '@duckdb/node-api';
import { cli, cliJson } from '../support/cli';
import { scratchFile } from '../support/scratch';
import { folderOf, idAt, iso, linksOf, read, readPaths, zipOf } from './reading';

const csv = (text) => `user,text\nann,${text}\n`;
const textsOf = ({ tweets }) => tweets.map(({ text }) => text);
const FILES = {
  'b/two.csv.gz': gzipSync(csv('two')),
  'a.csv': csv('one'),
  'README.md': '# Data',
  logo: Buffer.from('\x89PNG', 'latin1'),
  'scores.csv': 'term,weight\na,1\n',
};

function tarOf(files) {
  const file = scratchFile('all.tgz');
  execFileSync('tar', ['-czf', file, '-C', folderOf(files), '.']);
  return file;
}

test.each([
  ['a folder', () => folderOf(FILES)],
  ['a zip', () => scratchFile('all.zip', zipOf(FILES))],
  ['a zip in a gzipped zip', () => scratchFile('all', gzipSync(zipOf({ 'inner.zip': zipOf(FILES) })))],
  ['a tar', () => tarOf(FILES)],
])('%s is read, with a note of what is passed over', async (_, make) => {
  const found = await readPaths(make());
  expect(textsOf(found)).toEqual(['one', 'two']);
  expect(found.warnings).toEqual([
    expect.stringContaining('scores.csv'),
    expect.stringMatching(/passed over 2 files.*README.md, logo/),
  ]);
});

test('patterns are expanded, with either kind of slash', async () => {
  const folder = folderOf(FILES);
  expect(textsOf(await readPaths(`${folder}/**/*.gz`))).toEqual(['two']);
  expect(textsOf(await readPaths(`${folder}\\b\\*.gz`))).toEqual(['two']);
  await expect(readPaths(`${folder}/*.json`)).rejects.toThrow('No file matches');
});

describe("X's archive", () => {
  const script = (part, items) => `window.YTD.${part}.part0 = ${JSON.stringify(items, null, 2)}`;
  const tweet = (id_str, full_text, entities) => ({
    tweet: { id_str, full_text, created_at: `Thu Mar 04 17:05:0${id_str} +0000 2021`, entities },
  });
  const tweets = [
    tweet('1', 'RT @bob: hi', { user_mentions: [{ screen_name: 'bob', id_str: '-1' }] }),
    tweet('5', 'A long post that is cut short…', {}),
  ];
  const core = { text: 'A long post that is cut short no more #end', hashtags: [{ text: 'end' }] };
  const ARCHIVE = {
    'data/tweets.js': script('tweets', tweets),
    'data/account.js': script('account', [{ account: { accountId: '7', username: 'ann' } }]),
    'data/note-tweet.js': script('note_tweet', [{ noteTweet: { createdAt: '2021-03-04T17:05:05.000Z', core } }]),
    'data/like.js': script('like', [{ like: { tweetId: '3', fullText: 'liked' } }]),
    'data/direct-messages.js': script('direct_messages', [{ id: '4', text: 'private', createdAt: '2021-03-04' }]),
  };

  test.each([
    ['a zip', () => scratchFile('x.zip', zipOf(ARCHIVE))],
    ['a folder', () => folderOf(ARCHIVE)],
    ['its tweets.js', () => path.join(folderOf(ARCHIVE), 'data/tweets.js')],
  ])('as %s', async (_, make) => {
    const found = await readPaths(make());
    expect(found.tweets).toMatchObject([
      { author: { id: '7', handle: 'ann' } },
      { text: core.text, hashtags: ['end'] },
    ]);
    expect(linksOf(found.tweets[0])).toEqual(['retweet bob']);
  });

  test('tweets.js alone finds its owner in a link to a picture, or says that it cannot', async () => {
    const pictured = tweet('6', 'look', { media: [{ expanded_url: 'https://x.com/ann/status/6/photo/1' }] });
    expect((await read(script('tweets', [...tweets, pictured]))).tweets[0].author.handle).toBe('ann');
    expect((await read(ARCHIVE['data/tweets.js'])).warnings).toEqual([expect.stringContaining('account.js')]);
  });
});

test("academictwitteR's pair gives the authors, however it is named", async () => {
  const folder = folderOf({
    'data_1.json': JSON.stringify([{ id: '1', text: 'hi', author_id: '7' }]),
    'users_1.json': JSON.stringify({
      users: [{ id: '7', username: 'ann', name: 'Ann' }],
      tweets: [{ id: '2', text: 'context' }],
    }),
  });
  const [data, users] = ['data_1.json', 'users_1.json'].map((name) => path.join(folder, name));
  for (const paths of [folder, data, [users, data]]) {
    expect(await readPaths(paths)).toMatchObject({ tweets: [{ author: { handle: 'ann' } }], warnings: [] });
  }
});

test('a workbook, with shared and inline text, date cells, gaps and a sheet of notes', async () => {
  const inline = (at, text) => `<c r="${at}" t="inlineStr"><is><t>${text}</t></is></c>`;
  const sheet = (...rows) =>
    `<worksheet><sheetData>${rows.map((row) => `<row>${row}</row>`).join('')}</sheetData></worksheet>`;
  const workbook = zipOf({
    'xl/workbook.xml':
      '<workbook><sheets><sheet name="Notes" r:id="a"/><sheet name="Data" r:id="b"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<R><Relationship Id="a" Target="1.xml"/><Relationship Id="b" Target="/xl/2.xml"/></R>',
    'xl/styles.xml': '<s><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="21"/></cellXfs></s>',
    'xl/sharedStrings.xml': '<sst><si><r><t>a &amp; </t></r><r><t>#b</t></r><rPh><t>no</t></rPh></si></sst>',
    'xl/1.xml': sheet(inline('A1', 'Collected in March')),
    'xl/2.xml': sheet(
      inline('A1', 'Date') + inline('B1', 'Time') + inline('D1', 'Text') + inline('E1', 'User'),
      '<c r="A2" s="1"><v>44259</v></c><c r="B2" s="2"><v>0.75</v></c><c r="D2" t="s"><v>0</v></c>',
    ),
  });
  const { tweets, warnings } = await read(workbook, { inputTz: 'Europe/Paris' });
  expect(tweets.map(({ text, createdAt }) => [text, iso(createdAt)])).toEqual([['a & #b', '2021-03-04T17:00:00Z']]);
  expect(warnings).toEqual([expect.stringContaining('"Notes"')]);
});

test.each([
  ['flat', "'ann' AS username, ['x'] AS hashtags"],
  ['nested', "{'screen_name': 'ann', 'id': 7} AS \"user\", 'NaN'::DOUBLE AS score"],
])('Parquet, %s', (_, columns) => {
  const [file, id] = [scratchFile('t[1].parquet'), idAt('2021-03-04T17:05:06Z')];
  const sql = `COPY (SELECT ${id} AS id, 'hi' AS text, TIMESTAMPTZ '2021-03-04 18:05:06+01' AS created_at, ${columns}) TO '${file}'`;
  const write =
    "require('@duckdb/node-api').DuckDBInstance.create().then((d) => d.connect()).then((c) => c.run(process.argv[1]))";
  execFileSync(process.execPath, ['-e', write, sql]);
  expect(cliJson(['tweets', file]).rows).toMatchObject([
    { id, createdAt: '2021-03-04T17:05:06Z', author: 'ann', text: 'hi' },
  ]);
});

test('a Parquet file that is damaged near its end is refused, and not read in part', async () => {
  const file = scratchFile('damaged.parquet');
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  const tweets = "SELECT 'user' || i % 100 AS username, 'hi @bob ' || i AS text FROM range(100000) t(i)";
  await connection.run(`COPY (${tweets}) TO '${file}' (ROW_GROUP_SIZE 10000)`);
  const pages = await connection.runAndReadAll(`SELECT max(data_page_offset) FROM parquet_metadata('${file}')`);
  const lastPage = Number(pages.getRows()[0][0]);
  connection.closeSync();
  instance.closeSync();
  fs.writeFileSync(file, fs.readFileSync(file).fill(255, lastPage, lastPage + 64));

  const { status, stdout, stderr } = cli(['mentions', 'top', file]);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain('is a damaged or cut-off Parquet file');
});
