import type { EdgeList } from '../../model/edge-list';
import { excerpt } from '../faults';

/** What `export graph` and other tools call the nodes that are no accounts. */
const OTHER_KINDS = /^(?:tweet|hashtag|url|domain|game|team)$/i;
const OTHER_LABEL = /^#|^https?:\/\/(?!(?:www\.)?(?:twitter|x)\.com\/\w+\/?$)/;

/** A warning if a network has nodes such as hashtags or tweets, which would be ranked as if they were accounts. */
export function otherNodesWarning({ name, labels, attributes }: EdgeList): string | undefined {
  const kinds = attributes.get('kind') ?? attributes.get('type');
  const node = labels.findIndex((label, at) => OTHER_LABEL.test(label) || OTHER_KINDS.test(String(kinds?.[at])));
  if (node < 0) return undefined;
  return `${name} has nodes that are no accounts, such as ${excerpt(labels[node])}. Every node was read as an account.`;
}
