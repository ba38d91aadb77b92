import type { CommunityOptions } from '../communities/options';
import type { Network } from '../network';

export interface MetricSettings extends CommunityOptions {
  /** Measures of shortest paths are exact while sources × edges, the most that the walks can cost, is within this. */
  exactWork?: number;
}

export interface Measurement {
  /** One for each node. */
  values: ArrayLike<number>;
  /** If the values are an estimate, why: it ends the sentence "Betweenness is an estimate, …". */
  estimate?: string;
}

/** A number for each node of a network. Its id in `METRICS` is its name in `--by`, in `--metrics` and as a column. */
export interface Metric {
  title: string;
  /** For the help and the reference. */
  definition: string;
  /** Ends the page's sentence "Larger circles…". A metric without it is no ranking. */
  meaning?: string;
  /** A `share` is part of a whole. A count of `links` is a fraction where a network file's weights are. */
  type: 'integer' | 'float' | 'share' | 'links';
  /** The page works it out unasked for networks of up to so many edges. By default, for all. */
  mostEdgesUnasked?: number;
  /** Heavy libraries are loaded in here, so that listing the metrics costs nothing. */
  measure(network: Network, settings: MetricSettings): Measurement | Promise<Measurement>;
}

/** What most of the further metrics cost is worth paying on a page of this many edges. */
export const MODEST_NETWORK = 30_000;
