// The file's layout. A tweet is one row, with its relationships in lists: it is stored whole or not at all, and
// most questions need no join. The views present the same data as the documented graph, for `query`.
import { LINK_KINDS } from '../../../graph-schema/link-kinds';
import type { PropertyType } from '../../../graph-schema/nodes';
import { NODES, propertiesOf } from '../../../graph-schema/nodes';
import { REFERENCE_FIELDS, TWEET_REFERENCES } from '../../../graph-schema/relationships';
import type { TweetList } from '../../../graph-schema/tweet-lists';
import { TWEET_LISTS } from '../../../graph-schema/tweet-lists';

export const FORMAT_VERSION = 2;

export type Columns = Record<string, string>;

const SQL_TYPES: Record<PropertyType, string> = {
  string: 'VARCHAR',
  integer: 'BIGINT',
  float: 'DOUBLE',
  boolean: 'BOOLEAN',
  time: 'BIGINT',
};

const columnsOf = (properties: Record<string, PropertyType>): Columns =>
  Object.fromEntries(Object.entries(properties).map(([name, type]) => [name, SQL_TYPES[type]]));

export const declared = (columns: Columns): string =>
  Object.entries(columns)
    .map(([name, type]) => `"${name}" ${type}`)
    .join(', ');

const listType = ({ label, isPlain }: TweetList): string =>
  isPlain ? 'VARCHAR[]' : `STRUCT(${declared(columnsOf(NODES[label]))})[]`;

export const LINK_KIND = `ENUM(${LINK_KINDS.map((kind) => `'${kind}'`).join(', ')})`;
const LINKS = `STRUCT("user" VARCHAR, kind ${LINK_KIND})[]`;

export const TWEET_COLUMNS: Columns = {
  ...columnsOf(NODES.Tweet),
  rank: 'BIGINT',
  author: 'VARCHAR',
  ...Object.fromEntries(TWEET_LISTS.map((list) => [list.field, listType(list)])),
  urlRank: 'BIGINT',
  links: LINKS,
  ...Object.fromEntries(REFERENCE_FIELDS.map((field) => [field, 'VARCHAR'])),
};

export const HANDLE_COLUMNS: Columns = { user: 'VARCHAR', handle: 'VARCHAR', folded: 'VARCHAR', rank: 'BIGINT' };

export const PROFILE_COLUMNS: Columns = {
  user: 'VARCHAR',
  rank: 'BIGINT',
  name: 'VARCHAR',
  location: 'VARCHAR',
  followers: 'BIGINT',
  verified: 'BOOLEAN',
};

const MARKER_COLUMNS: Columns = { hashtags: 'VARCHAR[]', users: 'VARCHAR[]', keywords: 'VARCHAR[]' };
export const TEAM_COLUMNS: Columns = { ...columnsOf(NODES.Team), ...MARKER_COLUMNS };
export const GAME_COLUMNS: Columns = {
  ...columnsOf(NODES.Game),
  home: 'VARCHAR',
  away: 'VARCHAR',
  goals: 'STRUCT("at" BIGINT, team VARCHAR)[]',
  ...MARKER_COLUMNS,
};

const TABLES: Record<string, Columns> = {
  // `author` and `links` name resolved users. Where that changed them, what the record stated is kept beside them.
  tweets: { ...TWEET_COLUMNS, statedAuthor: 'VARCHAR', statedLinks: LINKS },
  handles: HANDLE_COLUMNS,
  profiles: PROFILE_COLUMNS,
  fixtures: { json: 'VARCHAR' },
  checkpoints: { name: 'VARCHAR', value: 'VARCHAR' },
  // The rest is derived from the tables above.
  holders: { ref: 'VARCHAR', key: 'VARCHAR' },
  users: { key: 'VARCHAR', sortLabel: 'VARCHAR', ...columnsOf(NODES.User) },
  teams: TEAM_COLUMNS,
  games: GAME_COLUMNS,
  about: { tweet: 'VARCHAR', game: 'VARCHAR', homeTeam: 'VARCHAR', awayTeam: 'VARCHAR' },
};

const shown = (properties: Record<string, PropertyType>): string =>
  Object.entries(properties)
    .map(([name, type]) => (type === 'time' ? `epoch_ms("${name}") AS "${name}"` : `"${name}"`))
    .join(', ');

/** The views of a list's nodes and of the relationships to them. */
function viewsOf({ field, type, label, properties, isPlain }: TweetList): [name: string, select: string][] {
  const items = `(SELECT id, collected, unnest(${field}) AS item FROM store.tweets)`;
  const node = isPlain ? `item AS ${properties[0]}` : 'item.*';
  const end = isPlain ? `item AS ${label.toLowerCase()}` : 'item.*';
  return [
    [field, `SELECT DISTINCT ${node} FROM ${items}`],
    [type.toLowerCase(), `SELECT id AS tweet, ${end}, collected FROM ${items}`],
  ];
}

const VIEWS: Record<string, string> = {
  ...Object.fromEntries(TWEET_LISTS.flatMap(viewsOf)),
  tweets: `SELECT ${shown(NODES.Tweet)}, author FROM store.tweets WHERE collected`,
  context_tweets: `
    SELECT ${shown(NODES.Tweet)}, author FROM store.tweets WHERE NOT collected
    UNION ALL BY NAME
    SELECT DISTINCT id, false AS collected
    FROM (SELECT unnest([${REFERENCE_FIELDS.join(', ')}]) AS id FROM store.tweets) ANTI JOIN store.tweets USING (id)
    WHERE id IS NOT NULL`,
  users: `SELECT key, ${propertiesOf('User').join(', ')} FROM store.users`,
  // Teams and games have hashtags too.
  hashtags: `
    SELECT unnest(hashtags) AS name FROM store.tweets
    UNION SELECT unnest(hashtags) FROM store.teams UNION SELECT unnest(hashtags) FROM store.games`,
  teams: 'SELECT name FROM store.teams',
  games: `SELECT ${shown(NODES.Game)}, home, away FROM store.games`,
  posted: 'SELECT author AS "user", id AS tweet, collected FROM store.tweets WHERE author IS NOT NULL',
  mentions: `
    SELECT id AS tweet, link."user" AS "user", link.kind::VARCHAR AS kind, author, collected
    FROM (SELECT id, author, collected, unnest(links) AS link FROM store.tweets)`,
  ...Object.fromEntries(
    REFERENCE_FIELDS.map((field) => [
      TWEET_REFERENCES[field].toLowerCase(),
      `SELECT id AS tweet, ${field} AS original, collected FROM store.tweets WHERE ${field} IS NOT NULL`,
    ]),
  ),
  about: 'SELECT tweet, game, homeTeam IS NOT NULL AS home, awayTeam IS NOT NULL AS away FROM store.about',
  played_in: `SELECT unnest([home, away]) AS team, id AS game, unnest(['home', 'away']) AS side FROM store.games`,
  scored: `
    SELECT goal.team AS team, id AS game, epoch_ms(goal."at") AS "at"
    FROM (SELECT id, unnest(goals) AS goal FROM store.games) WHERE goal.team IN (SELECT name FROM store.teams)`,
  uses: `
    SELECT name AS team, NULL AS game, unnest(hashtags) AS hashtag FROM store.teams
    UNION ALL SELECT NULL, id, unnest(hashtags) FROM store.games`,
  owns: 'SELECT name AS team, unnest(users) AS "user" FROM store.teams',
};

export const VIEW_NAMES = Object.keys(VIEWS);

const CREATE_VIEWS = Object.entries(VIEWS).map(([name, select]) => `CREATE OR REPLACE VIEW main.${name} AS ${select}`);

export const CREATE_STORE = [
  'CREATE SCHEMA store',
  `CREATE TABLE store.tweetgraph AS SELECT ${FORMAT_VERSION} AS formatVersion`,
  ...Object.entries(TABLES).map(([name, columns]) => `CREATE TABLE store.${name} (${declared(columns)})`),
  ...CREATE_VIEWS,
].join(';\n');

/** Gives a store of an older format the columns and views of this one. The new columns are empty. */
export const UPGRADE_LAYOUT = [
  ...Object.entries(TABLES).flatMap(([table, columns]) =>
    Object.entries(columns).map(
      ([name, type]) => `ALTER TABLE store.${table} ADD COLUMN IF NOT EXISTS "${name}" ${type}`,
    ),
  ),
  ...CREATE_VIEWS,
  `UPDATE store.tweetgraph SET formatVersion = ${FORMAT_VERSION}`,
].join(';\n');

/** Stored tweets as their records stated them, with bare handles unresolved. */
export const STATED_TWEETS = `
  SELECT * EXCLUDE (statedAuthor, statedLinks)
           REPLACE (coalesce(statedAuthor, author) AS author, coalesce(statedLinks, links) AS links)
  FROM store.tweets`;
