import type { Label } from './nodes';
import type { RelationshipType } from './relationships';

interface Path {
  /** Followed from a tweet, in whichever direction they run. */
  via: readonly RelationshipType[];
  to: Label;
  /** The property that stands for the node at the end. */
  shows: string;
}

/** The named ways from a tweet to the rest of the graph. */
export const PATHS = {
  author: { via: ['POSTED'], to: 'User', shows: 'label' },
  mentioned: { via: ['MENTIONS'], to: 'User', shows: 'label' },
  user: { via: ['POSTED', 'MENTIONS'], to: 'User', shows: 'label' },
  hashtag: { via: ['TAGS'], to: 'Hashtag', shows: 'name' },
  /** The same step again, which makes pairs of hashtags. */
  otherHashtag: { via: ['TAGS'], to: 'Hashtag', shows: 'name' },
  game: { via: ['ABOUT'], to: 'Game', shows: 'id' },
} as const satisfies Record<string, Path>;

export type PathName = keyof typeof PATHS;

/** What is found on the way along a path: a link's `kind`, and each `team` of a game whose markers a tweet carries. */
export const PATH_DETAILS = { kind: 'mentioned', team: 'game' } as const satisfies Record<string, PathName>;

export type PathDetail = keyof typeof PATH_DETAILS;
