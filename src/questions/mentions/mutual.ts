import { topCandidates } from '../../networks/ranking';
import { mutualEdges } from '../../networks/mutual-edges';
import { TweetgraphError } from '../../model/errors';
import { compareNames } from '../../model/text/order';
import type { Question } from '../question';
import { RANKING_LENGTH } from '../question';
import type { LinkOptions } from '../../networks/mentions/links';
import { LINK_OPTIONS } from '../../networks/mentions/links';
import { mentionNetwork } from '../../networks/mentions/mention-network';

export interface MutualRow {
  a: string;
  b: string;
  aToB: number;
  bToA: number;
}

export const mentionsMutual: Question<LinkOptions, MutualRow> = {
  options: LINK_OPTIONS,
  columns: () => ['a', 'b', { name: 'aToB', bar: true }, { name: 'bToA', bar: true }],
  defaultLimit: RANKING_LENGTH,

  reads: ['links'],
  async ask(context, options) {
    const network = await mentionNetwork(context, options, { twoWay: true });
    if (!network.isDirected) {
      throw new TweetgraphError(
        'The edges of this network have no direction, so it cannot show who mentions whom back. Use "mentions top".',
      );
    }
    const { weights } = network;
    const pairs = mutualEdges(network);
    const totals = pairs.map(([there, back]) => weights[there] + weights[back]);
    const rows = topCandidates(totals, options.limit).map((pair) => {
      const [there, back] = pairs[pair]
        .map((edge) => network.edge(edge))
        .sort((x, y) => compareNames(x.source, y.source));
      return { a: there.source, b: back.source, aToB: there.weight, bToA: back.weight };
    });
    return rows.sort((x, y) => y.aToB + y.bToA - x.aToB - x.bToA || compareNames(x.a, y.a) || compareNames(x.b, y.b));
  },
};
