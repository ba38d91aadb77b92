// What is grouped a slice at a time in a large collection, on a small one that is worked by hand.
import path from 'node:path';
import { Database } from '../../src/engines/duckdb/database';
import { DuckDbReader } from '../../src/engines/duckdb/duckdb-reader';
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

describe('when the memory runs out', () => {
  const ranking = { where: [], by: ['hashtag'], measures: { tweets: { take: 'count' } }, order: ['tweets'], limit: 1 };
  let database;
  beforeAll(async () => {
    const db = path.join(scratchFolder(), 'store.duckdb');
    await importFiles([table(upTo(10))], { db });
    database = await Database.open(db, 'read');
  });
  afterAll(() => database.close());
  afterEach(() => jest.restoreAllMocks());

  /** Only tens of millions of rows fail whole and fit in slices, so the first attempts are made to fail. */
  function askAfterFailures(failures, message = 'Out of Memory Error: failed to pin block') {
    const rows = jest.spyOn(Database.prototype, 'rows');
    for (let attempt = 0; attempt < failures; attempt++) rows.mockRejectedValueOnce(new Error(message));
    return new DuckDbReader(database, 'store.duckdb').traverse(ranking);
  }

  test.each([1, 2])('a ranking that failed %i times starts again, and counts each tweet once', async (failures) => {
    expect(await askAfterFailures(failures)).toEqual([{ hashtag: 'all', tweets: 10 }]);
  });

  test('a third failure says how to allow more', async () => {
    await expect(askAfterFailures(3)).rejects.toThrow(/store\.duckdb needs more memory.*TWEETGRAPH_MEMORY/);
  });

  test('another failure is not tried again', async () => {
    await expect(askAfterFailures(1, 'No space left on device')).rejects.toThrow('The disk is full');
  });
});
