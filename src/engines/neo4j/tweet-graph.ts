// A tweet's record as a node and its relationships, for the driver and for neo4j-admin's files alike.
import { nodeKey } from '../../../graph-schema/nodes';
import type { RelationshipType } from '../../../graph-schema/relationships';
import { leavesTweet, RELATIONSHIPS } from '../../../graph-schema/relationships';
import type { GameMarkers, Markers } from '../../analysis/games/game-graph';
import { resolveUsers, usersOf } from '../../model/records/links';
import type { TweetRecord, UserRef } from '../../model/records/records';
import type { NamedNode, TweetRelationship } from '../../model/records/tweet-relationships';
import { relationshipsOf } from '../../model/records/tweet-relationships';
import { encodeRanks } from './attribute-properties';

/** The types that start or end at a tweet. */
export const TWEET_RELATIONSHIPS = (Object.keys(RELATIONSHIPS) as RelationshipType[]).filter(
  (type) => leavesTweet(type) || RELATIONSHIPS[type].to === 'Tweet',
);

/** Those that start there, as a Cypher pattern takes them. */
export const OUTWARD = TWEET_RELATIONSHIPS.filter(leavesTweet).join('|');

export const keyOf = ({ label, identity }: Pick<NamedNode, 'label' | 'identity'>): string => nodeKey(label, identity);

export interface TweetGraph {
  key: string;
  /** `stated` is there when a bare handle was resolved: the author and links as given, and who held each handle. */
  properties: TweetRecord & { stated?: string; lacksAuthor?: true; lowerRanks?: string };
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
    const other: NamedNode = { label: 'Game', identity: id };
    return { other, start, end, carriers: [game, home, away].map(carrier) };
  });
  return (tweet) => {
    const held = usersOf(tweet).flatMap((ref) => (resolve(ref) === ref ? [] : [[ref, resolve(ref)]]));
    const users = held.length > 0 ? resolveUsers(tweet, resolve) : tweet;
    const relationships = relationshipsOf(tweet, users);
    const time = tweet.collected ? (tweet.createdAt ?? NaN) : NaN;
    for (const { other, start, end, carriers } of games) {
      if (!(time >= start && time <= end)) continue;
      const [ofGame, home, away] = carriers.map((carries) => carries(tweet, usersOf(users)));
      if (ofGame || home || away) relationships.push({ type: 'ABOUT', other, properties: { home, away } });
    }
    const stated = held.length > 0 ? JSON.stringify({ author: tweet.author, links: tweet.links, held }) : undefined;
    const lacksAuthor = (tweet.collected && tweet.author === undefined) || undefined;
    const lowerRanks = encodeRanks(tweet.attributes);
    const properties = (stated ?? lacksAuthor ?? lowerRanks) ? { ...tweet, stated, lacksAuthor, lowerRanks } : tweet;
    return { key: nodeKey('Tweet', tweet.id), properties, relationships };
  };
}
