// The way from a definition to a network that is ready to be written: build, ignore, measure, thin.
import type { KeepOption } from '../model/attributes';
import type { Several } from '../model/options';
import { listOf } from '../model/options';
import type { QuestionContext } from '../scope/context';
import { nodeSpans } from './active-span';
import type { Attribute } from './attribute';
import type { CommunityOptions } from './communities/options';
import type { NetworkDefinition } from './definitions/definition';
import type { NetworkFilters } from './filters/filters';
import { thin } from './filters/filters';
import { warnOfUnmatched, withoutIgnored } from './filters/ignore';
import type { MetricId } from './metrics/catalog';
import { measure } from './metrics/measure';
import type { Network } from './network';

export interface MetricOptions extends CommunityOptions {
  /** Further metrics for the nodes. */
  metrics?: Several<MetricId>;
}

/** What every network takes. */
export type SharedNetworkOptions = NetworkFilters & MetricOptions & KeepOption;

/** Without `withNodes`, no node is measured or described, since an edge list needs none of that. */
export async function prepareNetwork<Options>(
  definition: NetworkDefinition<Options>,
  context: QuestionContext,
  options: Options & SharedNetworkOptions,
  withNodes: boolean,
): Promise<Network> {
  // Metrics, `ignore` and the backbone come before the least weight, and see every edge. Isolates outlast their edges.
  const { ignore, backbone, minWeight, isolates } = options as SharedNetworkOptions & { isolates?: boolean };
  const needsLightEdges = withNodes || ignore !== undefined || backbone !== undefined || isolates;
  const built = await definition.build(context, options, 'export', needsLightEdges ? undefined : minWeight);
  const { network: whole, matched } = await withoutIgnored(context, built, options.ignore);
  await warnOfUnmatched(context, options.ignore, matched, whole.nodeKind === 'User');
  if (!withNodes) return thin(whole, options);

  const measured: Attribute[] = [];
  for (const id of new Set([...definition.metrics, ...listOf(options.metrics)])) {
    const attribute = await measure(whole, id, options);
    if (attribute.warning) context.warn(attribute.warning);
    measured.push(attribute);
  }
  const network = thin(whole.with({ nodeAttributes: [...whole.nodeAttributes, ...measured] }), options);

  // The metrics that were asked for come last, so that every other column keeps its place.
  const usualCount = whole.nodeAttributes.length + definition.metrics.length;
  const usual = network.nodeAttributes.slice(0, usualCount);
  const asked = network.nodeAttributes.slice(usualCount);
  const described = (await definition.describeNodes?.(context, network, options)) ?? [];
  const unasked = described.filter(({ name }) => !network.nodeAttribute(name));
  return network.with({ nodeAttributes: [...usual, ...nodeSpans(network), ...unasked, ...asked] });
}
