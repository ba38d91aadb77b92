import fs from 'node:fs';
import path from 'node:path';
import { Database, IN_MEMORY } from '../../src/engines/duckdb/database';
import { importFiles, open } from '../../src/index';
import { scratchFile, scratchFolder } from '../support/scratch';

const HEADER = 'screen_name,created_at,text';
const ROW = 'ann,2015-02-24T19:35:52Z,hello @bob';
const csv = (text, name = 'table.csv') => scratchFile(name, text);

async function withTweets(options, work) {
  const tweets = await open(options);
  return work(tweets).finally(() => tweets.close());
}

/** Each tweet's attributes. */
const attributesIn = (files, options = {}) =>
  withTweets({ files, ...options }, async (tweets) =>
    (await tweets.ask('tweets')).rows.map((row) => Object.fromEntries(Object.entries(row).slice(4))),
  );

test('--keep chooses among the columns of all the files, and refuses a name that none has', async () => {
  const files = [csv(`,${HEADER},Label,label,likes\n0,${ROW},a,b,3\n`), csv('username,party,age\nann,red,30\n')];
  expect(await attributesIn(files)).toEqual([{ Label: 'a', label_2: 'b', party: 'red', age: 30 }]);
  expect(await attributesIn(files, { keep: ['LABEL', 'party', 'likes'] })).toEqual([
    { Label: 'a', party: 'red', likes: 3 },
  ]);
  expect(await attributesIn(files, { keep: 'none' })).toEqual([{}]);
  await expect(attributesIn(files, { keep: 'prty' })).rejects.toThrow('Did you mean party?');
});

test('of two equal records one gives all the values, in any order and whatever is kept', async () => {
  const rows = [`${ROW},a,z`, `${ROW},z,a`];
  const fileOf = (lines) => csv(`${HEADER},one,two\n${lines.join('\n')}\n`);
  const [both] = await attributesIn(fileOf(rows));
  expect(both.one).not.toBe(both.two);
  expect(await attributesIn(fileOf(rows.toReversed()))).toEqual([both]);
  expect(await attributesIn(fileOf(rows), { keep: 'one' })).toEqual([{ one: both.one }]);
  expect(await attributesIn(fileOf(rows), { keep: 'two' })).toEqual([{ two: both.two }]);
});

test('an accent is the same value whether it is one character or two, and --where names other cases', async () => {
  const labels = ['caf\u00e9', 'cafe\u0301', 'CAF\u00c9', 'tea'];
  const rows = labels.map((label, place) => `user${place},hello @bob,${label}`);
  await withTweets({ files: csv(`screen_name,text,drink\n${rows.join('\n')}\n`) }, async (tweets) => {
    const ask = async (where) => {
      const { rows: found, warnings } = await tweets.ask('tweets', { where });
      return [found.map(({ author }) => author).sort(), warnings.filter((warning) => warning.includes('heeds case'))];
    };
    expect(await ask('drink=cafe\u0301')).toEqual([['user0', 'user1'], [expect.stringContaining(': CAF\u00c9.')]]);
    expect(await ask('drink!=Tea')).toEqual([
      ['user0', 'user1', 'user2', 'user3'],
      [expect.stringContaining(': tea.')],
    ]);
    expect(await ask('drink=tea')).toEqual([['user3'], []]);
  });
});

test('decimal commas are numbers in a table with semicolons', async () => {
  expect(await attributesIn(csv('screen_name;text;score\nann;hello @bob;0,75\n'))).toEqual([{ score: 0.75 }]);
});

test('--keep names paths of JSON, in a tweet, in a page and in a wrapper', async () => {
  const v1 = (id) => ({
    id_str: id,
    created_at: 'Tue Feb 24 19:35:52 +0000 2015',
    text: 'hi',
    user: { screen_name: 'ann', lang: 'fr' },
  });
  const page = {
    data: [{ id: '3', text: 'hi', created_at: '2015-02-25T00:00:00Z', label: 'paged', edit_history_tweet_ids: ['3'] }],
    meta: { result_count: 1 },
  };
  const file = csv(
    [{ ...v1('1'), label: 'own' }, { label: 'outer', tweet: v1('2') }, page]
      .map((line) => JSON.stringify(line))
      .join('\n'),
    'a.jsonl',
  );
  expect(await attributesIn(file)).toEqual([{}, {}, {}]);
  expect(await attributesIn(file, { keep: ['label', 'user.lang'] })).toEqual([
    { label: 'own', 'user.lang': 'fr' },
    { label: 'outer', 'user.lang': 'fr' },
    { label: 'paged', 'user.lang': null },
  ]);
  await expect(attributesIn(file, { keep: 'lable' })).rejects.toThrow('Did you mean label?');
});

test.each([
  ['user_id,party\n783214,red\n', {}],
  ['id,party\n783214,red\n', {}],
  ['id,screen_name,party\n0,Ann,red\n', {}],
  ['Twitter,party,notes\nhttps://twitter.com/ann,red,has been a member for many years\n', {}],
  ['user_id,handle,party\n783214,ann_before,red\n', {}],
  ['mp,party\nann,red\n', { columns: { author: 'mp' } }],
])('%j is a table of accounts', async (table, options) => {
  const db = scratchFile('store.duckdb');
  expect((await importFiles([csv(table)], { db, ...options })).rows).toMatchObject([
    { format: 'accounts (CSV)', kept: 1 },
  ]);
  await importFiles([csv(`user_id,${HEADER}\n783214,${ROW}\n`)], { db });
  expect(await attributesIn(db)).toMatchObject([{ party: 'red' }]);
});

test('accounts alone are no tweets, and rows that disagree get a warning', async () => {
  const accounts = csv('handle,party\nann,red\nbob,red\nANN,blue\n');
  await expect(attributesIn(accounts)).rejects.toThrow('is a table of accounts, and holds no tweets');
  const { warnings } = await withTweets([accounts, csv(`${HEADER}\n${ROW}\n`)], (tweets) => tweets.ask('summary'));
  expect(warnings).toEqual([expect.stringContaining('@ann has "blue" and "red" for party')]);
});

test('a column of tweets groups their authors only if each author keeps to one value', async () => {
  const file = csv(`${HEADER},team,mood\n${ROW},x,glad\n${ROW} again,x,sad\nbob,2015-02-24T19:36:00Z,hi @ann,y,sad\n`);
  await withTweets(file, async (tweets) => {
    expect((await tweets.ask('summary', { groups: 'team', group: 'x' })).rows).toMatchObject([{ tweets: 2 }]);
    await expect(tweets.ask('mentions flows', { groups: 'mood' })).rejects.toThrow('use --split mood');
  });
});

test.each(['country', 'likes'])('--column %s refuses a column of another sort', async (field) => {
  const file = csv(`${HEADER},airline\n${ROW},United\n`);
  await expect(attributesIn(file, { columns: { [field]: 'airline' } })).rejects.toThrow(/holds no count/);
});

test('exports have the attributes, and under --anonymize only those that are named', async () => {
  const files = [csv(`${HEADER},sentiment,score\n${ROW},secret1,2\n`), csv('handle,party,email\nann,red,secret2\n')];
  await withTweets(files, async (tweets) => {
    expect((await tweets.network('mentions')).getNodeAttributes('ann')).toMatchObject({
      party: 'red',
      email: 'secret2',
    });
    const graph = (await tweets.network('graph')).mapNodes((_key, attributes) => attributes);
    expect(graph).toContainEqual(expect.objectContaining({ kind: 'Tweet', sentimentInFile: 'secret1', score: 2 }));

    const parquetOf = async (options) => {
      const folder = scratchFolder();
      await tweets.exportTweets(folder, options);
      const database = await Database.open(IN_MEMORY, 'write');
      const table = (name) => `read_parquet('${folder}/${name}/**/*.parquet')`;
      const sql = `SELECT * EXCLUDE (createdAt, firstTweetAt) FROM ${table('tweets')} t JOIN ${table('users')} u USING (userId)`;
      return database.rows(sql).finally(() => database.close());
    };
    expect(await parquetOf({})).toMatchObject([{ sentimentInFile: 'secret1', score: 2, party: 'red' }]);

    for (const keep of [undefined, 'party']) {
      const options = { anonymize: true, keep };
      const folder = scratchFolder();
      await tweets.export('graph', folder, { ...options, format: 'neo4j' });
      const outputs = [
        JSON.stringify(await parquetOf(options)),
        JSON.stringify(await tweets.network('mentions', options)),
        JSON.stringify(await tweets.network('graph', options)),
        fs
          .readdirSync(folder)
          .map((name) => fs.readFileSync(path.join(folder, name), 'utf8'))
          .join(),
      ];
      for (const output of outputs)
        expect([output.includes('secret'), output.includes('"red"')]).toEqual([false, !!keep]);
    }
  });
});
