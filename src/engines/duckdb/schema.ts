// The file's layout. A tweet is one row, with its relationships in lists, and names accounts as its record stated them.
// Who holds each handle is in small tables of their own, so a rename rewrites no tweet. The views present the same data
// as the documented graph, for `query`.
import { LINK_KINDS } from '../../../graph-schema/link-kinds';
import type { PropertyType } from '../../../graph-schema/nodes';
import { NODES, propertiesOf } from '../../../graph-schema/nodes';
import { REFERENCE_FIELDS, TWEET_REFERENCES } from '../../../graph-schema/relationships';
import type { TweetList } from '../../../graph-schema/tweet-lists';
import { TWEET_LISTS } from '../../../graph-schema/tweet-lists';
import type { RecordField } from '../../model/records/fields';
import { ALL_FIELDS, tweetColumnsOf } from '../../model/records/fields';
import { FORMAT_VERSION } from '../upgrade';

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

const TWEET_COLUMNS: Columns = {
  ...columnsOf(NODES.Tweet),
  rank: 'BIGINT',
  author: 'VARCHAR',
  ...Object.fromEntries(TWEET_LISTS.map((list) => [list.field, listType(list)])),
  urlRank: 'BIGINT',
  links: `STRUCT("user" VARCHAR, kind ${LINK_KIND})[]`,
  attributes: 'STRUCT(name VARCHAR, value VARCHAR, below BIGINT)[]',
  attributeRank: 'BIGINT',
  ...Object.fromEntries(REFERENCE_FIELDS.map((field) => [field, 'VARCHAR'])),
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

export const TABLES: Record<string, Columns> = {
  tweets: TWEET_COLUMNS,
  handles: { user: 'VARCHAR', handle: 'VARCHAR', folded: 'VARCHAR', rank: 'BIGINT' },
  profiles: {
    user: 'VARCHAR',
    rank: 'BIGINT',
    name: 'VARCHAR',
    location: 'VARCHAR',
    followers: 'BIGINT',
    verified: 'BOOLEAN',
  },
  attributeNames: {
    name: 'VARCHAR',
    header: 'VARCHAR',
    isNumeric: 'BOOLEAN',
    ofTweets: 'BOOLEAN',
    ofAccounts: 'BOOLEAN',
  },
  accountAttributes: { user: 'VARCHAR', name: 'VARCHAR', value: 'VARCHAR' },
  fixtures: { json: 'VARCHAR' },
  checkpoints: { name: 'VARCHAR', value: 'VARCHAR' },
  // The rest is derived from the tables above.
  /** The account that holds each handle that some record gave bare. */
  holders: { ref: 'VARCHAR', key: 'VARCHAR' },
  /** The links that do not count, since another of the same tweet leads to the same account. */
  repeatedLinks: { tweet: 'VARCHAR', ref: 'VARCHAR', kind: LINK_KIND },
  users: { key: 'VARCHAR', sortLabel: 'VARCHAR', ...columnsOf(NODES.User) },
  teams: TEAM_COLUMNS,
  games: GAME_COLUMNS,
  about: { tweet: 'VARCHAR', game: 'VARCHAR', homeTeam: 'VARCHAR', awayTeam: 'VARCHAR' },
  /** Metrics of the whole mention network, kept until the next import. A release that changes them must empty this. */
  metrics: { key: 'VARCHAR', pagerank: 'DOUBLE', community: 'INTEGER' },
};

/** Rows of tweets, with each author as its account's key. */
export const withAuthorKeys = (rows: string): string =>
  `(SELECT t.* REPLACE (coalesce(h.key, author) AS author) FROM ${rows} t LEFT JOIN store.holders h ON h.ref = author)`;

/**
 * A row for each link of some tweets, with the account's key in the column `name` and the link as stated in `nameLink`.
 * Each account is linked to once.
 */
export function withLinkKeys(rows: string, name: string, links = 'links'): string {
  const link = `${name}Link`;
  return `(
    SELECT t.*, coalesce(h.key, ${link}."user") AS "${name}" FROM (SELECT *, unnest(${links}) AS ${link} FROM ${rows}) t
    ANTI JOIN store.repeatedLinks r ON r.tweet = id AND r.ref = ${link}."user" AND r.kind = ${link}.kind
    LEFT JOIN store.holders h ON h.ref = ${link}."user")`;
}

/** The attributes of accounts, with each account as its key. */
export const ACCOUNT_ATTRIBUTES = `(
  SELECT coalesce(h.key, a."user") AS "user", name, value
  FROM store.accountAttributes a LEFT JOIN store.holders h ON h.ref = a."user")`;

const TWEETS = withAuthorKeys('store.tweets');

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
  tweets: `SELECT ${shown(NODES.Tweet)}, author FROM ${TWEETS} WHERE collected`,
  context_tweets: `
    SELECT ${shown(NODES.Tweet)}, author FROM ${TWEETS} WHERE NOT collected
    UNION ALL BY NAME
    SELECT DISTINCT id, false AS collected
    FROM (SELECT unnest([${REFERENCE_FIELDS.join(', ')}]) AS id FROM store.tweets) ANTI JOIN store.tweets USING (id)
    WHERE id IS NOT NULL`,
  users: `SELECT key, ${propertiesOf('User').join(', ')} FROM store.users`,
  tweet_attributes: `
    SELECT id AS tweet, cell.name AS name, cell.value AS value, collected
    FROM (SELECT id, collected, unnest(attributes) AS cell FROM store.tweets)`,
  user_attributes: `SELECT "user", name, min(value) AS value FROM ${ACCOUNT_ATTRIBUTES} GROUP BY "user", name`,
  // Teams and games have hashtags too.
  hashtags: `
    SELECT unnest(hashtags) AS name FROM store.tweets
    UNION SELECT unnest(hashtags) FROM store.teams UNION SELECT unnest(hashtags) FROM store.games`,
  teams: 'SELECT name FROM store.teams',
  games: `SELECT ${shown(NODES.Game)}, home, away FROM store.games`,
  posted: `SELECT author AS "user", id AS tweet, collected FROM ${TWEETS} WHERE author IS NOT NULL`,
  mentions: `
    SELECT id AS tweet, "user", userLink.kind::VARCHAR AS kind, author, collected FROM ${withLinkKeys(TWEETS, 'user')}`,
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

export const CREATE_VIEWS = Object.entries(VIEWS)
  .map(([name, select]) => `CREATE OR REPLACE VIEW main.${name} AS ${select}`)
  .join(';\n');

/** Makes the tables that are missing, with only the columns of tweets that hold `fields`. */
export function createTables(fields: readonly RecordField[] = ALL_FIELDS): string {
  const tweets = Object.fromEntries(tweetColumnsOf(fields).map((column) => [column, TWEET_COLUMNS[column]]));
  const tables = Object.entries({ ...TABLES, tweets });
  return [
    'CREATE SCHEMA IF NOT EXISTS store',
    // Every import gives `revision` a new value.
    `CREATE OR REPLACE TABLE store.tweetgraph AS SELECT ${FORMAT_VERSION} AS formatVersion, uuid()::VARCHAR AS revision`,
    ...tables.map(([name, columns]) => `CREATE TABLE IF NOT EXISTS store.${name} (${declared(columns)})`),
  ].join(';\n');
}
