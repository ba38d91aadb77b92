// A page draws a part of a network, but ranks all of it, so that each ranking is the one that its command prints.
import { listOf } from '../../../model/options';
import type { PagePlan } from '../../../networks/definitions/definition';
import { withoutIgnored } from '../../../networks/filters/ignore';
import { keyOfKind, Network } from '../../../networks/network';
import { topNodes } from '../../../networks/ranking';
import { compareNames } from '../../../model/text/order';
import type { PageContext } from '../page-context';
import type { PageFigure, RankedNode } from '../page-data';
import { RANKED_ROWS } from '../page-data';
import { pageLabels } from './labels';
import type { MeasuredNetwork, PageNetworkOptions } from './measured-network';
import { sixFigures } from './six-figures';

const NO_EDGES = { isDirected: false, keepsIsolates: true, sources: [], targets: [], weights: [] };

/** The nodes that head a ranking, as a network with no edges, and each one's value by its key. */
interface Leaders {
  network: Network;
  /** The highest first. */
  values: Map<string, number>;
}

function leadersInNetwork({ whole, values }: MeasuredNetwork, { id, type }: PageFigure): Leaders {
  const attribute = values.get(id)!;
  const scores = new Float64Array(whole.order).map((_unset, node) => Number(attribute.at(node) ?? 0));
  // Shares that differ only by the order of a floating-point sum are a tie.
  const top = topNodes(whole, type === 'share' ? new Float32Array(scores) : scores, RANKED_ROWS);
  const isTop = new Set(top);
  return {
    network: whole.with({ ...NO_EDGES, edgeAttributes: [] }, (node) => isTop.has(node)),
    values: new Map(top.map((node) => [whole.keys[node], scores[node]])),
  };
}

async function leadersInTweets(
  { context }: PageContext,
  { nodeKind }: Network,
  { kind, field }: NonNullable<PagePlan<object>['rankedInTweets']>,
  figure: 'tweets' | 'users',
  { ignore }: PageNetworkOptions,
): Promise<Leaders> {
  // A tweet has each hashtag once, but may have several links to one domain.
  const tweets = field === 'hashtag' ? ({ take: 'count' } as const) : ({ take: 'distinct', of: 'id' } as const);
  const rows = await context.traverse({
    by: [field],
    measures: { value: figure === 'tweets' ? tweets : { take: 'distinct', of: 'author' } },
    order: ['value', field],
    limit: RANKED_ROWS + listOf(ignore).length,
  });
  const labels = rows.map((row) => row[field]);
  const keys = nodeKind ? labels : labels.map((label) => keyOfKind(kind, label));
  const nodeAttributes = [{ name: 'kind', type: 'string', at: () => kind } as const];
  const all = new Network({ ...NO_EDGES, nodeKind, keys, labels, nodeAttributes });
  const { network } = await withoutIgnored(context, all, ignore);
  return { network, values: new Map(rows.map(({ value }, place) => [keys[place], value])) };
}

function rowsOf(page: PageContext, { network, values }: Leaders): RankedNode[] {
  const labels = pageLabels(page, network);
  const rows = [...values].flatMap(([key, value]): RankedNode[] => {
    const node = network.numberOf(key);
    if (node === undefined || value <= 0) return [];
    const kind = network.nodeKind ? undefined : network.kindOf(node);
    return [{ key: page.anonymizer ? undefined : key, label: labels[node], kind, value: sixFigures(value) }];
  });
  // The order of a tie would tell of the names behind the pseudonyms.
  if (page.anonymizer) rows.sort((a, b) => b.value - a.value || compareNames(a.label, b.label));
  return rows.slice(0, RANKED_ROWS);
}

/** The ranking by each of a network's figures. */
export async function rankingsOf(
  page: PageContext,
  measured: MeasuredNetwork,
  options: PageNetworkOptions,
): Promise<RankedNode[][]> {
  const { whole, figures, plan } = measured;
  const leadersBy = async (figure: PageFigure): Promise<Leaders> =>
    plan.rankedInTweets && (figure.id === 'tweets' || figure.id === 'users')
      ? leadersInTweets(page, whole, plan.rankedInTweets, figure.id, options)
      : leadersInNetwork(measured, figure);
  const leaders = await Promise.all(figures.map(leadersBy));
  return leaders.map((each) => rowsOf(page, each));
}
