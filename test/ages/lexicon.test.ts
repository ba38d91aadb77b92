import { groupOfAge } from '../../src/analysis/ages/groups';
import { estimateAge } from '../../src/analysis/ages/lexicon';
import { readAgeLexicon } from '../../src/ingest/lists/read-age-lexicon';
import { cli } from '../support/cli';
import { asking, cells, FILE_ENGINES, tweetsFile } from '../support/hand-made';
import { corpusFile, describeWith } from '../support/needs';
import { scratchFile } from '../support/scratch';

const lexicon = scratchFile(
  'ages.csv',
  'term,weight\n_intercept,30\nhomework,-30\npension,80\nmy son,40\n:),-16\n",",4\n',
);
const file = tweetsFile(
  [
    'Homework again', // 30 - 30/2
    'at the gym :)', // 30 - 16/4
    'homework homework is due by ten', // 30 - 60/6
    'my son is here', // 30 + 40/4
    'pension day', // 30 + 80/2
    'pension', // 110
    'homework', // 0
    'nothing known',
  ].map((text) => ({ text })),
);

describe.each(FILE_ENGINES)('on %s', (engine) => {
  const ask = asking(file, engine);

  test('every tweet falls in one group, and the answer is called an estimate', async () => {
    const answer = await ask('ages', { lexicon });
    expect(cells(answer)).toEqual([
      ['13-17', 1],
      ['18-25', 1],
      ['26-35', 1],
      ['36-50', 1],
      ['51-65', 0],
      ['65-100', 1],
      ['not defined', 3],
    ]);
    expect(answer.warnings).toEqual([expect.stringContaining('estimate')]);
  });
});

test('groups go by completed years', () => {
  expect([12.9, 13, 17.9, 18, 65.9, 66, 100.9, 101].map(groupOfAge).join()).toBe(
    'not defined,13-17,13-17,18-25,51-65,65-100,65-100,not defined',
  );
});

test.each([
  '_intercept\t20.5\nwork\t3\n',
  'Weight;Term\n20,5;_intercept\n3;Work\n',
  'Age weights\n\nterm,weight\n_intercept,20.5\nwork,3\n',
  'term,category,weight\n_intercept,gender,1\nwork,gender,2\n_intercept,age,20.5\nwork,age,3e0\n',
])('a lexicon may be written as %j', async (content) => {
  expect(estimateAge('Work, work', await readAgeLexicon(scratchFile('ages.csv', content)))).toBe(22.5);
});

test.each([
  ['term,weight\nwork,3\n', 'has no intercept'],
  ['term,weight\n_intercept,20\nwork,many\n', 'line 3'],
  ['term,weight\n_intercept,20\n', 'has no terms'],
])('%j is refused', async (content, message) => {
  await expect(readAgeLexicon(scratchFile('ages.csv', content))).rejects.toThrow(message);
});

test('a classifier must be chosen', () => {
  expect(cli(['ages', file])).toMatchObject({ status: 2, stderr: expect.stringContaining('Choose one classifier') });
});

describeWith('corpus')("WWBP's lexicon", () => {
  test('is read whole, and tells school from retirement', async () => {
    const read = await readAgeLexicon(corpusFile('labelled/wwbp-emnlp14age.csv'));
    expect([read.weights.size, read.intercept]).toEqual([10_797, 23.2188604687]);
    expect(estimateAge('so much homework for school', read)).toBeLessThan(
      estimateAge('my grandson came to visit', read),
    );
  });
});
