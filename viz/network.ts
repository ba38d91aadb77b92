import { DirectedGraph } from 'graphology';
import type { DrawnAccount, PageData } from '../src/view/page-data';

export interface Link {
  weight: number;
  /** In the order of `LINK_KINDS`. */
  countsByKind: number[];
}

/** An account's key is its place in the ranking, from 0, and nodes are listed in that order. */
export type Network = DirectedGraph<DrawnAccount, Link>;

export function networkOf({ accounts, links }: PageData): Network {
  const network: Network = new DirectedGraph();
  accounts.forEach((account, rank) => network.addNode(rank, account));
  links.forEach(([source, target, weight, ...countsByKind], key) => {
    network.addEdgeWithKey(key, source, target, { weight, countsByKind });
  });
  return network;
}

/** Each community's accounts in ranking order, by the community's number, ascending. */
export function communitiesOf(network: Network): Map<number, string[]> {
  const communities = new Map<number, string[]>();
  network.forEachNode((account, { community }) => {
    if (!communities.has(community)) communities.set(community, []);
    communities.get(community)!.push(account);
  });
  return new Map([...communities].sort(([a], [b]) => a - b));
}
