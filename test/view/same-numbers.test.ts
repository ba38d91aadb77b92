import { headline } from '../../src/analysis/spikes/headline';
import { downloadedBy, seriousFindings, useBrowser } from '../support/browser';
import { cli, cliJson } from '../support/cli';
import { describeWith } from '../support/needs';
import { scratchFile } from '../support/scratch';
import { figuresIn, press, region, rowsIn, search, textsOf, viewOf } from './pages';

jest.setTimeout(180_000);

const grouped = (count) => count.toLocaleString('en');
const lines = (csv) => String(csv).trim().split('\n');
/** The first cells of each line after the header, where none of them is quoted. */
const leading = (csv, cells) =>
  lines(csv)
    .slice(1)
    .map((line) => line.split(',').slice(0, cells).join());

describeWith('chromium')('the page and the commands, on simulated tweets', () => {
  const open = useBrowser();
  let [source, file] = [];
  const ask = (...args) => cliJson([...args, ...source]).rows;
  const csvOf = (...args) => cli([...args, ...source, '--format', 'csv']).stdout;

  beforeAll(() => {
    const [tweets, games, db] = ['tweets.jsonl', 'games.json', 'store.duckdb'].map((name) => scratchFile(name));
    cli(['generate', '-n', '3000', '-o', tweets, '--games', games]);
    cliJson(['import', tweets, games, '--db', db]);
    source = ['--db', db, '--tz', 'Europe/London'];
    ({ file } = viewOf(source));
  });

  test('agree on rankings, communities and edges', async () => {
    const page = await open(file);
    const top = ask('mentions', 'top');
    expect(await rowsIn(page, 'Ranking')).toEqual(top.map(({ user, inDegree }) => `${user} ${inDegree}`));
    const communities = ask('mentions', 'communities', '--limit', '8');
    const legend = region(page, 'Legend');
    expect(await textsOf(legend.locator('.name'))).toEqual(communities.map(({ label }) => label));
    expect(await textsOf(legend.locator('.count'))).toEqual(communities.map(({ size }) => grouped(size)));
    for (const [place, row] of (await rowsIn(page, 'Legend')).entries()) {
      const { topUsers, topHashtags } = communities[place];
      expect(row.split(/,? /)).toEqual(expect.arrayContaining([...topUsers, ...topHashtags.map((tag) => `#${tag}`)]));
    }
    for (const by of ['pagerank', 'betweenness']) {
      await page.getByLabel('Size by').selectOption(by);
      const rows = ask('mentions', 'top', '--by', by, '--limit', '3');
      expect((await rowsIn(page, 'Ranking')).slice(0, 3)).toEqual(
        rows.map((row) => `${row.user} ${Number((100 * row[by]).toPrecision(3))}%`),
      );
    }

    await page.locator('summary', { hasText: 'Download' }).click();
    const visibleEdges = async () =>
      leading((await downloadedBy(page.getByRole('button', { name: 'CSV' }))).content, 3).sort();
    expect(await visibleEdges()).toEqual(leading(csvOf('export', 'mentions'), 3).sort());
    await page.evaluate((user) => (location.hash = `node=${user}&depth=2`), top[3].user);
    await region(page, 'Details').waitFor();
    expect(await visibleEdges()).toEqual(
      leading(csvOf('mentions', 'ego', '--of', top[3].user, '--depth', '2'), 3).sort(),
    );

    await press(page, 'Show all');
    for (const key of ['PageUp', 'PageUp']) await page.getByRole('slider', { name: 'Start' }).press(key);
    await page.getByRole('slider', { name: 'End' }).press('PageDown');
    await page.waitForFunction(
      () => new Promise((done) => setTimeout(() => done(location.hash.includes('until')), 400)),
    );
    const hash = new URLSearchParams(new URL(await page.evaluate(() => location.href)).hash.slice(1));
    await page.locator('summary', { hasText: 'Download' }).click();
    const period = ['--since', hash.get('since'), '--until', hash.get('until')];
    expect(await visibleEdges()).toEqual(leading(csvOf('export', 'mentions', ...period), 3).sort());
    expect(await page.locator('.mark.goal').count()).toBeGreaterThan(0);
  });

  test('agree on hashtags and teams', async () => {
    const page = await open(file, { hash: 'tab=hashtags' });
    const hashtags = ask('hashtags', 'top').map(({ hashtag, tweets }) => `#${hashtag} ${grouped(tweets)}`);
    expect(await rowsIn(page, 'Ranking')).toEqual(hashtags);
    await page.getByRole('tab', { name: 'Teams and games' }).click();
    const [{ team, tweets }] = ask('teams', 'buzz');
    expect(await textsOf(region(page, 'Legend').locator('.name'))).toContain(team);
    await search(page, team);
    expect((await figuresIn(page)).Tweets).toBe(grouped(tweets));
    expect(await seriousFindings(page)).toEqual([]);
  });

  test('agree on every chart', async () => {
    const page = await open(file, { hash: 'tab=charts' });
    const download = async (id, format) =>
      String((await downloadedBy(page.locator(`[data-chart="${id}"]`).getByRole('button', { name: format }))).content);
    const [{ game }] = ask('games', 'buzz');
    const charts = [
      [`timeline-${game}`, 2, 'timeline', '--game', game],
      ['games', 6, 'games', 'buzz', '--limit', '12'],
      ['teams', 4, 'teams', 'buzz', '--limit', '12'],
      ['hashtags', 3, 'hashtags', 'top', '--limit', '12'],
      ['countries', 3, 'countries'],
      ['activity', 4, 'activity'],
    ];
    for (const [id, cells, ...command] of charts) {
      const shown = leading(await download(id, 'CSV'), cells);
      expect(shown.length).toBeGreaterThan(0);
      expect(shown).toEqual(leading(csvOf(...command), cells).slice(0, shown.length));
    }
    const sum = (csv, column) =>
      lines(csv)
        .slice(1)
        .reduce((total, line) => total + Number(line.split(',')[column]), 0);
    const moods = await download('sentiment', 'CSV');
    expect([1, 2, 3].map((column) => sum(moods, column))).toEqual(
      ask('sentiment')
        .slice(0, 3)
        .map(({ tweets }) => tweets),
    );
    expect(sum(await download('located', 'CSV'), 2)).toBe(ask('summary', '--bbox=-180,-90,180,90')[0].tweets);

    const texts = await page.evaluate(
      (svg) =>
        [...new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('text')].map(
          (text) => text.textContent,
        ),
      await download(`timeline-${game}`, 'SVG'),
    );
    const goals = ask('timeline', '--game', game).flatMap(({ event }) => event?.match(/Goal/g) ?? []);
    const words = ask('spikes', '--game', game).map((spike) => `“${headline(spike, 2)}”`);
    expect(texts).toContain('Half-time');
    expect(texts.filter((text) => /^\d+–\d+ /.test(text))).toHaveLength(goals.length);
    expect(texts.some((text) => words.includes(text))).toBe(true);
    expect(await seriousFindings(page)).toEqual([]);
  });
});
