// What to call the communities of a mention network.
import { compareNames } from '../../model/text/order';
import type { QuestionContext } from '../../scope/context';
import { inDegree } from '../metrics/degrees';
import type { Network } from '../network';
import { topCandidates } from '../ranking';
import type { Partition } from './partition';

const NAMES_SHOWN = 3;
const WORDS_IN_LABEL = 2;
/** A hashtag sets a community apart when this many of its members use it, at this many times the rate of the rest. */
const LEAST = { users: 2, lift: 2 };
/** A hashtag is named beside the account when it scores at least this share of what the account does. */
const SECOND_NAME_SHARE = 1 / 3;

export interface CommunityNames {
  size: number;
  /** The members whom the most users mention, as nodes. */
  topUsers: number[];
  /** The hashtags in the most of its members' tweets. */
  topHashtags: string[];
  /** What sets it apart: a member, and perhaps a hashtag and some words. */
  distinctive: { user: number; hashtag?: string; words: string[] };
}

/** How one community uses each hashtag or account, by its number. */
type Tally = Map<number, number>;

const addTo = (tally: Tally | undefined, item: number, count: number): void =>
  void tally?.set(item, (tally.get(item) ?? 0) + count);

function leaders(tally: Tally, names: readonly string[]): number[] {
  const items = [...tally.keys()];
  const counts = [...tally.values()];
  return topCandidates(counts, NAMES_SHOWN)
    .sort((a, b) => counts[b] - counts[a] || compareNames(names[items[a]], names[items[b]]))
    .slice(0, NAMES_SHOWN)
    .map((place) => items[place]);
}

/**
 * The members who use something, times the logarithm of how much likelier a member is to use it than anyone else.
 * What everybody uses, such as the hashtag that was searched for, scores 0.
 */
function distinctiveness(inside: number, overall: number, members: number, everyone: number): number {
  const rateInside = inside / members;
  const rateOutside = (overall - inside + 0.5) / (everyone - members + 1);
  const lift = rateInside / rateOutside;
  return lift >= LEAST.lift ? inside * Math.log(lift) : 0;
}

interface HashtagUse {
  names: string[];
  /** For each community described. */
  tweets: Tally[];
  users: Tally[];
  /** For each hashtag, how many accounts of the network use it. */
  allUsers: Int32Array;
}

async function hashtagUse(
  context: QuestionContext,
  network: Network,
  placeOf: (node: number) => number,
  count: number,
): Promise<HashtagUse> {
  const tweets = Array.from({ length: count }, (): Tally => new Map());
  const users = Array.from({ length: count }, (): Tally => new Map());
  if (context.edgeList) return { names: [], tweets, users, allUsers: new Int32Array() };
  const { size, keys, names, columns } = await context.numbered({
    where: [{ field: 'author', is: 'present' }],
    by: ['author', 'hashtag'],
    measures: { tweets: { take: 'count' } },
  });
  const nodes = keys.map((key) => network.numberOf(key));
  const allUsers = new Int32Array(names.others.length);
  for (let row = 0; row < size; row++) {
    const node = nodes[columns.author[row]];
    if (node === undefined) continue;
    const hashtag = columns.hashtag[row];
    allUsers[hashtag]++;
    addTo(tweets[placeOf(node)], hashtag, columns.tweets[row]);
    addTo(users[placeOf(node)], hashtag, 1);
  }
  return { names: names.others, tweets, users, allUsers };
}

/** The names of the communities with these numbers. */
export async function describeCommunities(
  context: QuestionContext,
  network: Network,
  { communityOf, count }: Pick<Partition, 'communityOf' | 'count'>,
  wanted: readonly number[],
): Promise<CommunityNames[]> {
  const places = new Int32Array(count + 1).fill(wanted.length);
  wanted.forEach((community, place) => {
    places[community] = place;
  });
  const placeOf = (node: number): number => places[communityOf[node]];
  const inDegrees = inDegree.measure(network).values;
  const members = wanted.map((): Tally => new Map());
  for (let node = 0; node < network.order; node++) members[placeOf(node)]?.set(node, inDegrees[node]);
  const mentionersWithin = new Int32Array(network.order);
  const { sources, targets } = network.arcs;
  sources.forEach((source, arc) => {
    if (communityOf[source] === communityOf[targets[arc]]) mentionersWithin[targets[arc]]++;
  });
  const hashtags = await hashtagUse(context, network, placeOf, wanted.length);
  const { tellingWords } = await import('./telling-words');
  const telling = await tellingWords(context, network, communityOf, wanted);
  const posters = new Set(sources).size;

  return members.map((inDegreeOf, place) => {
    const { size } = inDegreeOf;
    const userScores: Tally = new Map();
    for (const [node, overall] of inDegreeOf) {
      // The small share of the in-degree decides where no member stands out.
      const score = distinctiveness(mentionersWithin[node], overall, size, network.order);
      userScores.set(node, score + overall / network.order);
    }
    const hashtagScores: Tally = new Map();
    for (const [hashtag, inside] of hashtags.users[place]) {
      const overall = hashtags.allUsers[hashtag];
      const isEverywhere = overall > posters / 2 && overall > inside;
      if (inside < LEAST.users || isEverywhere) continue;
      hashtagScores.set(hashtag, distinctiveness(inside, overall, size, network.order));
    }
    const [user] = leaders(userScores, network.labels);
    const hashtag = leaders(hashtagScores, hashtags.names).at(0);
    const isNamed = hashtag !== undefined && hashtagScores.get(hashtag)! > SECOND_NAME_SHARE * userScores.get(user)!;
    const tag = isNamed ? hashtags.names[hashtag] : undefined;
    // A word that the account or the hashtag already says adds nothing.
    const named = `${network.labels[user].toLowerCase()} ${tag ?? ''}`;
    const words = telling[place].filter((word) => !named.includes(word)).slice(0, WORDS_IN_LABEL);
    return {
      size,
      topUsers: leaders(inDegreeOf, network.labels),
      topHashtags: leaders(hashtags.tweets[place], hashtags.names).map((number) => hashtags.names[number]),
      distinctive: { user, hashtag: tag, words },
    };
  });
}

/** As in `Arsenal, #coyg, wenger, emirates`. */
export const communityLabel = (user: string, hashtag: string | undefined, words: readonly string[]): string =>
  [user, ...(hashtag === undefined ? [] : [`#${hashtag}`]), ...words].join(', ');
