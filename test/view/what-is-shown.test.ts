// The panels and a saved figure's notes, against what the picture holds.
import { downloadedBy, useBrowser } from '../support/browser';
import { describeWith } from '../support/needs';
import { scratchFile } from '../support/scratch';
import { figuresIn, picked, press, region, rowsIn, search, tally, textsOf, tweetFile, viewOf } from './pages';
import { elementsOf } from './svg-elements';

jest.setTimeout(180_000);

/** ann, bob and cy form a triangle, and dee hangs on cy. Far from them, hub has two fans. */
const TWEETS = [
  ['ann', 'Early @bob', 0],
  ['ann', 'RT @bob: middle', 10],
  ['ann', 'Late @bob', 20],
  ['bob', 'Hello @cy', 10],
  ['cy', 'Hello @ann', 20],
  ['dee', 'Hello @cy', 0],
  ['fan1', 'Hello @hub', 0],
  ['fan2', 'Hello @hub', 20],
];
const MIDDLE = 'since=2024-05-04T15:05:00Z&until=2024-05-04T15:15:00Z';

describeWith('chromium')('what the page says of its picture', () => {
  const open = useBrowser({ webGl: false });
  let file;
  beforeAll(() => ({ file } = viewOf([tweetFile(TWEETS)])));

  test("an edge's panel counts and lists the tweets of the brushed period", async () => {
    const page = await open(file, { hash: `node=bob&${MIDDLE}` });
    expect(await rowsIn(page, 'Mentioned by')).toEqual(['ann 1']);
    expect(await textsOf(page.locator('blockquote'))).toEqual(['Hello @cy', 'RT @bob: middle']);
    expect(await region(page, 'Details').innerText()).toContain(
      'The figures above are of the whole network and period',
    );
    await press(page, '1 mention: ann and bob');
    expect(await figuresIn(page)).toEqual({ 'Chosen mentions': '1', Retweets: '1' });
    expect(await textsOf(page.locator('blockquote'))).toEqual(['RT @bob: middle']);
    expect(await region(page, 'Details').innerText()).toContain(
      '1 of its 3 mentions: those within 4 May 2024, 15:05–15:15',
    );
  });

  test("an edge's panel leaves out a kind that is hidden", async () => {
    const page = await open(file, { hash: 'source=ann&target=bob&hide=retweet' });
    expect(await figuresIn(page)).toEqual({ 'Chosen mentions': '2', 'Other mentions': '2' });
    expect(await textsOf(page.locator('blockquote'))).not.toContain('RT @bob: middle');
  });

  test.each([
    [MIDDLE, 3, 2, /within 4 May 2024, 15:05–15:15 UTC\. Each circle is shrunk from its size in the whole network/],
    ['away=dee', 6, 5, /; without dee\./],
    [
      'source=ann&target=bob',
      2,
      1,
      /; the connection from ann to bob\. Faded, without their lines: 5 other accounts\./,
    ],
    ['node=dee&to=ann', 3, 2, /; a shortest path from dee to ann\./],
    ['node=hub', 3, 2, /; the connections of hub\./],
    [
      'degree=2',
      4,
      3,
      /at least 2 connections, counting those to accounts that this hides\. 1 account here has no line\./,
    ],
    ['group=1', 3, 2, /; only community “hub”\./],
    ['node=dee&depth=1', 2, 1, /; within 1 step of dee\./],
  ])('the notes of a figure of %s', async (hash, circles, lines, words) => {
    const page = await open(file, { hash });
    await page.locator('summary', { hasText: 'Download' }).click();
    const { within, textsIn } = elementsOf((await downloadedBy(page.getByRole('button', { name: 'SVG' }))).content);
    expect([within('nodes', 'circle').length, within('edges', 'path').length]).toEqual([circles, lines]);
    const notes = textsIn('notes').join(' ');
    expect(notes).toContain(`Shown: ${circles} of 7 accounts and ${lines} of 6 connections;`);
    expect(notes).toMatch(words);
  });

  test('an ego view holds while a neighbour or an edge in it is picked', async () => {
    const page = await open(file, { hash: 'node=bob&depth=1' });
    await press(region(page, 'Mentions'), 'cy');
    expect([await picked(page), await tally(page)]).toEqual(['cy', '3 accounts, 3 connections']);
    await page.waitForURL(/node=cy&centre=bob&depth=1/);
    await page.reload();
    expect([await picked(page), await tally(page)]).toEqual(['cy', '3 accounts, 3 connections']);
    await press(page, '1 step away');
    expect(await tally(page)).toBe('4 accounts, 4 connections');
    await press(page, '1 mention: dee and cy');
    expect([await picked(page), await tally(page)]).toEqual(['dee → cy', '4 accounts, 4 connections']);
    await search(page, 'hub');
    expect([await picked(page), await tally(page)]).toEqual(['hub', '7 accounts, 6 connections']);
  });

  test('a ranking holds what the picture has no room for, or no edge to', async () => {
    const link = (url) => ({ entities: { urls: [{ expanded_url: url }] } });
    const tweets = [
      ...['ann', 'bob', 'cy'].map((author) => [author, 'Hello @owl #alone']),
      ...Array(5).fill(['dee', 'Hello @cat']),
      ...Array(2).fill(['dee', '#tea #cake']),
      ['eve', '#rare #tea'],
      ...['ann', 'bob'].map((author) => [author, 'Look', 0, link('https://bit.ly/a')]),
      ['cy', 'Look', 0, link('https://example.org/a')],
    ];
    const page = await open(viewOf([tweetFile(tweets), '--top', '2', '--ignore', '#cake']).file);
    expect([await tally(page), await rowsIn(page, 'Ranking')]).toEqual([
      '2 accounts, 1 connection',
      ['owl 3', 'cat 1'],
    ]);
    expect(await region(page, 'Ranking').innerText()).toContain('not in the picture');
    await page.getByRole('tab', { name: 'Hashtags' }).click();
    expect(await rowsIn(page, 'Ranking')).toEqual(['#alone 3', '#tea 3', '#rare 1']);
    await page.getByLabel('Size by').selectOption('users');
    expect(await rowsIn(page, 'Ranking')).toEqual(['#alone 3', '#tea 2', '#rare 1']);
    await page.getByRole('tab', { name: 'Web links' }).click();
    expect(await rowsIn(page, 'Ranking')).toEqual(['bit.ly 2', 'example.org 1']);
  });

  test('no two colourings have one name', async () => {
    const edges = scratchFile('edges.csv', 'source,target\nann,bob\nbob,cy\n');
    const nodes = scratchFile('nodes.csv', 'id,community\nann,red\nbob,red\ncy,blue\n');
    const page = await open(viewOf([edges, '--node-table', nodes]).file);
    const options = await page.getByLabel('Colour by').locator('option').allTextContents();
    expect(options).toEqual(['Community in the file', 'Community']);
  });
});
