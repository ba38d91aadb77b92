// A chart says no more than is known, and says all that it needs to be read.
import { downloadedBy, useBrowser } from '../support/browser';
import { describeWith } from '../support/needs';
import { region, textsOf, tweetFile, viewOf } from './pages';

const DAY = 1440;
const londonClock = (instant) =>
  new Date(instant).toLocaleTimeString('en-GB', { timeZone: 'Europe/London', timeStyle: 'short' });
const at = (lat, lon) => ({ coordinates: { type: 'Point', coordinates: [lon, lat] } });

describe('after the clocks go back', () => {
  // The minutes count from 15:00 UTC on 4 May 2024. Each tweet is at 23:30 UTC, and the clocks change on day 176.
  const nightly = (first, days, each) =>
    Array.from({ length: days * each }, (_, i) => ['ann', '@bob great', (first + Math.floor(i / each)) * DAY + 510]);

  test.each([
    ['days', nightly(100, 140, 6), ['00:00']],
    ['parts of days', nightly(160, 30, 16), ['00:00', '06:00', '12:00', '18:00']],
  ])("the page's %s still start at midnight", (_name, tweets, clocks) => {
    const { time, charts, networks } = viewOf([tweetFile(tweets), '--tz', 'Europe/London']).data;
    for (const starts of [time.starts, charts.timeline.times, charts.sentiment.rows.map((row) => row.time)]) {
      expect(clocks).toEqual(expect.arrayContaining([...new Set(starts.map(londonClock))]));
    }
    // The one edge has every tweet, as triples of a bin, a kind and a count.
    const [{ activity }] = networks[0].edges;
    const ofEdge = time.tweets.map(() => 0);
    for (let i = 0; i < activity.length; i += 3) ofEdge[activity[i]] += activity[i + 2];
    expect(ofEdge).toEqual(time.tweets);
  });
});

test('located tweets keep their exact positions, and an anonymous page says how it rounds them', () => {
  const file = tweetFile([0, 1, 2].map((i) => [`fan${i}`, '@bob', i, at(51.50735, -0.12776)]));
  expect(viewOf([file]).data.charts.located).toEqual([[51.50735, -0.12776, 3]]);
  expect(viewOf([file, '--anonymize']).data.charts).toMatchObject({ located: [[52, 0, 3]], roundedTo: 1 });
});

describeWith('chromium')('in the browser', () => {
  jest.setTimeout(120_000);
  const open = useBrowser();
  const chart = (page, id) => page.locator(`[data-chart="${id}"]`);
  const spread = (count, from, minutes, text) =>
    Array.from({ length: count }, (_, i) => [`fan${i % 60}`, text(i), from + (i * minutes) / count, at(51.5, -0.12)]);
  // "ok" scores 0.296 in VADER.
  const chat = (i) => `@hub${i % 12} ok`;
  const month = (first, perDay = () => 24) =>
    Array.from({ length: 30 }, (_, day) => spread(perDay(day), (first + day) * DAY - 900, DAY, chat)).flat();
  const chartsOf = (tweets) => open(viewOf([tweetFile(tweets)]).file, { hash: 'tab=charts' });

  test('a slow surge has a ring, a gap is named, keys give their scale, and a saved heading fits', async () => {
    const page = await chartsOf([...month(0, (day) => ({ 19: 36, 20: 90 })[day] ?? 24), ...month(100)]);
    const timeline = chart(page, 'timeline');
    await timeline.locator('svg').waitFor();
    expect(await timeline.locator('p').innerText()).toMatch(/Rings are spikes.*Grey time was not collected/);
    const tallest = timeline.locator('rect', { hasText: '90 tweets' });
    const ring = await timeline.locator('circle').first().getAttribute('cy');
    expect(Number(ring)).toBeCloseTo(Number(await tallest.getAttribute('y')), 0);
    expect(await chart(page, 'countries').locator('svg').textContent()).toContain('logarithmic scale');
    expect(await chart(page, 'activity').locator('svg').textContent()).toContain('square-root scale');

    const { content } = await downloadedBy(chart(page, 'flows').getByRole('button', { name: 'SVG' }));
    const saved = await page.evaluate((svg) => {
      const sheet = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
      document.body.append(sheet);
      const lines = [...sheet.querySelectorAll(':scope > text')];
      const right = Math.max(...lines.map((line) => line.getBBox().x + line.getBBox().width));
      return { spare: sheet.getAttribute('width') - right, words: lines.map((line) => line.textContent).join(' ') };
    }, String(content));
    expect(saved.spare).toBeGreaterThan(0);
    expect(saved.words).toContain(await chart(page, 'flows').locator('p').innerText());
  });

  test('a burst that is lost in its bar promises no ring, and a mild score is neutral', async () => {
    const burst = spread(14, 10 * DAY, 1, chat);
    const page = await chartsOf([...month(0, (day) => (day === 11 ? 500 : 400)).slice(3200, 5400), ...burst]);
    const timeline = chart(page, 'timeline');
    await timeline.locator('svg').waitFor();
    const promisesRings = (await timeline.locator('p').innerText()).includes('Rings');
    expect(promisesRings).toBe((await timeline.locator('circle').count()) > 0);

    await page.getByRole('tab', { name: 'Mentions' }).click();
    await page.getByLabel('Colour by').selectOption('sentiment');
    expect(await textsOf(region(page, 'Legend').locator('.name'))).toEqual(['Neutral']);
  });
});
