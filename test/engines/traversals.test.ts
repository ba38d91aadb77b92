// The whole vocabulary of traversals, beyond what today's questions use.
import fc from 'fast-check';
import { wholeWordPattern } from '../../src/model/text/whole-words';
import { describeEachEngine } from './each-engine';
import { FIXTURES, inMemory, posts, second, sorted, storeChunks } from './records';

jest.setTimeout(600_000);

const oneOf = (...values) => fc.constantFrom(...values);
const VALUES = {
  author: ['ann', 'Ann', 'bob', 'BOB', 'cy', '11', '12'],
  mentioned: ['ann', 'Ann', 'bob', 'BOB', 'cy', '11', '13'],
  user: ['Ann', 'ann', 'cy'],
  authorKey: ['11', '12', '@11', '@ann', 'Cy'],
  mentionedKey: ['11', '13', '@13', '@bob'],
  userKey: ['12', '@12'],
  retweetOf: ['1', '2', '3'],
  shared: ['1', '2'],
  replyTo: ['1', '99'],
  kind: ['retweet', 'reply', 'mention'],
  hashtag: ['a', 'b', '😀'],
  url: ['https://a.com/1', 'http://t.co/a'],
  domain: ['a.com', 'bit.ly'],
  game: ['one', 'two'],
  team: ['Reds', 'Blues'],
  lang: ['en', 'fr'],
  isRetweet: [true, false],
};
const field = oneOf(...Object.keys(VALUES), 'otherHashtag', 'text', 'likes', 'lat', 'createdAt', 'slot');
const number = oneOf('createdAt', 'likes', 'lon');
const range = fc.record({ from: second, to: second }, { requiredKeys: [] });

const simple = fc.oneof(
  {
    weight: 4,
    arbitrary: oneOf(...Object.keys(VALUES)).chain((name) =>
      fc.record({ field: oneOf(name), is: oneOf('in'), values: fc.subarray(VALUES[name]) }),
    ),
  },
  fc.record({ field, is: oneOf('present', 'present', 'missing') }),
  fc.record({ field: number, is: oneOf('within'), ranges: fc.array(range, { maxLength: 5 }) }),
  oneOf(
    { field: 'author', is: 'differentFrom', other: 'mentioned' },
    { field: 'hashtag', is: 'before', other: 'otherHashtag' },
    { field: 'text', is: 'matching', pattern: wholeWordPattern(['GOAL', 'é']) },
    { field: 'lat', is: 'near', other: 'lon', lat: 1, lon: 0, km: 300 },
  ),
);
const several = fc.array(simple, { minLength: 1, maxLength: 2 });
const condition = fc.oneof(
  simple,
  fc.record({ some: several }),
  fc.record({ any: fc.array(several, { maxLength: 2 }) }),
);

const measure = fc.oneof(
  fc.record({ take: oneOf('count'), where: simple }, { requiredKeys: ['take'] }),
  fc.record({ take: oneOf('distinct'), of: field }),
  fc.record({ take: oneOf('min', 'max', 'sum'), of: number }),
);

const traversal = fc
  .record({
    withContext: oneOf(false, false, true),
    where: fc.array(condition, { maxLength: 2 }),
    by: fc.uniqueArray(field, { maxLength: 2 }),
    measures: fc.option(fc.record({ one: measure, other: measure }), { nil: undefined }),
    limit: fc.option(fc.nat(6), { nil: undefined, freq: 2 }),
  })
  .filter(({ by, measures }) => by.length > 0 || measures)
  .map((parts) => ({
    ...parts,
    slots: { origin: 500, length: 2000 },
    order: [...Object.keys(parts.measures ?? {}), ...parts.by],
  }));

const CHUNKS = [
  FIXTURES,
  ...fc.sample(posts, 4).map((some, i) => ({ posts: some.map((post) => ({ ...post, id: `${i}${post.id}` })) })),
];

describeEachEngine(
  (withEngine, { isSlow = false } = {}) => {
    const numRuns = isSlow ? 40 : 100;
    test('any traversal gives the rows of the memory engine, whole or in parts', () =>
      withEngine(async (engine) => {
        const reference = await inMemory(CHUNKS);
        await storeChunks(engine, CHUNKS);
        let answered = 0;
        await fc.assert(
          fc.asyncProperty(traversal, async (asked) => {
            const expected = await reference.traverse(asked);
            expect(await engine.traverse(asked)).toEqual(expected);
            answered += Number(expected.length > 1);
            // On Spark, `traverse` gathers what `scan` gives.
            if (isSlow) return;
            const scanned = [];
            for await (const rows of engine.scan(asked)) scanned.push(...rows);
            expect(sorted(scanned)).toEqual(sorted(expected));
          }),
          { numRuns, endOnFailure: isSlow },
        );
        expect(answered).toBeGreaterThan(numRuns / 5);
      }));

    test('twoWay keeps the groups whose mirror image is another group, and atLeast the large ones', () =>
      withEngine(async (engine) => {
        await storeChunks(engine, CHUNKS);
        const measures = { links: { take: 'count' } };
        const asked = {
          where: [],
          by: ['author', 'mentioned', 'authorKey', 'mentionedKey'],
          measures,
          order: ['author', 'mentioned'],
        };
        const all = await (await inMemory(CHUNKS)).traverse(asked);
        const expected = all.filter((row) =>
          all.some(
            (back) => back !== row && back.authorKey === row.mentionedKey && back.mentionedKey === row.authorKey,
          ),
        );
        expect(expected.length).toBeGreaterThan(0);
        expect(expected.length).toBeLessThan(all.length);
        expect(await engine.traverse({ ...asked, twoWay: true })).toEqual(expected);
        const large = all.filter(({ links }) => links >= 2);
        expect([large.length > 0, large.length < all.length]).toEqual([true, true]);
        expect(await engine.traverse({ ...asked, atLeast: { measure: 'links', count: 1.5 } })).toEqual(large);
      }));
  },
  { memory: false, spark: true },
);
