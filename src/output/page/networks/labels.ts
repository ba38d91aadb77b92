import type { Network } from '../../../networks/network';
import { distinctLabels } from '../../../networks/node-ids';
import { anonymousLabels } from '../../anonymize/network';
import type { PageContext } from '../page-context';

/** What the page calls each node. No two are the same. */
export function pageLabels({ anonymizer }: PageContext, network: Network): readonly string[] {
  const labels = anonymizer ? anonymousLabels(anonymizer, network) : network.labels;
  if (network.nodeKind) return anonymizer ? labels : distinctLabels(network);

  const games = labels.filter((_label, node) => network.kindOf(node) === 'Game');
  const marked = labels.map((label, node) => {
    const kind = network.kindOf(node);
    const isRematch = kind === 'Game' && games.indexOf(label) !== games.lastIndexOf(label);
    if (isRematch) return `${label} (${network.identityOf(node)})`;
    return kind === 'Hashtag' ? `#${label}` : label;
  });
  return distinctLabels(network.with({ labels: marked }));
}
