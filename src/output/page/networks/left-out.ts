import { grouped } from '../../../model/text/wording';

interface Extent {
  nodes: number;
  edges: number;
}

/** What a page leaves out of a network, in a sentence, if anything. `isFiltered` says that flags other than --top cut it. */
export function leftOut(noun: string, shown: Extent, whole: Extent, isFiltered: boolean): string[] {
  if (shown.edges === whole.edges) return [];
  const nodes =
    shown.nodes === whole.nodes
      ? `all ${grouped(whole.nodes)}`
      : `the ${grouped(shown.nodes)} strongest of ${grouped(whole.nodes)}`;
  const edges = `${grouped(shown.edges)} of ${grouped(whole.edges)} connections`;
  const remedy = isFiltered ? 'A higher --top, or a lower --min-weight or --min-component,' : '--top N';
  return [`The page shows ${nodes} ${noun}, and ${edges}. ${remedy} shows more.`];
}

export const isFiltered = ({ minWeight, minComponent }: { minWeight?: number; minComponent?: number }): boolean =>
  Math.max(minWeight ?? 0, minComponent ?? 0) > 1;
