import { grouped } from '../../../model/text/wording';
import type { NetworkFilters } from '../../../networks/filters/filters';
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
