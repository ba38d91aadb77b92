// What the coordination tab adds to a page. The viewer imports this file, so it must not import Node's modules.

export interface EvidenceTweet {
  /** The label of its author's node. */
  author: string;
  time: number;
  /** An anonymized page has no id or text. The later tweet has no text if it is the same as the earlier one's. */
  id?: string;
  text?: string;
}

/** The closest two tweets of a pair on one object. */
export interface EvidenceItem {
  /** A kind of the network's edges. */
  by: string;
  /** Only where the tweets' text does not show it. */
  object?: string;
  earlier: EvidenceTweet;
  later: EvidenceTweet;
  seconds: number;
}

export interface EdgeEvidence {
  expected: number;
  ratio: number;
  /** Corrected for all possible pairs. */
  p: number;
  /** The first few, in order of time. */
  items: EvidenceItem[];
}
