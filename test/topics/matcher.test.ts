import fc from 'fast-check';
import { importFiles, open } from '../../src';
import { Matcher } from '../../src/analysis/topics/matcher';
import { termsPattern } from '../../src/analysis/topics/pattern';
import { tweetsFile } from '../support/hand-made';
import { describeWith } from '../support/needs';
import { useNeo4j } from '../support/neo4j';
import { scratchFile } from '../support/scratch';

const CASES: [term: string, text: string, isWhole: boolean, isInside: boolean][] = [
  ['spa', 'A SPA day', true, true],
  ['spa', 'off to Spain', false, true],
  ['Conte', 'content', false, true],
  ['Conte', "Conte's side", true, true],
  ['spa', '#spa!', true, true],
  ['spa', 'my_spa', false, true],
  ['#spa', 'spa', false, false],
  ['#spa', 'so good!#SPA', true, true],
  ['#spa', 'page#spa', false, true],
  ['#spa', '#spaday', false, true],
  ['blue bell', 'Blue \n bell', true, true],
  ['blue bell', 'bluebell', false, false],
  ['caf', 'café', false, true],
  ['ÉTÉ', 'cet été', true, true],
  ['οδος', 'ΟΔΟΣ', true, true],
  ['istanbul', 'İstanbul', true, true],
  ["don't go", 'Don’t go', true, true],
  ['c++', 'I like C++17', true, true],
  ['a.c', 'abc', false, false],
  ['🎉', 'yes🎉yes', true, true],
  ['travel', '✈️travel', true, true],
  ['東京', '今日は東京に行く', true, true],
  ['iphone', '新しいiPhoneを', true, true],
  ['#東京', '#東京タワー', false, true],
  ['x', '𝐀x', false, true],
];

test.each(CASES)('%p in %p: as a whole word %p, and as a substring %p', (term, text, isWhole, isInside) => {
  expect(new Matcher([[term]]).find(text)).toEqual(isWhole ? [0] : []);
  expect(new Matcher([[term]], { substring: true }).find(text)).toEqual(isInside ? [0] : []);
  expect(new RegExp(termsPattern([term]), 'iu').test(text)).toBe(isWhole);
});

async function expectAgreement(db) {
  const set = scratchFile('set.json', JSON.stringify(Object.fromEntries(CASES.map(([term], i) => [`t${i}`, [term]]))));
  await importFiles([tweetsFile(CASES.map(([, text], i) => ({ text, user: `u${i}` })))], { db });
  const tweets = await open({ db });
  const found = [];
  for (const [i, [term, text]] of CASES.entries()) {
    const { rows } = await tweets.ask('tweets', { set, topic: `t${i}`, author: `u${i}` });
    found.push([term, text, rows.length === 1]);
  }
  await tweets.close();
  expect(found).toEqual(CASES.map((one) => one.slice(0, 3)));
}

test("DuckDB reads each term's pattern as the matcher does", () => expectAgreement(scratchFile('terms.duckdb')));

describeWith('java')('Neo4j', () => {
  const server = useNeo4j();
  test("reads each term's pattern as the matcher does", () => expectAgreement(server.url));
});

test('overlapping terms all match, and each list once', () => {
  const matcher = new Matcher([['new york'], ['york', 'new'], ['new york times'], ['new york'], ['times square']]);
  expect(matcher.find('New York, New York Times').sort()).toEqual([0, 1, 2, 3]);
});

test('the matcher and the pattern agree on any terms and text', () => {
  const unit = fc.constantFrom(...'aAb1_ \n#@.(\\-éÉıİißẞ東🎉\ufe0f’');
  const terms = fc.array(
    fc.string({ unit, minLength: 1, maxLength: 3 }).filter((term) => term.trim() !== ''),
    { minLength: 1, maxLength: 5 },
  );
  fc.assert(
    fc.property(
      terms,
      fc.array(fc.string({ unit, maxLength: 10 }), { minLength: 30, maxLength: 30 }),
      (list, texts) => {
        const [matcher, pattern] = [new Matcher([list]), new RegExp(termsPattern(list), 'iu')];
        expect(texts.filter((text) => matcher.find(text).length > 0)).toEqual(
          texts.filter((text) => pattern.test(text)),
        );
      },
    ),
  );
});
