import type { LinkKind } from '../../graph-schema/link-kinds';

/** A value in one of the user's own columns. */
export interface Cell {
  header: string;
  value: string;
}

export interface OwnCells {
  /** The cells that are kept, in the order of their folded headers, which all differ. */
  cells: Cell[];
  /** How many the record fills, and their hash, whether they are kept or not. These settle ties between records. */
  filled: number;
  hash: number;
}

/**
 * An account as one record shows it, with an id, a handle or both.
 * Other platforms keep clear of Twitter's numbers and names: `did:plc:…`, `name.bsky.social`, `name@server`.
 */
export interface Account {
  id?: string;
  /** Without `@`, in the record's own case. */
  handle?: string;
  name?: string;
  location?: string;
  followers?: number;
  verified?: boolean;
  /** When the account looked like this, for one that comes apart from any tweet. */
  seenAt?: number;
  /** From a table of accounts. */
  attributes?: Cell[];
}

export interface Link {
  kind: LinkKind;
  account: Account;
}

export interface Position {
  lat: number;
  lon: number;
}

/** A box on the map. West exceeds east when it crosses the antimeridian. */
export interface Box {
  west: number;
  south: number;
  east: number;
  north: number;
}

/** Mastodon's numbers for a status and its author, which hold only on the server that gave it. See `LocalReplies`. */
export interface LocalStatus {
  /** That server's host, if the record shows it. */
  server?: string;
  id: string;
  account?: string;
  replyTo?: string;
  repliedAccount?: string;
}

/**
 * One tweet as a reader found it. Readers only report: folding hashtags, keeping one link per account,
 * identifying a tweet that has no id and merging duplicates all happen later, in `src/ingest/counting`.
 */
export interface Post {
  /** Left out when the record has none, or one that cannot be trusted to tell tweets apart. */
  id?: string;
  /** False for a tweet that is only embedded in another record. */
  collected: boolean;
  /** The platform says that the post was deleted: only `id` matters, and the post leaves every count for good. */
  deleted?: boolean;
  /** The full text, with HTML entities decoded. */
  text?: string;
  /** Milliseconds since 1970, UTC. */
  createdAt?: number;
  /** For a post that is edited under one id: when this version was made. The latest replaces the others. */
  editedAt?: number;
  /** When the accounts looked as they do here, if that is later than `createdAt`: the embedding tweet's time. */
  seenAt?: number;
  author?: Account;
  /** Without `#`, in any case, repeats allowed. */
  hashtags: string[];
  /** In any order, and an account may recur under several kinds. */
  links: Link[];
  /**
   * The web links that the record lists, each in the most expanded form that it gives, without the tweet's own
   * pictures or quoted tweet. Left out when the record has no such list: the links are then found in the text.
   */
  urls?: string[];
  /** It is a retweet, though the record may name neither the tweet nor its author. */
  isRetweet?: boolean;
  retweetOf?: string;
  replyTo?: string;
  quoteOf?: string;
  local?: LocalStatus;
  lang?: string;
  /** An exact position, never a place's centre. */
  position?: Position;
  place?: Box;
  /** The ISO 3166 two-letter code if the record has one, else the country's name as written. */
  country?: string;
  likes?: number;
  retweets?: number;
  impressions?: number;
  attributes?: OwnCells;
}
