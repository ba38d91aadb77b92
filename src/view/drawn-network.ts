import type { DirectedGraph } from 'graphology';
import { LINK_KINDS, type LinkKind } from '../../graph-schema/link-kinds';
import { layOut } from './layout/lay-out';
import type { AccountFigures, DrawnLink, PageData } from './page-data';

type LinkFigures = { weight: number } & Partial<Record<LinkKind, number>>;

/** The smallest account has radius 1. The largest stands out more in a larger network, within these bounds. */
const LARGEST_RADIUS = { least: 2, most: 18, perRootOfAccounts: 0.2 };

const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);
const rounded = (value: number): number => Math.round(value * 100) / 100;

function radii(accounts: AccountFigures[]): number[] {
  const { least, most, perRootOfAccounts } = LARGEST_RADIUS;
  const largest = Math.min(most, least + perRootOfAccounts * Math.sqrt(accounts.length));
  const highest = Math.max(1, accounts[0]?.inDegree ?? 0);
  return accounts.map(({ inDegree }) => Math.sqrt(1 + ((largest ** 2 - 1) * inDegree) / highest));
}

/**
 * The network with sizes and positions. It is sorted first, so that the order in which it was built does not show.
 * Accounts go by number from here on, as the layout and Sigma use keys as object properties, and a name can be `__proto__`.
 */
export function drawnNetwork(network: DirectedGraph): Pick<PageData, 'accounts' | 'links'> {
  const ranked = network
    .mapNodes((key, attributes) => ({ key, figures: attributes as AccountFigures }))
    .sort(
      (a, b) =>
        b.figures.inDegree - a.figures.inDegree ||
        compareText(a.key.toLowerCase(), b.key.toLowerCase()) ||
        compareText(a.key, b.key),
    );
  const numbers = new Map(ranked.map(({ key }, number) => [key, number]));
  const links = network
    .mapEdges((_, attributes, source, target): DrawnLink => {
      const figures = attributes as LinkFigures;
      const counts = LINK_KINDS.map((kind) => figures[kind] ?? 0);
      return [numbers.get(source)!, numbers.get(target)!, figures.weight, ...counts];
    })
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);

  const sizes = radii(ranked.map(({ figures }) => figures));
  const discs = ranked.map(({ figures: { community } }, number) => ({ x: 0, y: 0, size: sizes[number], community }));
  layOut(
    discs,
    links.map(([source, target, weight]) => ({ source: discs[source], target: discs[target], weight })),
  );

  const accounts = ranked.map(({ figures: { label, inDegree, outDegree, received, sent, pagerank } }, number) => {
    const { x, y, size, community } = discs[number];
    const place = { x: rounded(x), y: rounded(y), size: rounded(size) };
    return { label, inDegree, outDegree, received, sent, pagerank, community, ...place };
  });
  return { accounts, links };
}
