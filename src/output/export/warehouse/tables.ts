// The tables of the Parquet export, as SQL over the lines of JSON that are written for it.
import type { Columns } from '../../../engines/sql/dialect';
import type { AttributeColumn } from '../../../scope/attribute-columns';

export const TABLES = ['tweets', 'users', 'sentiment_hourly'] as const;
export type TableName = (typeof TABLES)[number];

/** Times are milliseconds until they are written. */
export const LINE_COLUMNS = {
  tweets: {
    id: 'VARCHAR',
    createdAt: 'BIGINT',
    userId: 'VARCHAR',
    text: 'VARCHAR',
    lang: 'VARCHAR',
    lat: 'DOUBLE',
    lon: 'DOUBLE',
    country: 'VARCHAR',
    likes: 'BIGINT',
    retweets: 'BIGINT',
    impressions: 'BIGINT',
    isRetweet: 'BOOLEAN',
    sentimentScore: 'DOUBLE',
    sentiment: 'VARCHAR',
  },
  hashtags: { id: 'VARCHAR', hashtag: 'VARCHAR' },
  urls: { id: 'VARCHAR', url: 'VARCHAR', domain: 'VARCHAR' },
  users: {
    userId: 'VARCHAR',
    name: 'VARCHAR',
    handle: 'VARCHAR',
    location: 'VARCHAR',
    followers: 'BIGINT',
    verified: 'BOOLEAN',
    firstTweetAt: 'BIGINT',
  },
} as const satisfies Record<string, Columns>;

export const PARTITION_COLUMNS = ['year', 'month', 'day', 'hour'] as const;

/** The user's own columns in each table. */
export type OwnColumns = Record<'tweets' | 'users', readonly AttributeColumn[]>;

/** No column of the user's takes one of these names. */
export const TAKEN_NAMES = [
  ...Object.keys(LINE_COLUMNS.tweets),
  ...Object.keys(LINE_COLUMNS.users),
  ...PARTITION_COLUMNS,
  'hashtags',
  'urls',
  'domains',
  'turn',
];

export const typesOfOwn = (own: readonly AttributeColumn[] = []): Columns =>
  Object.fromEntries(own.map(({ column, isNumeric }) => [column, isNumeric ? 'DOUBLE' : 'VARCHAR']));

const partitionOf = (time: string): string =>
  PARTITION_COLUMNS.map((part) => `${part}(epoch_ms(${time}))::INTEGER AS "${part}"`).join(', ');
const asTimestamp = (time: string): string => `make_timestamptz(${time} * 1000) AS ${time}`;

/** Each table's rows. A user has one row, in the hour of their first tweet, so that a join never doubles a tweet. */
export const tableQueries = (from: Record<keyof typeof LINE_COLUMNS, string>): Record<TableName, string> => ({
  tweets: `
    SELECT * REPLACE (${asTimestamp('createdAt')}, coalesce(hashtags, []) AS hashtags,
      coalesce(urls, []) AS urls, coalesce(domains, []) AS domains), ${partitionOf('createdAt')}
    FROM ${from.tweets}
    LEFT JOIN (SELECT id, list_sort(list(hashtag)) AS hashtags FROM ${from.hashtags} GROUP BY id) USING (id)
    LEFT JOIN (
      SELECT id, list_sort(list_distinct(list(url))) AS urls, list_sort(list_distinct(list(domain))) AS domains
      FROM ${from.urls} GROUP BY id) USING (id)`,
  users: `SELECT * REPLACE (${asTimestamp('firstTweetAt')}), ${partitionOf('firstTweetAt')} FROM ${from.users}`,
  sentiment_hourly: `
    SELECT sentiment, count(*) AS tweets, count(DISTINCT userId) AS users, avg(likes) AS avgLikes,
      avg(retweets) AS avgRetweets, avg(impressions) AS avgImpressions, ${partitionOf('createdAt')}
    FROM ${from.tweets} GROUP BY ALL`,
});

/** The folder of an hour within a table, as DuckDB names it. */
export function partitionFolder(instant: number): string {
  const time = new Date(instant);
  const values = [time.getUTCFullYear(), time.getUTCMonth() + 1, time.getUTCDate(), time.getUTCHours()];
  return PARTITION_COLUMNS.map((part, i) => `${part}=${values[i]}`).join('/');
}
