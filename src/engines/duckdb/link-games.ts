import type { FixtureList } from '../../analysis/games/fixtures';
import { Fixtures } from '../../analysis/games/fixtures';
import type { RecordField } from '../../model/records/fields';
import { resolveFixtures, tweetsAboutGames } from '../sql/game-rules';
import type { Database } from './database';
import { TABLES } from './schema';

export async function storedFixtures(database: Database): Promise<FixtureList> {
  const stored = (await database.rows<{ json: string }>('FROM store.fixtures')).at(0);
  return stored ? (JSON.parse(stored.json) as FixtureList) : { teams: [], games: [] };
}

async function replaceRows(database: Database, table: string, rows: object[]): Promise<void> {
  await database.run(`DELETE FROM store.${table}`);
  await database.run(`INSERT INTO store.${table} BY NAME FROM ${database.dialect.inlineTable(TABLES[table], rows)}`);
}

/** What a game's markers are looked for in. */
const MARKED_FIELDS: readonly RecordField[] = ['text', 'hashtags', 'links'];

/**
 * Applies newly read fixtures, and works out which tweets are about which game. `changed` is SQL for the ids of the only
 * tweets that need it if the games stay as they were.
 */
export async function linkGames(
  database: Database,
  incoming: Fixtures,
  fields: readonly RecordField[],
  changed?: string,
): Promise<void> {
  const fixtures = new Fixtures(await storedFixtures(database)).correctedBy(incoming);
  if (fixtures.isEmpty) return;
  const resolved = await resolveFixtures(database, fixtures.list());
  const linkTweets = async (tweets: string): Promise<void> => {
    const about = await tweetsAboutGames(database, tweets, resolved);
    if (about) await database.run(`INSERT INTO store.about ${about}`);
  };
  const canLink = MARKED_FIELDS.every((field) => fields.includes(field));
  if (changed !== undefined && incoming.isEmpty && canLink) {
    await database.run(`DELETE FROM store.about WHERE tweet IN ${changed}`);
    return linkTweets(`(FROM store.tweets WHERE id IN ${changed})`);
  }

  await replaceRows(database, 'fixtures', [{ json: JSON.stringify(fixtures.list()) }]);
  await replaceRows(database, 'teams', resolved.teams);
  await replaceRows(database, 'games', resolved.games);
  // With no table, a question that forgot to ask for those fields fails, and does not find games with no tweets.
  if (!canLink) {
    await database.run('DROP TABLE store.about');
    return;
  }
  await database.run('CREATE OR REPLACE TABLE store.about AS FROM store.about LIMIT 0');
  await linkTweets('store.tweets');
}
