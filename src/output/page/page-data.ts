// What a page hands to the viewer in the browser. The viewer imports this file, so it must not import Node's modules.
import type { Figure, NetworkWording } from '../../networks/definitions/wording';
import type { NodeKind } from '../../networks/network';
import type { ChartData, Mark } from './charts/chart-data';
import type { Comparison } from './compare/comparison-data';
import type { EdgeEvidence } from './networks/coordination-data';
import type { Cell } from './shown-tweet';

export const DATA_ELEMENT_ID = 'tweetgraph-data';

export interface PageFigure extends Figure {
  /** A share is shown as a percentage. */
  type: 'integer' | 'float' | 'share';
  /** It comes from a sample. */
  isEstimate: boolean;
}

/** One of the user's own ways to sort the nodes, such as by party. */
export interface PageCategory {
  name: string;
  /** The commonest first. */
  values: string[];
}

/** That of a node which a search has brought in, and which has no edge in the network. Its figures mean nothing. */
export const NO_COMMUNITY = -1;

export interface NodeFacts {
  /** What identifies it in the store. An anonymized page has none. */
  key?: string;
  /** No other node of the network has it. */
  label: string;
  /** Only where a network has several kinds of node. */
  kind?: NodeKind;
  /** 1 is the largest. */
  community: number;
  /** In the order of the network's `figures`. */
  figures: number[];
  /** For each of the network's `categories`, a place in its `values`, or -1. */
  categories?: number[];
  /** Its values of the attributes that are no categories. */
  attributes?: Cell[];
  /** 1 or 2, as in `mentions camps`. */
  camp?: number;
  /** The mean of its tweets, from -1 to 1. */
  sentiment?: number;
  /** A place in the page's `teams`. */
  team?: number;
  /** In the coordination network: when it acted together with a partner. */
  actionTimes?: number[];
}

export interface PageNode extends NodeFacts {
  x: number;
  y: number;
}

/** The bin of a tweet with no time, and of an edge that is stated by the fixtures and not made of tweets. */
export const NO_BIN = { undated: -1, timeless: -2 };

export interface PageEdge {
  /** Places in `nodes`. */
  source: number;
  target: number;
  weight: number;
  /** A run of threes: a bin of the page's `time`, a place in `kinds`, and how much of the weight falls there. */
  activity: number[];
  /** Places in the page's `samples`. */
  samples: number[];
  /** Only in the coordination network. */
  evidence?: EdgeEvidence;
}

/** Figures are those of the whole network, of which the page may hold a part. */
export interface PageCommunity {
  community: number;
  size: number;
  /** What sets it apart. */
  label: string;
  accounts: string[];
  hashtags: string[];
}

/** A row of a ranking. Its node need not be on the page. */
export interface RankedNode extends Pick<NodeFacts, 'key' | 'label' | 'kind'> {
  value: number;
}

/** How many rows of each ranking a page holds. */
export const RANKED_ROWS = 100;

export interface PageNetwork {
  /** Its name in `NETWORKS`. */
  id: string;
  wording: NetworkWording;
  isDirected: boolean;
  /** What every node is, unless each says so itself. */
  nodeKind?: NodeKind;
  /** The size of the whole network, of which the page may hold a part. */
  whole: { nodes: number; edges: number };
  /** How that part was chosen, in phrases. */
  cuts: string[];
  /** The reader has brought more into it, under `serve`. */
  hasAdditions?: boolean;
  /** The kinds of edge. */
  kinds: string[];
  figures: PageFigure[];
  /** For each of `figures`, the highest nodes of all, in the order of its command. */
  rankings: RankedNode[][];
  categories: PageCategory[];
  /** The accounts of each camp in the whole network, if camps were looked for. */
  campSizes?: number[];
  /** What the picture opens with, if the user's groups or file decide that. */
  colouredBy?: 'camp' | 'category0';
  /** By the first figure, the highest first. */
  nodes: PageNode[];
  edges: PageEdge[];
  communities: PageCommunity[];
  /** Its communities are the groups of accounts that act together, which no algorithm chose. */
  hasCoordinatedGroups: boolean;
  /** What the search for those groups tested, and what to try next. */
  searchSummary?: string[];
  /** How the communities of any other network were found. */
  algorithm: 'leiden' | 'louvain';
  resolution: number;
  isUnweighted: boolean;
  /** At that resolution. */
  modularity: number;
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
export interface Sample {
  author: string | null;
  createdAt: number | null;
  text: number;
  /** Places in the page's `cells`. */
  cells?: number[];
}

/** The user's colour for the group, team or community with a name, which is in lower case. */
export interface OwnColour {
  name: string;
  colour: string;
}

export interface PageData {
  title: string;
  /** `--title` gave it. */
  hasOwnTitle: boolean;
  /** What most of the tweets are about, if anything. */
  subject?: string;
  tweets: number;
  authors: number;
  /** Only for a page that was made from a network file, which has no tweets. */
  networkFile?: { accounts: number; edges: number };
  period?: [first: number, last: number];
  /** As `--source` gives it. */
  source?: string;
  /** Which tweets and links it was made from, in words. */
  selection?: string;
  colours: OwnColour[];
  /** As `--tz` names it. */
  zone: string;
  isAnonymous: boolean;
  /** Some tweet in scope is a reply, and the page can ask `serve` for the threads. */
  hasThreads: boolean;
  /** The busiest first. */
  teams: string[];
  networks: PageNetwork[];
  time?: TimeAxis;
  marks: Mark[];
  samples: Sample[];
  texts: string[];
  cells?: Cell[];
  /** Those of `view --split`. */
  comparisons?: Comparison[];
  /** The scope has tweets, and the page can ask `serve` to compare parts of it. */
  canCompare?: boolean;
  charts: ChartData;
}
