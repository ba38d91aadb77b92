import { breadthFirst } from '../../networks/breadth-first';
import type { Edge } from '../../networks/network';
import { requireUser } from '../../scope/find-user';
import type { Question } from '../question';
import type { LinkOptions } from './links';
import { indexedMentions, LINK_OPTIONS } from './links';

export interface PathOptions extends LinkOptions {
  /** A handle or an account id. */
  from: string;
  to: string;
  /** Also step against the direction of a mention. */
  undirected?: boolean;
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

  linksOnly: true,
  async ask(context, options) {
    const from = await requireUser(context, options.from, '--from');
    const to = await requireUser(context, options.to, '--to');
    const network = await indexedMentions(context, options);
    const start = network.numberOf(from);
    const end = network.numberOf(to);

    const walk = (direction: 'out' | 'both'): Edge[] | undefined => {
      if (start === undefined || end === undefined) return undefined;
      const reached = breadthFirst(network, start, direction);
      const path: Edge[] = [];
      for (let step = reached.get(end)?.from; step; step = reached.get(step.node)?.from)
        path.push(network.edge(step.edge));
      return reached.has(end) ? path.reverse() : undefined;
    };

    const path = walk(options.undirected ? 'both' : 'out');
    if (path) return path;
    const hint = !options.undirected && walk('both') ? ' With --undirected, there is one.' : '';
    context.warn(`There is no path of mentions from ${from} to ${to}.${hint}`);
    return [];
  },
};
