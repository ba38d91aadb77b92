import type { Metric } from './metric';

export const community: Metric = {
  title: 'Community',
  definition: 'The number of its community. 1 is the largest.',
  type: 'integer',
  async measure(network, settings) {
    const { partitionOf } = await import('../communities/partition');
    return { values: partitionOf(network, settings).communityOf };
  },
};
