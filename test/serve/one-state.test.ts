// Everything on the explorer's page is of one scope and one state of the store.
import { seriousFindings, useBrowser } from '../support/browser';
import { cliJson } from '../support/cli';
import { describeWith } from '../support/needs';
import { useNeo4j } from '../support/neo4j';
import { scratchFile } from '../support/scratch';
import { figuresIn, press, region, rowsIn, textsOf, tweetFile } from '../view/pages';
import { served } from './served';

jest.setTimeout(240_000);

const fans = (count) =>
  Array.from({ length: count }, (_, fan) => [`fan${fan}`, `Dear @heron #${fan % 2 ? 'odd' : 'even'}`, fan]);
const replyTo = (place) => ({ in_reply_to_status_id_str: String(7_000_000_001 + place) });
const shows = (page, text) =>
  page
    .getByText(text, { exact: typeof text === 'string' })
    .first()
    .waitFor();

function followsItsStore(storeOf, { keepsStates }) {
  const open = useBrowser({ webGl: false });
  const grow = (count) => cliJson(['import', tweetFile(fans(count)), '--db', storeOf()]);
  let url;
  beforeAll(async () => {
    grow(5);
    ({ url } = await served(['--db', storeOf()]));
  });

  test("a picked account's list grows with its figures", async () => {
    const page = await open(url, { hash: 'node=heron' });
    await shows(page, '1–5 of 5');
    grow(8);
    await shows(page, '1–8 of 8');
    expect((await figuresIn(page))['Accounts in']).toBe('8');
  });

  test('a paused page shows nothing of a later state that another page has loaded', async () => {
    grow(8);
    const paused = await open(url);
    await paused.getByLabel('Follow the store').uncheck();
    const following = await open(url);
    for (const count of [9, 10, 11]) {
      grow(count);
      await shows(following, new RegExp(`^${count} tweets by`));
    }

    await press(region(paused, 'Ranking'), 'heron');
    await region(paused, 'Tweets')
      .getByText(keepsStates ? '1–8 of 8' : /The store has changed since this page was measured/)
      .waitFor();
    expect((await figuresIn(paused))['Accounts in']).toBe('8');
    await paused.getByLabel('Follow the store').check();
    await shows(paused, '1–11 of 11');
    expect((await figuresIn(paused))['Accounts in']).toBe('11');
  });

  test('a change that adds no tweet is followed too', async () => {
    const page = await open(url);
    await page.getByLabel('Hashtag', { exact: true }).waitFor();
    const games = 'id,home,away,start,end\nderby,Herons,Otters,2024-05-04T15:00:00Z,2024-05-04T17:00:00Z\n';
    cliJson(['import', scratchFile('games.csv', games), '--db', storeOf()]);
    await page.locator('select[name=game]').waitFor();
  });
}

describeWith('chromium')('the explorer over a growing DuckDB store', () => {
  const store = scratchFile('store.duckdb');
  followsItsStore(() => store, { keepsStates: true });
});

describeWith('chromium', 'java')('the explorer over a growing Neo4j store', () => {
  const server = useNeo4j();
  followsItsStore(() => server.url, { keepsStates: false });
});

describeWith('chromium')("the explorer's scope, address and lists", () => {
  const open = useBrowser({ webGl: false });
  const TWEETS = [
    ['vole', 'Who is about?', 30],
    ['shrew', '@vole I am', 31, replyTo(0)],
    ['mole', 'Quiet today', 32],
    ['shrew', '@mole it is', 33, replyTo(2)],
    ['mole', '@shrew too quiet', 34, replyTo(3)],
    ...fans(5),
  ];
  let url;
  beforeAll(async () => ({ url } = await served([tweetFile(TWEETS), '--top', '4'])));

  const apply = async (page, hashtag) => {
    await page.getByLabel('Hashtag', { exact: true }).fill(hashtag);
    await press(page, 'Apply');
  };

  test('a scope that replaces one being measured shows its progress, and Cancel puts the fields back', async () => {
    const page = await open(url);
    await shows(page, /^10 tweets by/);
    // The overviews are never answered, like those of a very large collection.
    await page.route('**/page/overview', () => undefined);
    await apply(page, 'odd');
    await Promise.all([page.waitForEvent('requestfailed'), apply(page, 'even')]);
    await page.waitForFunction(() => getComputedStyle(document.querySelector('main')).opacity === '0.4');
    expect(await page.locator('.progress').innerText()).toMatch(/^Measuring this scope…\s*Cancel/);
    await press(page, 'Cancel');
    await page.getByText('Measuring this scope…').waitFor({ state: 'hidden' });
    expect(await page.getByLabel('Hashtag', { exact: true }).inputValue()).toBe('');
  });

  test('Back and Forward go through the scopes', async () => {
    const page = await open(url);
    await apply(page, 'odd');
    await shows(page, /^2 tweets by/);
    await apply(page, 'even');
    await shows(page, /^3 tweets by/);
    await page.goBack();
    await shows(page, /^2 tweets by/);
    expect(await page.getByLabel('Hashtag', { exact: true }).inputValue()).toBe('odd');
    await page.goBack();
    await shows(page, /^10 tweets by/);
    await page.goForward();
    await shows(page, /^2 tweets by/);
  });

  test('an address with a wrong scope gives the whole page, and names the field', async () => {
    const page = await open(`${url}&game=nosuch`, { expected: /status of 400/ });
    await shows(page, /^10 tweets by/);
    expect(await page.getByRole('alert').innerText()).toMatch(/^“Game”: /);
    expect(await page.locator('[name=game]').inputValue()).toBe('nosuch');
    await shows(page, /^Not applied/);
    await press(page, 'Undo');
    await apply(page, 'nosuch');
    await page.getByText('No tweet matches “Hashtag” nosuch.').waitFor({ state: 'attached' });
  });

  test('an old token gives a page that says what to do', async () => {
    const page = await open(url.replace(/token=.*/, 'token=old'), { expected: /status of 403/ });
    expect(await page.getByRole('main').innerText()).toMatch(/Use the URL that "tweetgraph serve" printed/);
  });

  test('a list that failed is asked for again, on request and when it is next shown', async () => {
    const page = await open(url, { expected: /ERR_FAILED/ });
    await page.route('**/page/tweets', (route) => route.abort());
    await press(region(page, 'Ranking'), 'shrew');
    await region(page, 'Tweets')
      .getByText(/The server does not answer/)
      .waitFor();
    await Promise.all([page.waitForEvent('requestfailed'), press(page, 'Try again')]);
    await press(page, 'Close');
    await page.unroute('**/page/tweets');
    await press(region(page, 'Ranking'), 'shrew');
    await shows(page, '1–3 of 3');
  });

  test('a list is of the brushed period', async () => {
    const page = await open(url, { hash: 'node=heron&since=2024-05-04T15:00:00Z&until=2024-05-04T15:02:00Z' });
    await shows(page, '1–2 of 2');
    await press(page, 'Show all');
    await shows(page, '1–5 of 5');
  });

  test('a ranked account that is not drawn is brought in', async () => {
    const page = await open(url);
    await region(page, 'Ranking').waitFor();
    expect(await rowsIn(page, 'Ranking')).toEqual(['heron 5', 'mole 1', 'shrew 1', 'vole 1']);
    await press(region(page, 'Ranking'), 'vole');
    await region(page, 'Details').getByRole('heading', { name: 'vole' }).waitFor();
  });

  test('a tab lists the largest threads, and opens them', async () => {
    const page = await open(url);
    await page.getByRole('tab', { name: 'Threads' }).click();
    await shows(page, 'Quiet today');
    expect(await textsOf(region(page, 'Threads').locator('b'))).toEqual([
      '3 tweets by 2 accounts, 2 levels deep',
      '2 tweets by 2 accounts, 1 level deep',
    ]);
    expect(await seriousFindings(page)).toEqual([]);
    await page.getByRole('button', { name: 'Open the thread' }).first().click();
    await shows(page.getByRole('dialog'), '@shrew too quiet');
  });
});
