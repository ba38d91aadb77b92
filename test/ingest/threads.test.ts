import { cli, cliJson } from '../support/cli';
import { scratchFile } from '../support/scratch';
import { idAt } from './reading';

// Each file is some 12 MB, of which threads read all but the first 8.
const COUNT = 6000;
const PADDING = 'x'.repeat(2000);
const DAMAGED = [10, 4500, 5200, 5900];
const idOf = (index) => idAt('2021-03-04T17:05:06Z', index * 4099);
const textOf = (index) => `hi @u${index % 97}\n"quoted", #t${index % 7}\n`;

const json = (index) =>
  JSON.stringify({
    id_str: idOf(index),
    text: textOf(index),
    user: { screen_name: `u${index % 89}`, followers_count: index },
    PADDING,
  });
const row = (index) => `${idOf(index)},u${index % 89},"${textOf(index).replaceAll('"', '""')}",${PADDING}`;

test.each([
  ['JSON Lines', '', json, (index) => json(index).slice(0, index % 3 ? 60 : 10), (before) => before + 1],
  [
    'CSV with line breaks in cells',
    'id,user,text,other\n',
    row,
    (index) => `${index},a,b,c,"d,e\n\n`,
    (before) => before * 3 + 2,
  ],
])(
  'threads read %s as one thread does',
  (_, header, write, damage, lineOf) => {
    const lines = Array.from({ length: COUNT }, (_, index) => (DAMAGED.includes(index) ? damage : write)(index));
    const file = scratchFile('large', `${header}${lines.join('\n')}\n`);
    const [alone, together] = ['1', '2'].map((threads) => {
      const db = scratchFile('store.duckdb');
      const imported = cliJson(['import', file, '--db', db], { env: { TWEETGRAPH_THREADS: threads } });
      const rows = (table) =>
        `(SELECT md5(string_agg(t::VARCHAR, '' ORDER BY t::VARCHAR)) FROM ${table} t) AS ${table}`;
      return {
        imported,
        stored: cliJson(['query', `SELECT ${['tweets', 'users', 'mentions'].map(rows)}`, '--db', db]).rows,
      };
    });
    expect(together).toEqual(alone);
    expect(together.imported.rows).toMatchObject([{ kept: COUNT - DAMAGED.length, skipped: DAMAGED.length }]);
    for (const index of DAMAGED) expect(together.imported.warnings.join()).toContain(`line ${lineOf(index)}`);
    const { stdout } = cli(['summary', file, '--format', 'csv'], { env: { TWEETGRAPH_THREADS: '2' } });
    expect(stdout).toContain(`\n${COUNT - DAMAGED.length},89,97,7,`);
  },
  180_000,
);
