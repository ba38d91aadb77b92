// The viewer imports this file, so it must not import Node's modules.

/** The words with which the page speaks of a network. */
export interface NetworkWording {
  tab: string;
  /** What a figure of it is called. By default, as its tab. */
  title?: string;
  node: string;
  nodes: string;
  find: string;
  /** What goes before a node's label. */
  sign: string;
  /** What an edge's weight counts. */
  unit: string;
  lines: string;
  /** In a network with direction, the headings above a node's two lists of neighbours. */
  neighbours?: { in: string; out: string };
  /** The title of each kind of edge. */
  kinds: Record<string, string>;
  /** How the nodes that a page has room for are chosen, if not by the weight of their edges. */
  chosen?: string;
  /** What a reader must not conclude from it. */
  caution?: string;
}

/** A number that every node on a page has. */
export interface Figure {
  id: string;
  title: string;
  /** Ends the sentence "Larger circles…". */
  meaning: string;
}

export const TWEETS_FIGURE: Figure = { id: 'tweets', title: 'Tweets', meaning: 'have more tweets' };
