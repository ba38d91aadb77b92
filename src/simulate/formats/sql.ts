// The relational schema as mysqldump writes it. Its tweets have no text and no handles, and no value needs escaping.
import { batchesOf } from '../../model/lists/batches';
import type { Club } from '../world/clubs';
import { vocabularyOf } from '../world/hashtags';
import type { Season } from '../world/season';
import { tweetsOf } from '../world/tweets';
import { isoTime } from './iso-time';

const ROWS_PER_INSERT = 5000;

interface Table {
  name: string;
  /** Names and types. */
  columns: Record<string, string>;
  key: string[];
  rows: Iterable<string>;
}

const HEADER = `-- MySQL dump 10.13
--
-- Simulated by tweetgraph: every club, game, account and tweet is invented.
-- ------------------------------------------------------

/*!40101 SET NAMES utf8mb4 */;
/*!40103 SET @OLD_TIME_ZONE=@@TIME_ZONE */;
/*!40103 SET TIME_ZONE='+00:00' */;
`;
const FOOTER = '\n/*!40103 SET TIME_ZONE=@OLD_TIME_ZONE */;\n\n-- Dump completed\n';

const quoted = (name: string): string => `\`${name}\``;
const datetime = (at: number): string => `'${isoTime(at).slice(0, 19).replace('T', ' ')}'`;
const clubId = ({ index }: Club): number => index + 1;

function* tweetRows(season: Season): Generator<string> {
  for (const { id, at, author } of tweetsOf(season)) yield `${id},${datetime(at)},${author.id}`;
}

/** A dump holds one table after another, so the tweets are simulated a second time instead of being kept. */
function* taggingRows(season: Season, hashtagIds: Map<string, number>): Generator<string> {
  for (const { id, hashtags } of tweetsOf(season)) {
    for (const hashtag of hashtags) yield `${id},${hashtagIds.get(hashtag)}`;
  }
}

function tablesOf(season: Season): Table[] {
  const { clubs, games } = season;
  const hashtagIds = new Map(vocabularyOf(season).map((hashtag, index) => [hashtag, index + 1]));
  return [
    {
      name: 'fc',
      columns: { fc_id: 'int', name: 'varchar(64)' },
      key: ['fc_id'],
      rows: clubs.map((club) => `${clubId(club)},'${club.name}'`),
    },
    {
      name: 'game',
      columns: {
        game_id: 'int',
        fc_id1: 'int',
        fc_id2: 'int',
        official_start: 'datetime',
        official_end: 'datetime',
        halftime_start: 'datetime',
        halftime_end: 'datetime',
      },
      key: ['game_id'],
      rows: games.map(({ home, away, start, end, halfTimeStart, halfTimeEnd }, index) =>
        [index + 1, clubId(home), clubId(away), ...[start, end, halfTimeStart, halfTimeEnd].map(datetime)].join(),
      ),
    },
    {
      name: 'game_goals',
      columns: { game_id: 'int', time: 'datetime', fc: 'int' },
      key: ['game_id', 'time'],
      rows: games.flatMap(({ goals }, index) =>
        goals.map(({ at, club }) => `${index + 1},${datetime(at)},${clubId(club)}`),
      ),
    },
    {
      name: 'hashtag',
      columns: { hashtag_id: 'int', message: 'varchar(140)' },
      key: ['hashtag_id'],
      rows: [...hashtagIds].map(([hashtag, id]) => `${id},'${hashtag}'`),
    },
    {
      name: 'hashtag_fc',
      columns: { hashtag_id: 'int', fc_id: 'int' },
      key: ['hashtag_id', 'fc_id'],
      rows: clubs.map((club) => `${hashtagIds.get(club.hashtag)},${clubId(club)}`),
    },
    {
      name: 'tweet',
      columns: { tweet_id: 'bigint', created_time: 'datetime', user_id: 'bigint' },
      key: ['tweet_id'],
      rows: tweetRows(season),
    },
    {
      name: 'tweet_hashtag',
      columns: { tweet_id: 'bigint', hashtag_id: 'int' },
      key: ['tweet_id', 'hashtag_id'],
      rows: taggingRows(season, hashtagIds),
    },
  ];
}

function* tableDump({ name, columns, key, rows }: Table): Generator<string> {
  const table = quoted(name);
  yield `\n--\n-- Table structure for table ${table}\n--\n\nDROP TABLE IF EXISTS ${table};\nCREATE TABLE ${table} (\n`;
  for (const [column, type] of Object.entries(columns)) yield `  ${quoted(column)} ${type} NOT NULL,\n`;
  yield `  PRIMARY KEY (${key.map(quoted).join()})\n) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;\n`;
  yield `\n--\n-- Dumping data for table ${table}\n--\n\nLOCK TABLES ${table} WRITE;\n`;
  for (const batch of batchesOf(rows, ROWS_PER_INSERT)) yield `INSERT INTO ${table} VALUES (${batch.join('),(')});\n`;
  yield 'UNLOCK TABLES;\n';
}

export function* sqlDump(season: Season): Generator<string> {
  yield HEADER;
  for (const table of tablesOf(season)) yield* tableDump(table);
  yield FOOTER;
}
