import { breadthFirst } from '../../networks/breadth-first';
import type { Edge } from '../../networks/network';
import { requireUser } from '../../scope/find-user';
import type { Question } from '../question';
import type { LinkOptions } from './links';
import { indexedMentions, LINK_OPTIONS } from './links';

export interface EgoOptions extends LinkOptions {
  /** A handle or an account id. */
  of: string;
  /** How many steps to go, in either direction. By default, 1. */
  depth?: number;
}

/** Every edge among the users within reach of one, heaviest first. */
export const mentionsEgo: Question<EgoOptions, Edge> = {
  options: {
    of: { type: 'text', required: true, value: 'USER', summary: 'A handle or an account id.' },
    depth: { type: 'integer', min: 1, value: 'N', summary: 'How many steps to go. Default: 1.' },
    ...LINK_OPTIONS,
  },
  columns: () => ['source', 'target', { name: 'weight', bar: true }],

  linksOnly: true,
  async ask(context, options) {
    const user = await requireUser(context, options.of, '--of');
    const network = await indexedMentions(context, options);
    const start = network.numberOf(user);
    if (start === undefined) {
      context.warn(`${user} mentions nobody and is mentioned by nobody in these tweets.`);
      return [];
    }
    const reached = breadthFirst(network, start, 'both', options.depth ?? 1);
    return [...network.weights.keys()]
      .filter((edge) => reached.has(network.sources[edge]) && reached.has(network.targets[edge]))
      .map((edge) => network.edge(edge))
      .sort((a, b) => b.weight - a.weight);
  },
};
