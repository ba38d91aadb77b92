import { DirectedGraph } from 'graphology';

/** A mention network as `renderPage` takes it, from `[source, target]` pairs. A repeated pair adds to the weight. */
export function networkOf(pairs, communityOf?) {
  const network = new DirectedGraph();
  // Graphology mistakes keys such as `__proto__` for its own properties, so the names are only labels here.
  for (const [source, target] of pairs) {
    network.updateEdge(`@${source}`, `@${target}`, ({ weight = 0 }) => ({ weight: weight + 1, mention: weight + 1 }));
  }
  network.updateEachNodeAttributes((key) => ({
    label: key.slice(1),
    inDegree: network.inDegree(key),
    outDegree: network.outDegree(key),
    received: network.reduceInEdges(key, (sum, _, { weight }) => sum + weight, 0),
    sent: network.reduceOutEdges(key, (sum, _, { weight }) => sum + weight, 0),
    pagerank: 1 / network.order,
    community: communityOf?.(key.slice(1)) ?? 1,
  }));
  return network;
}

/** So many accounts, named after the hub, that each mention it. */
export const star = (hub, fans) => Array.from({ length: fans }, (_, index) => [`${hub}_${index}`, hub]);
