import { scoreConditions } from '../../../scope/languages';
import type { Network, NodeKind } from '../../../networks/network';
import type { PageContext } from '../page-context';
import { MANY_TWEETS } from '../page-context';
import type { NodeFacts } from '../page-data';

type TeamAffinity = Pick<NodeFacts, 'sentiment' | 'team'>;

/** An account's tweets are those by it and those that mention it, since the most mentioned often post none. */
const FIELDS = { User: 'userKey', Hashtag: 'hashtag', Team: 'team', Game: 'game' } as const;
type Subject = (typeof FIELDS)[keyof typeof FIELDS];

/** What is being found out, by each node's value of a field. */
type Affinities = Map<string, TeamAffinity>;

const TWEETS = { take: 'count' } as const;

/** A sum's last digits depend on the order of its terms, and must not decide a tie. */
const inHundredths = (mean: number): number => Math.round(Number((100 * mean).toFixed(6))) / 100;

async function addSentiment({ context }: PageContext, field: Subject, found: Affinities): Promise<void> {
  const rows = await context.traverse({
    where: [{ field, is: 'in', values: [...found.keys()] }, ...(await scoreConditions(context)).scored],
    by: [field],
    measures: { tweets: TWEETS, sum: { take: 'sum', of: 'sentiment' } },
  });
  for (const row of rows) found.get(row[field])!.sentiment = inHundredths(row.sum / row.tweets);
}

async function addTeams({ context, teams }: PageContext, field: Subject, found: Affinities): Promise<void> {
  if (field === 'team') {
    for (const [name, affinity] of found) if (teams.includes(name)) affinity.team = teams.indexOf(name);
  }
  if (field === 'team' || field === 'game' || teams.length === 0) return;
  const rows = await context.traverse({
    where: [
      { field, is: 'in', values: [...found.keys()] },
      { field: 'team', is: 'in', values: teams },
    ],
    by: [field, 'team'],
    measures: { tweets: TWEETS },
  });
  const most = new Map<string, number>();
  for (const row of rows) {
    const highest = most.get(row[field]) ?? 0;
    if (row.tweets < highest) continue;
    most.set(row[field], row.tweets);
    found.get(row[field])!.team = row.tweets > highest ? teams.indexOf(row.team) : undefined;
  }
}

/** For each node, the mean sentiment of its tweets, and the team whose markers more of them carry than any other's. */
export async function teamAffinities(page: PageContext, shown: Network): Promise<TeamAffinity[]> {
  const affinities = shown.keys.map((): TeamAffinity => ({}));
  if (page.context.edgeList || page.isOutline) return affinities;
  // Each kind of node costs a pass over the tweets.
  const hasSentiment = shown.nodeKind !== undefined || page.tweets <= MANY_TWEETS;
  for (const [kind, field] of Object.entries(FIELDS) as [NodeKind, Subject][]) {
    const nodes = shown.nodesOfKind(kind);
    if (nodes.length === 0) continue;
    const found: Affinities = new Map(Array.from(nodes, (node) => [shown.identityOf(node), affinities[node]]));
    if (hasSentiment) await addSentiment(page, field, found);
    await addTeams(page, field, found);
  }
  return affinities;
}
