import fs from 'node:fs';
import { importFiles, open } from '../../src';
import { DuckDbEngine } from '../../src/engines/duckdb/duckdb-engine';
import { scratchFile } from '../support/scratch';
import { inspect } from './interruptions';

const tweets = (first, ...rows) =>
  scratchFile('t.csv', `id,username,text\n${rows.map((row, place) => `${first + place},${row}`).join('\n')}\n`);
const EARLY = tweets(1, 'ann,hi @bob', 'bob,hi @cat', 'cat,hi @ann @bob', 'dan,hi @eve', 'fay,alone');
const LATE = tweets(10, 'eve,hi @bob', 'gus,hi @bob');

async function storeOf(file) {
  const db = scratchFile('store.duckdb');
  await importFiles([file], { db });
  return db;
}

async function profile(source, options) {
  const collection = await open(source);
  return (await collection.ask('mentions profile', options).finally(() => collection.close())).rows;
}

const keptIn = (db) => inspect({ db }, (engine) => engine.keptMetrics());

test('a store keeps the metrics of the whole network, and answers alike from them', async () => {
  const db = await storeOf(EARLY);
  await profile({ db }, { of: 'bob' });
  expect((await keptIn(db)).keys.toSorted()).toEqual(['@ann', '@bob', '@cat', '@dan', '@eve']);
  for (const options of [
    { of: 'bob' },
    { of: 'eve' },
    { of: 'fay' },
    { of: 'bob', author: 'ann' },
    { of: 'bob', kinds: 'reply' },
  ]) {
    expect(await profile({ db }, options)).toEqual(await profile({ files: [EARLY] }, options));
  }
});

test('the page is the same from kept metrics', async () => {
  const db = await storeOf(EARLY);
  const pages = [scratchFile('first.html'), scratchFile('second.html')];
  for (const page of pages) {
    const collection = await open({ db });
    await collection.view(page).finally(() => collection.close());
    expect(await keptIn(db)).toBeDefined();
  }
  expect(fs.readFileSync(pages[1]).equals(fs.readFileSync(pages[0]))).toBe(true);
});

test('an import forgets them', async () => {
  const db = await storeOf(EARLY);
  await profile({ db }, { of: 'bob' });
  await importFiles([LATE], { db });
  expect(await profile({ db }, { of: 'bob' })).toEqual(await profile({ files: [EARLY, LATE] }, { of: 'bob' }));
});

test('metrics of an earlier state are not kept', async () => {
  const db = await storeOf(EARLY);
  const engine = await DuckDbEngine.open(db, { access: 'write' });
  await engine.keepMetrics({ keys: ['@bob'], pagerank: [1], community: [1] });
  await engine.store((async function* () {})());
  await engine.close();
  expect(await keptIn(db)).toBeUndefined();
});

test('a store that is read-only or busy answers, and is left as it was', async () => {
  const expected = await profile({ files: [EARLY] }, { of: 'bob' });
  const db = await storeOf(EARLY);
  const before = fs.readFileSync(db);
  await inspect({ db }, async () => expect(await profile({ db }, { of: 'bob' })).toEqual(expected));
  fs.chmodSync(db, 0o444);
  expect(await profile({ db }, { of: 'bob' })).toEqual(expected);
  expect(fs.readFileSync(db).equals(before)).toBe(true);
});
