import { compareText } from '../model/text/order';
import type { Network } from './network';

/** The labels, made to differ: of two nodes with one label, the second by key becomes `label~2`. */
export function distinctLabels(network: Network): readonly string[] {
  return network.remembered('distinct labels', () => {
    const { keys, labels } = network;
    const taken = new Set(labels.map((label) => label.toLowerCase()));
    if (taken.size === labels.length) return labels;

    const distinct = [...labels];
    const copies = new Map<string, number>();
    for (const node of [...keys.keys()].sort((a, b) => compareText(keys[a], keys[b]))) {
      const folded = labels[node].toLowerCase();
      let copy = (copies.get(folded) ?? 0) + 1;
      while (copy > 1 && taken.has(`${folded}~${copy}`)) copy++;
      copies.set(folded, copy);
      if (copy > 1) distinct[node] = `${labels[node]}~${copy}`;
    }
    return distinct;
  });
}

/** What files call the nodes. */
export const nodeIds = (network: Network): readonly string[] =>
  network.isNamedByKey ? network.keys : distinctLabels(network);
