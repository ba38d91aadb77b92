import { UsageError } from '../../model/errors';
import { writeEncoded, writeOutput } from '../write-file';
import { oneOf } from '../../model/options';
import { eitherOf } from '../../model/text/wording';
import type { Network } from '../../networks/network';
import { nodeIds } from '../../networks/node-ids';
import type { Dialect } from '../delimited';
import { EdgeLines } from './formats/edge-lines';
import { gexf } from './formats/gexf';
import { graphml } from './formats/graphml';
import { graphologyJson } from './formats/graphology';
import type { NetworkTable } from './formats/tables';
import { edgeTable, nodeTable } from './formats/tables';
import type { TableFormat } from '../formats';
import { asEndings, formatByName, isTableFormat, tableFormatOf } from '../formats';
import { writeTable } from '../tables/write-table';

export const NETWORK_FORMATS = ['csv', 'tsv', 'gexf', 'graphml', 'json', 'xlsx', 'parquet'] as const;
export type NetworkFormat = (typeof NETWORK_FORMATS)[number];

const WRITERS = { gexf, graphml, json: graphologyJson };

export interface Destination {
  /** By default, the one that the file's extension names. For the whole graph, `neo4j` writes a folder of CSV files. */
  format?: NetworkFormat | 'neo4j';
  /** Also write a table of the nodes, to this CSV, TSV, Excel or Parquet file. */
  nodes?: string;
}

export interface ExportRow {
  file: string;
  format: string;
  nodes: number;
  edges: number;
}

/** Standard output, which is `-`, gets CSV by default. */
export function networkFormatOf(file: string, { format }: Destination): NetworkFormat {
  if (format !== undefined) return oneOf('--format', format, NETWORK_FORMATS);
  const named = file === '-' ? 'csv' : formatByName(file, asEndings(NETWORK_FORMATS), ', or give --format');
  if (named) return named;
  const endings = eitherOf(NETWORK_FORMATS.map((candidate) => `.${candidate}`));
  throw new UsageError(`Cannot tell the format of ${file} from its name. End it in ${endings}, or give --format.`);
}

/** An edge list alone says nothing of the nodes. */
export const needsNodes = (file: string, destination: Destination): boolean =>
  destination.nodes !== undefined ||
  destination.format === 'neo4j' ||
  !isTableFormat(networkFormatOf(file, destination));

const writeRows = (file: string, format: TableFormat, { columns, rows }: NetworkTable): Promise<void> =>
  writeTable(file, format, columns, rows);

function* edgeLines(network: Network, dialect: Dialect): Generator<Uint8Array> {
  const lines = new EdgeLines(nodeIds(network), dialect);
  yield lines.header(network);
  yield* lines.of(network);
}

export async function writeNetwork(network: Network, file: string, destination: Destination): Promise<ExportRow> {
  const format = networkFormatOf(file, destination);
  if (format === 'csv' || format === 'tsv') await writeEncoded(file, edgeLines(network, format));
  else if (isTableFormat(format)) await writeRows(file, format, edgeTable(network));
  else await writeOutput(file, WRITERS[format](network));
  const { nodes } = destination;
  if (nodes !== undefined) await writeRows(nodes, tableFormatOf(nodes), nodeTable(network));
  return { file, format, nodes: network.order, edges: network.size };
}
