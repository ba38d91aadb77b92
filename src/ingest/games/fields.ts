import { isObject, type JsonObject } from '../json/values';
import { handleIn, unguarded, valueOf } from '../table/cells';
import { parseLiteral } from '../table/literal';
import { plainName, words } from '../table/table';
import type { Team } from '../../model/fixture';

/** The names that each field of a game, a goal or a team goes by, in a table or a document. */
export const FIXTURE_NAMES = {
  id: words('id gameid matchid fixtureid game'),
  home: words('home hometeam team1 homename hometeamname teama'),
  away: words('away awayteam team2 awayname awayteamname teamb visitor'),
  start: words('start kickoff starttime kickofftime officialstart startsat datetime utcdate dateutc'),
  date: words('date matchdate gamedate startdate day'),
  clock: words('time ko'),
  end: words('end endtime officialend endsat finish finalwhistle'),
  halfTimeStart: words('halftimestart htstart'),
  halfTimeEnd: words('halftimeend htend'),
  goals: words('goals'),
  score: words('score result ft'),
  homeScore: words('fthg hg homescore homegoals score1'),
  awayScore: words('ftag ag awayscore awaygoals score2'),
  at: words('at time timestamp'),
  team: words('team teamname club clubname fc'),
  name: words('name team teamname club clubname'),
  hashtags: words('hashtags hashtag tags'),
  handles: words('handles handle accounts account twitter'),
  keywords: words('keywords keyword'),
};

export type FixtureField = keyof typeof FIXTURE_NAMES;

const TWEET_NAMES = words('text fulltext tweet tweettext content tweetid createdat screenname');

/** A game, a goal or a team as written, whatever the style of its keys. */
export class Fields {
  private readonly values: Map<string, unknown>;

  constructor(record: JsonObject) {
    this.values = new Map(Object.entries(record).map(([key, value]) => [plainName(key), value]));
  }

  get isGame(): boolean {
    return this.has('home') && this.has('away') && !this.isTweet;
  }

  get isTeam(): boolean {
    const isMarked = this.has('hashtags') || this.has('keywords') || this.values.has('handles');
    const isDated = this.has('date') || this.has('at');
    return this.has('name') && (isMarked || (this.has('team') && this.has('handles'))) && !isDated && !this.isTweet;
  }

  has(field: FixtureField): boolean {
    return FIXTURE_NAMES[field].some((name) => this.values.has(name));
  }

  value(field: FixtureField): unknown {
    const values = FIXTURE_NAMES[field].map((name) => this.values.get(name));
    return values.find((value) => (typeof value === 'string' ? valueOf(value) : (value ?? undefined)) !== undefined);
  }

  /** Older openfootball files give a team as an object with a name. */
  text(field: FixtureField): string | undefined {
    const value = this.value(field);
    const plain = isObject(value) ? value.name : value;
    return typeof plain === 'string' || typeof plain === 'number'
      ? String(plain).normalize().replaceAll('\xa0', ' ').trim()
      : undefined;
  }

  /** A list, or one cell that holds a literal or has `separator` between its items. */
  list(field: FixtureField, separator: RegExp): unknown[] {
    const value = this.value(field) ?? [];
    if (typeof value !== 'string') return [value].flat();
    const literal = parseLiteral(value.trim());
    return Array.isArray(literal) ? literal : value.split(separator).flatMap((item) => valueOf(item) ?? []);
  }

  private get isTweet(): boolean {
    return TWEET_NAMES.some((name) => this.values.has(name));
  }
}

function wordsIn(fields: Fields, field: FixtureField, separator: RegExp): string[] {
  return fields
    .list(field, separator)
    .flatMap((item) => (typeof item === 'string' || typeof item === 'number' ? (valueOf(String(item)) ?? []) : []))
    .map(unguarded);
}

/** A keyword may be a phrase, so spaces part only hashtags and handles. */
export const markersIn = (fields: Fields): Omit<Team, 'name'> => ({
  hashtags: wordsIn(fields, 'hashtags', /[\s,;|]+/).flatMap((tag) => tag.match(/[^#＃\s]+/g) ?? []),
  handles: wordsIn(fields, 'handles', /[\s,;|]+/).flatMap((handle) => handleIn(handle) ?? []),
  keywords: wordsIn(fields, 'keywords', /[,;|\n]/),
});
