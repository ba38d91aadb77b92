// The rows behind the charts. The viewer imports this file, so it must not import Node's modules.
import type { Box } from '../../../model/post';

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

/** One piece of a country's land. */
export interface CountryPolygon {
  /** The country's two letters. */
  code?: string;
  bounds: Box;
  /** As in GeoJSON. */
  rings: number[][][];
}

export interface MapArea {
  /** Left out for the whole world. */
  bounds?: Box;
  land: CountryPolygon[];
}

/** The links among the largest groups of accounts. */
export interface FlowMatrix {
  of: 'communities' | 'groups';
  /** How many there are in all. */
  count: number;
  rows: { from: string; to: string; links: number; expected: number; ratio: number | null }[];
  assortativity: number | null;
}

/** A chart that the tweets cannot support has no rows. */
export interface ChartData {
  flows?: FlowMatrix;
  timeline?: Timeline;
  gameTimelines: GameTimeline[];
  games: { game: string; home: string; away: string; tweets: number; users: number; tweetsPerMinute: number | null }[];
  teams: { team: string; games: number; tweets: number; tweetsPerGame: number }[];
  hashtags: { hashtag: string; tweets: number; users: number }[];
  activity: { weekday: string; hour: number; tweets: number; anomaly: boolean }[];
  countries: { country: string; code: string; tweets: number }[];
  located: Located[];
  maps: { countries?: MapArea; located?: MapArea };
  topics: { topic: string; tweets: number; share: number }[];
  sentiment?: { every: number; rows: { time: number; positive: number; neutral: number; negative: number }[] };
  /** Sentences for the reader, such as what was left out. */
  notes: string[];
}

export const NO_CHARTS: ChartData = {
  gameTimelines: [],
  games: [],
  teams: [],
  hashtags: [],
  activity: [],
  countries: [],
  located: [],
  maps: {},
  topics: [],
  notes: [],
};
