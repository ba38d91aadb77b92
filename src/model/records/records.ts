// What engines store. Records of the same thing merge in a way that does not depend on their order or number,
// which is why any order or split of the input gives the same graph.
import type { LinkKind } from '../../../graph-schema/link-kinds';
import type { Attribute } from '../attributes';
import type { Game, Team } from '../fixture';

/** An account's id or, where a record gives only a handle, `@` and the folded handle. */
export type UserRef = string;

export const isHandleRef = (ref: UserRef): boolean => ref.startsWith('@');

export interface LinkRecord {
  user: UserRef;
  kind: LinkKind;
}

/** The part of a tweet that is taken whole from its fullest record. */
export interface TweetContent {
  text?: string;
  createdAt?: number;
  author?: UserRef;
  hashtags: string[];
  links: LinkRecord[];
  retweetOf?: string;
  replyTo?: string;
  quoteOf?: string;
  isRetweet: boolean;
  /** From -1 to 1, worked out from this record's text and language. */
  sentiment?: number;
}

/** The part of a tweet that any of its records may supply. */
export interface TweetExtras {
  lang?: string;
  lat?: number;
  lon?: number;
  placeLat?: number;
  placeLon?: number;
  placeKm?: number;
  country?: string;
  likes?: number;
  retweets?: number;
  impressions?: number;
}

export interface UrlRecord {
  url: string;
  /** Filled in by `derive`. */
  domain?: string;
}

/** A tweet's web links, which are taken together from the record that gives them best. */
export interface TweetUrls {
  /** In the order of their `url`. Left out if there are none. */
  urls?: UrlRecord[];
  urlRank?: number;
}

export interface AttributeRecord {
  /** Folded. */
  name: string;
  value: string;
  /** How far the record that gave it ranks below the tweet's `attributeRank`. It is 0 until records merge. */
  below: number;
}

/** The cells of the user's own columns, each from the best record that has it. */
export interface TweetAttributes {
  /** In the order of their names. Left out if there are none. */
  attributes?: AttributeRecord[];
  attributeRank?: number;
}

export interface TweetRecord extends TweetContent, TweetExtras, TweetUrls, TweetAttributes {
  id: string;
  collected: boolean;
  /** The higher, the fuller the content. */
  rank: number;
}

/** That an account went by a handle. Of two records, the one of higher rank is the more recent. */
export interface HandleRecord {
  user: UserRef;
  handle: string;
  folded: string;
  rank: number;
}

export interface ProfileRecord {
  user: UserRef;
  rank: number;
  name?: string;
  location?: string;
  followers?: number;
  verified?: boolean;
}

/** A cell of a table of accounts. */
export interface AccountAttribute {
  user: UserRef;
  name: string;
  value: string;
}

export type PartTable = 'tweets' | 'handles' | 'profiles' | 'attributeNames' | 'accountAttributes';

/** Records as rows of delimited text. See `PartWriter`. */
export interface Part {
  tables: Record<PartTable, Uint8Array>;
  /** How many of its tweets are collected, duplicates included. */
  collected: number;
}

/** The unit of loading. Each account that its tweets name has a handle or a profile in it, or in an earlier batch. */
export interface Batch {
  /** The number of the input that it came from, counting from 0. */
  source: number;
  tweets: TweetRecord[];
  handles: HandleRecord[];
  profiles: ProfileRecord[];
  /** The attributes that its tweets and accounts have. */
  attributeNames?: Attribute[];
  accountAttributes?: AccountAttribute[];
  /** In place of all those, the records that another thread read. Only DuckDB is given parts. */
  part?: Part;
  teams?: Team[];
  games?: Game[];
  /** Where a collector has got to, by the name of its source. It is stored with these tweets or not at all. */
  checkpoints?: Record<string, string>;
}

export const emptyBatch = (source = 0): Batch => ({ source, tweets: [], handles: [], profiles: [] });

export const collectedIn = ({ part, tweets }: Batch): number =>
  part?.collected ?? tweets.reduce((count, { collected }) => count + Number(collected), 0);
