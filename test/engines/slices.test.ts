// What is grouped a slice at a time in a large collection, on a small one that is worked by hand.
import fs from 'node:fs';
import path from 'node:path';
import { Database } from '../../src/engines/duckdb/database';
import { traverseInSlices } from '../../src/engines/duckdb/slices';
import { openWorkspace } from '../../src/engines/lake/duckdb-backend';
import { compareWithLake } from '../../src/engines/lake/news';
import { importFiles } from '../../src/index';
import { scratchFile, scratchFolder } from '../support/scratch';

/** Tweet n is by one of three accounts, and has #all and one of four other hashtags. */
function table(numbers, label) {
  const rows = numbers.map((n) => `5703061336777605${10 + n},user${n % 3},#all #tag${n % 4} @user${n % 2},${label}`);
  return scratchFile('table.csv', `tweet_id,screen_name,text,label\n${rows.join('\n')}\n`);
}

const upTo = (count) => Array.from({ length: count }, (_unset, n) => n);

test.each([4, 16])('a ranking is whole, labelled and in order in %i slices', async (count) => {
  const db = path.join(scratchFolder(), 'store.duckdb');
  await importFiles([table(upTo(10), 'a')], { db });
  const database = await Database.open(db, 'read');
  const measures = { tweets: { take: 'count' }, users: { take: 'distinct', of: 'author' } };
  const ranking = async (field, where) => {
    const traversal = { where, by: [field], measures, order: ['tweets', field], limit: 4 };
    return (await traverseInSlices(database, traversal, count)).map((row) => Object.values(row).join(' '));
  };
  try {
    expect(await ranking('hashtag', [])).toEqual(['all 10 3', 'tag0 3 3', 'tag1 3 3', 'tag2 2 2']);
    const tagged = [{ field: 'hashtag', is: 'in', values: ['tag0', 'tag3'] }];
    expect(await ranking('author', tagged)).toEqual(['user0 2 1', 'user1 2 1', 'user2 1 1']);
  } finally {
    database.close();
  }
});

test('an import of many files counts each new tweet and each disagreement once', async () => {
  const [lake, other] = [scratchFolder(), scratchFolder()].map((folder) => path.join(folder, 'lake/'));
  await importFiles([table(upTo(12), 'a')], { db: lake });
  await importFiles([table(upTo(40), 'b')], { db: other });
  const names = fs.readdirSync(other, { recursive: true });
  const [tweets, attributeNames] = ['tweets', 'attributeNames'].map((name) => ({
    table: name,
    file: path.join(
      other,
      names.find((one) => one.endsWith(path.join(name, 'data_0.parquet'))),
    ),
  }));
  const database = await openWorkspace();
  const draft = [attributeNames, ...Array(150).fill(tweets)];
  const news = await compareWithLake(database, lake, draft).finally(() => database.close());
  expect(news).toEqual({ kept: [28], disagreement: { tweets: 12, names: ['label'] } });
});
