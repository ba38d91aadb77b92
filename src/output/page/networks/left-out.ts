import { counted, grouped } from '../../../model/text/wording';
import type { NetworkWording } from '../../../networks/definitions/wording';
import type { NetworkFilters } from '../../../networks/filters/filters';
import { thin } from '../../../networks/filters/filters';
import type { Network } from '../../../networks/network';

function remedyFor({ backbone, minWeight = 0, minComponent = 0 }: NetworkFilters): string {
  if (backbone !== undefined) return 'They are its backbone. A higher --backbone shows more.';
  const isFiltered = minWeight > 0 || minComponent > 1;
  return `${isFiltered ? 'A higher --top, or a lower --min-weight or --min-component,' : '--top N'} shows more.`;
}

/** What a page leaves out of a network, in a sentence, if anything. */
export function leftOut(
  noun: string,
  shown: Network,
  whole: Network,
  filters: NetworkFilters,
  isServed: boolean,
): string[] {
  if (shown.size === whole.size && shown.order === whole.order) return [];
  const nodes =
    shown.order === whole.order
      ? `all ${grouped(whole.order)}`
      : `the ${grouped(shown.order)} strongest of ${grouped(whole.order)}`;
  const edges = `${grouped(shown.size)} of ${grouped(whole.size)} connections`;
  const remedy = isServed ? 'Search, or expand one, to bring in more.' : remedyFor(filters);
  return [`The page ${isServed ? 'opens with' : 'shows'} ${nodes} ${noun}, and ${edges}. ${remedy}`];
}

/** How the part that a page holds was chosen from the whole network, in phrases for a figure's notes. */
export function cutsOf(wording: NetworkWording, shown: Network, whole: Network, filters: NetworkFilters): string[] {
  const { backbone, minWeight, minComponent = 0 } = filters;
  const phrases = [];
  if (backbone !== undefined) phrases.push(`the backbone at level ${backbone}`);
  if (minWeight) phrases.push(`connections of at least ${counted(minWeight, wording.unit)} in all`);
  if (minComponent > 1) phrases.push(`connected parts of at least ${minComponent} ${wording.nodes}`);

  const filtered = thin(whole, { backbone, minWeight, minComponent });
  const shownNodes = new Set(shown.keys.map((key) => filtered.numberOf(key)));
  const amongShown = filtered.filterNodes((node) => shownNodes.has(node));
  if (shown.order < filtered.order) phrases.push(wording.chosen ?? `the ${wording.nodes} whose connections weigh most`);
  if (shown.size < amongShown.size) phrases.push('the heaviest connections among them');
  return phrases;
}
