import type { Attribute } from '../attribute';
import { numericAttribute } from '../attribute';
import type { Network } from '../network';
import type { MetricId } from './catalog';
import { METRICS } from './catalog';
import type { Metric, MetricSettings } from './metric';

export interface MeasuredAttribute extends Attribute {
  values: ArrayLike<number>;
  /** A sentence that says why the values are an estimate, if they are. */
  warning?: string;
}

const STORED_TYPES = { integer: 'integer', float: 'float', share: 'float' } as const;

/** Works a metric out for every node. */
export async function measure(network: Network, id: MetricId, settings: MetricSettings): Promise<MeasuredAttribute> {
  const metric: Metric = METRICS[id];
  const { values, estimate } = await metric.measure(network, settings);
  const type = metric.type === 'links' ? weightType(network) : STORED_TYPES[metric.type];
  const warning = estimate && `${metric.title} is an estimate, ${estimate}.`;
  return { ...numericAttribute(id, type, values), values, warning };
}

const weightType = ({ weights }: Network): 'integer' | 'float' =>
  weights.every(Number.isInteger) ? 'integer' : 'float';
