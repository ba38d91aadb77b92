// The file's layout. A tweet is one row, with its relationships in lists, and names accounts as its record stated them.
// Who holds each handle is in small tables of their own, so a rename rewrites no tweet.
import type { PropertyType } from '../../../graph-schema/nodes';
import { NODES } from '../../../graph-schema/nodes';
import { REFERENCE_FIELDS } from '../../../graph-schema/relationships';
import type { TweetList } from '../../../graph-schema/tweet-lists';
import { TWEET_LISTS } from '../../../graph-schema/tweet-lists';
import type { RecordField } from '../../model/records/fields';
import { ALL_FIELDS, tweetColumnsOf } from '../../model/records/fields';
import type { Columns } from '../sql/dialect';
import { LINK_KIND } from '../sql/dialect';
import { viewsOf } from '../sql/views';
import { FORMAT_VERSION } from '../upgrade';
import { DUCKDB } from './dialect';

const SQL_TYPES: Record<PropertyType, string> = {
  string: 'VARCHAR',
  integer: 'BIGINT',
  float: 'DOUBLE',
  boolean: 'BOOLEAN',
  time: 'BIGINT',
};

const columnsOf = (properties: Record<string, PropertyType>): Columns =>
  Object.fromEntries(Object.entries(properties).map(([name, type]) => [name, SQL_TYPES[type]]));

const declared = (columns: Columns): string =>
  Object.entries(columns)
    .map(([name, type]) => `"${name}" ${type}`)
    .join(', ');

const listType = ({ label, isPlain }: TweetList): string =>
  isPlain ? 'VARCHAR[]' : `STRUCT(${declared(columnsOf(NODES[label]))})[]`;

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
const TEAM_COLUMNS: Columns = { ...columnsOf(NODES.Team), ...MARKER_COLUMNS };
const GAME_COLUMNS: Columns = {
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

/** What a profile says of its account. */
export const PROFILE_COLUMNS = Object.keys(TABLES.profiles).filter((column) => column in NODES.User);

/** The views show times as plain timestamps, which no session's time zone changes. */
const VIEWS = viewsOf({ ...DUCKDB, timestamp: (milliseconds) => `epoch_ms(${milliseconds})` });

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
