import type { AttributeValue, EdgeList } from '../../model/edge-list';
import { TweetgraphError } from '../../model/errors';
import { bareHandle, foldHandle } from '../../model/text/fold';
import { counted, excerpt } from '../faults';
import { LIMITS } from '../limits';
import { readSideText, type SideOptions, sideRows } from '../lists/side-file';
import { unguarded, valueOf } from '../table/cells';
import { plainName, type Row, words } from '../table/table';
import { isNumber } from './edge-evidence';
import { labelAmong, numberOrText } from './node-labels';

const KEY_NAMES = words('id key node nodeid vertex userid');
/** NodeXL has a row of group titles above its header. */
const HEADER_SEARCH_ROWS = 3;

type NodeFinder = (cell: string | undefined) => number | undefined;

/** Finds a node by its id, or else by its label. */
function nodeFinder({ keys, labels }: EdgeList): NodeFinder {
  const nodes = new Map<string, number>();
  labels.forEach((label, node) => nodes.set(foldHandle(label), node));
  keys.forEach((key, node) => nodes.set(key, node));
  return (cell) => nodes.get(foldHandle(unguarded(cell ?? '')).replace(/^(\d+)\.0$/, '$1'));
}

/** A column called `id` if it names any node, or else the column that names the most. */
function keyColumnOf(names: string[], rows: Row[], find: NodeFinder): number | undefined {
  const found = names.map((_, column) => new Set(rows.flatMap(({ cells }) => find(cells[column]) ?? [])).size);
  const most = Math.max(0, ...found);
  // Row numbers or counts can match a few more numbered nodes by chance than the ids do.
  const named = names.findIndex((name, column) => KEY_NAMES.includes(plainName(name)) && found[column] > most / 2);
  if (most === 0) return undefined;
  return named >= 0 ? named : found.indexOf(most);
}

function splitHeader(rows: Row[], find: NodeFinder): { names: string[]; body: Row[] } {
  const isHeader = ({ cells }: Row): boolean => cells.some((cell) => KEY_NAMES.includes(plainName(cell)));
  const header = Math.max(0, rows.slice(0, HEADER_SEARCH_ROWS).findIndex(isHeader));
  const { cells } = rows[header];
  if (isHeader(rows[header]) || find(cells[0]) === undefined) return { names: cells, body: rows.slice(header + 1) };
  // With no header, a second column that tells the nodes apart is their label.
  const isLabel = new Set(rows.map((row) => row.cells[1])).size === rows.length;
  return { names: cells.map((_, at) => (at === 1 && isLabel ? 'label' : `column${at + 1}`)), body: rows };
}

/** A column's values: numbers if all of them are, and otherwise text. */
function valuesOf(rows: Row[], column: number): AttributeValue[] {
  const texts = rows.map(({ cells }) => valueOf(unguarded(cells[column] ?? '')) ?? null);
  const isNumeric = texts.every((text) => text === null || (isNumber(text) && typeof numberOrText(text) === 'number'));
  return isNumeric ? texts.map((text) => (text === null ? null : Number(text))) : texts;
}

/** Gives the nodes of a network the labels and attributes in a table with a row for each. */
export async function addNodeTable(list: EdgeList, file: string, options: SideOptions): Promise<void> {
  const text = await readSideText(file, options);
  if (text.startsWith('PK\x03\x04') || text.startsWith('PAR1')) {
    throw new TweetgraphError(`${file} is a workbook, a zip or a Parquet file. Give --node-table CSV or TSV.`);
  }
  addNodeRows(list, sideRows(text, file), file, options);
}

/** The same from a table's rows, the header among them. */
export function addNodeRows(list: EdgeList, rows: Row[], file: string, options: SideOptions): void {
  if (rows.length === 0)
    throw new TweetgraphError(`${file} is empty. Give --node-table a table with a row for each node.`);
  const find = nodeFinder(list);
  const { names, body } = splitHeader(rows, find);
  if (names.length > LIMITS.nodeAttributes || names.length * list.keys.length > LIMITS.nodeAttributeValues) {
    throw new TweetgraphError(
      `${file} has too many columns for a network of this size. Remove those that you do not need.`,
    );
  }
  const keyColumn = keyColumnOf(names, body, find);
  if (keyColumn === undefined) {
    throw new TweetgraphError(
      `No column of ${file} names the nodes of ${list.name}, such as ${excerpt(list.keys[0] ?? '')}. Give --node-table a table with their ids.`,
    );
  }
  const columns = new Map<string, AttributeValue[]>();
  names.forEach((name, column) => {
    const values = column === keyColumn || name === '' ? [] : valuesOf(body, column);
    if (values.some((value) => value !== null)) columns.set(name, values);
  });

  const described = new Set<number>();
  let repeats = 0;
  body.forEach(({ cells }, row) => {
    const node = find(cells[keyColumn]);
    if (node === undefined) return;
    if (described.has(node)) return void repeats++;
    described.add(node);
    describeNode(list, node, new Map([...columns].map(([name, values]) => [name, values[row]])));
  });
  const lacking = list.keys.length - described.size;
  if (lacking > 0) {
    const example = excerpt(list.labels[list.keys.findIndex((_, node) => !described.has(node))]);
    options.warn?.(
      `${file}: its column ${excerpt(names[keyColumn])} has no row for ${counted(lacking, 'node')}, such as ${example}.`,
    );
  }
  if (repeats > 0) options.warn?.(`${file}: passed over ${counted(repeats, 'row')} for nodes that had one already.`);
}

function describeNode(list: EdgeList, node: number, attributes: Map<string, AttributeValue>): void {
  list.labels[node] = bareHandle(labelAmong(attributes, list.keys[node]) ?? list.labels[node]);
  for (const [name, value] of attributes) {
    if (plainName(name) === 'label') continue;
    const values = list.attributes.get(name) ?? list.keys.map((): AttributeValue => null);
    list.attributes.set(name, values);
    values[node] = value;
  }
}
