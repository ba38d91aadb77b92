import { seriousFindings, useBrowser } from '../support/browser';
import { describeWith } from '../support/needs';
import { scratchFile } from '../support/scratch';
import { figuresIn, press, region, rowsIn, search, textsOf, tweetFile, viewOf } from '../view/pages';
import { served } from './served';

jest.setTimeout(240_000);

const MARKUP = '<img/src=x/onerror=alert(1)>';

/** Four birds who talk of herring, three rodents who talk of acorns, one link between them, and a pair apart. */
const TWEETS = [
  ['gull', '@tern @skua herring', 'coast'],
  ['tern', '@skua @puffin herring', 'coast'],
  ['puffin', '@gull @skua herring acorns', 'cliff; top'],
  ['skua', '@vole #herring', 'coast'],
  ['vole', '@mouse acorns', MARKUP],
  ['mouse', '@rat acorns', 'wood'],
  ['rat', '@vole acorns', 'wood'],
  ['newt', '@toad ponds', 'wood'],
];
const FILES = [
  tweetFile(TWEETS.map(([author, text, habitat], minute) => [author, text, minute, { habitat }])),
  scratchFile('accounts.csv', 'handle,diet\ngull,fish\ntern,fish\nskua,fish\nvole,seeds\nrat,seeds\n'),
];
const KEEP = ['--keep', 'habitat,diet'];

const counts = async (page, side) => (await rowsIn(page, side)).map((row) => row.replace(/ \S+$/, ''));
const settled = (page) => page.waitForFunction(() => !document.querySelector('[aria-busy], .measuring'));
const legend = (page) => textsOf(region(page, 'Legend').locator('.name, .count'));

test('an anonymized page has the camps, and only the attributes that are named', () => {
  const plain = viewOf([...FILES, '--anonymize']);
  expect(plain.data.networks[0].campSizes).toEqual([4, 3]);
  expect(JSON.stringify(plain.data)).not.toMatch(/diet|seeds/);
  const named = viewOf([...FILES, '--anonymize', ...KEEP]);
  expect(named.data.networks[0].categories).toEqual([{ name: 'diet', values: ['fish', 'seeds'] }]);
});

describeWith('chromium')('camps, attributes and comparing in a browser', () => {
  const open = useBrowser();

  test('a file is coloured by camp or attribute, and leads from a word to a sample of its tweets', async () => {
    const page = await open(viewOf([...FILES, ...KEEP, '--groups', 'camp', '--split', 'group']).file);
    expect(await legend(page)).toEqual(['Camp 1', '4', 'Camp 2', '3', 'In no camp', '2']);
    await page.getByLabel('Colour by').selectOption('Diet');
    expect(await legend(page)).toEqual(['fish', '3', 'seeds', '2', 'Not given', '4']);
    await search(page, 'vole');
    expect(await figuresIn(page)).toMatchObject({ Diet: 'seeds', Camp: 'No. 2' });
    expect(await textsOf(page.locator('.cells'))).toContain(`habitat ${MARKUP}`);

    await page.getByRole('tab', { name: 'Compare' }).click();
    expect(await counts(page, 'Left')).toEqual(['herring 3 0', 'acorns 1 3']);
    await press(region(page, 'Right'), 'acorns');
    expect(await textsOf(region(page, 'Tweets').locator('.byline bdi'))).toEqual(['vole', 'mouse', 'rat']);
    expect(await page.locator('.compare').innerText()).toContain('Left out: 1 tweet in no part.');
    expect(await seriousFindings(page)).toEqual([]);
  });

  test('the explorer compares within its scope, which takes attributes and groups but no file', async () => {
    const server = await served([...FILES, ...KEEP]);
    const page = await open(server.url, { hash: 'tab=compare' });
    await press(region(page, 'Left'), 'herring');
    await settled(page);
    // The hashtag #herring is not the word.
    expect(await textsOf(region(page, 'Tweets').locator('.byline bdi'))).toEqual(['gull', 'tern', 'puffin']);
    expect(await textsOf(page.locator('.cells'))).toEqual(['habitat coast', 'habitat coast', 'habitat cliff; top']);

    const standfirst = async () => {
      await settled(page);
      return page.locator('.standfirst').innerText();
    };
    await page.getByLabel('Divide by').selectOption('diet');
    await page.getByLabel('Where').fill('habitat!=cliff; top; habitat!=wood');
    await press(page, 'Apply');
    expect(await standfirst()).toMatch(/^4 tweets/);
    expect(await counts(page, 'Right')).toEqual(['acorns 1 0']);

    await page.getByRole('tab', { name: 'Mentions' }).click();
    await press(page, 'Clear');
    await settled(page);
    await page.locator('[name=groups]').selectOption('diet');
    await page.locator('[name=group]').selectOption('seeds');
    expect(await standfirst()).toMatch(/^2 tweets/);
    await page.getByLabel('Colour by').selectOption('camp');
    // The camps are still those of the whole scope, in which the rodents are the smaller.
    expect(await legend(page)).toEqual(['Camp 2', '3']);

    const body = JSON.stringify({ scope: { groups: FILES[1] } });
    const refused = await server.get('/page/overview', { method: 'POST', body });
    expect(refused.status).toBe(400);
    expect(refused.json().error).toContain('no attribute is named');
  });
});
