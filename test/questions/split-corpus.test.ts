// Splits of the airline tweets, against an independent script and across the engines.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { importFiles, open } from '../../src';
import { corpusFile, describeWith, locate } from '../support/needs';
import { SERVER_TIMEOUT, useNeo4j } from '../support/neo4j';

jest.setTimeout(600_000);

const airlineFile = () => corpusFile('csv/airline-Tweets.csv');

/** The questions of docs/recipes.md. */
const RECIPES = [
  ['mentions polarization', { rewirings: 2 }],
  ['mentions bridges', {}],
  ['compare', { groups: 'camp', split: 'group' }],
  ['compare', { splitAt: '2015-02-22' }],
  ['sentiment', { split: 'airline' }],
];

async function recipeAnswers(source) {
  const collection = await open(source);
  const answers = [];
  for (const [name, options] of RECIPES) answers.push((await collection.ask(name, options)).rows);
  await collection.close();
  return answers;
}

let inMemory;
const answersInMemory = () => (inMemory ??= recipeAnswers({ files: [airlineFile()], engine: 'memory' }));

describeWith('corpus', 'networkx')('an independent script', () => {
  let expected, collection;
  beforeAll(async () => {
    const script = path.join(__dirname, 'split_reference.py');
    expected = JSON.parse(execFileSync(locate('networkx'), [script, airlineFile()], { encoding: 'utf8' }));
    collection = await open({ files: [airlineFile()], engine: 'duckdb' });
  });
  afterAll(() => collection.close());

  async function byPart(name, options, columns) {
    const parts = {};
    for (const row of (await collection.ask(name, { ...options, limit: 3 })).rows) {
      (parts[row.part] ??= []).push(columns.map((column) => row[column]));
    }
    return parts;
  }
  const eachPart = (parts, change) =>
    Object.fromEntries(Object.entries(parts).map(([part, rows]) => [part, change(rows)]));
  const withCloseScores = (parts, digits) =>
    eachPart(parts, (rows) => rows.map((row) => [...row.slice(0, 3), expect.closeTo(row[3], digits)]));
  const DAYS = { split: 'day', tz: 'America/New_York' };
  const COMPARED = ['item', 'tweets', 'elsewhere', 'score'];

  test('counts the same in each airline and day', async () => {
    const totals = async (options) => eachPart(await byPart('summary', options, ['tweets', 'authors']), ([row]) => row);
    expect(await totals({ split: 'airline' })).toEqual(expected.byAirline);
    expect(await totals(DAYS)).toEqual(expected.byDay);
    expect(await byPart('hashtags top', DAYS, ['hashtag', 'tweets'])).toEqual(expected.hashtagsByDay);
  });

  test('gives hashtags the same scores', async () => {
    const found = await byPart('compare', { split: 'airline', by: 'hashtags' }, COMPARED);
    expect(found).toEqual(withCloseScores(expected.hashtagsCompared, 9));
  });

  // It finds words by a pattern, so its totals differ slightly.
  test('gives words the same counts, and scores that agree to three decimals', async () => {
    const found = await byPart('compare', { splitAt: '2015-02-22', stopWords: 'none' }, COMPARED);
    expect(found).toEqual(withCloseScores(expected.wordsCompared, 3));
  });
});

describeWith('corpus')('the recipes on DuckDB', () => {
  test('give the rows of the memory engine', async () => {
    expect(await recipeAnswers({ files: [airlineFile()], engine: 'duckdb' })).toEqual(await answersInMemory());
  });
});

describeWith('corpus', 'java')('the recipes on Neo4j', () => {
  const server = useNeo4j();
  beforeAll(() => server.empty().then(() => importFiles([airlineFile()], { db: server.url })), SERVER_TIMEOUT);

  test('give the rows of the memory engine', async () => {
    expect(await recipeAnswers({ db: server.url })).toEqual(await answersInMemory());
  });
});
