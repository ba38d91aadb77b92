import { OWN_LABEL } from '../../../graph-schema/constraints';
import type { LinkKind } from '../../../graph-schema/link-kinds';
import { identityOf } from '../../../graph-schema/nodes';
import { REFERENCE_FIELDS, TWEET_REFERENCES } from '../../../graph-schema/relationships';
import type { TweetUsers } from '../../model/records/links';
import { distinctLinks } from '../../model/records/links';
import { emptyTweet } from '../../model/records/merge-tweets';
import type { TweetRecord } from '../../model/records/records';
import { TWEET_TYPES } from './layout';
import type { PackedRow } from './rows';
import { packing, propertiesFrom } from './rows';
import { TWEET_RELATIONSHIPS } from './tweet-graph';

export interface StoredTweet {
  properties: PackedRow;
  authors: string[];
  ends: [type: string, key: string, kind: LinkKind][];
}

const OUTWARD = TWEET_RELATIONSHIPS.filter((type) => type !== 'POSTED').join('|');

/** Ends a statement that has found tweets as `t`. */
export const RETURN_TWEET = `
  RETURN ${packing(TWEET_TYPES, 't')} AS properties,
    [(t)<-[:POSTED]-(author:${OWN_LABEL}) | author.key] AS authors,
    [(t)-[r:${OUTWARD}]->(other:${OWN_LABEL}) | [type(r), other.key, r.kind]] AS ends`;

/** A stored tweet as its record stated it, with bare handles unresolved. */
export function recordOf({ properties, authors, ends }: StoredTweet): TweetRecord {
  const { stated, ...rest } = propertiesFrom(TWEET_TYPES, properties);
  const tweet: TweetRecord = { ...emptyTweet(''), ...rest, author: authors.map(identityOf).at(0) };
  for (const [type, key, kind] of ends) {
    if (type === 'MENTIONS') tweet.links.push({ user: identityOf(key), kind });
    if (type === 'TAGS') tweet.hashtags.push(identityOf(key));
    for (const field of REFERENCE_FIELDS) if (TWEET_REFERENCES[field] === type) tweet[field] = identityOf(key);
  }
  tweet.hashtags.sort();
  const { author, links } = stated === undefined ? tweet : (JSON.parse(stated as string) as TweetUsers);
  return { ...tweet, author, links: distinctLinks(links) };
}
