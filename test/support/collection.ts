import { open } from '../..';
import { scratchFile } from './scratch';

const cell = (value) => `"${String(value ?? '').replaceAll('"', '""')}"`;

/** A CSV of tweets, each `[author, time, text, lang]`, with ids from 1. */
export const tweetsFile = (tweets) =>
  scratchFile(
    'tweets.csv',
    [
      'id_str,screen_name,created_at,text,lang',
      ...tweets.map(([author, time, text, lang], i) => [i + 1, author, time, text, lang].map(cell)),
    ].join('\n'),
  );

export const gamesFile = (fixtures) => scratchFile('games.json', JSON.stringify(fixtures));

/** The answer to one question about some files. */
export async function askOf(files, name, options = {}, engine?) {
  const collection = await open({ files, engine });
  try {
    return await collection.ask(name, options);
  } finally {
    await collection.close();
  }
}

/** Rows as lists of their values, which are easier to check by eye. */
export const valuesOf = ({ rows }) => rows.map(Object.values);

/** Runs a suite once on each engine that takes files. `ask` gives the values of a question's rows. */
export const describeOnEngines = (title, files, suite) =>
  describe.each(['memory', 'duckdb'])(`${title}, on %s`, (engine) => {
    let collection;
    beforeAll(async () => void (collection = await open({ files, engine })));
    afterAll(() => collection.close());
    suite(
      async (name, options) => valuesOf(await collection.ask(name, options)),
      () => collection,
    );
  });
