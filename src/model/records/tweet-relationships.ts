// A tweet's record as relationships of the property graph, for every engine and export that builds them.
import type { Label } from '../../../graph-schema/nodes';
import type { RelationshipType } from '../../../graph-schema/relationships';
import { REFERENCE_FIELDS, TWEET_REFERENCES } from '../../../graph-schema/relationships';
import { TWEET_LISTS } from '../../../graph-schema/tweet-lists';
import type { TweetUsers } from './links';
import type { TweetRecord } from './records';

export type Properties = Record<string, string | number | boolean | undefined>;

export interface NamedNode {
  label: Label;
  identity: string;
  /** Given for a node that is made when something refers to it: all but users and games. */
  properties?: Properties;
}

export interface TweetRelationship {
  type: RelationshipType;
  other: NamedNode;
  properties?: Properties;
}

/** All of a tweet's relationships but those to games. `users` are its author and links, with bare handles resolved. */
export function relationshipsOf(tweet: TweetRecord, { author, links }: TweetUsers): TweetRelationship[] {
  const relationships: TweetRelationship[] = [];
  if (author !== undefined) relationships.push({ type: 'POSTED', other: { label: 'User', identity: author } });
  for (const { user, kind } of links) {
    relationships.push({ type: 'MENTIONS', other: { label: 'User', identity: user }, properties: { kind } });
  }
  for (const { field, type, label, properties: names } of TWEET_LISTS) {
    for (const item of tweet[field] ?? []) {
      const properties: Properties = typeof item === 'string' ? { [names[0]]: item } : { ...item };
      relationships.push({ type, other: { label, identity: String(properties[names[0]]), properties } });
    }
  }
  for (const field of REFERENCE_FIELDS) {
    const id = tweet[field];
    if (id === undefined) continue;
    const other: NamedNode = { label: 'Tweet', identity: id, properties: { id, collected: false } };
    relationships.push({ type: TWEET_REFERENCES[field], other });
  }
  return relationships;
}
