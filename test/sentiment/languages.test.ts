import { importFiles, open } from '../..';
import { describeOnEngines, tweetsFile, valuesOf } from '../support/collection';
import { scratchFile } from '../support/scratch';

const TIME = '2023-03-04T10:00:00Z';
const file = tweetsFile([
  ['ann', TIME, 'What a great day this has been for all of us'],
  // These two have English words, such as "time" and "show", and too few common Portuguese ones to tell by.
  ['bia', TIME, 'Esse time é legal demais'],
  ['caio', TIME, 'O show desse cantor arrasou, top demais'],
  ['dewi', TIME, 'Pertandingan malam ini sangat seru sekali'],
  ['eko', TIME, 'Selamat pagi semuanya', 'in'],
  ['fay', TIME, 'Esse time é legal', 'en-GB'],
  ['gil', TIME, '👍'],
]);

describeOnEngines('tweets that state no language', [file], (ask, collection) => {
  const authors = async (scope) => (await ask('tweets', scope)).map(([, , author]) => author);

  test('are scored only if they may be English', async () => {
    const { rows } = await collection().ask('tweets', { sentiment: true });
    expect(rows.filter(({ sentiment }) => sentiment !== null).map(({ author }) => author)).toEqual([
      'ann',
      'fay',
      'gil',
    ]);
    const classes = (await collection().ask('sentiment')).rows;
    expect(classes.at(-1)).toMatchObject({ sentiment: 'unscored', tweets: 4 });
    expect(classes.reduce((sum, { tweets }) => sum + tweets, 0)).toBe(7);
  });

  test.each([
    ['en', ['ann', 'fay']],
    ['pt', ['bia', 'caio']],
    ['Portuguese', ['bia', 'caio']],
    ['id', ['dewi', 'eko']],
    ['in', ['dewi', 'eko']],
  ])('are found by --lang %s', async (lang, expected) => {
    expect(await authors({ lang })).toEqual(expected);
  });

  test('are counted in warnings', async () => {
    expect((await collection().ask('summary', { lang: 'pt' })).warnings).toEqual([
      expect.stringContaining('the language of 4 tweets was detected'),
      'Left out of --lang: 1 tweet with no language.',
    ]);
  });

  test('do not have --lang blamed for what another flag leaves out', async () => {
    const { warnings } = await collection().ask('summary', { lang: 'pt', author: 'ann' });
    expect(warnings.at(-1)).toContain('together, though some match each');
  });
});

test('a store detects languages as files do', async () => {
  const db = scratchFile('store.duckdb');
  await importFiles([file], { db });
  const collection = await open({ db });
  try {
    expect((await collection.ask('summary', { lang: 'pt' })).rows[0].tweets).toBe(2);
    expect(
      valuesOf(await collection.ask('sentiment'))
        .at(-1)
        .slice(0, 2),
    ).toEqual(['unscored', 4]);
  } finally {
    await collection.close();
  }
});
