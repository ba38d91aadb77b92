import path from 'node:path';
import { UsageError } from '../../model/errors';
import { writeFile, writeOutput } from '../write-file';
import { oneOf } from '../../model/options';
import { eitherOf } from '../../model/text/wording';
import type { AttributedGraph, AttributedNode } from './attributed-graph';
import { namesIn } from './attributed-graph';
import { gexf } from './formats/gexf';
import { graphml } from './formats/graphml';
import { graphologyJson } from './formats/graphology';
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

export async function writeNetwork(graph: AttributedGraph, file: string, destination: Destination): Promise<ExportRow> {
  const format = networkFormatOf(file, destination);
  let nodes: AttributedNode[] | undefined;
  if (format === 'csv' || format === 'tsv') await writeOutput(file, edgeTable(format, graph));
  else {
    nodes = await graph.nodes();
    await writeOutput(file, WRITERS[format](graph, nodes));
  }
  if (destination.nodes !== undefined) {
    nodes ??= await graph.nodes();
    await writeFile(
      destination.nodes,
      nodeTable(extensionOf(destination.nodes) === 'tsv' ? 'tsv' : 'csv', graph, nodes),
    );
  }
  return { file, format, nodes: nodes?.length ?? namesIn(graph.edges).size, edges: graph.edges.length };
}
