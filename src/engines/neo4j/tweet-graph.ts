// A tweet's record as a node and its relationships, for the driver and for neo4j-admin's files alike.
import { nodeKey } from '../../../graph-schema/nodes';
import type { RelationshipType } from '../../../graph-schema/relationships';
import { REFERENCE_FIELDS, TWEET_REFERENCES } from '../../../graph-schema/relationships';
import type { GameMarkers, Markers } from '../../analysis/games/game-graph';
import { resolveUsers, usersOf } from '../../model/records/links';
import type { TweetRecord, UserRef } from '../../model/records/records';
import type { Properties } from './layout';

export const TWEET_RELATIONSHIPS = [
  'POSTED',
  'MENTIONS',
  'TAGS',
  ...Object.values(TWEET_REFERENCES),
  'ABOUT',
] as const satisfies RelationshipType[];

export interface TweetRelationship {
  type: (typeof TWEET_RELATIONSHIPS)[number];
  /** The key of the node at the other end. */
  other: string;
  properties?: Properties;
}

export interface TweetGraph {
  key: string;
  /** `stated` is there when a bare handle was resolved: the author and links as given, and who held each handle. */
  properties: TweetRecord & { stated?: string };
  relationships: TweetRelationship[];
}

function carrier({ hashtags, users, pattern }: Markers): (tweet: TweetRecord, linked: UserRef[]) => boolean {
  const keywords = pattern === undefined ? undefined : new RegExp(pattern, 'iu');
  return (tweet, linked) =>
    hashtags.some((name) => tweet.hashtags.includes(name)) ||
    users.some((user) => linked.includes(user)) ||
    (keywords?.test(tweet.text ?? '') ?? false);
}

export function tweetGrapher(
  resolve: (ref: UserRef) => UserRef,
  markers: readonly GameMarkers[],
): (tweet: TweetRecord) => TweetGraph {
  const games = markers.map(({ id, start, end, game, home, away }) => {
    return { other: nodeKey('Game', id), start, end, carriers: [game, home, away].map(carrier) };
  });
  return (tweet) => {
    const held = usersOf(tweet).flatMap((ref) => (resolve(ref) === ref ? [] : [[ref, resolve(ref)]]));
    const users = held.length > 0 ? resolveUsers(tweet, resolve) : tweet;
    const relationships: TweetRelationship[] = [];
    if (users.author !== undefined) relationships.push({ type: 'POSTED', other: nodeKey('User', users.author) });
    for (const { user, kind } of users.links) {
      relationships.push({ type: 'MENTIONS', other: nodeKey('User', user), properties: { kind } });
    }
    for (const name of tweet.hashtags) relationships.push({ type: 'TAGS', other: nodeKey('Hashtag', name) });
    for (const field of REFERENCE_FIELDS) {
      const id = tweet[field];
      if (id !== undefined) relationships.push({ type: TWEET_REFERENCES[field], other: nodeKey('Tweet', id) });
    }
    const time = tweet.collected ? (tweet.createdAt ?? NaN) : NaN;
    for (const { other, start, end, carriers } of games) {
      if (!(time >= start && time <= end)) continue;
      const [ofGame, home, away] = carriers.map((carries) => carries(tweet, usersOf(users)));
      if (ofGame || home || away) relationships.push({ type: 'ABOUT', other, properties: { home, away } });
    }
    const stated = held.length > 0 ? JSON.stringify({ author: tweet.author, links: tweet.links, held }) : undefined;
    return { key: nodeKey('Tweet', tweet.id), properties: stated ? { ...tweet, stated } : tweet, relationships };
  };
}
