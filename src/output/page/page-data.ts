// What a page hands to the viewer in the browser. The viewer imports this file, so it must not import Node's modules.
import type { ChartData, Mark } from './charts/chart-data';

export const DATA_ELEMENT_ID = 'tweetgraph-data';

export type NetworkId = 'mentions' | 'hashtags' | 'games';

export type Figure =
  'inDegree' | 'outDegree' | 'received' | 'sent' | 'pagerank' | 'betweenness' | 'core' | 'tweets' | 'users' | 'degree';

export interface NodeFacts {
  /** No other node of the network has it. */
  label: string;
  /** Only where a network has several kinds of node. */
  kind?: 'Team' | 'Game' | 'Hashtag';
  /** 1 is the largest. */
  community: number;
  /** In the order of the network's `figures`. */
  figures: number[];
  /** The mean of its tweets, from -1 to 1. */
  sentiment?: number;
  /** A place in the page's `teams`. */
  team?: number;
}

export interface PageNode extends NodeFacts {
  x: number;
  y: number;
}

/** The bin of a tweet with no time, and of an edge that is stated by the fixtures and not made of tweets. */
export const NO_BIN = { undated: -1, timeless: -2 };

/**
 * The ends are places in `nodes`, and the samples places in the page's `samples`. `activity` is a run of threes: a bin
 * of the page's `time`, a place in `kinds`, and how much of the weight falls there.
 */
export type PageEdge = [source: number, target: number, weight: number, activity: number[], samples: number[]];

/** Figures are those of the whole network, of which the page may hold a part. */
export interface PageCommunity {
  community: number;
  size: number;
  accounts: string[];
  hashtags: string[];
}

export interface PageNetwork {
  id: NetworkId;
  isDirected: boolean;
  /** The kinds of edge. */
  kinds: string[];
  figures: Figure[];
  /** The figures that come from a sample. */
  estimates: Figure[];
  /** By the first figure, the highest first. */
  nodes: PageNode[];
  edges: PageEdge[];
  communities: PageCommunity[];
  /** Sentences for the reader, such as what was left out. */
  notes: string[];
}

/** Bin `i` lasts from `starts[i]` to `starts[i + 1]`. One that is longer than `length` is a quiet stretch. */
export interface TimeAxis {
  length: number;
  starts: number[];
  tweets: number[];
}

/** `text` is a place in the page's `texts`, since retweets repeat it. */
export type Sample = [author: string | null, createdAt: number | null, text: number];

export interface PageData {
  title: string;
  tweets: number;
  authors: number;
  period?: [first: number, last: number];
  /** As `--tz` names it. */
  zone: string;
  isAnonymous: boolean;
  /** The busiest first. */
  teams: string[];
  networks: PageNetwork[];
  time?: TimeAxis;
  marks: Mark[];
  samples: Sample[];
  texts: string[];
  charts: ChartData;
}
