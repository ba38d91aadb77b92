import fc from 'fast-check';
import { describeEachEngine } from './each-engine';
import { contentsOf, FIXTURES, inMemory, posts, storeChunks } from './records';

jest.setTimeout(600_000);

/** Some posts, and the same posts and the fixtures shuffled, partly repeated, and cut into imports of several batches. */
const rearranged = posts.chain((all) =>
  fc.record({
    all: fc.constant(all),
    imports: fc
      .subarray(all)
      .map((again) => [FIXTURES, ...[...all, ...again].map((post) => ({ posts: [post] }))])
      .chain((chunks) => fc.shuffledSubarray(chunks, { minLength: chunks.length }))
      .chain((chunks) =>
        fc.uniqueArray(fc.integer({ min: 1, max: chunks.length - 1 }), { minLength: 1, maxLength: 4 }).map((cuts) => {
          const ends = [0, ...cuts.sort((a, b) => a - b), chunks.length];
          return ends.slice(1).map((end, i) => chunks.slice(ends[i], end));
        }),
      ),
  }),
);

describeEachEngine((withEngine, { runs = 25 } = {}) => {
  test('any order, split or repetition of the input gives the same graph', () =>
    fc.assert(
      fc.asyncProperty(rearranged, ({ all, imports }) =>
        withEngine(async (engine) => {
          for (const chunks of imports) await storeChunks(engine, chunks);
          expect(await contentsOf(engine)).toEqual(await contentsOf(await inMemory([{ posts: all, ...FIXTURES }])));
        }),
      ),
      { numRuns: runs, endOnFailure: true },
    ));
});
