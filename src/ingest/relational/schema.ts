import { hasTweetMarks, isProse } from '../table/column-checks';
import { COLUMN_NAMES } from '../table/column-names';
import { columnsNamed, columnsOf } from '../table/profile';
import { plainName, type Table, words } from '../table/table';

const GAME_ID = 'gameid matchid game';
const TEAM_ID = 'fcid teamid clubid fc team club';
const HASHTAG_ID = 'hashtagid tagid hashtag';

/**
 * The tables that surround a relational dump's tweets: the names of each, and of its columns in their usual order.
 * Where a table's name says nothing, each column must go by a name that is not vague.
 */
const SCHEMA = {
  game: {
    titles: 'game match fixture',
    columns: [
      `${GAME_ID} id`,
      'fcid1 fc1 fc1id teamid1 team1id homeid hometeamid homefc homefcid',
      'fcid2 fc2 fc2id teamid2 team2id awayid awayteamid awayfc awayfcid',
      'officialstart start starttime kickoff',
    ],
    optional: ['officialend end endtime', 'halftimestart htstart', 'halftimeend htend'],
  },
  game_goals: {
    titles: 'gamegoal goal matchgoal',
    columns: [GAME_ID, 'time goaltime at timestamp', TEAM_ID],
  },
  tweet_hashtag: { titles: 'tweethashtag hashtagtweet tweettag', columns: ['tweetid statusid tweet', HASHTAG_ID] },
  hashtag_fc: { titles: 'hashtagfc fchashtag hashtagteam teamhashtag', columns: [HASHTAG_ID, TEAM_ID] },
  hashtag: { titles: 'hashtag tag', columns: ['hashtagid tagid id', 'message hashtag tag name text'] },
  fc: { titles: 'fc team club footballclub', columns: ['fcid teamid clubid id', 'name fcname teamname clubname'] },
} satisfies Record<string, { titles: string; columns: string[]; optional?: string[] }>;

export type Relation = keyof typeof SCHEMA;

export const RELATIONS = Object.keys(SCHEMA) as Relation[];

const VAGUE_NAMES = words('id tweet hashtag team club game');
/** The columns that refer to another table, and so hold numbers. */
const KEYS: Record<Relation, number[]> = {
  game: [1, 2],
  game_goals: [0],
  tweet_hashtag: [0, 1],
  hashtag_fc: [0, 1],
  hashtag: [0],
  fc: [0],
};

function spellingsOf(relation: Relation): string[][] {
  const entry = SCHEMA[relation];
  return [...entry.columns, ...('optional' in entry ? entry.optional : [])].map(words);
}

export const RELATIONAL_NAMES = RELATIONS.flatMap(spellingsOf).flat();

/** Allows for a plural, and for the prefix or the date that an export adds, as in `league_game_goals_2015`. */
function isTitled(title: string, titles: string): boolean {
  const parts = title.split(/[^a-z]+/i).filter((part) => part !== '');
  const endings = parts.map((_, from) => plainName(parts.slice(from).join('')));
  return words(titles).some((name) => endings.some((ending) => [name, `${name}s`, `${name}es`].includes(ending)));
}

function indexesIn({ title = '', names, hasHeader, sample }: Table, relation: Relation): number[] | undefined {
  const { titles, columns: needed } = SCHEMA[relation];
  const columns = spellingsOf(relation);
  const plain = names.map(plainName);
  const hasTitle = isTitled(title, titles);
  const isUsable = (name: string): boolean => plain.includes(name) && (hasTitle || !VAGUE_NAMES.includes(name));
  if (!hasHeader && !(hasTitle && names.length === columns.length)) return undefined;
  if (!hasTitle && names.length > columns.length + 1) return undefined;
  const indexes = columns.map((spellings, at) => (hasHeader ? plain.indexOf(spellings.find(isUsable) ?? '\n') : at));
  if (indexes.slice(0, needed.length).includes(-1)) return undefined;
  const isKey = (at: number): boolean =>
    sample.filter(({ cells }) => /^\s*\d[\d.,]*\s*$/.test(cells[indexes[at]] ?? '')).length >= sample.length / 2;
  return KEYS[relation].every(isKey) ? indexes : undefined;
}

/** A table of tweets may have any title, such as `hashtags`, and an `id` and a `text` as the table of that name has. */
function holdsTweets(table: Table): boolean {
  const columns = columnsOf(table);
  const texts = table.hasHeader ? columnsNamed(columns, COLUMN_NAMES.text) : [];
  const authors = columnsNamed(columns, COLUMN_NAMES.author).filter(({ plain }) => plain !== 'name');
  const hasAuthors = authors.length + columnsNamed(columns, COLUMN_NAMES.authorId).length > 0;
  if (texts.some((text) => hasAuthors || text.share((value) => /\S\s+\S/.test(value)) >= 0.3)) return true;
  return columns.some((column) => column.share((value) => isProse(value) && hasTweetMarks(value)) >= 0.3);
}

/** Which of the tables this is, and where each of its columns stands: at -1 if it is missing. */
export function relationOf(table: Table): { relation: Relation; indexes: number[] } | undefined {
  for (const relation of RELATIONS) {
    const indexes = indexesIn(table, relation);
    if (indexes) return holdsTweets(table) ? undefined : { relation, indexes };
  }
  return undefined;
}
