import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { writeTable } from '../../src/output/tables/write-table';
import { cliLines } from '../support/cli-lines';
import { tweetsFile } from '../support/collection';
import { describeWith, locate } from '../support/needs';
import { scratchFile, scratchFolder } from '../support/scratch';

const tweets = tweetsFile([
  ['ann', '2020-01-01T00:00:00Z', '=1+1 @bob #a #007'],
  ['bob', '2020-01-01T00:01:00Z', '@ann #a'],
]);
const TOP_HASHTAGS = 'hashtag,tweets,users\na,2,2\n';

/** Runs command lines in a new folder, and gives their results and the path of a name in it. */
async function run(...lines) {
  const cwd = scratchFolder();
  const results = await cliLines(
    lines.map((line) => line.split(' ').map((word) => (word === 'FILE' ? tweets : word))),
    { cwd },
  );
  return { results, at: (name) => path.join(cwd, name) };
}
const gunzipped = (file) => zlib.gunzipSync(fs.readFileSync(file)).toString();

test('.gz compresses any format, and --format wins over the name', async () => {
  const { at } = await run(
    'hashtags top FILE -o top.CSV.gz',
    'hashtags top FILE --format csv -o top.xlsx',
    'hashtags top FILE --format csv -o top.png.gz',
    'hashtags top FILE -o top',
    'export mentions FILE -o net.gexf.gz --nodes nodes.tsv.gz',
  );
  expect(gunzipped(at('top.CSV.gz'))).toBe(TOP_HASHTAGS);
  expect(fs.readFileSync(at('top.xlsx'), 'utf8')).toBe(TOP_HASHTAGS);
  expect(gunzipped(at('top.png.gz'))).toBe(TOP_HASHTAGS);
  expect(fs.readFileSync(at('top'), 'utf8')).toMatch(/^hashtag +tweets/);
  expect(gunzipped(at('net.gexf.gz'))).toMatch(/^<\?xml[^]*<gexf/);
  expect(gunzipped(at('nodes.tsv.gz'))).toMatch(/^id\tlabel\t/);
});

test('a name that asks for another format is refused with the list, before any reading', async () => {
  const refused = {
    'mentions top missing.csv -o x.png': '.csv, .tsv, .xlsx, .parquet, .json',
    'mentions top missing.csv -o x.gexf': '.xlsx',
    'mentions top missing.csv -o x.html.gz': '.xlsx',
    'import missing.csv -o x.pdf': '.xlsx',
    'export mentions missing.csv -o x.png': '.gexf',
    'export mentions missing.csv -o x.csv --nodes x.gexf': '.parquet',
    'view missing.csv -o x.csv': '.html',
    'generate -o x.xlsx': '.sql',
    'demo -o x.csv': '.html',
  };
  const { results, at } = await run(...Object.keys(refused));
  expect(results).toEqual(
    Object.values(refused).map((listed) => ({ status: 2, stdout: '', stderr: expect.stringContaining(listed) })),
  );
  expect(fs.readdirSync(at(''))).toEqual([]);
});

test('a cell that Excel would cut short is refused, and no file is left', async () => {
  const file = scratchFile('long.xlsx');
  await expect(writeTable(file, 'xlsx', ['text'], [{ text: 'x'.repeat(32_768) }])).rejects.toThrow('Cell A2 has over');
  expect(fs.readdirSync(path.dirname(file))).toEqual([]);
});

describeWith('openpyxl', 'pyarrow')('tables, read by openpyxl and PyArrow', () => {
  const read = (...files) =>
    JSON.parse(
      execFileSync(locate('openpyxl'), [path.join(__dirname, 'read_table.py'), ...files], { encoding: 'utf8' }),
    );
  const COLUMNS = ['text', 'id', 'count', 'share', 'is', 'tags', 'a "b"'];
  const ROWS = [
    { text: '=SUM(A1)', id: '1690047988891701248', count: 3, share: 1, is: true, tags: ['a', 'b'] },
    { text: ' <é & 🎉>\nnext', id: '007', count: null, share: 0.25, is: false, tags: [] },
  ];

  test('keep their types, and text stays text', async () => {
    const files = [scratchFile('t.xlsx'), scratchFile('t.parquet'), scratchFile('empty.parquet')];
    await writeTable(files[0], 'xlsx', COLUMNS, ROWS);
    await writeTable(files[1], 'parquet', COLUMNS, ROWS);
    await writeTable(files[2], 'parquet', COLUMNS, []);
    const [workbook, parquet, empty] = read(...files);
    expect(workbook).toEqual({
      // s is text, n a number or nothing, and b true or false. A formula would be f.
      types: ['s', 's', 'n', 'n', 'b', 's', 'n'],
      rows: [
        COLUMNS,
        ['=SUM(A1)', '1690047988891701248', 3, 1, true, 'a, b', null],
        [' <é & 🎉>\nnext', '007', null, 0.25, false, null, null],
      ],
    });
    expect(parquet).toEqual({
      types: ['string', 'string', 'int64', 'double', 'bool', 'list<element: string>', 'string'],
      rows: [COLUMNS, ...ROWS.map((row) => COLUMNS.map((column) => row[column] ?? null))],
    });
    expect(empty.rows).toEqual([COLUMNS]);
  });

  test('are written for answers and exports', async () => {
    const { at } = await run(
      'hashtags top FILE -o top.xlsx',
      'hashtags top FILE -o top.parquet',
      'export mentions FILE -o edges.xlsx --nodes nodes.parquet',
      'export mentions FILE -o edges.parquet --nodes nodes.xlsx',
    );
    const tables = read(...['top', 'edges', 'nodes'].flatMap((name) => [at(`${name}.xlsx`), at(`${name}.parquet`)]));
    const starts = tables.map(({ rows }, i) => rows.map((row) => row.slice(0, i < 4 ? 3 : 1).join(' ')));
    const top = ['hashtag tweets users', 'a 2 2'];
    const edges = ['source target weight', 'ann bob 1', 'bob ann 1'];
    const nodes = ['id', 'ann', 'bob'];
    expect(starts).toEqual([top, top, edges, edges, nodes, nodes]);
  });
});
