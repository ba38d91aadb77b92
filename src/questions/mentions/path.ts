import { breadthFirst } from '../../networks/breadth-first';
import type { Edge, Network } from '../../networks/network';
import { accountNamed } from '../../networks/mentions/find-account';
import type { Question } from '../question';
import type { LinkOptions } from '../../networks/mentions/links';
import { LINK_OPTIONS } from '../../networks/mentions/links';
import { networkBetween } from '../../networks/mentions/surroundings';

export interface PathOptions extends LinkOptions {
  /** A handle or an account id. */
  from: string;
  to: string;
  /** Also step against the direction of a mention. */
  undirected?: boolean;
}

function shortestPath(network: Network, from: string, to: string, isUndirected: boolean): Edge[] | undefined {
  const start = network.numberOf(from);
  const end = network.numberOf(to);
  if (start === undefined || end === undefined) return undefined;
  const reached = breadthFirst(network, start, isUndirected ? 'both' : 'out');
  if (!reached.has(end)) return undefined;
  const path: Edge[] = [];
  for (let step = reached.get(end)?.from; step; step = reached.get(step.node)?.from) path.push(network.edge(step.edge));
  return path.reverse();
}

/** The edges of a path with the fewest steps, in the order that they are walked. */
export const mentionsPath: Question<PathOptions, Edge> = {
  options: {
    from: { type: 'text', required: true, value: 'USER', summary: 'Where the chain starts.' },
    to: { type: 'text', required: true, value: 'USER', summary: 'Where it ends.' },
    undirected: { type: 'boolean', summary: 'Also step against the direction of a mention.' },
    ...LINK_OPTIONS,
  },
  columns: () => ['source', 'target', 'weight'],

  reads: ['links'],
  async ask(context, options) {
    const from = await accountNamed(context, options.from, '--from');
    const to = await accountNamed(context, options.to, '--to');
    if (from.key === to.key) return [];
    const walk = async (isUndirected: boolean): Promise<Edge[] | undefined> => {
      const network = await networkBetween(context, options, { from: from.key, to: to.key }, isUndirected);
      return shortestPath(network, from.key, to.key, isUndirected);
    };

    const path = await walk(options.undirected ?? false);
    if (path) return path;
    const hint = !options.undirected && (await walk(true)) ? ' With --undirected, there is one.' : '';
    context.warn(`There is no path of mentions from ${from.label} to ${to.label}.${hint}`);
    return [];
  },
};
