// GDF, as DMI-TCAT and Gephi write it: a table of nodes after `nodedef>`, and one of edges after `edgedef>`.
import { LineSplitter } from '../bytes/line-splitter';
import type { Bytes } from '../bytes/peek';
import { counted, RecordFault } from '../faults';
import type { Sink } from '../sink';
import { flagIn } from '../table/cells';
import { ROW_TOO_LARGE } from '../table/csv-parser';
import { DeclaredAttributes } from './declared-attributes';
import { GraphDocument } from './graph-document';

const HEADER = /^\s*(?<section>node|edge)def>(?<columns>.*)/is;
const COLUMN =
  /^\s*["']?(?<name>.*?)["']?(?:\s+(?<type>varchar|text|string|bool|boolean|double|float|(?:tiny|big)?int|integer|long)\b(?:\(\d+\))?)?(?:\s+default\s+["']?(?<fallback>.*?)["']?)?\s*$/is;
/** A cell is in double quotes, in single quotes or bare. A quote ends it only before a comma or the end of the line. */
const CELL = /(?:^|,)\s*(?:"(?<double>(?:""|.)*?)"\s*(?=,|$)|'(?<single>.*?)'\s*(?=,|$)|(?<bare>[^,]*))/gs;
/** How a node is drawn. */
const DRAWING = ['x', 'y', 'width', 'height', 'color', 'visible', 'labelvisible', 'fixed', 'style'];

function cellsIn(line: string): string[] {
  // The pattern would pass over an empty first cell.
  return Array.from(` ${line}`.matchAll(CELL), ({ groups = {} }) => {
    const { double, single, bare } = groups as Record<string, string | undefined>;
    return double?.replaceAll('""', '"') ?? single ?? bare?.trim() ?? '';
  });
}

interface Section {
  isEdges: boolean;
  names: string[];
  declared: DeclaredAttributes;
}

function sectionOf(header: Record<string, string>, file: string): Section {
  const declared = new DeclaredAttributes(file);
  const names = header.columns.split(',').map((column) => {
    const { name = '', type, fallback } = (COLUMN.exec(column)?.groups ?? {}) as Record<string, string | undefined>;
    const key = /^(?:label|directed)$/i.test(name) ? name.toLowerCase() : name;
    declared.declare(key, key, type);
    if (fallback !== undefined) declared.setDefault(key, fallback);
    return key;
  });
  return { isEdges: header.section.toLowerCase() === 'edge', names, declared };
}

function readRow(cells: string[], { isEdges, names, declared }: Section, document: GraphDocument): void {
  if (cells.slice(names.length).some((cell) => cell !== '')) {
    throw new RecordFault(`the row has ${counted(cells.length, 'cell')} where ${names.length} are expected`);
  }
  const values = declared.defaults();
  for (let at = isEdges ? 2 : 1; at < names.length; at++) {
    if (cells[at] && !DRAWING.includes(names[at])) values.set(names[at], cells[at]);
  }
  if (!isEdges) return document.node(cells[0], declared.typed(values));
  const direction = flagIn(values.get('directed')) === false ? 'undirected' : 'directed';
  document.edge({ source: cells[0], target: cells.at(1), attributes: values, direction });
}

export async function readGdf(bytes: Bytes, lineEnd: number, sink: Sink): Promise<void> {
  const document = new GraphDocument(sink, 'GDF');
  let section: Section | undefined;
  let cutLine: number | undefined;
  const splitter = new LineSplitter(lineEnd, (text, line) => {
    sink.line = line;
    if (text === undefined) return sink.skip(ROW_TOO_LARGE);
    if (line === cutLine) return sink.skip('the file is cut off in this row');
    const header = HEADER.exec(text)?.groups;
    if (header) section = sectionOf(header, sink.file);
    else if (!/^[\s,]*$/.test(text)) sink.guard(() => section && readRow(cellsIn(text), section, document));
  });
  for await (const piece of bytes) splitter.push(piece);
  if (sink.isCutShort) cutLine = splitter.unfinishedLine;
  splitter.end();
  document.end();
}
