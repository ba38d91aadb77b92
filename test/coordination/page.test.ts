import { seriousFindings, useBrowser } from '../support/browser';
import { describeWith } from '../support/needs';
import { figuresIn, press, region, rowsIn, search, tweetFile, viewOf } from '../view/pages';

jest.setTimeout(180_000);

const RING = ['ring_a', 'ring_b', 'ring_c'];
const ordinary = Array.from({ length: 600 }, (_, i) => [`fan${i % 300}`, `RT @club: news ${i % 200}`, 1.37 * i]);
/** Eight times, an hour apart, the ring retweets a shop at steps of six seconds. */
const pushes = [...Array(8).keys()].flatMap((push) =>
  RING.map((account, place) => [account, `RT @shop: <b>offer</b> ${push}`, 60 * push + 0.1 * place]),
);
const fileWithRing = tweetFile([...ordinary, ...pushes]);
const tabOf = ({ data }) => data.networks.find(({ id }) => id === 'coordination');

test('a page has no Coordination tab where it was not asked for and no pair passes', () => {
  const view = viewOf([tweetFile(ordinary)]);
  expect(tabOf(view)).toBeUndefined();
  expect(view.warnings.join()).not.toMatch(/coordination/i);
});

test('an anonymized page keeps the gaps, and no name, id or text', () => {
  const view = viewOf([fileWithRing, '--anonymize']);
  const gaps = tabOf(view).edges.map(({ evidence }) => evidence.items[0].seconds);
  expect(gaps.sort((a, b) => a - b)).toEqual([6, 6, 12]);
  expect(JSON.stringify(tabOf(view))).not.toMatch(/ring_|shop|offer|7000000|9000000/);
});

describeWith('chromium')('the Coordination tab', () => {
  const open = useBrowser();

  test("charts a group's actions, and shows the tweets behind an edge", async () => {
    const page = await open(viewOf([fileWithRing]).file);
    await page.getByRole('tab', { name: 'Coordination' }).click();
    await expect(page.locator('.tally span:visible').innerText()).resolves.toBe('3 accounts, 3 connections');
    const chart = region(page, 'Group over time');
    expect(await chart.locator('text').allTextContents()).toEqual(RING);
    expect((await chart.locator('path').first().getAttribute('d')).match(/M/g)).toHaveLength(8);
    expect(await chart.innerText()).toContain('no proof of automation or ill intent');
    expect(await region(page, 'What was tested').innerText()).toMatch(
      /Tested 624 actions .* of 303 accounts.* 3 passed/,
    );

    await search(page, 'ring_a', page.locator('.search input:visible').first());
    await press(region(page, 'Details'), '8 shared actions: ring_a and ring_c');
    expect(await figuresIn(page)).toMatchObject({ Shared: '8' });
    const rows = await rowsIn(page, 'Evidence');
    expect(rows).toHaveLength(8);
    expect(rows[0]).toBe(
      'Same retweet 12 s apart ring_a 4 May 2024, 15:00:00 Tweet 7000000601 RT @shop: <b>offer</b> 0 ' +
        'ring_c 4 May 2024, 15:00:12 Tweet 7000000603',
    );
    expect(await seriousFindings(page)).toEqual([]);
  });

  test('says what was tested, where it was asked for and no pair passes', async () => {
    const page = await open(viewOf([tweetFile(ordinary), '--by', 'retweet']).file);
    await page.getByRole('tab', { name: 'Coordination' }).click();
    const text = await page.locator('.message:visible').innerText();
    expect(text).toMatch(/Tested 600 actions .* of 300 accounts.* 44,850 possible pairs. 0 passed[^]*Next, try/);
  });
});
