import type { AttributeValue } from '../../model/edge-list';
import { compareText } from '../../model/text/order';
import type { Attribute } from '../../networks/attribute';
import { selected } from '../../networks/attribute';
import type { Network } from '../../networks/network';
import { keyOfKind, placesWhere } from '../../networks/network';
import { distinctLabels } from '../../networks/node-ids';
import type { Anonymizer } from './anonymizer';

/** What may be shown in place of each node's label. Teams and games are public fixtures, and domains are public. */
export function anonymousLabels(anonymizer: Anonymizer, network: Network): string[] {
  const isUser = (node: number): boolean => network.kindOf(node) === 'User';
  // A hashtag that is spelled like a handle must not change that account's pseudonym.
  const userLabels = network.labels.map((label, node) => (isUser(node) ? label : `\n${node}`));
  const accounts = distinctLabels(network.with({ labels: userLabels }));
  const domain = network.nodeAttributes.find(({ name }) => name === 'domain');
  return network.labels.map((label, node) => {
    const kind = network.kindOf(node);
    if (kind === 'Team' || kind === 'Game' || kind === 'Domain') return label;
    if (kind === 'Url') return String(domain?.at(node));
    if (kind === 'Hashtag') return anonymizer.hashtag(label);
    return kind === 'User' ? anonymizer.account(accounts[node]) : anonymizer.tweet(network.identityOf(node));
  });
}

/** Only the attributes that say how they may be disclosed get through. */
function disclosed(anonymizer: Anonymizer, attributes: readonly Attribute[]): Attribute[] {
  return attributes.flatMap((attribute) => {
    const { disclosure } = attribute;
    if (disclosure === undefined) return [];
    if (disclosure === 'unchanged') return attribute;
    const at = (place: number): AttributeValue => {
      const value = attribute.at(place);
      return value === null ? null : anonymizer[disclosure](Number(value));
    };
    return { ...attribute, at };
  });
}

/** The property graph's `name` is an account's own, a hashtag's or a team's. */
function nodeAttributesOf(anonymizer: Anonymizer, network: Network, labels: readonly string[]): Attribute[] {
  const at = (node: number): string | null =>
    ['Hashtag', 'Team'].includes(network.kindOf(node)) ? labels[node] : null;
  const attributes = network.nodeAttributes.map((attribute): Attribute => {
    const isName = attribute.name === 'name' && network.isNamedByKey;
    return isName ? { ...attribute, disclosure: 'unchanged', at } : attribute;
  });
  return disclosed(anonymizer, attributes);
}

/** The order of the nodes, of the edges and of an undirected edge's two ends followed the real names. */
function sortedByKeys(network: Network): Network {
  const { keys } = network;
  const nodes = [...keys.keys()].sort((a, b) => compareText(keys[a], keys[b]));
  const rankOf = new Int32Array(nodes.length);
  nodes.forEach((node, rank) => {
    rankOf[node] = rank;
  });
  const from = network.sources.map((node) => rankOf[node]);
  const to = network.targets.map((node) => rankOf[node]);
  const maySwap = !network.isDirected && network.nodeKind !== undefined;
  const sources = maySwap ? from.map((rank, edge) => Math.min(rank, to[edge])) : from;
  const targets = maySwap ? to.map((rank, edge) => Math.max(rank, from[edge])) : to;
  const edges = placesWhere(network.size, () => true).sort(
    (a, b) => sources[a] - sources[b] || targets[a] - targets[b],
  );
  return network.with({
    keys: nodes.map((node) => keys[node]),
    labels: nodes.map((node) => network.labels[node]),
    nodeAttributes: selected(network.nodeAttributes, nodes),
    sources: edges.map((edge) => sources[edge]),
    targets: edges.map((edge) => targets[edge]),
    weights: Array.from(edges, (edge) => network.weights[edge]),
    edgeAttributes: selected(network.edgeAttributes, edges),
  });
}

/** The same network, with the same figures, in which nothing names an account or a tweet. */
export function anonymousNetwork(anonymizer: Anonymizer, real: Network): Network {
  // That a team owns an account says whose it is.
  const relationship = real.edgeAttribute('relationship');
  const network = real.with({ keepsIsolates: true }).filterEdges((edge) => relationship?.at(edge) !== 'OWNS');
  const labels = anonymousLabels(anonymizer, network);
  const keys = labels.map((label, node) => {
    const kind = network.kindOf(node);
    if (kind === 'Game') return network.keys[node];
    return network.nodeKind ? label : keyOfKind(kind, label);
  });
  const nodeAttributes = nodeAttributesOf(anonymizer, network, labels);
  const edgeAttributes = disclosed(anonymizer, network.edgeAttributes);
  return sortedByKeys(network.with({ keys, labels, nodeAttributes, edgeAttributes }));
}
