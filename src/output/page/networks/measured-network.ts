// A whole network, with everything worked out that does not depend on which part of it is drawn.
import type { KeepOption } from '../../../model/attributes';
import type { Several } from '../../../model/options';
import { listOf } from '../../../model/options';
import type { Attribute } from '../../../networks/attribute';
import type { Partition } from '../../../networks/communities/partition';
import { partitionOf, statedPartition } from '../../../networks/communities/partition';
import type { Findings } from '../../../networks/coordination/findings';
import type { CoordinationOptions } from '../../../networks/coordination/options';
import type { NetworkDefinition, PagePlan } from '../../../networks/definitions/definition';
import { withoutIgnored } from '../../../networks/filters/ignore';
import type { MetricId } from '../../../networks/metrics/catalog';
import { METRIC_IDS, METRICS } from '../../../networks/metrics/catalog';
import { measure } from '../../../networks/metrics/measure';
import type { Metric } from '../../../networks/metrics/metric';
import type { Network } from '../../../networks/network';
import type { SharedNetworkOptions } from '../../../networks/prepare';
import type { QuestionContext } from '../../../scope/context';
import type { PageFigure } from '../page-data';
import type { AccountGroups } from './account-groups';
import { accountGroups } from './account-groups';
import type { OwnAttribute } from './own-attributes';
import { ownAttributes } from './own-attributes';

/** `mentions top` stays exact for longer, as it has nothing else to do. */
const EXACT_WORK = 1e8;

export interface PageNetworkOptions extends SharedNetworkOptions, CoordinationOptions, KeepOption {
  /** The user's own groups of accounts, as for `mentions flows`. */
  groups?: string;
}

export interface MeasuredNetwork extends AccountGroups {
  id: string;
  plan: PagePlan<object>;
  whole: Network;
  partition: Partition;
  figures: PageFigure[];
  /** The values of the figures that are known for the whole network, by their ids. */
  values: Map<string, Attribute>;
  attributes: OwnAttribute[];
  /** What lies behind a network of coordinated groups. */
  findings?: Findings;
  /** The names of `--ignore` that it had. */
  matched: string[];
}

/** The metrics that the menu lists: those asked for, and those that are cheap enough at this size. */
function offeredMetrics({ size }: Network, asked: Several<MetricId> | undefined): MetricId[] {
  return METRIC_IDS.filter((id) => {
    const { meaning, mostEdgesUnasked = Infinity }: Metric = METRICS[id];
    return meaning !== undefined && (size <= mostEdgesUnasked || listOf(asked).includes(id));
  });
}

function figureOfMetric(id: MetricId): { id: string; title: string; meaning: string; metric: MetricId } {
  const { title, meaning = '' }: Metric = METRICS[id];
  return { id, title, meaning, metric: id };
}

/** Nodes are measured in the whole network, as the commands and the exports do. */
export async function measuredNetwork(
  context: QuestionContext,
  id: string,
  definition: NetworkDefinition & { page: PagePlan<object> },
  options: PageNetworkOptions,
): Promise<MeasuredNetwork> {
  const { page: plan } = definition;
  const built = await definition.build(context, options, 'page');
  const { network: whole, matched } = await withoutIgnored(context, built, options.ignore);
  const offered = plan.offersEveryMetric ? offeredMetrics(whole, options.metrics) : [];

  const figures: PageFigure[] = [];
  const values = new Map(whole.nodeAttributes.map((attribute) => [attribute.name, attribute]));
  for (const entry of new Set([...plan.figures, ...offered])) {
    const { metric, ...figure } = typeof entry === 'string' ? figureOfMetric(entry) : entry;
    const measured = metric && (await measure(whole, metric, { ...options, exactWork: EXACT_WORK }));
    if (measured) values.set(figure.id, measured);
    const numberType = values.get(figure.id)?.type === 'float' ? 'float' : 'integer';
    const type = metric && METRICS[metric].type === 'share' ? 'share' : numberType;
    figures.push({ ...figure, type, isEstimate: measured?.warning !== undefined });
  }
  const grouped = plan.offersEveryMetric ? await accountGroups(context, built, whole, options) : {};
  const attributes = whole.nodeKind === 'User' ? await ownAttributes(context, whole, options) : [];
  const findings = plan.findingsOf?.(built);
  const partition = findings ? statedPartition(whole, 'group') : partitionOf(whole, options);
  return { id, plan, whole, partition, findings, figures, values, attributes, matched, ...grouped };
}
