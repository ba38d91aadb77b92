// Guimerà and Amaral, "Functional cartography of complex metabolic networks" (2005). One pass over the edges.
import type { Metric } from './metric';

export const participation: Metric = {
  title: 'Participation',
  definition:
    'How evenly its links, in and out, spread over the communities: 1 minus the sum of the squared shares. ' +
    'It is 0 when they all go to one. For the accounts that join two camps, use "mentions bridges".',
  meaning: 'spread their links over more communities',
  type: 'float',
  async measure(network, settings) {
    const { partitionOf } = await import('../communities/partition');
    const { level, communityOf, count } = partitionOf(network, settings);
    const { starts, neighbours, weights } = level;
    const weightTo = new Float64Array(count + 1);
    const values = new Float64Array(network.order).map((_zero, node) => {
      let total = 0;
      for (let i = starts[node]; i < starts[node + 1]; i++) {
        weightTo[communityOf[neighbours[i]]] += weights[i];
        total += weights[i];
      }
      let squaredShares = 0;
      for (let i = starts[node]; i < starts[node + 1]; i++) {
        const community = communityOf[neighbours[i]];
        squaredShares += (weightTo[community] / total) ** 2;
        weightTo[community] = 0;
      }
      return total > 0 ? 1 - squaredShares : 0;
    });
    return { values };
  },
};
