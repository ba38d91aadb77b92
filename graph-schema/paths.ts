import type { Label } from './nodes';
import type { RelationshipType } from './relationships';

export interface Path {
  /** Followed from a tweet, in whichever direction they run. */
  via: readonly RelationshipType[];
  to: Label;
  /** The property that stands for the node at the end. */
  shows: string;
  /** A tweet has at most one such end, and keeps its row if it has none. */
  isOptional?: boolean;
}

/** The named ways from a tweet to the rest of the graph. */
export const PATHS = {
  author: { via: ['POSTED'], to: 'User', shows: 'label', isOptional: true },
  mentioned: { via: ['MENTIONS'], to: 'User', shows: 'label' },
  user: { via: ['POSTED', 'MENTIONS'], to: 'User', shows: 'label' },
  hashtag: { via: ['TAGS'], to: 'Hashtag', shows: 'name' },
  /** The same step again, which makes pairs of hashtags. */
  otherHashtag: { via: ['TAGS'], to: 'Hashtag', shows: 'name' },
  url: { via: ['LINKS_TO'], to: 'Url', shows: 'url' },
  game: { via: ['ABOUT'], to: 'Game', shows: 'id' },
  retweetOf: { via: ['RETWEETS'], to: 'Tweet', shows: 'id', isOptional: true },
  replyTo: { via: ['REPLIES_TO'], to: 'Tweet', shows: 'id', isOptional: true },
  quoteOf: { via: ['QUOTES'], to: 'Tweet', shows: 'id', isOptional: true },
  /** The tweet that is retweeted or quoted. A retweet quotes nothing, so there is at most one. */
  shared: { via: ['RETWEETS', 'QUOTES'], to: 'Tweet', shows: 'id', isOptional: true },
} as const satisfies Record<string, Path>;

export type PathName = keyof typeof PATHS;

export const pathNamed = (name: PathName): Path => PATHS[name];

export interface Detail {
  path: PathName;
  /**
   * `key` is the identity of the node at the end. `node` and `relationship` are their property of the detail's name.
   * `team` is each team of a game whose markers the tweet carries.
   */
  reads: 'key' | 'node' | 'relationship' | 'team';
}

/** What else is found along a path. */
export const PATH_DETAILS = {
  authorKey: { path: 'author', reads: 'key' },
  mentionedKey: { path: 'mentioned', reads: 'key' },
  userKey: { path: 'user', reads: 'key' },
  kind: { path: 'mentioned', reads: 'relationship' },
  domain: { path: 'url', reads: 'node' },
  team: { path: 'game', reads: 'team' },
} as const satisfies Record<string, Detail>;

export type PathDetail = keyof typeof PATH_DETAILS;
