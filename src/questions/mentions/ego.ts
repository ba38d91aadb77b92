import { breadthFirst } from '../../networks/breadth-first';
import type { Edge } from '../../networks/network';
import { requireUser } from '../../scope/find-user';
import { checkCount } from '../../model/options';
import type { Question } from '../question';
import type { LinkOptions } from './links';
import { indexedMentions } from './links';

export interface EgoOptions extends LinkOptions {
  /** A handle or an account id. */
  of: string;
  /** How many steps to go, in either direction. By default, 1. */
  depth?: number;
}

/** Every edge among the users within reach of one, heaviest first. */
export const mentionsEgo: Question<EgoOptions, Edge> = {
  columns: () => ['source', 'target', { name: 'weight', bar: true }],

  linksOnly: true,
  async ask(context, options) {
    checkCount('--depth', options.depth);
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
