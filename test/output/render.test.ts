import { render } from '../../src/output/render';

const shown = (format, rows, { columns = Object.keys(rows[0]), ...terminal } = {}) =>
  [...render({ columns, rows, warnings: ['careful'] }, format, { width: Infinity, colour: false, ...terminal })].join(
    '',
  );

test('a table aligns wide characters and emoji, and draws bars', () => {
  const rows = [
    { tag: '日本語', n: 1200 },
    { tag: '👩‍👩‍👧⚽x', n: 600 },
    { tag: 'e\u0301', n: 0 },
  ];
  expect(shown('table', rows, { columns: ['tag', { name: 'n', bar: true }] }).split('\n')).toEqual([
    'tag         n',
    '──────  ─────',
    '日本語  1,200 ████████████',
    '👩‍👩‍👧⚽x     600 ██████',
    'e\u0301           0',
    '',
  ]);
});

test('a table fits its terminal by clipping the text, and has colour only there', () => {
  const rows = [{ id: '1234567890123456789', text: 'word '.repeat(30) }];
  const lines = shown('table', rows, { width: 50 }).trimEnd().split('\n');
  expect(lines.map((line) => line.length <= 50)).toEqual([true, true, true]);
  expect(lines[2]).toMatch(/^1234567890123456789 {2}word.*…$/);
  expect([shown('table', rows).includes('\x1b'), shown('table', rows, { colour: true }).includes('\x1b[1m')]).toEqual([
    false,
    true,
  ]);
});

test.each(['table', 'csv', 'tsv', 'md', 'jsonl', 'json'])('terminal escapes stay text in %s', (format) => {
  const text = shown(format, [{ text: 'a\x1b[2Jb\x9b31m\x07' }]);
  expect(['\x1b', '\x9b', '\x07'].filter((control) => text.includes(control))).toEqual([]);
  expect(text).toContain('[2Jb');
});

test('a spreadsheet runs no cell, and numbers stay numbers', () => {
  const rows = ['=1+1', '+x', '-x', '@bob', ' =x', 'a,"b"\nc', -1.5].map((cell) => ({ cell }));
  expect(shown('csv', rows)).toBe(`cell\n'=1+1\n'+x\n'-x\n'@bob\n' =x\n"a,""b""\nc"\n-1.5\n`);
});

test('a TSV row stays on one line', () => {
  expect(shown('tsv', [{ a: 'x\ty\nz', b: null, c: ['p', 'q'] }])).toBe('a\tb\tc\nx\\ty\\nz\t\tp, q\n');
});

test('markup stays text in Markdown', () => {
  expect(shown('md', [{ text: '<b>*a*|[b](c) d_e', n: 1 }])).toBe(
    '| text | n |\n| --- | ---: |\n| &lt;b&gt;\\*a\\*\\|\\[b\\](c) d_e | 1 |\n',
  );
});

test('JSON keeps numbers unrounded, with the warnings beside the rows', () => {
  expect(JSON.parse(shown('json', [{ share: 1 / 3 }]))).toEqual({ rows: [{ share: 1 / 3 }], warnings: ['careful'] });
  expect(shown('table', [{ share: 1 / 3 }])).toContain('0.333\n');
});

test('a narrow table drops a repeated date and never clips a time', () => {
  const rows = [
    { start: '2020-01-01T15:00:00Z', end: '2020-01-01T16:50:00Z', home: 'Brindleton Athletic' },
    { start: '2020-01-02T20:00:00Z', end: '2020-01-02T21:50:00Z', home: 'Velmsford' },
  ];
  expect(shown('table', rows, { width: 45 }).split('\n').slice(2, 4)).toEqual([
    '2020-01-01T15:00:00Z  16:50:00  Brindleton A…',
    '2020-01-02T20:00:00Z  21:50:00  Velmsford',
  ]);
  expect(shown('table', rows)).toContain('2020-01-01T16:50:00Z');
  expect(shown('table', [{ ...rows[0], end: '2020-01-02T00:10:00Z' }], { width: 45 })).toContain(
    '2020-01-02T00:10:00Z',
  );
});
