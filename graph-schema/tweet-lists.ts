import type { Label } from './nodes';
import { propertiesOf } from './nodes';
import type { RelationshipType } from './relationships';
import { RELATIONSHIPS } from './relationships';

/** The fields in which a tweet lists nodes that exist only while something refers to them, and their relationships. */
const LISTS = { hashtags: 'TAGS', urls: 'LINKS_TO' } as const satisfies Record<string, RelationshipType>;

export interface TweetList {
  field: keyof typeof LISTS;
  type: (typeof LISTS)[keyof typeof LISTS];
  label: Label;
  /** The first one tells the nodes apart. */
  properties: readonly string[];
  /** An item of the list is the node's only property, and not an object of them all. */
  isPlain: boolean;
}

export const TWEET_LISTS: readonly TweetList[] = Object.entries(LISTS).map(([field, type]) => {
  const label = RELATIONSHIPS[type].to;
  const properties = propertiesOf(label);
  return { field: field as TweetList['field'], type, label, properties, isPlain: properties.length === 1 };
});

export const listVia = (type: string): TweetList | undefined => TWEET_LISTS.find((list) => list.type === type);
