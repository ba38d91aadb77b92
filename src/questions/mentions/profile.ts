import { iso } from '../../model/time/iso';
import type { Condition } from '../../model/traversal';
import { ACTIVE_SPAN, nodeSpans } from '../../networks/active-span';
import type { CommunityOptions } from '../../networks/communities/options';
import { COMMUNITY_OPTIONS } from '../../networks/communities/options';
import { partitionOf } from '../../networks/communities/partition';
import { fileAttributes } from '../../networks/mentions/accounts';
import { accountNamed } from '../../networks/mentions/find-account';
import { keptMetrics, useKeptMetrics } from '../../networks/mentions/kept-metrics';
import type { LinkOptions } from '../../networks/mentions/links';
import { LINK_OPTIONS } from '../../networks/mentions/links';
import { mentionNetwork } from '../../networks/mentions/mention-network';
import type { Degrees } from '../../networks/metrics/degrees';
import { degreesIn } from '../../networks/metrics/degrees';
import { pageranksOf } from '../../networks/metrics/pagerank';
import type { Network } from '../../networks/network';
import { topNodes } from '../../networks/ranking';
import type { QuestionContext } from '../../scope/context';
import type { Question } from '../question';

const NAMES_SHOWN = 5;

export interface ProfileOptions extends LinkOptions, CommunityOptions {
  /** A handle or an account id. */
  of: string;
}

interface Place extends Degrees {
  /** Null for an account with no edge. */
  pagerank: number | null;
  community: number | null;
  /** The accounts that link to it most often, and those that it links to most often. */
  topSources: string[];
  topTargets: string[];
}

interface Activity {
  /** Null for a network file. */
  tweets: number | null;
  topHashtags: string[];
  topDomains: string[];
  /** Of its own tweets or, if it has none, of those that mention it. */
  first: string | null;
  last: string | null;
}

export interface ProfileRow extends Place, Activity {
  user: string;
  id: string | null;
  name: string | null;
  followers: number | null;
}

const NO_DEGREES: Degrees = { inDegree: 0, outDegree: 0, received: 0, sent: 0 };

const shownTime = (instant: unknown): string | null => (typeof instant === 'number' ? iso(instant) : null);

/** The far ends of a node's heaviest arcs. */
function partners(network: Network, node: number, own: Int32Array, far: Int32Array): string[] {
  const links = new Float64Array(network.order);
  own.forEach((end, arc) => {
    if (end === node) links[far[arc]] += network.arcs.weights[arc];
  });
  const count = Math.min(NAMES_SHOWN, links.filter((weight) => weight > 0).length);
  return topNodes(network, links, count).map((partner) => network.labels[partner]);
}

/** The account's own edges, and its metrics. Those take the whole network, unless the store has kept them. */
async function edgesAndMetrics(
  context: QuestionContext,
  key: string,
  options: ProfileOptions,
): Promise<{ network: Network } & Pick<Place, 'pagerank' | 'community'>> {
  const kept = await keptMetrics(context, options, [key]);
  if (kept) {
    const ends = (['authorKey', 'mentionedKey'] as const).map((field): Condition[] => [
      { field, is: 'in', values: [key] },
    ]);
    const network = await mentionNetwork(context, options, { where: [{ any: ends }] });
    return { network, pagerank: kept.pagerank.at(0) ?? null, community: kept.community.at(0) ?? null };
  }
  const network = await mentionNetwork(context, options);
  const node = network.numberOf(key);
  if (node === undefined) return { network, pagerank: null, community: null };
  await useKeptMetrics(context, network, options);
  return { network, pagerank: pageranksOf(network)[node], community: partitionOf(network, options).communityOf[node] };
}

function partnersOf(network: Network, node: number | undefined): Pick<Place, 'topSources' | 'topTargets'> {
  if (node === undefined) return { topSources: [], topTargets: [] };
  const { sources, targets } = network.arcs;
  return {
    topSources: partners(network, node, targets, sources),
    topTargets: partners(network, node, sources, targets),
  };
}

export async function activityInTweets(context: QuestionContext, key: string): Promise<Activity> {
  const own = { field: 'authorKey', is: 'in', values: [key] } as const;
  const measures = { tweets: { take: 'count' }, ...ACTIVE_SPAN } as const;
  const [posted] = await context.traverse({ where: [own], measures });
  const [span] =
    posted.tweets > 0 ? [posted] : await context.traverse({ where: [{ ...own, field: 'mentionedKey' }], measures });
  const favourites = async (field: 'hashtag' | 'domain'): Promise<string[]> => {
    const order = ['tweets', field];
    const tweets = { take: 'distinct', of: 'id' } as const;
    const rows = await context.traverse({ where: [own], by: [field], measures: { tweets }, order, limit: NAMES_SHOWN });
    return rows.map((row) => row[field]);
  };
  return {
    tweets: posted.tweets,
    topHashtags: await favourites('hashtag'),
    topDomains: await favourites('domain'),
    first: shownTime(span.first),
    last: shownTime(span.last),
  };
}

function activityInFile(network: Network, node: number | undefined): Activity {
  const [first, last] = node === undefined ? [] : nodeSpans(network).map((span) => span.at(node));
  return { tweets: null, topHashtags: [], topDomains: [], first: shownTime(first), last: shownTime(last) };
}

/** One account at a glance. */
export const mentionsProfile: Question<ProfileOptions, ProfileRow> = {
  options: {
    of: { type: 'text', required: true, value: 'USER', summary: 'A handle or an account id.' },
    ...LINK_OPTIONS,
    ...COMMUNITY_OPTIONS,
  },
  // prettier-ignore
  columns: () => [
    'user', 'id', 'name', 'followers', 'tweets', 'inDegree', 'outDegree', 'received', 'sent', 'pagerank', 'community',
    'topSources', 'topTargets', 'topHashtags', 'topDomains', 'first', 'last',
  ],

  reads: ['links', 'hashtags', 'urls', 'profiles'],
  async ask(context, options) {
    const { key, label, id = null, name = null, followers = null } = await accountNamed(context, options.of, '--of');
    const { network, ...metrics } = await edgesAndMetrics(context, key, options);
    const profile = { user: label, id, name, followers };
    const node = network.numberOf(key);
    if (context.edgeList && node !== undefined) {
      for (const attribute of fileAttributes(context.edgeList, network)) {
        const value = attribute.at(node);
        if (attribute.name === 'accountId' && value !== null) profile.id = String(value);
        if (attribute.name === 'name' && value !== null) profile.name = String(value);
        if (attribute.name === 'followers' && typeof value === 'number') profile.followers = value;
      }
    }
    const { tweets, ...activity } = context.edgeList
      ? activityInFile(network, node)
      : await activityInTweets(context, key);
    const degrees = node === undefined ? NO_DEGREES : degreesIn(network)(node);
    return [{ ...profile, tweets, ...degrees, ...metrics, ...partnersOf(network, node), ...activity }];
  },
};
