// What a page hands to the viewer in the browser. The viewer imports this file, so it must not import Node's modules.

export const DATA_ELEMENT_ID = 'tweetgraph-data';

export interface About {
  title: string;
  tweets: number;
  /** Sentences for the reader, such as what was left out. */
  notes: string[];
}

export interface AccountFigures {
  label: string;
  inDegree: number;
  outDegree: number;
  received: number;
  sent: number;
  pagerank: number;
  /** 1 is the largest. */
  community: number;
}

/** `size` is the radius, in the units of `x` and `y`. */
export interface DrawnAccount extends AccountFigures {
  x: number;
  y: number;
  size: number;
}

/** Its ends are places in `accounts`, and its counts are in the order of `LINK_KINDS`. */
export type DrawnLink = [source: number, target: number, weight: number, ...countsByKind: number[]];

export interface PageData extends About {
  /** The most mentioned first. */
  accounts: DrawnAccount[];
  links: DrawnLink[];
}
