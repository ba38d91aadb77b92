import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { namedInputs } from '../../src/session/report-inputs';
import { seriousFindings, useBrowser } from '../support/browser';
import { cliLines } from '../support/cli-lines';
import { describeWith } from '../support/needs';
import { scratchFolder } from '../support/scratch';
import { readReport, rowsNotPrinted } from './read-report';

const MARKUP = '<script>alert(1)</script> | *x* [a](b)';
const at = (second) => new Date(Date.UTC(2024, 4, 4, 15, 0, 7 + second)).toISOString();
/** 30 fans write to zelda, one a minute, and 12 of them to yorick too, all in the minute from 15:10. */
const TWEETS = [
  ...Array.from({ length: 30 }, (_, i) => [
    `xfan${i}`,
    at(60 * i),
    'I love marzipan @zq_walker #derby #zq_walker',
    i < 20 ? MARKUP : 'Snodsbury',
  ]),
  ...Array.from({ length: 12 }, (_, i) => [
    `xfan${i}`,
    at(601 + i),
    'Marzipan gooseberry for @yorick_b #derby https://example.org/quarrington',
    'Snodsbury',
  ]),
];
const SECRETS =
  /zq_walker|yorick|xfan|marzipan|gooseberry|snodsbury|quarrington|alert|8675309|9000000\d\d|15:\d\d:\d\d|a-secret/gi;

const cwd = scratchFolder();
const read = (name) => fs.readFileSync(path.join(cwd, name), 'utf8');
const ANONYMOUS = ['--anonymize', '--no-open'];
const LINES = {
  plain: ['report', 'yorick.csv', '--split', 'town', '--title', MARKUP, '-o', 'plain.html', '--no-open'],
  markdown: ['report', 'yorick.csv', '--split', 'town', '-o', 'my report.md'],
  anonymous: [
    'report',
    'yorick.csv',
    '--split',
    'town',
    '--text',
    'marzipan',
    '--groups',
    'yorick-sides.csv',
    ...ANONYMOUS,
    '-o',
    'a.html',
  ],
  again: [
    'report',
    'yorick.csv',
    '--split',
    'town',
    '--text',
    'marzipan',
    '--groups',
    'yorick-sides.csv',
    ...ANONYMOUS,
    '-o',
    'b.html',
  ],
  anonymousMarkdown: [
    'report',
    'yorick.csv',
    '--split',
    'pupil',
    '--mentioning',
    'zq_walker,xfanatic',
    ...ANONYMOUS,
    '-o',
    'c.md',
  ],
  imported: ['import', 'yorick.csv', '--db', 'store.duckdb'],
  stored: ['report', '--db', 'store.duckdb', '-o', 'stored.html', '--no-open'],
  empty: ['report', 'yorick.csv', '--hashtag', 'nothing', '-o', 'empty.html'],
  pdf: ['report', 'yorick.csv', '-o', 'report.pdf'],
  overInput: ['report', 'yorick.csv', '--groups', 'sides-network.svg', '-o', 'sides.md'],
};
let results;

beforeAll(async () => {
  const rows = TWEETS.map(([author, time, text, town], i) =>
    [`17867000009000000${10 + i}`, author, time, text, town, 8675309 + (i % 2)].join(),
  );
  fs.writeFileSync(
    path.join(cwd, 'yorick.csv'),
    ['id_str,screen_name,created_at,text,town,pupil', ...rows, rows[0]].join('\n'),
  );
  const sides = TWEETS.slice(0, 30).map(([fan], i) => `${fan},${i < 12 ? 'yorick' : 'quarrington'}`);
  fs.writeFileSync(
    path.join(cwd, 'yorick-sides.csv'),
    ['user,group', ...sides, 'yorick_b,yorick', 'zq_walker,quarrington'].join('\n'),
  );
  fs.copyFileSync(path.join(cwd, 'yorick-sides.csv'), path.join(cwd, 'sides-network.svg'));
  const printed = await cliLines(Object.values(LINES), { cwd, env: { TWEETGRAPH_SALT: 'a-secret' } });
  results = Object.fromEntries(Object.keys(LINES).map((name, place) => [name, printed[place]]));
}, 120_000);

test('the findings state what was worked out by hand', () => {
  expect(readReport(read('plain.html')).findings).toEqual(
    expect.arrayContaining([
      'The busiest 2 minutes began at 15:10 UTC on 4 May 2024, with 14 tweets.',
      'By town, the largest of 2 parts is “Snodsbury”, with 22 tweets.',
      '@zq_walker was retweeted, replied to, quoted or mentioned by 30 accounts, more than anyone else.',
      'The most used hashtag is #derby, in 42 tweets by 30 accounts.',
    ]),
  );
});

test('it accounts for the records, and has only the sections that the data supports', () => {
  const { figures, sections, text } = readReport(read('plain.html'));
  expect(figures.find(({ command }) => command.startsWith('tweetgraph import')).rows).toEqual([
    { file: 'yorick.csv', format: 'CSV', kept: '42', duplicates: '1', notices: '0', skipped: '0' },
  ]);
  expect(sections.filter((id) => ['games', 'places', 'coordination', 'conversations'].includes(id))).toEqual([]);
  expect(text).toContain('Threads. No tweet gives the id');
  expect(text).not.toContain('Pacheco');
});

test('each work that the methods cite is in the references and in the BibTeX, and no other', () => {
  const markdown = read('my report.md');
  const cited = [...markdown.matchAll(/\(([A-Z]\w+)(?: et al\.| and \w+)? (\d{4})\)/g)].map(
    ([, name, year]) => name.toLowerCase() + year,
  );
  const keys = [...markdown.matchAll(/^@\w+\{(\w+),$/gm)].map((match) => match[1]);
  expect(keys).toEqual(expect.arrayContaining(['traag2019', 'page1999', 'jacomy2014', 'garimella2018']));
  expect(keys).toEqual([...new Set(cited)].sort());
});

test("a file's or a store's checksum is that of its bytes, which the report leaves as they were", () => {
  const checksumOf = (name) =>
    createHash('sha256')
      .update(fs.readFileSync(path.join(cwd, name)))
      .digest('hex');
  expect(read('plain.html')).toContain(checksumOf('yorick.csv'));
  expect(read('stored.html')).toContain(checksumOf('store.duckdb'));
  expect(readReport(read('stored.html')).commands).toContain('tweetgraph hashtags top --db store.duckdb');
});

test("users' text stays text", () => {
  const { title, tags, text } = readReport(read('plain.html'));
  expect([title, tags.has('script')]).toEqual([MARKUP, false]);
  expect(text).toContain(`${MARKUP}20`);
  expect(read('my report.md')).toContain('| &lt;script&gt;alert(1)&lt;/script&gt; \\| \\*x\\* \\[a\\](b) | 20 |');
});

test('Markdown has its figures beside it, and its links lead to its headings', () => {
  const markdown = read('my report.md');
  const images = [...markdown.matchAll(/^!\[.*\]\((.*)\)$/gm)].map((match) => decodeURIComponent(match[1]));
  expect(images).toEqual(['my report-timeline.svg', 'my report-network.svg']);
  for (const image of images) expect(read(image)).toMatch(/^<\?xml[^]*<\/svg>\n$/);
  const anchors = markdown.match(/(?<=^## ).*/gm).map((heading) => heading.toLowerCase().replaceAll(' ', '-'));
  expect(anchors).toEqual(expect.arrayContaining(markdown.match(/(?<=\]\(#)[^)]+/g)));
});

test('an anonymous report names no one, in its tables, commands and figures, and repeats with the same salt', () => {
  expect(read('plain.html')).toMatch(SECRETS);
  for (const name of ['a.html', 'c.md', 'c-network.svg', 'c-timeline.svg'])
    expect([name, read(name).match(SECRETS)]).toEqual([name, null]);
  const { findings, commands } = readReport(read('a.html'));
  expect(findings.join()).toMatch(/user_\w{11} was retweeted, replied to, quoted or mentioned by 30 accounts/);
  expect(commands).toContain('tweetgraph mentions bridges FILE1 --text WITHHELD --groups FILE2');
  expect(read('b.html') === read('a.html')).toBe(true);
});

test.each([
  ['empty', /nothing to report on.*No tweet matches --hashtag nothing/],
  ['pdf', /End the name in \.html, \.htm or \.md/],
  ['overInput', /sides-network\.svg is read by --groups/],
])('%s is refused', (name, message) => {
  expect(results[name].status).not.toBe(0);
  expect(results[name].stderr).toMatch(message);
  expect(fs.existsSync(path.join(cwd, LINES[name].at(-1)))).toBe(false);
});

test('inputs go by the shortest names that tell them apart, and a server by its address alone', async () => {
  const folder = scratchFolder();
  const files = ['may/tweets.csv', 'june/tweets.csv', 'june/-odd.csv', 'all/a.csv'].map((name) =>
    path.join(folder, name),
  );
  for (const file of files) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, 'abc');
  }
  const { inputs } = await namedInputs([
    ...files.slice(0, 3),
    path.join(folder, 'all'),
    'neo4j://anna:hunter2@localhost:7687',
  ]);
  expect(inputs.map(({ name }) => name)).toEqual([
    'may/tweets.csv',
    'june/tweets.csv',
    './-odd.csv',
    'all/a.csv',
    'neo4j://localhost:7687',
  ]);
  expect(inputs[0]).toMatchObject({
    bytes: 3,
    sha256: 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad',
  });
});

test('the comparison of tables with commands tells a wrong figure, name or order', () => {
  const printed = [
    { user: 'anna', score: 1234.56 },
    { user: 'ben', score: 2 },
  ];
  const anna = { user: '@anna', score: '1,234.6' };
  const ben = { user: '@ben', score: '2.0' };
  expect(rowsNotPrinted([anna, ben], printed)).toEqual([]);
  for (const rows of [[ben, anna], [{ ...anna, score: '1,234.5' }], [{ ...anna, user: '@ann' }]]) {
    expect(rowsNotPrinted(rows, printed)).toHaveLength(1);
  }
});

describeWith('chromium')('in a browser', () => {
  const open = useBrowser({ webGl: false });

  test.each([1100, 360])('at a width of %i it fits, shows each figure once, and is accessible', async (width) => {
    const page = await open(path.join(cwd, 'plain.html'), { viewport: { width, height: 800 } });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    expect(await page.locator('svg:visible').count()).toBe(2);
    expect(await seriousFindings(page)).toEqual([]);
  });
});
