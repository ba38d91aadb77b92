import { SECOND } from '../../../model/time/units';
import type { ActingTweet, Evidence } from '../../../networks/coordination/evidence';
import { evidenceFor } from '../../../networks/coordination/evidence';
import type { Findings } from '../../../networks/coordination/findings';
import type { Network } from '../../../networks/network';
import { binAt } from '../bin-at';
import type { PageContext } from '../page-context';
import { NO_BIN } from '../page-data';
import type { EdgeActivity } from './activity';
import type { EdgeEvidence, EvidenceItem, EvidenceTweet } from './coordination-data';
import { pageLabels } from './labels';
import { shortened } from './shortened';

/** The more edges there are, the less evidence each brings, so that the page stays small enough to mail. */
const ITEMS = { leastPerEdge: 2, mostPerEdge: 30, inAll: 4000 };
/** More marks than this would run together in an account's row of the chart. */
const MOST_ACTION_TIMES = 200;

export interface CoordinationDetails {
  /** In the order of the network's edges. */
  edges: (EdgeActivity & { evidence: EdgeEvidence })[];
  /** For each node, when it acted together with a partner. */
  actionTimes: number[][];
}

/** How an edge's shared objects fall in the page's bins of time, as in `PageEdge`. */
function activityOf({ time }: PageContext, evidence: readonly Evidence[], kinds: readonly string[]): number[] {
  const counts = new Map<string, { bin: number; kind: number; count: number }>();
  for (const { by, aTweet, bTweet } of evidence) {
    const bin = time ? binAt(time, Math.min(aTweet.time, bTweet.time)) : NO_BIN.undated;
    const part = counts.get(`${bin} ${by}`) ?? { bin, kind: kinds.indexOf(by), count: 0 };
    part.count++;
    counts.set(`${bin} ${by}`, part);
  }
  const parts = [...counts.values()].sort((one, other) => one.bin - other.bin || one.kind - other.kind);
  return parts.flatMap(({ bin, kind, count }) => [bin, kind, count]);
}

function itemOf({ anonymizer }: PageContext, evidence: Evidence, a: string, b: string): EvidenceItem {
  const { by, object, aTweet, bTweet } = evidence;
  const shown = ({ id, text, time }: ActingTweet, author: string): EvidenceTweet =>
    anonymizer ? { author, time: anonymizer.time(time) } : { author, time, id, text: shortened(text ?? '') };
  const tweets = [shown(aTweet, a), shown(bTweet, b)];
  // A tie goes by the labels on the page, so that the order says nothing of the names behind pseudonyms.
  const isBFirst = aTweet.time === bTweet.time ? b < a : bTweet.time < aTweet.time;
  const [earlier, later] = isBFirst ? tweets.reverse() : tweets;
  if (later.text === earlier.text) delete later.text;
  const needsObject = !anonymizer && (by === 'url' || by === 'reply' || by === 'hashtag' || !earlier.text);
  const seconds = Math.abs(aTweet.time - bTweet.time) / SECOND;
  return { by, object: needsObject ? object : undefined, earlier, later, seconds };
}

function evenSample(times: ReadonlySet<number>): number[] {
  const step = Math.ceil(times.size / MOST_ACTION_TIMES);
  return [...times].sort((one, other) => one - other).filter((_time, place) => place % step === 0);
}

/** The evidence behind the edges that are shown, and the times for the groups' charts. */
export async function coordinationDetails(
  page: PageContext,
  findings: Findings,
  shown: Network,
  kinds: readonly string[],
): Promise<CoordinationDetails> {
  const labels = pageLabels(page, shown);
  const accounts = shown.keys.map((key) => findings.accounts.numberOf(key));
  const pairs = Array.from(shown.sources, (source, edge) => ({
    a: accounts[source],
    b: accounts[shown.targets[edge]],
  }));
  const perEdge = Math.max(ITEMS.leastPerEdge, Math.min(ITEMS.mostPerEdge, Math.floor(ITEMS.inAll / shown.size)));
  const times = accounts.map(() => new Set<number>());
  const disclosed = (time: number): number => page.anonymizer?.time(time) ?? time;

  const edges = (await evidenceFor(page.context, findings, pairs)).map((evidence, edge) => {
    const source = shown.sources[edge];
    const target = shown.targets[edge];
    for (const { aTweet, bTweet } of evidence) {
      times[source].add(disclosed(aTweet.time));
      times[target].add(disclosed(bTweet.time));
    }
    const figure = (name: string): number => Number(Number(shown.edgeAttribute(name)?.at(edge)).toPrecision(3));
    const items = evidence.slice(0, perEdge).map((each) => itemOf(page, each, labels[source], labels[target]));
    return {
      activity: activityOf(page, evidence, kinds),
      tweetIds: [],
      evidence: { expected: figure('expected'), ratio: figure('ratio'), p: figure('p'), items },
    };
  });
  return { edges, actionTimes: times.map(evenSample) };
}
