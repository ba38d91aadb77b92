import type { Label } from './nodes';

/**
 * In a database that others may share, every node of ours also carries this label, and the one constraint is on it.
 * A constraint on `Tweet` or `User` would bind other people's nodes too.
 */
export const OWN_LABEL = 'Tweetgraph';

export const UNIQUE = { label: OWN_LABEL, property: 'key' } as const;

export const INDEXES: readonly { label: Label; property: string }[] = [
  { label: 'Tweet', property: 'id' },
  { label: 'Tweet', property: 'createdAt' },
  // Only the few collected tweets with no author have it. Every question about mentions counts them.
  { label: 'Tweet', property: 'lacksAuthor' },
  { label: 'User', property: 'label' },
  { label: 'Hashtag', property: 'name' },
  { label: 'Url', property: 'domain' },
];
