import { compareNames } from '../../../model/text/order';
import { NO_GROUP } from '../../../networks/find-groups';
import type { Network } from '../../../networks/network';
import type { PageContext } from '../page-context';
import type { NodeFacts, PageEdge, PageNetwork } from '../page-data';
import { activityOfEdges } from './activity';
import { categoriesOf, disclosedAttributes } from './categories';
import { coordinationDetails } from './coordination';
import { pageLabels } from './labels';
import { cutsOf, leftOut } from './left-out';
import { legendOf } from './legend';
import type { MeasuredNetwork, PageNetworkOptions } from './measured-network';
import { cellsOfAccount } from './own-attributes';
import { rankingsOf } from './rankings';
import { sixFigures } from './six-figures';
import { teamAffinities } from './team-affinities';

export interface DraftEdge extends Omit<PageEdge, 'samples'> {
  /** Some of the tweets behind it. */
  tweetIds: string[];
}

/** A page's network before it has a layout, and before the tweets for its edges are chosen. */
export interface Draft extends Omit<PageNetwork, 'nodes' | 'edges'> {
  nodes: NodeFacts[];
  edges: DraftEdge[];
}

async function nodeFacts(
  page: PageContext,
  measured: MeasuredNetwork,
  shown: Network,
): Promise<Pick<Draft, 'nodes' | 'categories' | 'colouredBy'>> {
  const { plan, whole, partition, figures, values, camps } = measured;
  const labels = pageLabels(page, shown);
  const affinities = await teamAffinities(page, shown);
  const counted = (await plan.describeShown?.(page.context, shown)) ?? [];
  const { categories, colouredBy } = categoriesOf(page, measured);
  const listed = disclosedAttributes(page, measured).filter(({ name }) => !categories.some((own) => own.name === name));
  const nodes = shown.keys.map((key, node): NodeFacts => {
    const inWhole = whole.numberOf(key)!;
    const valueOf = (id: string): unknown =>
      values.get(id)?.at(inWhole) ?? counted.find(({ name }) => name === id)?.at(node);
    return {
      key: page.anonymizer ? undefined : key,
      label: labels[node],
      kind: shown.nodeKind ? undefined : shown.kindOf(node),
      community: partition.communityOf[inWhole],
      figures: figures.map(({ id }) => sixFigures(Number(valueOf(id) ?? 0))),
      categories: categories.length > 0 ? categories.map(({ groupOf }) => groupOf[inWhole]) : undefined,
      attributes: cellsOfAccount(listed, key),
      camp: camps && camps[inWhole] !== NO_GROUP ? camps[inWhole] + 1 : undefined,
      ...affinities[node],
    };
  });
  return { nodes, colouredBy, categories: categories.map(({ name, names }) => ({ name, values: names })) };
}

/**
 * A part of a measured network, as the page holds it. It is sorted by what the page shows, so that neither the order
 * in which it was built nor the names behind pseudonyms can be read from it.
 */
export async function partOf(
  page: PageContext,
  measured: MeasuredNetwork,
  shown: Network,
  options: PageNetworkOptions,
): Promise<Pick<Draft, 'kinds' | 'categories' | 'colouredBy' | 'nodes' | 'edges'>> {
  const { plan } = measured;
  const { context } = page;
  const hasKinds = !context.edgeList || context.edgeList.kinds !== undefined;
  const kinds = hasKinds ? Object.keys(plan.wording.kinds) : ['mention'];
  const traces = context.edgeList ? [] : await plan.traces(context, options, shown);
  const coordination = measured.findings && (await coordinationDetails(page, measured.findings, shown, kinds));
  const [activities, { nodes: facts, ...colourings }] = await Promise.all([
    coordination?.edges ?? activityOfEdges(page, shown, kinds, traces),
    nodeFacts(page, measured, shown),
  ]);
  coordination?.actionTimes.forEach((times, node) => {
    facts[node].actionTimes = times;
  });

  const ranked = [...facts.keys()].sort(
    (a, b) => facts[b].figures[0] - facts[a].figures[0] || compareNames(facts[a].label, facts[b].label),
  );
  const placeOf = new Map(ranked.map((node, place) => [node, place]));
  const nodes = ranked.map((node) => facts[node]);
  const edges = activities.map((activity, edge): DraftEdge => {
    const ends = [placeOf.get(shown.sources[edge])!, placeOf.get(shown.targets[edge])!];
    if (!shown.isDirected && shown.nodeKind) ends.sort((a, b) => a - b);
    const [source, target] = ends;
    return { source, target, weight: shown.weights[edge], ...activity };
  });
  edges.sort((a, b) => a.source - b.source || a.target - b.target);
  return { kinds, ...colourings, nodes, edges };
}

/** The part of a network that a page opens with, and what the page says of the whole. */
export async function draftOf(
  page: PageContext,
  measured: MeasuredNetwork,
  shown: Network,
  options: PageNetworkOptions,
): Promise<Draft> {
  const { id, plan, whole, figures, partition, camps } = measured;
  const part = await partOf(page, measured, shown, options);
  return {
    id,
    wording: plan.wording,
    isDirected: whole.isDirected,
    nodeKind: whole.nodeKind,
    whole: { nodes: whole.order, edges: whole.size },
    cuts: cutsOf(plan.wording, shown, whole, options),
    figures,
    rankings: await rankingsOf(page, measured, options),
    ...part,
    campSizes: camps && [0, 1].map((camp) => camps.filter((own) => own === camp).length),
    communities: await legendOf(page, measured, part.nodes),
    hasCoordinatedGroups: plan.findingsOf !== undefined,
    searchSummary: measured.findings?.summary,
    algorithm: options.algorithm ?? 'leiden',
    resolution: options.resolution ?? 1,
    isUnweighted: options.unweighted ?? false,
    modularity: sixFigures(partition.modularity),
    notes: leftOut(plan.wording.nodes, shown, whole, options, page.isServed),
  };
}
