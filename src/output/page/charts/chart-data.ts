// The rows behind the charts. The viewer imports this file, so it must not import Node's modules.

/** Something to point out on a timeline. */
export interface Mark {
  at: number;
  kind: 'goal' | 'spike';
  label: string;
}

/** Counts of tweets, in the intervals that begin at `times`. */
export interface Timeline {
  /** The length of an interval. */
  every: number;
  times: number[];
  tweets: number[];
  marks: Mark[];
}

export interface GameTimeline extends Timeline {
  game: string;
  title: string;
  halfTime?: [start: number, end: number];
}

export type Located = [lat: number, lon: number, tweets: number];

/** A chart that the tweets cannot support has no rows. */
export interface ChartData {
  timeline?: Timeline;
  gameTimelines: GameTimeline[];
  games: { game: string; home: string; away: string; tweets: number; users: number; tweetsPerMinute: number | null }[];
  teams: { team: string; games: number; tweets: number; tweetsPerGame: number }[];
  hashtags: { hashtag: string; tweets: number; users: number }[];
  activity: { weekday: string; hour: number; tweets: number; anomaly: boolean }[];
  countries: { country: string; code: string; tweets: number }[];
  located: Located[];
  /** TopoJSON of the countries, each with its two-letter code as `id`. Only there when a map needs it. */
  world?: unknown;
  topics: { topic: string; tweets: number; share: number }[];
  sentiment?: { every: number; rows: { time: number; positive: number; neutral: number; negative: number }[] };
  /** Sentences for the reader, such as what was left out. */
  notes: string[];
}
