import { spikeTable } from '../../../src/output/charts/spike-table';

const rows = [
  { tweets: 40, terms: ['goal', 'header'], event: 'goal: Velmsford' },
  { tweets: 9, terms: [], event: null },
];
const lines = (width) =>
  [...spikeTable(['tweets', 'terms', 'event'], rows, { width, colour: false })].join('').split('\n');

test("in a terminal a spike's words go below its figures", () => {
  expect(lines(40)).toEqual(['tweets', '──────', '    40', '  goal: Velmsford · goal, header', '     9', '']);
  expect(lines(20)[3]).toBe('  goal: Velmsford ·…');
});

test('in a pipe a spike stays on one line', () => {
  expect(lines(Infinity)[2]).toBe('    40  goal, header  goal: Velmsford');
});
