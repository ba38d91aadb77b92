import { execSync } from 'node:child_process';
import fs from 'node:fs';
import { downloadedBy, seriousFindings, useBrowser } from '../support/browser';
import { BIN, cliJson } from '../support/cli';
import { describeWith } from '../support/needs';
import { scratchFile } from '../support/scratch';
import { figuresIn, picked, press, region, rowsIn, tally, textsOf, tweetFile } from '../view/pages';
import { served, started } from './served';

jest.setTimeout(240_000);

const fans = (hub, count, words, minute) =>
  Array.from({ length: count }, (_, fan) => [`${hub}_${fan}`, `Dear @${hub} ${words}`, minute + fan]);
const replyTo = (place) => ({ in_reply_to_status_id_str: String(7_000_000_001 + place) });
const MARKUP = '<img/src=x/onerror=alert(1)>';

/** With `--top 4` the overview has heron, otter and the two who mention them most. The rest must be brought in. */
const TWEETS = [
  ['vole', 'Who is about? #dusk', 100, { profile: { name: `Water ${MARKUP}`, followers_count: 1234 } }],
  ['shrew', '@vole I am', 101, replyTo(0)],
  ['vole', `@shrew so I see <script>alert(2)</script> @heron_3`, 102, replyTo(1)],
  ['mole', '@vole me too', 103, replyTo(0)],
  [MARKUP, 'Hello @vole', 104],
  ['mole', 'Worth reading', 105, { entities: { urls: [{ expanded_url: 'https://www.burrow.org/a' }] } }],
  ...fans('heron', 30, 'what a catch #birds #ponds', 0),
  ...fans('otter', 8, 'what a swim #rivers #ponds', 40),
  ...Array(5).fill(['heron_0', 'Again @heron and @otter', 50]),
  ...Array(4).fill(['otter_0', 'Again @otter', 60]),
];

/** The page is ready when it has something to show, and a step is over when the page says so. */
const shows = (page, text) => page.getByText(text, { exact: true }).first().waitFor();
const isPicked = (page, name) => region(page, 'Details').getByRole('heading', { name, exact: true }).waitFor();

async function find(page, query, box = page.locator('.search input').first()) {
  await box.fill(query);
  await page.getByRole('listbox').getByRole('option').first().waitFor();
  await box.press('Enter');
}

/** Each node's position, from the GEXF download. */
async function positionsIn(page) {
  const menu = page.locator('summary', { hasText: 'Download' });
  await menu.click();
  const { content } = await downloadedBy(page.getByRole('button', { name: 'GEXF' }));
  await menu.click();
  const nodes = String(content).matchAll(/<node [^>]*label="([^"]*)".*?<viz:position (x="[^"]*" y="[^"]*")/gs);
  return Object.fromEntries([...nodes].map(([, label, position]) => [label, position]));
}

describeWith('chromium')('the explorer in a browser', () => {
  const open = useBrowser();
  const store = scratchFile('store.duckdb');
  const ask = (...args) => cliJson([...args, '--db', store]).rows;
  let url;
  beforeAll(async () => {
    cliJson(['import', tweetFile(TWEETS), '--db', store]);
    ({ url } = await served(['--db', store, '--top', '4']));
  });
  const opened = async (options?) => {
    const page = await open(url, options);
    await shows(page, '4 accounts, 3 connections');
    return page;
  };

  test('finds an account outside the overview, shows its profile, and moves nothing that was drawn', async () => {
    const page = await opened();
    const before = await positionsIn(page);
    expect(Object.keys(before).sort()).toEqual(['heron', 'heron_0', 'otter', 'otter_0']);
    await find(page, 'VOL');
    await isPicked(page, 'vole');
    expect(await tally(page)).toBe('9 accounts, 9 connections');
    expect(await positionsIn(page)).toMatchObject(before);

    const [profile] = ask('mentions', 'profile', '--of', 'vole');
    expect(await figuresIn(page)).toMatchObject({
      'Accounts in': String(profile.inDegree),
      'Mentions out': String(profile.sent),
      PageRank: `${Number((100 * profile.pagerank).toPrecision(3))}%`,
      Community: `No. ${profile.community}`,
    });
    await shows(page, '1,234 followers · 2 tweets posted');
    expect(await region(page, 'Profile').innerText()).toContain(`Water ${MARKUP}`);
    await shows(page, '1–5 of 5');
    expect(await textsOf(page.locator('blockquote'))).toEqual(TWEETS.slice(0, 5).map(([, text]) => text));
    expect(await seriousFindings(page)).toEqual([]);

    await page.getByRole('button', { name: 'Open the thread' }).last().click();
    const thread = page.getByRole('dialog', { name: 'Thread' });
    await thread.waitFor();
    const depths = await thread
      .locator('li')
      .evaluateAll((items) => items.map((item) => document.evaluate('count(ancestor::li)', item).numberValue));
    const rows = ask('threads', '--of', '7000000001');
    expect([depths, await textsOf(thread.locator('blockquote'))]).toEqual([
      rows.map(({ depth }) => depth),
      rows.map(({ text }) => text),
    ]);
    expect(await seriousFindings(page)).toEqual([]);
    expect([await page.locator('img, a').count(), await page.locator('script').count()]).toEqual([0, 1]);
    await page.keyboard.press('Escape');
    expect([await thread.count(), await picked(page)]).toEqual([0, 'vole']);
  });

  test('expands, puts away, pages through tweets, and finds a path in the whole network', async () => {
    const page = await opened();
    await press(region(page, 'Ranking'), 'heron');
    await press(page, 'Expand');
    await shows(page, '29 accounts, 28 connections');
    await press(page, 'Expand');
    await shows(page, 'All its neighbours are drawn.');
    expect(await tally(page)).toBe('33 accounts, 32 connections');

    const all = ask('tweets', '--mentioning', 'heron', '--all').map(({ author }) => author);
    await shows(page, '1–20 of 35');
    const authors = () => textsOf(region(page, 'Tweets').locator('.byline bdi'));
    expect(await authors()).toEqual(all.slice(0, 20));
    await press(page, 'Later');
    await shows(page, '21–35 of 35');
    expect(await authors()).toEqual(all.slice(20));
    await press(page, 'Posted');
    await shows(page, 'none');
    await press(page, '6 mentions: heron_0 and heron');
    await shows(page, '1–6 of 6');

    await press(region(page, 'Details'), 'heron');
    await press(page, 'Put away');
    expect(await tally(page)).toBe('3 accounts, 2 connections');
    await press(page, 'Show all');
    await find(page, 'mole');
    await isPicked(page, 'mole');
    await find(page, 'heron', page.getByPlaceholder('Find the path to…'));
    await region(page, 'Path').waitFor();
    const steps = ask('mentions', 'path', '--from', 'mole', '--to', 'heron').map(
      ({ target, weight }) => `${target} ${weight}`,
    );
    expect(await rowsIn(page, 'Path')).toEqual(['mole', ...steps]);
  });

  test('finds a hashtag and a domain, each in its own network', async () => {
    const page = await opened();
    await find(page, '#dus');
    await isPicked(page, '#dusk');
    await shows(page, 'Who is about? #dusk');
    await page.locator('.search input').first().fill('badger');
    await shows(page, 'Nothing in the collection has that name.');
  });

  test('follows a scope, and shows a command line that gives the same page', async () => {
    const page = await opened({ expected: /status of 400/ });
    await page.getByLabel('Words').fill('what a swim');
    await page.getByLabel('Before').fill('2024-05-04 15:45');
    await press(page, 'Apply');
    await page.getByText('5 tweets by 5 accounts').waitFor();
    const top = ask('mentions', 'top', '--text', 'what a swim', '--until', '2024-05-04 15:45', '--limit', '1');
    expect(await rowsIn(page, 'Ranking')).toEqual(top.map(({ user, inDegree }) => `${user} ${inDegree}`));

    const file = scratchFile('page.html');
    const command = await page.locator('.command code').innerText();
    const written = execSync(
      `${command.replace('tweetgraph', `"${process.execPath}" "${BIN}"`)} -o ${file} --no-open --json`,
      { stdio: 'pipe' },
    );
    const [{ nodes, edges }] = JSON.parse(written).rows;
    expect(await tally(page)).toBe(`${nodes} accounts, ${edges} connections`);
    expect(fs.readFileSync(file, 'utf8')).toContain('"tweets":5,"authors":5');

    await page.getByRole('tab', { name: 'Charts' }).click();
    const { content } = await downloadedBy(page.getByRole('button', { name: 'Download “Top hashtags” as CSV' }));
    expect(String(content)).toBe('hashtag,tweets,users\nponds,5,5\nrivers,5,5\n');
    await page.reload();
    await page.getByText('5 tweets by 5 accounts').waitFor();
    await page.getByLabel('From').fill('soon');
    await press(page, 'Apply');
    await page
      .getByRole('alert')
      .getByText(/^“From” "soon" is not a date/)
      .waitFor();
    await press(page, 'Clear');
    await page.getByText(`${TWEETS.length} tweets by`).waitFor();
  });

  test('grows while `collect socket` stores what `replay` sends', async () => {
    const live = scratchFile('live.duckdb');
    const tweets = [...fans('heron', 3, 'early', 0), ...fans('otter', 12, 'later', 3)];
    cliJson(['import', tweetFile(tweets.slice(0, 3)), '--db', live]);
    const page = await open((await served(['--db', live])).url);
    await shows(page, '4 accounts, 3 connections');
    await press(region(page, 'Ranking'), 'heron');
    const before = await positionsIn(page);

    const replay = await started(['replay', tweetFile(tweets), '--port', '0', '--speed', '240'], 'stderr');
    const collector = await started(
      ['collect', 'socket', '--port', /:(\d+)$/.exec(replay.line)[1], '--once', '--db', live],
      'stderr',
    );
    await shows(page, '17 accounts, 15 connections');
    const { status, stderr } = await collector.exited;
    expect([status, /held by another program/.test(stderr)]).toEqual([0, false]);
    expect(await picked(page)).toBe('heron');
    expect(await positionsIn(page)).toMatchObject(before);
    await page.keyboard.press('Escape');
    expect(await rowsIn(page, 'Ranking')).toEqual(['otter 12', 'heron 3']);
  });
});
