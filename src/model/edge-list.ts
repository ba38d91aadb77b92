export type AttributeValue = string | number | boolean | null;

/** A mention network as a file gives it, with no tweets behind it. Nodes are numbered by their place in `keys`. */
export interface EdgeList {
  /** The files that it was read from, for messages. */
  name: string;
  /** What tells nodes apart: the file's node ids, or its folded handles. */
  keys: string[];
  labels: string[];
  /** The nodes' further attributes by name, each with one value for every node. */
  attributes: Map<string, AttributeValue[]>;
  /** The arrays from here on have one entry for every edge. A pair of nodes may recur, and self-loops are kept. */
  sources: Int32Array;
  targets: Int32Array;
  /** Numbers of links, above 0. They may be fractions. */
  weights: Float64Array;
  /** Places in `LINK_KINDS`. Left out when the file names no kinds. */
  kinds?: Uint8Array;
  /** The times of an edge's first and last link, or NaN. Left out when the file gives no times. */
  times?: { first: Float64Array; last: Float64Array };
  isUndirected: boolean;
}
