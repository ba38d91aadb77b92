// What is grouped a slice at a time in a large collection, on a small one that is worked by hand.
import path from 'node:path';
import { Database } from '../../src/engines/duckdb/database';
import { traverseInSlices } from '../../src/engines/duckdb/slices';
import { importFiles } from '../../src/index';
import { scratchFile, scratchFolder } from '../support/scratch';

/** Tweet n is by one of three accounts, and has #all and one of four other hashtags. */
function table(numbers) {
  const rows = numbers.map((n) => `5703061336777605${10 + n},user${n % 3},#all #tag${n % 4} @user${n % 2}`);
  return scratchFile('table.csv', `tweet_id,screen_name,text\n${rows.join('\n')}\n`);
}

const upTo = (count) => Array.from({ length: count }, (_unset, n) => n);

test.each([4, 16])('a ranking is whole, labelled and in order in %i slices', async (count) => {
  const db = path.join(scratchFolder(), 'store.duckdb');
  await importFiles([table(upTo(10))], { db });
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
