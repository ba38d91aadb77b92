// The mixing matrix and the assortativity of Newman, "Mixing patterns in networks" (2003), weighted by links.
import type { Network } from './network';

export interface Flow {
  /** Numbers of groups. */
  from: number;
  to: number;
  links: number;
  /** The links sent by `from`, times the links received by `to`, divided by all links. */
  expected: number;
}

export interface Mixing {
  /** The pairs of groups that have links. */
  flows: Flow[];
  flowBetween(from: number, to: number): Flow;
  /** 1 when every link stays within its group, and 0 for chance. It has no value with one group. */
  assortativity: number | null;
}

/** Who talks to whom. Nodes of a negative group are left out, and an edge with no direction counts half each way. */
export function mixingOf(network: Network, groupOf: ArrayLike<number>, groups: number): Mixing {
  const linksOfPair = new Map<number, number>();
  const sent = new Float64Array(groups);
  const received = new Float64Array(groups);
  let total = 0;
  const add = (from: number, to: number, links: number): void => {
    const pair = from * groups + to;
    linksOfPair.set(pair, (linksOfPair.get(pair) ?? 0) + links);
    sent[from] += links;
    received[to] += links;
    total += links;
  };
  for (let edge = 0; edge < network.size; edge++) {
    const from = groupOf[network.sources[edge]];
    const to = groupOf[network.targets[edge]];
    if (from < 0 || to < 0) continue;
    const links = network.isDirected ? network.weights[edge] : network.weights[edge] / 2;
    add(from, to, links);
    if (!network.isDirected) add(to, from, links);
  }

  const flowBetween = (from: number, to: number): Flow => ({
    from,
    to,
    links: linksOfPair.get(from * groups + to) ?? 0,
    expected: total > 0 ? (sent[from] * received[to]) / total : 0,
  });
  let within = 0;
  let expectedWithin = 0;
  for (let group = 0; group < groups; group++) {
    const { links, expected } = flowBetween(group, group);
    within += links;
    expectedWithin += expected;
  }
  const room = total - expectedWithin;
  return {
    flows: Array.from(linksOfPair.keys(), (pair) => flowBetween(Math.floor(pair / groups), pair % groups)),
    flowBetween,
    assortativity: room > total * 1e-12 ? (within - expectedWithin) / room : null,
  };
}
