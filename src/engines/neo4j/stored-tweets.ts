import { OWN_LABEL } from '../../../graph-schema/constraints';
import type { LinkKind } from '../../../graph-schema/link-kinds';
import { identityOf } from '../../../graph-schema/nodes';
import { REFERENCE_FIELDS, TWEET_REFERENCES } from '../../../graph-schema/relationships';
import type { TweetList } from '../../../graph-schema/tweet-lists';
import { TWEET_LISTS } from '../../../graph-schema/tweet-lists';
import type { TweetUsers } from '../../model/records/links';
import { distinctLinks } from '../../model/records/links';
import { emptyTweet } from '../../model/records/merge-tweets';
import type { TweetRecord } from '../../model/records/records';
import { attributePairsOf, decodeAttributes } from './attribute-properties';
import { TWEET_TYPES } from './layout';
import type { PackedRow } from './rows';
import { packing, propertiesFrom } from './rows';

export interface StoredTweet {
  properties: PackedRow;
  attributes: [property: string, value: string][];
  authors: string[];
  ends: [type: string, key: string, kind: LinkKind][];
  lists: Required<Pick<TweetRecord, TweetList['field']>>;
}

/** Each list's items in the form that a record has them. */
const LISTS = TWEET_LISTS.map(({ field, type, properties, isPlain }) => {
  const item = isPlain ? `other.${properties[0]}` : `other {${properties.map((name) => `.${name}`).join(', ')}}`;
  return `${field}: [(t)-[:${type}]->(other:${OWN_LABEL}) | ${item}]`;
});

/** Ends a statement that has found tweets as `t`. */
export const RETURN_TWEET = `
  RETURN ${packing(TWEET_TYPES, 't')} AS properties,
    CASE WHEN t.attributeRank IS NULL THEN [] ELSE ${attributePairsOf('t')} END AS attributes,
    [(t)<-[:POSTED]-(author:${OWN_LABEL}) | author.key] AS authors,
    [(t)-[r:MENTIONS|${Object.values(TWEET_REFERENCES).join('|')}]->(other:${OWN_LABEL}) | [type(r), other.key, r.kind]] AS ends,
    {${LISTS.join(', ')}} AS lists`;

type Item = StoredTweet['lists'][TweetList['field']][number];

function byIdentity(a: Item, b: Item): number {
  const identity = (item: Item): string => (typeof item === 'string' ? item : item.url);
  return identity(a) < identity(b) ? -1 : 1;
}

/** A stored tweet as its record stated it, with bare handles unresolved. */
export function recordOf({ properties, attributes, authors, ends, lists }: StoredTweet): TweetRecord {
  const { stated, lowerRanks, ...rest } = propertiesFrom(TWEET_TYPES, properties);
  delete rest.lacksAuthor;
  const tweet: TweetRecord = { ...emptyTweet(''), ...rest, author: authors.map(identityOf).at(0) };
  if (attributes.length > 0) tweet.attributes = decodeAttributes(attributes, lowerRanks as string | undefined);
  for (const [type, key, kind] of ends) {
    if (type === 'MENTIONS') tweet.links.push({ user: identityOf(key), kind });
    for (const field of REFERENCE_FIELDS) if (TWEET_REFERENCES[field] === type) tweet[field] = identityOf(key);
  }
  for (const { field } of TWEET_LISTS) {
    if (lists[field].length > 0) Object.assign(tweet, { [field]: lists[field].sort(byIdentity) });
  }
  const { author, links } = stated === undefined ? tweet : (JSON.parse(stated as string) as TweetUsers);
  return { ...tweet, author, links: distinctLinks(links) };
}
