// Each flush works out afresh only the users that it can change. The memory engine is the reference.
import fc from 'fast-check';
import { DuckDbEngine } from '../../src/engines/duckdb/duckdb-engine';
import { MemoryEngine } from '../../src/engines/memory/memory-engine';
import { toBatch } from '../../src/ingest/counting/to-batch';

const MINUTE = 60_000;
const none = { hashtags: [], handles: [], keywords: [] };
const FIXTURES = {
  posts: [],
  teams: [
    { ...none, name: 'Ants', handles: ['ann'] },
    { ...none, name: 'Bees', hashtags: ['buzz'] },
  ],
  games: [
    { ...none, id: 'first', home: 'Ants', away: 'Bees', start: 0, end: 4 * MINUTE },
    { ...none, id: 'second', home: 'Bees', away: 'Cats', start: 3 * MINUTE, end: 7 * MINUTE, keywords: ['goal'] },
  ],
};

const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 3 });
const account = fc.record({
  id: sometimes(fc.constantFrom('1', '2', '3')),
  handle: sometimes(fc.constantFrom('ann', 'Ann', 'bob', 'cy')),
  followers: sometimes(fc.nat(5)),
});
const post = fc.record({
  id: fc.constantFrom(...'abcdefgh'),
  collected: fc.constantFrom(true, true, true, false),
  deleted: fc.constantFrom(...Array(12).fill(false), true),
  text: fc.constantFrom('goal', 'no', 'a longer text'),
  createdAt: fc.nat(9).map((minute) => minute * MINUTE),
  author: account,
  hashtags: fc.subarray(['buzz']),
  links: fc.array(fc.record({ kind: fc.constant('mention'), account }), { maxLength: 2 }),
});

async function* batchesOf(chunks) {
  for (const chunk of chunks) yield toBatch(chunk, 0);
}

const sorted = (rows) => rows.map((row) => JSON.stringify(row)).sort();

async function answersOf(engine) {
  const walks = [
    ['id', 'author'],
    ['id', 'mentioned'],
    ['id', 'game'],
    ['id', 'team'],
  ];
  const rows = [];
  for (const by of walks)
    rows.push(sorted((await engine.traverse({ where: [], by })).map((row) => by.map((field) => row[field]))));
  return { rows, users: await engine.usersOf(['1', '2', '3', '@ann', '@bob', '@cy']) };
}

test('many small flushes leave the store as one import would', async () => {
  const flushes = fc.array(fc.array(post, { minLength: 1, maxLength: 3 }), { minLength: 3, maxLength: 6 });
  await fc.assert(
    fc.asyncProperty(flushes, async (lists) => {
      const chunks = [FIXTURES, ...lists.map((posts) => ({ posts }))];
      const [reference, store] = [new MemoryEngine(), await DuckDbEngine.temporary()];
      try {
        await reference.store(batchesOf(chunks));
        for (const chunk of chunks) await store.store(batchesOf([chunk]));
        expect(await answersOf(store)).toEqual(await answersOf(reference));
        expect(await store.allUsers()).toEqual(await reference.allUsers());
      } finally {
        await store.close();
      }
    }),
    { numRuns: 12 },
  );
});
