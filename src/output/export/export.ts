import type { AnonymizeOption } from '../anonymize/anonymizer';
import type { QuestionContext } from '../../scope/context';
import type { Answer } from '../../questions/question';
import type { AttributedGraph } from './attributed-graph';
import { checkDestination } from './check-destination';
import { gameNetwork } from './game-network';
import { hashtagNetwork } from './hashtag-network';
import { mentionNetwork } from './mention-network';
import type { NetworkFilters } from './network-options';
import type { Destination, ExportRow } from './write-network';
import { writeNetwork } from './write-network';

const BUILDERS = {
  mentions: mentionNetwork,
  hashtags: hashtagNetwork,
  games: gameNetwork,
  graph: async (context: QuestionContext, options: NetworkFilters) =>
    (await import('./whole-graph')).wholeGraph(context, options),
};

export type ExportName = keyof typeof BUILDERS;
export const EXPORT_NAMES = Object.keys(BUILDERS) as ExportName[];
export type NetworkOptions<Name extends ExportName> = Parameters<(typeof BUILDERS)[Name]>[1] & AnonymizeOption;
export type ExportOptions<Name extends ExportName> = NetworkOptions<Name> & Destination;

export async function buildNetwork<Name extends ExportName>(
  name: Name,
  context: QuestionContext,
  options: NetworkOptions<Name>,
): Promise<AttributedGraph> {
  const graph = await BUILDERS[name](context, options);
  return options.anonymize ? (await import('../anonymize/network')).anonymousNetwork(name, graph, context) : graph;
}

/** Writes a network to a file or, for `-`, to standard output. */
export async function exportTo<Name extends ExportName>(
  name: Name,
  context: QuestionContext,
  file: string,
  options: ExportOptions<Name>,
): Promise<Answer<ExportRow>> {
  checkDestination(name, file, options);
  const write = async (): Promise<ExportRow> => {
    if (options.format === 'neo4j' && !options.anonymize)
      return (await import('./neo4j-admin/write-folder')).writeNeo4jFolder(context, file);
    const graph = await buildNetwork(name, context, options);
    return options.format === 'neo4j'
      ? (await import('./neo4j-admin/write-anonymous')).writeAnonymousFolder(graph, file)
      : writeNetwork(graph, file, options);
  };
  return { rows: [await write()], warnings: context.warnings };
}
