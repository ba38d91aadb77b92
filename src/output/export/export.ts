import type { OwnOptions } from '../../networks/catalog';
import { NETWORKS } from '../../networks/catalog';
import type { NetworkDefinition } from '../../networks/definitions/definition';
import type { NetworkFilters } from '../../networks/filters/filters';
import { isThinned } from '../../networks/filters/filters';
import type { Network } from '../../networks/network';
import type { SharedNetworkOptions } from '../../networks/prepare';
import { prepareNetwork } from '../../networks/prepare';
import type { Answer } from '../../questions/question';
import type { QuestionContext } from '../../scope/context';
import type { Scope } from '../../scope/scope';
import type { AnonymizeOption } from '../anonymize/anonymizer';
import { checkDestination } from './check-destination';
import type { Destination, ExportRow } from './write-network';
import { streamEdges } from './stream-edges';
import { needsNodes, networkFormatOf, writeNetwork } from './write-network';

/** The property graph is exported like the networks that are drawn from it. */
const graph: NetworkDefinition = {
  build: async (context, filters: NetworkFilters) => (await import('./whole-graph')).wholeGraph(context, filters),
  metrics: [],
};

export const EXPORTS = { ...NETWORKS, graph };

export type ExportName = keyof typeof EXPORTS;
export const EXPORT_NAMES = Object.keys(EXPORTS) as ExportName[];
export type NetworkOptions<Name extends ExportName> = OwnOptions<(typeof EXPORTS)[Name]> &
  SharedNetworkOptions &
  AnonymizeOption;
export type ExportOptions<Name extends ExportName> = NetworkOptions<Name> & Destination;

export async function buildNetwork(
  name: ExportName,
  context: QuestionContext,
  options: SharedNetworkOptions & AnonymizeOption,
  withNodes = true,
): Promise<Network> {
  const network = await prepareNetwork<object>(EXPORTS[name], context, options, withNodes);
  if (!options.anonymize) return network;
  const { anonymizerOf } = await import('../anonymize/anonymizer');
  const { anonymousNetwork } = await import('../anonymize/network');
  return anonymousNetwork(await anonymizerOf(context.engine), network);
}

/** Streams an edge list in CSV or TSV, unless an option needs the network in memory. */
async function streamIfWhole(
  definition: NetworkDefinition,
  context: QuestionContext,
  file: string,
  options: ExportOptions<ExportName>,
): Promise<ExportRow | undefined> {
  const format = networkFormatOf(file, options);
  const isChanged =
    options.anonymize || options.ignore !== undefined || isThinned({ ...options, minWeight: undefined });
  if (!definition.edgePages || isChanged || (format !== 'csv' && format !== 'tsv')) return undefined;
  return streamEdges(definition.edgePages(context, options), file, format);
}

/** The property graph as files for neo4j-admin. */
async function writeFolder(
  context: QuestionContext,
  folder: string,
  options: NetworkOptions<'graph'>,
): Promise<ExportRow> {
  const own = await (await import('./whole-graph')).ownColumnsOfGraph(context, options);
  if (!options.anonymize) {
    const attributes = (await context.attributes()).filter(({ name }) => own.some((one) => one.name === name));
    return (await import('./neo4j-admin/write-folder')).writeNeo4jFolder(context, folder, attributes);
  }
  const { writeAnonymousFolder } = await import('./neo4j-admin/write-anonymous');
  return writeAnonymousFolder(await buildNetwork('graph', context, options), folder, own);
}

/** Writes a network to a file or, for `-`, to standard output. */
export async function exportTo<Name extends ExportName>(
  name: Name,
  context: QuestionContext,
  file: string,
  options: ExportOptions<Name> & Pick<Scope, 'groups' | 'group'>,
): Promise<Answer<ExportRow>> {
  checkDestination(name, file, options);
  if (options.groups !== undefined && options.group === undefined) {
    context.warn('--groups does nothing here by itself. Add --group NAME for the tweets of one group.');
  }
  let row: ExportRow;
  if (options.format !== 'neo4j') {
    const withNodes = needsNodes(file, options);
    if (options.metrics !== undefined && !withNodes) {
      context.warn('--metrics adds columns to the nodes, and an edge list has none. Add --nodes FILE, or write GEXF.');
    }
    const streamed = withNodes ? undefined : await streamIfWhole(EXPORTS[name], context, file, options);
    row = streamed ?? (await writeNetwork(await buildNetwork(name, context, options, withNodes), file, options));
  } else row = await writeFolder(context, file, options);
  return { rows: [row], warnings: context.warnings };
}
