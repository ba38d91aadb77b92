import path from 'node:path';
import { UsageError } from '../../model/errors';
import { writeFile, writeOutput } from '../write-file';
import { oneOf } from '../../model/options';
import { eitherOf } from '../../model/text/wording';
import type { Network } from '../../networks/network';
import type { Dialect } from '../delimited';
import { delimited } from '../delimited';
import { gexf } from './formats/gexf';
import { graphml } from './formats/graphml';
import { graphologyJson } from './formats/graphology';
import type { NetworkTable } from './formats/tables';
import { edgeTable, nodeTable } from './formats/tables';

export const NETWORK_FORMATS = ['csv', 'tsv', 'gexf', 'graphml', 'json'] as const;
export type NetworkFormat = (typeof NETWORK_FORMATS)[number];

const WRITERS = { gexf, graphml, json: graphologyJson };

export interface Destination {
  /** By default, the one that the file's extension names. For the whole graph, `neo4j` writes a folder of CSV files. */
  format?: NetworkFormat | 'neo4j';
  /** Also write a table of the nodes, to this CSV or TSV file. */
  nodes?: string;
}

export interface ExportRow {
  file: string;
  format: string;
  nodes: number;
  edges: number;
}

const extensionOf = (file: string): string => path.extname(file).slice(1).toLowerCase();

/** Standard output, which is `-`, gets CSV by default. */
export function networkFormatOf(file: string, { format }: Destination): NetworkFormat {
  if (format !== undefined) return oneOf('--format', format, NETWORK_FORMATS);
  const named = file === '-' ? 'csv' : NETWORK_FORMATS.find((candidate) => candidate === extensionOf(file));
  if (named) return named;
  const endings = eitherOf(NETWORK_FORMATS.map((candidate) => `.${candidate}`));
  throw new UsageError(`Cannot tell the format of ${file} from its name. End it in ${endings}, or give --format.`);
}

const isTable = (format: NetworkFormat): format is Dialect => format === 'csv' || format === 'tsv';

/** An edge list alone says nothing of the nodes. */
export const needsNodes = (file: string, destination: Destination): boolean =>
  destination.nodes !== undefined || destination.format === 'neo4j' || !isTable(networkFormatOf(file, destination));

const linesOf = (dialect: Dialect, { columns, rows }: NetworkTable): Iterable<string> =>
  delimited(dialect, columns, rows);

export async function writeNetwork(network: Network, file: string, destination: Destination): Promise<ExportRow> {
  const format = networkFormatOf(file, destination);
  await writeOutput(file, isTable(format) ? linesOf(format, edgeTable(network)) : WRITERS[format](network));
  if (destination.nodes !== undefined) {
    const dialect = extensionOf(destination.nodes) === 'tsv' ? 'tsv' : 'csv';
    await writeFile(destination.nodes, linesOf(dialect, nodeTable(network)));
  }
  return { file, format, nodes: network.order, edges: network.size };
}
