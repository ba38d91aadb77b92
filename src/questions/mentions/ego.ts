import { breadthFirst } from '../../networks/breadth-first';
import { accountNamed } from '../../networks/mentions/find-account';
import type { LinkOptions } from '../../networks/mentions/links';
import { LINK_OPTIONS } from '../../networks/mentions/links';
import { networkAround } from '../../networks/mentions/surroundings';
import type { Edge } from '../../networks/network';
import type { Question } from '../question';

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

  reads: ['links'],
  async ask(context, options) {
    const { depth = 1 } = options;
    const user = await accountNamed(context, options.of, '--of');
    const network = await networkAround(context, options, user.key, depth);
    const start = network.numberOf(user.key);
    if (start === undefined) {
      context.warn(`${user.label} mentions nobody and is mentioned by nobody in these tweets.`);
      return [];
    }
    const reached = breadthFirst(network, start, 'both', depth);
    const ego = network.filterNodes((node) => reached.has(node));
    return Array.from(ego.weights.keys(), (edge) => ego.edge(edge)).sort((a, b) => b.weight - a.weight);
  },
};
