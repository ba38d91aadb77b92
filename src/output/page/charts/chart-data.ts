// The rows behind the charts. The viewer imports this file, so it must not import Node's modules.
import type { Period } from '../../../analysis/coverage';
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
  /** Null where nothing was collected. */
  tweets: (number | null)[];
  marks: Mark[];
  /** The time that was not collected. */
  gaps: Period[];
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
  /** The gaps in the collection. */
  gaps: Period[];
  games: {
    game: string;
    home: string;
    away: string;
    tweets: number;
    users: number | null;
    tweetsPerMinute: number | null;
    coverage: number;
  }[];
  teams: {
    team: string;
    games: number;
    tweets: number | null;
    tweetsPerGame: number | null;
    coverage: number | null;
  }[];
  hashtags: { hashtag: string; tweets: number; users: number }[];
  activity: { weekday: string; hour: number; tweets: number | null; anomaly: boolean; hours: number }[];
  countries: { country: string; code: string; tweets: number }[];
  located: Located[];
  /** The degrees to which those positions are rounded, unless they are exact. */
  roundedTo?: number;
  maps: { countries?: MapArea; located?: MapArea };
  topics: { topic: string; tweets: number; share: number }[];
  sentiment?: { every: number; rows: { time: number; positive: number; neutral: number; negative: number }[] };
  /** Sentences for the reader, such as what was left out. */
  notes: string[];
}

export const NO_CHARTS: ChartData = {
  gameTimelines: [],
  gaps: [],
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
