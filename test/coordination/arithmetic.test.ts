import fc from 'fast-check';
import { Actions } from '../../src/analysis/coordination/actions';
import { connectedParts } from '../../src/analysis/coordination/connected';
import { findPairs } from '../../src/analysis/coordination/find-pairs';
import { KeyTable } from '../../src/analysis/arrays/key-table';
import { logPValue } from '../../src/analysis/coordination/p-value';
import { foldText, nearCopies } from '../../src/analysis/coordination/texts';

function actionsOf(rows, window) {
  const objectCount = 1 + rows.reduce((most, { object }) => Math.max(most, object), 0);
  const list = {
    accountCount: 1 + rows.reduce((most, { account }) => Math.max(most, account), 0),
    accounts: Int32Array.from(rows, ({ account }) => account),
    objects: Int32Array.from(rows, ({ object }) => object),
    times: Float64Array.from(rows, ({ time }) => time),
    sources: new Int32Array(objectCount).fill(-1),
    isReaction: new Uint8Array(objectCount).fill(1),
  };
  return new Actions(list, window);
}

const named = ({ a, b, shared }) => `${Math.min(a, b)} ${Math.max(a, b)} ${shared}`;

function bruteForce(rows, window, minShared) {
  const objectsByPair = new Map();
  for (const one of rows) {
    for (const other of rows) {
      if (one.account >= other.account || one.object !== other.object) continue;
      if (Math.abs(one.time - other.time) > window) continue;
      const pair = `${one.account} ${other.account}`;
      objectsByPair.set(pair, (objectsByPair.get(pair) ?? new Set()).add(one.object));
    }
  }
  return [...objectsByPair].filter(([, { size }]) => size >= minShared).map(([pair, { size }]) => `${pair} ${size}`);
}

const action = fc.record({ account: fc.nat(11), object: fc.nat(7), time: fc.nat(40) });

test('with alpha 1 the pairs are those of a brute-force count', () => {
  const rows = fc.array(action, { maxLength: 120, size: 'max' });
  fc.assert(
    fc.property(rows, fc.nat(12), fc.integer({ min: 1, max: 4 }), (given, window, minShared) => {
      const { pairs } = findPairs(actionsOf(given, window), { minShared, alpha: 1 });
      expect(pairs.map(named).sort()).toEqual(bruteForce(given, window, minShared).sort());
      for (const { expected, logP } of pairs) expect(expected > 0 && logP <= 0).toBe(true);
    }),
    { numRuns: 300 },
  );
});

/** Objects 0 and 1 are viral. Accounts 0 to 4 act on those, and on eight more together. */
function viralAndRing(fans) {
  const rows = [];
  for (let account = 0; account < fans; account++) {
    for (const object of [0, 1]) rows.push({ account, object, time: object * 1e7 + (account * 600_000) / fans });
  }
  for (let object = 2; object < 10; object++) {
    for (let account = 0; account < 5; account++) rows.push({ account, object, time: object * 1e7 + account });
  }
  return actionsOf(
    rows.map((row) => ({ ...row, time: Math.round(row.time) })),
    60_000,
  );
}

test('viral tweets count for the pairs that pass, and make no others', () => {
  const actions = viralAndRing(100_000);
  const { pairs } = findPairs(actions, { minShared: 2, alpha: 0.01 });
  expect(pairs.map(({ shared }) => shared)).toEqual(Array(10).fill(10));
});

test('too many pairs are refused, with an estimate and the flags that help', () => {
  // 100,000 accounts over ten minutes: 19% of their 5 billion pairs are within a minute.
  expect(() => findPairs(viralAndRing(100_000), { minShared: 1, alpha: 1 })).toThrow(
    /about 950,000,000 pairs.*--alpha 1.*--min-shared.*--window/,
  );
});

const DEFAULTS = { minShared: 2, alpha: 0.01 };
const HOUR = 3_600_000;
/** Some accounts act on some objects, all at one time. */
const batch = (accounts, objects, time) =>
  accounts.flatMap((account) => objects.map((object) => ({ account, object, time })));
const range = (from, count) => Array.from({ length: count }, (_, i) => from + i);

test('a ring with no outsiders is compared with itself at 241 shifts', () => {
  const rows = range(0, 5).flatMap((object) => batch([0, 1, 2], [object], object * 10 * HOUR));
  const { pairs } = findPairs(actionsOf(rows, 60_000), DEFAULTS);
  expect(pairs).toHaveLength(3);
  for (const { expected, logP, hasOutsiders } of pairs) {
    // Shifts of -1, 0 and 1 minute keep each object shared.
    expect(expected).toBeCloseTo((5 * 3) / 241);
    expect(logP).toBeCloseTo(5 * Math.log(3 / 241), 2);
    expect(hasOutsiders).toBe(false);
  }
});

test('one sitting, however many objects it has, joins only accounts that are found anyway', () => {
  const inStep = (accounts, from) => range(from, 6).flatMap((object) => batch(accounts, [object], object * 10 * HOUR));
  const rows = [...inStep([0, 1], 0), ...inStep([2, 3], 6), ...batch([1, 2, 4], range(12, 20), 200 * HOUR)];
  const { pairs } = findPairs(actionsOf(rows, 60_000), DEFAULTS);
  expect(pairs.map(named).sort()).toEqual(['0 1 6', '1 2 20', '2 3 6']);
});

test('the p-value is never below the exact chance of scoring as much', () => {
  const trial = fc.record({ chance: fc.nat(40).map((step) => 2 ** (-step / 4)), isSuccess: fc.boolean() });
  fc.assert(
    fc.property(fc.array(trial, { maxLength: 10 }), (trials) => {
      const score = trials.reduce((sum, { chance, isSuccess }) => sum - (isSuccess ? Math.log(chance) : 0), 0);
      let outcomes = [{ total: 0, weight: 1 }];
      for (const { chance } of trials) {
        outcomes = outcomes.flatMap(({ total, weight }) => [
          { total, weight: weight * (1 - chance) },
          { total: total - Math.log(chance), weight: weight * chance },
        ]);
      }
      const exact = outcomes.reduce((sum, { total, weight }) => sum + (total >= score - 1e-9 ? weight : 0), 0);
      expect(logPValue(trials)).toBeGreaterThanOrEqual(Math.log(exact) - 1e-9);
    }),
  );
});

test('three successes of three, each one in 1,024, have a p-value of about one in a billion', () => {
  const trials = Array(3).fill({ chance: 1 / 1024, isSuccess: true });
  expect(Math.exp(logPValue(trials)) * 2 ** 30).toBeCloseTo(1, 1);
});

test('a key table numbers keys as a Map would, and orders them alike however they came', () => {
  const keys = [...Array(5000).keys()].map((number) => `é😀${(number * number) % 3001}`);
  const distinct = [...new Set(keys)];
  const forward = new KeyTable();
  const backward = new KeyTable();
  expect(keys.map((key) => forward.add(key))).toEqual(keys.map((key) => distinct.indexOf(key)));
  for (const key of keys.toReversed()) backward.add(key);
  const inOrder = (table) => [...table.fixedOrder()].map((number) => table.keyAt(number));
  expect(inOrder(forward)).toEqual(inOrder(backward));
  expect(inOrder(forward).sort()).toEqual(distinct.sort());
  expect(forward.find('absent')).toBe(-1);
});

test.each([
  ['@ann  Ｖｏｔｅ NOW https://t.co/x1\nvia @bo_1', 'vote now via'],
  ['Mail ann@example.com, @bo.bsky.social', 'mail ann@example.com,'],
  ['vo\u200bte www.example.com/a', 'vote'],
  ['@ann: https://t.co/x1', ''],
])('%j is compared as %j', (text, folded) => expect(foldText(text)).toBe(folded));

test('near copies are joined as a comparison of every two texts would join them', () => {
  const text = fc.uniqueArray(fc.constantFrom(...'abcdefghij'), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(fc.array(text, { maxLength: 25 }), fc.constantFrom(0.5, 0.7, 0.8, 1), (texts, similarity) => {
      const links = texts.flatMap((one, a) =>
        texts.flatMap((other, b) => {
          const common = one.filter((word) => other.includes(word)).length;
          return a < b && common / (one.length + other.length - common) >= similarity ? [{ a, b }] : [];
        }),
      );
      const parts = (pairs) => connectedParts(texts.length, pairs).map(String).sort();
      const written = texts.map((words) => words.join(' '));
      expect(parts(nearCopies(written, similarity))).toEqual(parts(links));
    }),
  );
});
