import { OWN_LABEL } from '../../../graph-schema/constraints';
import type { Label } from '../../../graph-schema/nodes';
import { NODES } from '../../../graph-schema/nodes';
import type { RelationshipType } from '../../../graph-schema/relationships';
import { leavesTweet, RELATIONSHIPS } from '../../../graph-schema/relationships';
import { TWEET_LISTS } from '../../../graph-schema/tweet-lists';
import type { Attribute } from '../../model/attributes';
import { DELETED_RANK } from '../../model/records/ranks';
import type { NamedNode } from '../../model/records/tweet-relationships';
import { attributeProperties } from './attribute-properties';
import type { Types } from './layout';
import { byKey, labelled, TWEET_TYPES } from './layout';
import { ADD_EDGES, edgesAmong, subtractFromEdges } from './mention-edges';
import type { PackedRow } from './rows';
import { packed, unpacked } from './rows';
import type { Run } from './server';
import type { TweetGraph } from './tweet-graph';
import { keyOf, OUTWARD, TWEET_RELATIONSHIPS } from './tweet-graph';

/** The labels of the nodes that exist only because something refers to them, and the properties that they then have. */
const REFERRED = new Map<Label, Types>([
  ...TWEET_LISTS.map(({ label }) => [label, NODES[label]] as const),
  ['Tweet', { collected: NODES.Tweet.collected, id: NODES.Tweet.id }],
]);

/** Gives the keys of the nodes at the other ends that may be left with nothing to refer to them. */
const CLEAR = `
  UNWIND $rows AS row MATCH ${byKey('t', 'row[0]')}
  SET t += {${unpacked(TWEET_TYPES, 1)}}, t += row[-1]
  WITH [(t)<-[r:POSTED]-(:${OWN_LABEL}) | r] + [(t)-[r:${OUTWARD}]->(:${OWN_LABEL}) | r] AS relationships
  UNWIND relationships AS r
  WITH r, endNode(r) AS other DELETE r
  WITH DISTINCT other WHERE other:${[...REFERRED.keys()].join('|')} AND other.rank IS NULL
  RETURN collect(other.key) AS loosened`;

const creating = (type: RelationshipType): string => {
  const relationship = `[:${type} {${unpacked(RELATIONSHIPS[type].properties, 2)}}]`;
  const pattern = leavesTweet(type) ? `(t)-${relationship}->(other)` : `(other)-${relationship}->(t)`;
  return `FOREACH (row IN $${type} | FOREACH (t IN [nodes[toInteger(row[0])]] |
    FOREACH (other IN [nodes[toInteger(row[1])]] | CREATE ${pattern})))`;
};

/** Each node is looked up once, however many relationships it gets: they name their ends by place in one list. */
const CREATE = `
  UNWIND $tweets AS row CREATE (t:${labelled('Tweet')} {${unpacked(TWEET_TYPES, 1)}, key: row[0]}) SET t += row[-1]
  WITH collect(t) AS created
  WITH created + COLLECT { UNWIND $keys AS key OPTIONAL MATCH ${byKey('n', 'key')} RETURN n } AS nodes
  ${TWEET_RELATIONSHIPS.map(creating).join('\n')}
  ${ADD_EDGES}`;

/** Makes sure of the nodes that exist only because something refers to them. */
export async function mergeReferred(
  run: Run,
  nodes: readonly (Omit<NamedNode, 'properties'> & { properties?: object })[],
): Promise<void> {
  for (const [label, types] of REFERRED) {
    const rows = nodes
      .filter((node) => node.label === label)
      .map((node) => [keyOf(node), ...packed(types, node.properties ?? {})]);
    if (rows.length === 0) continue;
    await run(
      `UNWIND $rows AS row MERGE (n:${OWN_LABEL} {key: row[0]}) ON CREATE SET n:${label}, n += {${unpacked(types, 1)}}`,
      { rows },
    );
  }
}

/** Deletes those of the nodes that have no relationships, ours or anyone else's, and no record of their own. */
export async function deleteUnused(run: Run, keys: readonly string[]): Promise<void> {
  if (keys.length === 0) return;
  await run(`UNWIND $keys AS key MATCH ${byKey('n', 'key')} WHERE n.rank IS NULL AND NOT EXISTS { (n)--() } DELETE n`, {
    keys,
  });
}

/** A row ends in the map of the tweet's attributes. Only a deletion takes any away. */
const rowsOf = (tweets: TweetGraph[], known: readonly Attribute[] = []): unknown[] =>
  tweets.map(({ key, properties }) => [
    key,
    ...packed(TWEET_TYPES, properties),
    attributeProperties(properties.attributes, properties.rank === DELETED_RANK ? known : []),
  ]);

/** Writes tweets with all their relationships. Those in `replaced` have a node already, and lose the ones they had. */
export async function writeTweets(
  run: Run,
  created: TweetGraph[],
  replaced: TweetGraph[],
  known: readonly Attribute[] = [],
): Promise<void> {
  if (created.length + replaced.length === 0) return;
  const replacedKeys = replaced.map(({ key }) => key);
  if (replaced.length > 0) await subtractFromEdges(run, replacedKeys);
  const cleared = replaced.length > 0 ? await run<{ loosened: string[] }>(CLEAR, { rows: rowsOf(replaced, known) }) : [];

  const tweets = [...created, ...replaced];
  const places = new Map(tweets.map(({ key }, place) => [key, place]));
  const lists = Object.fromEntries(TWEET_RELATIONSHIPS.map((type) => [type, [] as PackedRow[]]));
  const others: NamedNode[] = [];
  tweets.forEach(({ relationships }, place) => {
    for (const { type, other, properties } of relationships) {
      const key = keyOf(other);
      if (!places.has(key)) {
        places.set(key, places.size);
        others.push(other);
      }
      const ends = [place, places.get(key) as number];
      lists[type].push(properties ? [...ends, ...packed(RELATIONSHIPS[type].properties, properties)] : ends);
    }
  });
  const keys = [...places.keys()];
  await mergeReferred(run, others);
  const edges = edgesAmong(tweets, places);
  await run(CREATE, { tweets: rowsOf(created), keys: keys.slice(created.length), edges, ...lists });
  await deleteUnused(run, cleared.at(0)?.loosened.filter((key) => !places.has(key)) ?? []);
}
