import { collect, importFiles, open } from '../..';
import { optionsFromText } from '../../src/model/check-options';
import { reachedBy } from '../../src/model/option-list';
import { QUESTIONS } from '../../src/questions/catalog';
import { optionsOfQuestion } from '../../src/session/options';
import { cli } from '../support/cli';
import { tweetsFile } from '../support/collection';
import { scratchFile } from '../support/scratch';

const tweets = tweetsFile([
  ['ann', '2020-01-01T00:00:00Z', 'hi @bob #a #b', 'en'],
  ['bob', '2020-01-02T00:00:00Z', 'hi @cat #a', 'en'],
  ['', '2020-01-03T00:00:00Z', 'hi @cat', 'en'],
]);
const usage = (message) => ({ name: 'UsageError', message: expect.stringContaining(message) });

describe('the library', () => {
  let collection;
  beforeAll(async () => void (collection = await open(tweets)));
  afterAll(() => collection.close());

  test.each([
    ['mentions ego', {}, '--of is required'],
    ['mentions ego', undefined, '--of is required'],
    ['mentions ego', { of: 7 }, '--of must be text, and not 7'],
    ['mentions top', { kinds: 7 }, '--kinds cannot be 7. Choose '],
    ['mentions top', { lang: null }, '--lang must be text or a list of texts, and not null'],
    ['mentions top', { limit: '3' }, '--limit must be a whole number, 0 or more, and not "3"'],
    ['mentions top', { limit: 3, all: true }, 'Give --all or --limit, not both'],
    ['summary', { retweets: 'no' }, '--retweets must be true or false'],
    ['summary', 'en', 'Options must be an object'],
    ['sentiment', { threshold: NaN }, '--threshold must be a number from 0 to 1'],
  ])('refuses %s with %j', (name, options, message) =>
    expect(collection.ask(name, options)).rejects.toMatchObject(usage(message)),
  );

  test('answers every option of every question, given a value of the wrong type, with a usage error', async () => {
    for (const [name, question] of Object.entries(QUESTIONS)) {
      for (const option of Object.keys(optionsOfQuestion(question))) {
        await expect(collection.ask(name, { [option]: Symbol('wrong') })).rejects.toMatchObject({ name: 'UsageError' });
      }
    }
  });

  test('checks the arguments of its other functions', async () => {
    await expect(open(7)).rejects.toMatchObject(usage('Options must be an object'));
    await expect(open([tweets, 7])).rejects.toMatchObject(usage('files must be text'));
    await expect(importFiles([tweets], { db: 7 })).rejects.toMatchObject(usage('--db must be text'));
    await expect(collect('-', { track: 7 })).rejects.toMatchObject(usage('--track must be text'));
    await expect(collection.network('mentions', { top: 0 })).rejects.toMatchObject(usage('--top'));
    await expect(collection.export('mentions')).rejects.toMatchObject(usage('The file to write must be text'));
    await expect(collection.view(scratchFile('p.html'), { title: 7 })).rejects.toMatchObject(usage('--title'));
    await expect(collection.query(7)).rejects.toMatchObject(usage('The query must be text'));
  });

  test('warns of an option that it does not know', async () => {
    expect(await collection.ask('hashtags top', { limt: 1 })).toEqual({
      rows: [expect.objectContaining({ hashtag: 'a' }), expect.objectContaining({ hashtag: 'b' })],
      warnings: ['There is no option "limt" here, so it was ignored. Did you mean limit?'],
    });
  });

  test("keeps a network's warnings on the graph", async () => {
    expect((await collection.network('mentions')).getAttribute('warnings')).toEqual([
      expect.stringContaining('1 tweet with no author'),
    ]);
  });
});

test('the command line refuses a value in the words of the library', () => {
  expect(cli(['mentions', 'top', tweets, '--limit', 'three'])).toEqual({
    status: 2,
    stdout: '',
    stderr: 'Error: --limit must be a whole number, 0 or more, and not "three".\n',
  });
});

describe('a query string', () => {
  const list = optionsOfQuestion(QUESTIONS['mentions ego']);
  const read = (query) => optionsFromText(list, new URLSearchParams(query));

  test('is read as flags are', () => {
    expect(read('of=123&depth=2&lang=en,fr&lang=de&self-loops&no-retweets&duringGames=false')).toEqual({
      of: '123',
      depth: 2,
      lang: ['en', 'fr', 'de'],
      selfLoops: true,
      retweets: false,
      duringGames: false,
    });
  });

  test.each([
    ['of=a&limt=1', 'Did you mean limit?'],
    ['of=a&of=b', '--of takes one value'],
    ['of=a&depth=', '--depth must be a whole number'],
    ['of=a&constructor=1', 'There is no option'],
    ['depth=1', '--of is required'],
  ])('%s is refused', (query, message) => expect(() => read(query)).toThrow(message));
});

test('options tell which files and services they reach', () => {
  const list = optionsOfQuestion(QUESTIONS.ages);
  expect(reachedBy(list, { set: 'Risk', uclassify: false, lang: 'en' })).toEqual([]);
  expect(reachedBy(list, { set: 'mine.yaml', uclassify: true })).toEqual([
    { name: 'set', flag: '--set', reaches: 'input', value: 'mine.yaml' },
    { name: 'uclassify', flag: '--uclassify', reaches: 'service', value: 'true' },
  ]);
});
