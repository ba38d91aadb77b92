import { countryNamed } from '../../src/analysis/places/country-names';
import { cli, cliJson } from '../support/cli';
import { asking, cells, FILE_ENGINES, tweetsFile } from '../support/hand-made';

// A degree of latitude is 69.09 miles, so 0.07 is 4.84 miles and 0.075 is 5.18.
const SUNDERLAND = '54.905616,-1.382348';
const located = tweetsFile([
  { text: 'inside', at: [54.975616, -1.382348] },
  { text: 'outside', at: [54.980616, -1.382348] },
  { text: 'town', box: [-1.45, 54.87, -1.35, 54.95] },
  { text: 'region', box: [-3.38, 53.9, 0.62, 55.9] },
  { text: 'away', at: [51.5, -0.12], box: [-1.45, 54.87, -1.35, 54.95] },
  { text: 'east', at: [-16.8, 179.99] },
  { text: 'west', at: [-16.8, -179.99] },
  { text: 'nowhere' },
]);

describe.each(FILE_ENGINES)('an area, on %s', (engine) => {
  const ask = asking(located, engine);

  test.each([
    [{ near: SUNDERLAND, radius: '5mi' }, ['inside']],
    [{ near: SUNDERLAND, radius: '5km' }, []],
    [{ near: SUNDERLAND, radius: '5mi', places: true }, ['inside', 'town']],
    [{ near: [-16.8, 180], radius: '2km' }, ['east', 'west']],
    [{ bbox: '179,-17,-179,-16' }, ['east', 'west']],
    [{ bbox: '-179,-17,179,-16' }, []],
    [{ bbox: '-0.12,51.5,-0.12,51.5' }, ['away']],
    [{ bbox: '-2,54,-1,55', places: true }, ['inside', 'outside', 'town']],
    [{ bbox: '179,-17,180,-16', near: '-16.8,-180', radius: '2km' }, ['east']],
  ])('%j', async (scope, texts) => {
    expect((await ask('tweets', scope)).rows.map(({ text }) => text)).toEqual(texts);
  });

  test('says how many tweets have no position', async () => {
    expect((await ask('summary', { bbox: '0,0,1,1' })).warnings).toEqual([
      'Left out of --bbox: 3 tweets with no exact position. --places would locate 1 tweet more.',
      'No tweet matches --bbox.',
    ]);
  });
});

test('the command line takes negative numbers, and refuses half an area', () => {
  expect(
    cliJson(['tweets', '--near', '-16.8,-179.99', '--radius', '1km', '--bbox', '-180,-17,-179,-16', located]).rows,
  ).toMatchObject([{ text: 'west' }]);
  expect(cli(['tweets', located, '--near', SUNDERLAND])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--radius 5mi'),
  });
});

describe.each(FILE_ENGINES)('hashtags split, on %s', (engine) => {
  const ask = asking(
    tweetsFile([
      { text: '#nufc #derby', at: [54.97, -1.6] },
      { text: '#nufc', at: [54.95, -1.5] },
      { text: '#nufc #derby', at: [55, -1.6] },
      { text: 'no tag', at: [55, -1.6] },
      { text: '#safc #derby', at: [54.9, -1.38] },
      { text: 'no tag', at: [54.9, -1.38] },
      { text: '#safc', box: [-1.45, 54.87, -1.35, 54.95] },
    ]),
    engine,
  );

  test("counts each side, as shares of the side's located tweets", async () => {
    // For nufc the pooled share is 1/2, so z = (3/4) / sqrt(1/4 * 3/4). For safc it is (1/2) / sqrt(5/36 * 3/4).
    expect(cells(await ask('hashtags split', { lat: 54.95 }))).toEqual([
      ['derby', 2, 1, 0.5, 0.5, null, 0],
      ['nufc', 3, 0, 0.75, 0, 'north', expect.closeTo(1.732, 3)],
      ['safc', 0, 1, 0, 0.5, 'south', expect.closeTo(1.549, 3)],
    ]);
  });

  test('lists the most distinctive first, and puts a tweet on the line in the east', async () => {
    expect((await ask('hashtags split', { lon: -1.5, by: 'lean', places: true })).rows).toMatchObject([
      { hashtag: 'safc', east: 2, west: 0, eastShare: 0.5, side: 'east' },
      { hashtag: 'derby', east: 1, west: 2, side: 'west' },
      { hashtag: 'nufc', east: 1, west: 2, side: 'west' },
    ]);
  });

  test('has no share for an empty side, and needs one line', async () => {
    expect(cells(await ask('hashtags split', { lat: 0, limit: 1 }))).toEqual([['derby', 3, 0, 0.5, null, null, null]]);
    await expect(ask('hashtags split', { lat: 1, lon: 1 })).rejects.toThrow('--lat or --lon');
  });
});

const abroad = tweetsFile([
  { country: 'Deutschland' },
  { country: 'Germany', at: [48.86, 2.35] },
  { at: [52.52, 13.4] },
  { country: 'Brasil' },
  { box: [-46.8, -23.8, -46.4, -23.4] },
  { at: [18.45, -66.1] },
  { country: 'Narnia', at: [28.1, -15.4] },
  { box: [4.6, 57.9, 31.1, 71.2] },
  { at: [30, -40] },
  { country: 'Narnia' },
]);

describe.each(FILE_ENGINES)('countries, on %s', (engine) => {
  const ask = asking(abroad, engine);

  test('go by the place, or else by the coordinates', async () => {
    expect(cells(await ask('countries'))).toEqual([
      ['Germany', 'DE', 3],
      ['Brazil', 'BR', 2],
      ['Puerto Rico', 'PR', 1],
      ['Spain', 'ES', 1],
      ['unknown', null, 3],
    ]);
  });

  test('fold into others below --min', () => {
    expect(cells(cliJson(['countries', abroad, '--min', '2', '--engine', engine])).slice(1)).toEqual([
      ['Brazil', 'BR', 2],
      ['others', null, 2],
      ['unknown', null, 3],
    ]);
  });
});

test.each([
  ['US', ['us', 'USA', 'U.S.A.', 'United States', 'Estados Unidos', 'États-Unis', 'Etats Unis']],
  ['GB', ['UK', 'Scotland', 'Royaume-Uni']],
  ['JP', ['日本', 'Japón']],
  ['RU', ['Россия', 'Russian Federation']],
  ['NL', ['Nederland', 'The Netherlands']],
  ['TR', ['Türkiye', 'Turkey']],
  ['SA', ['المملكة العربية السعودية', 'Kingdom of Saudi Arabia']],
  ['PH', ['Republic of the Philippines', 'Republika ng Pilipinas']],
  ['CN', ["People's Republic of China", '中国', '中华人民共和国']],
  ['CD', ['Democratic Republic of the Congo', 'Democratic Republic of Congo']],
  ['CG', ['Republic of the Congo']],
  ['KR', ['대한민국', 'Republic of Korea']],
  ['KP', ["Democratic People's Republic of Korea"]],
  ['TH', ['ไทย', 'ประเทศไทย']],
  ['NA', ['NA', 'Namibia']],
])('the names of %s', (code, names) => expect(names.map(countryNamed)).toEqual(names.map(() => code)));
