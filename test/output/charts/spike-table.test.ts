import { spikeTable } from '../../../src/output/charts/spike-table';

const unknown = { kind: null, score: null, scorer: null, event: null, example: null };
const rows = [
  {
    tweets: 40,
    terms: ['header'],
    event: 'Goal: Velmsford',
    kind: 'goal',
    score: '1-0',
    scorer: 'Okoro',
    example: 'In!\nOkoro',
  },
  { ...unknown, tweets: 12, terms: ['Brandt', 'post'] },
  { ...unknown, tweets: 9, terms: [] },
];
const lines = (width) =>
  [...spikeTable(['tweets', 'terms', 'kind'], rows, { width, colour: false })].join('').split('\n');

test("in a terminal a spike's words go below its figures", () => {
  expect(lines(40).slice(2)).toEqual([
    '    40',
    '  Goal 1-0, Okoro [Goal: Velmsford]',
    '  “In! Okoro”',
    '    12',
    '  Brandt, post',
    '     9',
    '',
  ]);
  expect(lines(20)[3]).toBe('  Goal 1-0, Okoro […');
});

test('in a pipe a spike stays on one line', () => {
  expect(lines(Infinity)[2]).toBe('    40  header        goal');
});
