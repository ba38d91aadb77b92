import { betweenness } from './betweenness';
import { closeness, harmonic } from './closeness';
import { community } from './community';
import { core } from './core';
import { inDegree, outDegree, received, sent } from './degrees';
import { eigenvector } from './eigenvector';
import { authority, hub } from './hits';
import type { Metric } from './metric';
import { pagerank } from './pagerank';
import { participation } from './participation';

/** Every metric. `--by`, `--metrics`, the page's menu, the library's types and the reference are read off this list. */
export const METRICS = {
  inDegree,
  outDegree,
  received,
  sent,
  pagerank,
  betweenness,
  core,
  eigenvector,
  closeness,
  harmonic,
  hub,
  authority,
  participation,
  community,
} satisfies Record<string, Metric>;

export type MetricId = keyof typeof METRICS;
export const METRIC_IDS = Object.keys(METRICS) as MetricId[];
