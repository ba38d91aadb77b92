import type { EdgeList } from '../../model/edge-list';
import { foldHandle } from '../../model/text/fold';
import { EdgeListBuilder, edgeOf, reversed } from './edge-list-builder';
import { isBetterLabel } from './edge-reader';
import { isNumbered } from './node-labels';

const MOST_NAMES_SHOWN = 3;

/** Ids such as 0, 1, 2… or n0, n1, n2… hold within one file only. */
const hasOwnNumbering = ({ keys }: EdgeList): boolean =>
  keys.length > 0 && keys.every((key) => isNumbered(key) && Number(key.replace('n', '')) <= keys.length);

/** What the nodes of one file go by among those of others. */
function sharedKeys(list: EdgeList, warn: (message: string) => void): string[] {
  if (!hasOwnNumbering(list)) return list.keys;
  const labels = list.labels.map(foldHandle);
  const isLabelled = labels.some((label, node) => label !== list.keys[node]);
  if (isLabelled && new Set(labels).size === labels.length) return labels;
  warn(
    `${list.name} numbers its nodes from the start. They were taken to be the nodes of those numbers in the other files.`,
  );
  return list.keys;
}

function nameOf(lists: EdgeList[]): string {
  const names = [...new Set(lists.map(({ name }) => name))];
  const more = names.length > MOST_NAMES_SHOWN ? ` and ${names.length - MOST_NAMES_SHOWN} more` : '';
  return names.slice(0, MOST_NAMES_SHOWN).join(', ') + more;
}

function addNodes(builder: EdgeListBuilder, list: EdgeList, keys: string[]): number[] {
  const nodes = keys.map((key, index) => {
    const label = list.labels[index];
    const node = builder.node(key, label);
    if (isBetterLabel(label, builder.labels[node], key)) builder.labels[node] = label;
    return node;
  });
  for (const [name, values] of list.attributes) {
    values.forEach((value, index) => {
      if (value !== null) builder.setAttribute(nodes[index], name, value);
    });
  }
  return nodes;
}

/** The edges of several files as one network. Their weights add up. */
export function joinEdgeLists(unordered: EdgeList[], warn: (message: string) => void): EdgeList {
  if (unordered.length === 1) return unordered[0];
  // Where files disagree on an attribute the last one wins, which must not depend on the order of the arguments.
  const lists = unordered.toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  const builder = new EdgeListBuilder(nameOf(lists));
  const isUndirected = lists.every((list) => list.isUndirected);
  const hasKinds = lists.some((list) => list.kinds);
  for (const list of lists) {
    const isMirrored = list.isUndirected && !isUndirected;
    if (isMirrored) warn(`${list.name} is undirected and other files are not, so each of its edges counts both ways.`);
    if (hasKinds && !list.kinds)
      warn(`${list.name} names no kinds of link and other files do, so its links count as mentions.`);
    const nodes = addNodes(builder, list, sharedKeys(list, warn));
    for (let index = 0; index < list.sources.length; index++) {
      const edge = edgeOf(list, index);
      edge.source = nodes[edge.source];
      edge.target = nodes[edge.target];
      builder.edge(edge);
      if (isMirrored && edge.source !== edge.target) builder.edge(reversed(edge));
    }
  }
  return builder.finish(isUndirected);
}
