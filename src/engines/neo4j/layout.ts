// How the graph lies in Neo4j: the documented one, and the little that merging needs beside it.
import { INDEXES, OWN_LABEL, UNIQUE } from '../../../graph-schema/constraints';
import type { Label, PropertyType } from '../../../graph-schema/nodes';
import { NODES } from '../../../graph-schema/nodes';

/** The one node that holds the format version, the fixtures and unfinished work. Writers lock it. */
export const STORE_NODE = { label: 'TweetgraphStore', key: 'store' } as const;

/** The node of a handle that an account with an id holds. It has the key that a user known by it alone would have. */
export const HANDLE_LABEL = 'TweetgraphHandle';

/** From user to user, with a `weight`. The name keeps clear of relationships that others may have added. */
export const MENTION_EDGE = 'TWEETGRAPH_MENTIONED';

export type Types = Record<string, PropertyType>;
export type { Properties } from '../../model/records/tweet-relationships';

const { collected, createdAt, ...TWEET_REST } = NODES.Tweet;

/** A node's properties are read in the order of their writing, so those that every question tests come first. */
export const TWEET_TYPES: Types = {
  collected,
  createdAt,
  ...TWEET_REST,
  rank: 'integer',
  urlRank: 'integer',
  attributeRank: 'integer',
  lowerRanks: 'string',
  stated: 'string',
  lacksAuthor: 'boolean',
};
export const USER_TYPES: Types = { ...NODES.User, sortLabel: 'string', sightings: 'string' };
export const HANDLE_TYPES: Types = { holder: 'string' };

export const labelled = (label: Label | typeof HANDLE_LABEL): string => `${label}:${OWN_LABEL}`;

/** Matches a node of ours. With no hint, a plan made while the database was empty would scan it. */
export const byKey = (variable: string, key: string): string =>
  `(${variable}:${OWN_LABEL} {key: ${key}}) USING INDEX ${variable}:${OWN_LABEL}(key)`;

export const CREATE_SCHEMA = [
  `CREATE CONSTRAINT tweetgraph_key IF NOT EXISTS FOR (n:${UNIQUE.label}) REQUIRE n.${UNIQUE.property} IS UNIQUE`,
  ...INDEXES.map(
    ({ label, property }) =>
      `CREATE INDEX tweetgraph_${label}_${property} IF NOT EXISTS FOR (n:${label}) ON (n.${property})`,
  ),
];
