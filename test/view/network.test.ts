import { downloadedBy, pixelsOf, seriousFindings, useBrowser } from '../support/browser';
import { describeWith } from '../support/needs';
import { figuresIn, picked, press, region, rowsIn, search, tally, textsOf, tweetFile, viewOf } from './pages';

jest.setTimeout(180_000);

// The first three colours of Okabe and Ito, which go to the three largest communities.
const [BLUE, VERMILION, GREEN] = ['#0072b2', '#d55e00', '#009e73'];

const star = (hub, fans, words, minute) =>
  Array.from({ length: fans }, (_, fan) => [`${hub}_${fan}`, `Dear @${hub} ${words}`, minute]);

/** Three communities, each in a minute of its own. The second is joined to the first, and the third stands alone. */
const TWEETS = [
  ...star('heron', 12, 'I love you, wonderful #birds #ponds', 0),
  ...star('otter', 8, 'I hate you, horrible #rivers', 10),
  ...star('moth', 4, 'the lamp is on', 20),
  ['heron_0', 'RT @heron: first light', 0],
  ['heron_0', 'RT @heron: last light', 20],
  ['heron', 'Good morning @heron_1', 0],
  ['otter_0', 'Over here @heron', 10],
];
const ALL = '27 accounts, 26 connections';

const picture = (page) => page.getByRole('application');
const drawn = async (page, colours = [BLUE, VERMILION, GREEN]) =>
  (await pixelsOf(picture(page), colours)).map(({ count }) => count);
const present = async (page) => (await drawn(page)).map((count) => count > 0);
const openMenu = (page, name) => page.locator('summary', { hasText: name }).click();

describeWith('chromium')('the networks in a browser', () => {
  const open = useBrowser();
  let file;
  beforeAll(() => ({ file } = viewOf([tweetFile(TWEETS)])));

  test('draws each community in its colour, names it, and shows it alone when pressed', async () => {
    const page = await open(file);
    expect(await rowsIn(page, 'Legend')).toEqual([
      'heron, #birds, love, wonderful heron_1, heron_0 #ponds 13',
      'otter, #rivers, hate, horrible otter_0, otter_1 9',
      'moth, lamp moth_0, moth_1 5',
    ]);
    expect([await tally(page), await present(page)]).toEqual([ALL, [true, true, true]]);
    expect(await seriousFindings(page)).toEqual([]);
    await press(region(page, 'Legend'), /^otter/);
    expect([await tally(page), await present(page)]).toEqual(['9 accounts, 8 connections', [false, true, false]]);
    expect(await rowsIn(page, 'Ranking')).toEqual(['otter 8']);
    await press(page, 'Show all');
    expect(await tally(page)).toBe(ALL);
  });

  test('sizes by any ranking, and colours by sentiment', async () => {
    const page = await open(file);
    expect(await rowsIn(page, 'Ranking')).toEqual(['heron 13', 'otter 8', 'moth 4', 'heron_1 1']);
    const [, , before] = await drawn(page);
    await page.getByLabel('Size by').selectOption('sent');
    expect((await rowsIn(page, 'Ranking')).slice(0, 2)).toEqual(['heron_0 3', 'otter_0 2']);
    expect((await drawn(page))[2]).not.toBe(before);
    await page.getByLabel('Colour by').selectOption('sentiment');
    expect(Math.min(...(await drawn(page, ['#b34700', '#005c96'])))).toBeGreaterThan(50);
    await press(region(page, 'Legend'), /^Negative/);
    await press(region(page, 'Ranking'), 'otter_1');
    expect((await figuresIn(page)).Sentiment).toMatch(/^−/);
  });

  test('a search shows an account, its neighbours and tweets, its ego view and a path', async () => {
    const page = await open(file);
    await search(page, 'badger');
    expect(await page.getByRole('status').innerText()).toMatch(/Nothing on this page/);
    await page.getByRole('combobox', { name: 'Find an account' }).fill('@HER');
    expect((await textsOf(page.getByRole('listbox').locator('.name'))).slice(0, 2)).toEqual(['heron', 'heron_1']);
    await page.getByRole('listbox').getByRole('option').first().click();
    expect(await figuresIn(page)).toMatchObject({ 'Accounts in': '13', 'Mentions in': '15', 'Accounts out': '1' });
    expect((await rowsIn(page, 'Mentioned by'))[0]).toBe('heron_0 3');
    expect(await rowsIn(page, 'Mentions')).toEqual(['heron_1 1']);
    expect((await rowsIn(page, 'Tweets'))[0]).toBe('heron 4 May 2024, 15:00 Good morning @heron_1');

    await search(page, 'otter_0');
    await press(page, '1 step away');
    expect(await tally(page)).toBe('3 accounts, 2 connections');
    await press(page, '2 steps away');
    expect(await tally(page)).toBe('22 accounts, 22 connections');
    const pathTo = (name) => search(page, name, page.getByPlaceholder('Find the path to…'));
    await pathTo('heron_1');
    expect(await rowsIn(page, 'Path')).toEqual(['otter_0', 'heron 1', 'heron_1 1']);
    expect(await seriousFindings(page)).toEqual([]);
    await pathTo('heron_5');
    expect(await region(page, 'Path').innerText()).toMatch(/ignores their direction/);
    await pathTo('moth');
    expect(await region(page, 'Path').innerText()).toMatch(/No path leads to moth/);
  });

  test('a click picks a node or an edge, and a drag moves a node', async () => {
    // A filter that hides everything still shows the account that is picked, which tells where each one is.
    const page = await open(
      viewOf([
        tweetFile([
          ['ann', 'RT @bob: hello'],
          ['ann', 'Hello @bob'],
        ]),
      ]).file,
    );
    await openMenu(page, 'Filter');
    await page.getByLabel('Least weight').fill('3');
    await page.keyboard.press('Escape');
    const placeOf = async (name) => {
      await search(page, name);
      await press(page, 'Fit the network');
      const [{ x, y }] = await pixelsOf(picture(page), [BLUE]);
      return { x, y };
    };
    const [ann, bob] = [await placeOf('ann'), await placeOf('bob')];
    await page.evaluate(() => (location.hash = 'nothing'));
    await region(page, 'Legend').waitFor();
    await pixelsOf(picture(page), [BLUE]);

    await picture(page).click({ position: { x: (2 * ann.x + bob.x) / 3, y: (2 * ann.y + bob.y) / 3 } });
    expect(await picked(page)).toBe('ann → bob');
    expect(await figuresIn(page)).toEqual({ 'All mentions': '2', Retweets: '1', 'Other mentions': '1' });
    expect((await textsOf(page.locator('blockquote'))).sort()).toEqual(['Hello @bob', 'RT @bob: hello']);
    // Any sooner, and it would be a double click.
    await page.waitForTimeout(500);
    await picture(page).click({ position: bob });
    expect(await picked(page)).toBe('bob');

    const [before] = await pixelsOf(picture(page), [BLUE]);
    const box = await picture(page).boundingBox();
    await page.mouse.move(box.x + bob.x, box.y + bob.y);
    await page.mouse.down();
    await page.mouse.move(box.x + bob.x, box.y + bob.y + 150, { steps: 6 });
    await page.mouse.up();
    const moved = (await pixelsOf(picture(page), [BLUE]))[0].y - before.y;
    // Had the whole picture moved, its middle would have gone all the way.
    expect([moved > 60, moved < 140]).toEqual([true, true]);
  });

  test('filters by kind, weight and degree, and downloads what is left', async () => {
    const page = await open(file);
    await openMenu(page, 'Filter');
    await page.getByLabel('Least number of connections').fill('2');
    expect(await tally(page)).toBe('5 accounts, 4 connections');
    await page.getByLabel('Least number of connections').fill('1');
    await page.getByLabel('Least weight').fill('2');
    expect(await tally(page)).toBe('2 accounts, 1 connection');
    await page.getByLabel('Other mentions').uncheck();

    await openMenu(page, 'Download');
    const download = (name) => downloadedBy(page.getByRole('button', { name }));
    expect(String((await download('CSV')).content)).toBe('source,target,weight\nheron_0,heron,2\n');
    const read = await page.evaluate(
      (xml) =>
        [...new DOMParser().parseFromString(xml, 'application/xml').querySelectorAll('node, edge, position')].map(
          (found) => found.getAttribute('label') ?? found.getAttribute('weight') ?? found.localName,
        ),
      String((await download('GEXF')).content),
    );
    expect(read).toEqual(['heron_0', 'position', 'heron', 'position', '2']);
    const { name, content } = await download('PNG');
    expect([name, String(content.subarray(1, 4)), content.readUInt32BE(16)]).toEqual(['mentions.png', 'PNG', 2800]);
  });

  test('the brush chooses a period by drag and by key, and play runs to the end', async () => {
    const page = await open(file);
    await page.locator('.bin').first().waitFor({ state: 'attached' });
    const { x, y, width } = await page.locator('.track').boundingBox();
    await page.mouse.move(x + 0.35 * width, y + 40);
    await page.mouse.down();
    await page.mouse.move(x + 0.65 * width, y + 40, { steps: 3 });
    await page.mouse.up();
    expect(await tally(page)).toBe('10 accounts, 9 connections');
    expect(await region(page, 'Time').locator('strong').innerText()).toBe('9 tweets');
    await page.getByRole('slider', { name: 'Start' }).press('Home');
    expect([await tally(page), await present(page)]).toEqual(['22 accounts, 22 connections', [true, true, false]]);
    await press(page, 'Play');
    await page.getByText(ALL).waitFor();
    await page.getByRole('button', { name: 'Play' }).waitFor();
  });

  test('lays the network out again in a worker', async () => {
    const page = await open(file);
    const before = await pixelsOf(picture(page), [BLUE, VERMILION, GREEN]);
    await Promise.all([page.waitForEvent('worker'), press(page, 'Lay out again')]);
    await page.locator('[aria-busy]').waitFor({ state: 'detached' });
    expect(await pixelsOf(picture(page), [BLUE, VERMILION, GREEN])).not.toEqual(before);
    expect(await present(page)).toEqual([true, true, true]);
  });

  test('the keyboard searches, closes, zooms and changes tab, and the hash keeps it all', async () => {
    const page = await open(file, { hash: 'size=nonsense&node=nobody&weight=-4&camera=a_b&since=never' });
    expect(await tally(page)).toBe(ALL);
    await page.keyboard.press('/');
    await page.keyboard.type('ott');
    for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
    expect(await picked(page)).toBe('otter_0');
    await page.keyboard.press('Escape');
    expect(await region(page, 'Details').count()).toBe(0);

    await page.getByRole('tab', { name: 'Mentions' }).press('ArrowRight');
    await search(page, '#bird');
    await press(page, '1 step away');
    await press(page, /light and dark/);
    await picture(page).press('-');
    await pixelsOf(picture(page), []);
    // The hash follows the camera after a pause.
    await page.evaluate(() => new Promise((done) => setTimeout(done, 500)));
    await page.waitForURL(/tab=hashtags&node=birds&depth=1&camera=[\d._]+&theme=dark/);
    const seen = await drawn(page, ['#2f93db']);
    const again = await open(file, { hash: new URL(page.url()).hash.slice(1) });
    expect([await picked(again), await rowsIn(again, 'Appears with')]).toEqual(['#birds', ['#ponds 12']]);
    // The hash rounds the camera's place, which moves a few pixels.
    expect((await drawn(again, ['#2f93db']))[0] / seen[0]).toBeCloseTo(1, 1);
  });

  test('fits a phone, and follows its dark setting', async () => {
    const page = await open(file, { viewport: { width: 340, height: 700 }, hasTouch: true, colorScheme: 'dark' });
    expect(Math.min(...(await drawn(page, ['#2f93db', '#e8701a', '#10ad82', '#12161c'])))).toBeGreaterThan(10);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
    expect(await seriousFindings(page)).toEqual([]);
  });

  test('markup in tweets, names, hashtags and the title stays text', async () => {
    const hostile = [
      '</script><script>alert(1)</script>',
      '<img/src=x/onerror=alert(2)>',
      'javascript:alert(3)',
      '__proto__',
    ];
    const title = '</title><script>alert(4)</script> $& &amp;';
    const textOf = (name) => `<a href="javascript:alert(5)">x</a> <!--<script> @constructor #${name} #plain`;
    const page = await open(viewOf([tweetFile(hostile.map((name) => [name, textOf(name)])), '--title', title]).file);
    expect([await page.title(), await page.locator('h1').innerText()]).toEqual([title, title]);
    const inert = async () =>
      expect([await page.locator('img, a').count(), await page.locator('script').count()]).toEqual([0, 2]);
    for (const [tab, sign] of [
      ['Mentions', ''],
      ['Hashtags', '#'],
    ]) {
      await page.getByRole('tab', { name: tab }).click();
      for (const name of hostile) {
        await search(page, name);
        expect([await picked(page), await textsOf(page.locator('blockquote'))]).toEqual([sign + name, [textOf(name)]]);
        await inert();
      }
    }
    await page.getByRole('tab', { name: 'Charts' }).click();
    await page.locator('[data-chart=hashtags] text', { hasText: hostile[1] }).waitFor();
    await inert();
  });

  test('says so when nobody is mentioned', async () => {
    const page = await open(viewOf([tweetFile([['ann', 'Alone']])]).file);
    expect(await page.getByRole('main').innerText()).toMatch(/No account in these tweets mentions another/);
  });
});

describeWith('chromium')('the page without WebGL', () => {
  const open = useBrowser({ webGl: false });

  test('says what is missing, and its tables still work', async () => {
    const page = await open(viewOf([tweetFile(TWEETS)]).file);
    expect(await page.getByRole('main').innerText()).toMatch(/needs WebGL/);
    await press(region(page, 'Ranking'), 'moth');
    expect(await rowsIn(page, 'Mentioned by')).toEqual(['moth_0 1', 'moth_1 1', 'moth_2 1', 'moth_3 1']);
  });
});
