import { renderPage } from '../../src/view/page';
import { pixelsOf, useBrowser } from '../support/browser';
import { describeWith } from '../support/needs';
import { scratchFile } from '../support/scratch';
import { networkOf, star } from './networks';

// The first three colours of Okabe and Ito, which go to the three largest communities.
const [BLUE, VERMILION, GREEN] = ['#0072b2', '#d55e00', '#009e73'];

/** Three communities. The second is joined to the first by one account, and the third stands alone. */
const MENTIONS = [
  ...star('heron', 12),
  ...star('otter', 8),
  ...star('moth', 4),
  ['heron_0', 'heron'],
  ['heron_0', 'heron'],
  ['heron', 'heron_1'],
  ['otter_0', 'heron'],
];

const pageOf = (pairs, about = {}) =>
  scratchFile(
    'page.html',
    renderPage(
      networkOf(pairs, (name) => ['heron', 'otter', 'moth'].indexOf(name.split('_')[0]) + 1 || 1),
      { title: 'Tweets', tweets: pairs.length, notes: [], ...about },
    ),
  );

const picture = (page) => page.getByRole('application');
const drawn = async (page, colours = [BLUE, VERMILION, GREEN]) =>
  (await pixelsOf(picture(page), colours)).map(({ count }) => count);
const region = (page, name) => page.getByRole('region', { name, exact: true });
const rowsIn = async (page, name) =>
  (await region(page, name).getByRole('button').allInnerTexts()).map((text) => text.replace(/\s+/g, ' '));
const pickedName = (page) => region(page, 'Account').getByRole('heading').first().innerText();

async function search(page, query) {
  await page.getByRole('combobox').fill(query);
  await page.keyboard.press('Enter');
}

describeWith('chromium')('the page in a browser', () => {
  const open = useBrowser();
  let file;
  beforeAll(() => (file = pageOf(MENTIONS)));

  test('draws each community in its colour, and names it in the legend', async () => {
    const page = await open(file);
    const [blue, vermilion, green] = await drawn(page);
    expect(green).toBeGreaterThan(200);
    expect(vermilion).toBeGreaterThan(green);
    expect(blue).toBeGreaterThan(vermilion);
    expect(await page.locator('header dd').allInnerTexts()).toEqual(['28', '27', '26']);
    expect(await rowsIn(page, 'Communities')).toEqual([
      'heron heron_1, heron_0 13',
      'otter otter_0, otter_1 9',
      'moth moth_0, moth_1 5',
    ]);
    expect(await rowsIn(page, 'Most mentioned')).toEqual(['heron 13', 'otter 8', 'moth 4', 'heron_1 1']);
  });

  test('a search completes a name, and shows its figures and neighbours', async () => {
    const page = await open(file);
    await page.getByRole('combobox').fill('@HER');
    expect((await page.getByRole('option').locator('.name').allInnerTexts()).slice(0, 2)).toEqual(['heron', 'heron_1']);
    await page.getByRole('option').first().click();
    expect(await pickedName(page)).toBe('heron');
    const [accountsIn, mentionsIn, , ...rest] = await region(page, 'Account').locator('dd').allInnerTexts();
    expect([accountsIn, mentionsIn, ...rest]).toEqual(['13', '15', '1', '1', 'No. 1']);
    expect((await rowsIn(page, 'Mentioned by'))[0]).toBe('heron_0 3 mentions 3');
    expect(await rowsIn(page, 'Mentions')).toEqual(['heron_1 1 mention 1']);
    await region(page, 'Mentions').getByRole('button').click();
    expect(await pickedName(page)).toBe('heron_1');
    await search(page, 'badger');
    expect(await page.getByRole('status').innerText()).toMatch(/No account/);
  });

  test('a click on a node lights up its neighbours only, and a click beside it puts all back', async () => {
    const page = await open(file);
    // A star's hub lies at its middle.
    const [{ x, y }] = await pixelsOf(picture(page), [GREEN]);
    const before = await drawn(page);
    await picture(page).click({ position: { x, y } });
    expect(await pickedName(page)).toBe('moth');
    expect((await drawn(page)).map((count) => count > 0)).toEqual([false, false, true]);
    // Any sooner, and it would be a double click.
    await page.waitForTimeout(400);
    await picture(page).click({ position: { x: 5, y: 5 } });
    await region(page, 'Account').waitFor({ state: 'hidden' });
    expect(await drawn(page)).toEqual(before);
  });

  test('the legend lights up one community', async () => {
    const page = await open(file);
    await region(page, 'Communities')
      .getByRole('button', { name: /^otter/ })
      .click();
    expect((await drawn(page)).map((count) => count > 0)).toEqual([false, true, false]);
  });

  test('the keyboard searches, closes, zooms and pans', async () => {
    const page = await open(file);
    const [whole] = await pixelsOf(picture(page), [BLUE]);
    await page.keyboard.press('/');
    await page.keyboard.type('ott');
    for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
    expect(await pickedName(page)).toBe('otter_0');
    for (const key of ['Escape', 'Tab', '0']) await page.keyboard.press(key);
    expect(await region(page, 'Account').count()).toBe(0);
    expect(await pixelsOf(picture(page), [BLUE])).toEqual([whole]);
    await page.keyboard.press('-');
    const [far] = await pixelsOf(picture(page), [BLUE]);
    expect(far.count).toBeLessThan(whole.count);
    await page.keyboard.press('ArrowUp');
    expect((await pixelsOf(picture(page), [BLUE]))[0].y).toBeGreaterThan(far.y + 30);
  });

  test('follows a dark system, and can be switched to light', async () => {
    const page = await open(file, { colorScheme: 'dark' });
    const [dark, light] = await drawn(page, ['#12161c', '#faf8f3']);
    expect([dark > 400_000, light]).toEqual([true, 0]);
    await page.getByRole('button', { name: /light and dark/ }).click();
    expect(Math.min(...(await drawn(page)))).toBeGreaterThan(200);
  });

  test('fits a phone', async () => {
    const page = await open(file, { viewport: { width: 340, height: 700 }, hasTouch: true });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
    expect(Math.min(...(await drawn(page)))).toBeGreaterThan(10);
  });

  test('markup in names, title and notes stays text', async () => {
    const hostile = ['</script><script>alert(1)</script>', '<img src=x onerror=alert(2)>', '<!--<script>', '__proto__'];
    const title = '</title><script>alert(3)</script> $& &amp;';
    const pairs = hostile.map((name) => ['constructor', name]);
    const page = await open(pageOf(pairs, { title, notes: hostile }));
    expect([await page.title(), await page.locator('h1').innerText()]).toEqual([title, title]);
    expect(await page.locator('.note').allInnerTexts()).toEqual(hostile);
    for (const name of [...hostile, 'constructor']) {
      await search(page, name);
      expect(await pickedName(page)).toBe(name);
    }
    expect([await page.locator('img').count(), await page.locator('script').count()]).toEqual([0, 2]);
    expect((await drawn(page))[0]).toBeGreaterThan(200);
  });

  test('draws one edge', async () => {
    const [blue] = await drawn(await open(pageOf([['heron_0', 'heron']])));
    expect(blue).toBeGreaterThan(200);
    expect(blue).toBeLessThan(10_000);
  });

  test('says so when there is nothing to draw', async () => {
    const page = await open(pageOf([], { tweets: 3 }));
    expect(await page.getByRole('main').innerText()).toMatch(/No account in these tweets mentions another/);
  });
});

describeWith('chromium')('the page without WebGL', () => {
  const open = useBrowser({ webGl: false });

  test('says what is missing, and can still be searched', async () => {
    const page = await open(pageOf(MENTIONS));
    expect(await page.getByRole('main').innerText()).toMatch(/needs WebGL/);
    await search(page, 'otter');
    expect(await rowsIn(page, 'Mentioned by')).toHaveLength(8);
  });
});
