import { LINK_KINDS } from '../../../graph-schema/link-kinds';
import type { EdgeList } from '../../model/edge-list';
import { compareText } from '../../model/text/order';
import { counted } from '../../model/text/wording';
import type { QuestionContext } from '../../scope/context';
import { spanAttributes } from '../active-span';
import type { Attribute } from '../attribute';
import { numericAttribute } from '../attribute';
import { Network, placesWhere } from '../network';
import type { MentionOptions } from './links';
import { kindsOf } from './links';

/** The rows within the period of `--since` and `--until`. */
function rowsInPeriod(context: QuestionContext, { times }: EdgeList, rows: Int32Array): Int32Array {
  const { from = -Infinity, to = Infinity } = context.focus.period;
  if (!times || (from === -Infinity && to === Infinity)) return rows;
  const { first, last } = times;
  const within = rows.filter((row) => first[row] >= from && last[row] < to);
  const undated = rows.filter((row) => Number.isNaN(first[row])).length;
  const crossing = rows.filter((row) => last[row] >= from && first[row] < to).length - within.length;
  // A split by time says so once, for all its parts.
  if (undated > 0 && !context.part) context.warn(`Left out of the period: ${counted(undated, 'edge')} with no time.`);
  if (crossing > 0) context.warn(`Left out: ${counted(crossing, 'edge')} with links both in and outside the period.`);
  return within;
}

/** The rows whose source is in the group of `--group`. */
function rowsOfGroup({ focus }: QuestionContext, { keys, sources }: EdgeList, rows: Int32Array): Int32Array {
  if (!focus.authors) return rows;
  const members = new Set(focus.authors);
  return rows.filter((row) => members.has(keys[sources[row]]));
}

/** The nodes in the order of their folded labels, which is the order that an engine gives. */
function sortedNodes({ keys, labels }: EdgeList): number[] {
  const folded = labels.map((label) => label.toLowerCase());
  return [...keys.keys()].sort((a, b) => compareText(folded[a], folded[b]) || compareText(keys[a], keys[b]));
}

/** A stable counting sort of rows by a number below `order`. */
function sortedBy(rows: Int32Array, numbers: Int32Array, order: number): Int32Array {
  const nextPlace = new Int32Array(order + 1);
  for (let i = 0; i < rows.length; i++) nextPlace[numbers[rows[i]] + 1]++;
  for (let number = 0; number < order; number++) nextPlace[number + 1] += nextPlace[number];
  const sorted = new Int32Array(rows.length);
  for (let i = 0; i < rows.length; i++) sorted[nextPlace[numbers[rows[i]]]++] = rows[i];
  return sorted;
}

/** Each edge's links of each kind, and its first and last time, where the file gives those. */
function edgeAttributes(list: EdgeList, rows: Int32Array, edgeOf: Int32Array, size: number): Attribute[] {
  const { kinds, times, weights } = list;
  const attributes: Attribute[] = [];
  // A table of edges has no other way to say so.
  if (list.isUndirected)
    attributes.push({ name: 'direction', type: 'string', disclosure: 'unchanged', at: () => 'Undirected' });
  if (kinds) {
    const type = weights.every(Number.isInteger) ? 'integer' : 'float';
    const counts = LINK_KINDS.map(() => new Float64Array(size));
    for (const row of rows) counts[kinds[row]][edgeOf[row]] += weights[row];
    attributes.push(...LINK_KINDS.map((kind, place) => numericAttribute(kind, type, counts[place])));
  }
  if (times) {
    const first = new Float64Array(size).fill(NaN);
    const last = new Float64Array(size).fill(NaN);
    for (const row of rows) {
      const edge = edgeOf[row];
      if (Number.isNaN(first[edge]) || times.first[row] < first[edge]) first[edge] = times.first[row];
      if (Number.isNaN(last[edge]) || times.last[row] > last[edge]) last[edge] = times.last[row];
    }
    attributes.push(...spanAttributes(first, last));
  }
  return attributes;
}

/** The mention network of a network file. Repeated rows add up, and their order makes no difference. */
export function fromEdgeList(context: QuestionContext, list: EdgeList, options: MentionOptions): Network {
  const { kinds, isUndirected } = list;
  const isWanted = LINK_KINDS.map((kind) => kindsOf(options).includes(kind));
  const isCounted = (row: number): boolean =>
    (!kinds || isWanted[kinds[row]]) && (options.selfLoops === true || list.sources[row] !== list.targets[row]);
  const chosen = rowsInPeriod(context, list, rowsOfGroup(context, list, placesWhere(list.weights.length, isCounted)));

  const nodes = sortedNodes(list);
  const rankOf = new Int32Array(nodes.length);
  nodes.forEach((node, rank) => {
    rankOf[node] = rank;
  });
  const writtenFrom = list.sources.map((node) => rankOf[node]);
  const writtenTo = list.targets.map((node) => rankOf[node]);
  const from = isUndirected ? writtenFrom.map((rank, row) => Math.min(rank, writtenTo[row])) : writtenFrom;
  const to = isUndirected ? writtenTo.map((rank, row) => Math.max(rank, writtenFrom[row])) : writtenTo;
  const rows = sortedBy(sortedBy(chosen, to, nodes.length), from, nodes.length);

  const sources = new Int32Array(rows.length);
  const targets = new Int32Array(rows.length);
  const weights = new Float64Array(rows.length);
  const edgeOf = new Int32Array(list.weights.length);
  let edge = -1;
  for (const row of rows) {
    if (from[row] !== sources[edge] || to[row] !== targets[edge]) edge++;
    sources[edge] = from[row];
    targets[edge] = to[row];
    weights[edge] += list.weights[row];
    edgeOf[row] = edge;
  }
  const size = edge + 1;
  const cause =
    list.sources.length === 0 ? `${list.name} has no edges` : `no edge of ${list.name} is left by these options`;
  if (size === 0) context.warn(`The mention network is empty: ${cause}.`);
  return new Network({
    isDirected: !isUndirected,
    keepsIsolates: options.isolates,
    nodeKind: 'User',
    keys: nodes.map((node) => list.keys[node]),
    labels: nodes.map((node) => list.labels[node]),
    sources,
    targets,
    weights: weights.subarray(0, size),
    edgeAttributes: edgeAttributes(list, rows, edgeOf, size),
  });
}
