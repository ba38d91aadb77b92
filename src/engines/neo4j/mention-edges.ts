// The mention network as weighted relationships from user to user, kept in step with the tweets. Rankings of a whole
// store read these and no tweet. They are also the form that Bloom and Graph Data Science expect.
import { OWN_LABEL } from '../../../graph-schema/constraints';
import { DEFAULT_LINK_KINDS } from '../../../graph-schema/link-kinds';
import type { Condition, Field, Traversal } from '../../model/traversal';
import { pathOf } from '../../model/traversal';
import { byKey, labelled, MENTION_EDGE } from './layout';
import type { Run } from './server';
import type { TweetGraph } from './tweet-graph';
import { keyOf } from './tweet-graph';

const USERS_AT_A_TIME = 5000;
const KINDS = { kinds: DEFAULT_LINK_KINDS };

/** The links of the tweet `t` that count, from `author` to `mentioned`. */
const LINKS = `
  MATCH (author:${OWN_LABEL})-[:POSTED]->(t:${OWN_LABEL})-[link:MENTIONS]->(mentioned:${OWN_LABEL})
  WHERE t.collected AND link.kind IN $kinds AND author <> mentioned
  WITH author, mentioned, count(*) AS links`;

const SUBTRACT = `
  UNWIND $keys AS key MATCH ${byKey('t', 'key')} ${LINKS}
  MATCH (author)-[edge:${MENTION_EDGE}]->(mentioned) SET edge.weight = edge.weight - links
  WITH edge WHERE edge.weight <= 0 DELETE edge`;

/** Ends a statement that has the users in the list `nodes`. `$edges` has the two ends' places there, and the links. */
export const ADD_EDGES = `FOREACH (row IN $edges | FOREACH (author IN [nodes[toInteger(row[0])]] |
  FOREACH (mentioned IN [nodes[toInteger(row[1])]] | MERGE (author)-[edge:${MENTION_EDGE}]->(mentioned)
    SET edge.weight = coalesce(edge.weight, 0) + toInteger(row[2]))))`;

/** Takes stored tweets out of the weights, before they are rewritten. */
export async function subtractFromEdges(run: Run, tweetKeys: readonly string[]): Promise<void> {
  await run(SUBTRACT, { keys: tweetKeys, ...KINDS });
}

/** The rows for `ADD_EDGES`. `places` has the place of each user's key. */
export function edgesAmong(tweets: readonly TweetGraph[], places: ReadonlyMap<string, number>): number[][] {
  const weights = new Map<number, number>();
  for (const { properties, relationships } of tweets) {
    const posted = relationships.find(({ type }) => type === 'POSTED');
    if (!posted || !properties.collected) continue;
    const author = places.get(keyOf(posted.other))!;
    for (const { type, other, properties: link } of relationships) {
      if (type !== 'MENTIONS' || !DEFAULT_LINK_KINDS.some((kind) => kind === link?.kind)) continue;
      const mentioned = places.get(keyOf(other))!;
      const pair = author * places.size + mentioned;
      if (mentioned !== author) weights.set(pair, (weights.get(pair) ?? 0) + 1);
    }
  }
  return Array.from(weights, ([pair, links]) => [Math.floor(pair / places.size), pair % places.size, links]);
}

const NEXT_USERS = `
  MATCH (user:${OWN_LABEL}) WHERE user.key > $after AND user.key < $before
  RETURN user.key AS key ORDER BY key LIMIT $limit`;
const EACH_AUTHOR = `UNWIND $keys AS key MATCH ${byKey('author', 'key')}`;
/** The keys of users begin `user:`, and the semicolon is the next character. */
export const USER_KEYS = { after: 'user:', before: 'user;' };

/** Makes anew the edges of the next users after a key. Gives the last of those users, or nothing at the end. */
export async function rebuildEdges(run: Run, after: string): Promise<string | undefined> {
  const users = await run<{ key: string }>(NEXT_USERS, { ...USER_KEYS, after, limit: USERS_AT_A_TIME });
  const keys = users.map(({ key }) => key);
  await run(`${EACH_AUTHOR} MATCH (author)-[edge:${MENTION_EDGE}]->() DELETE edge`, { keys });
  await run(`${EACH_AUTHOR} ${LINKS} CREATE (author)-[:${MENTION_EDGE} {weight: links}]->(mentioned)`, {
    keys,
    ...KINDS,
  });
  return keys.at(-1);
}

const MARK_AUTHORLESS = `
  MATCH (t:${labelled('Tweet')}) WHERE t.collected AND t.lacksAuthor IS NULL AND NOT EXISTS { (:${OWN_LABEL})-[:POSTED]->(t) }
  WITH t LIMIT $limit SET t.lacksAuthor = true RETURN count(*) AS marked`;
const TWEETS_AT_A_TIME = 100_000;

/** Marks some of the tweets that the edges leave out for want of an author. Gives whether there may be more. */
export async function markAuthorless(run: Run): Promise<boolean> {
  const [{ marked }] = await run<{ marked: number }>(MARK_AUTHORLESS, { limit: TWEETS_AT_A_TIME });
  return marked === TWEETS_AT_A_TIME;
}

const isEnd = (field: Field): boolean => field !== 'kind' && ['author', 'mentioned'].includes(pathOf(field) ?? '');

const picksUsualKinds = (condition: Condition): boolean =>
  'values' in condition &&
  condition.field === 'kind' &&
  String([...new Set(condition.values)].sort()) === String(DEFAULT_LINK_KINDS.toSorted());

const dropsLoops = (condition: Condition): boolean =>
  'other' in condition &&
  condition.is === 'differentFrom' &&
  condition.field === 'author' &&
  condition.other === 'mentioned';

/** If the edges alone can answer a traversal, the conditions that they must still be tested for. */
export function conditionsOnEdges({ withContext, where, by, measures }: Traversal): Condition[] | undefined {
  if (withContext || !measures || !where.some(picksUsualKinds) || !where.some(dropsLoops)) return undefined;
  const others = where.filter((condition) => !picksUsualKinds(condition) && !dropsLoops(condition));
  const countsLinksOrUsers = Object.values(measures).every((measure) =>
    measure.take === 'count' ? !measure.where : measure.take === 'distinct' && isEnd(measure.of),
  );
  const picksUsers = others.every((condition) => 'values' in condition && isEnd(condition.field));
  return countsLinksOrUsers && picksUsers && by.every(isEnd) ? others : undefined;
}
