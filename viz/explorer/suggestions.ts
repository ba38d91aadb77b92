import type { Match } from '../../src/output/page/explore/look-ups';
import { element } from '../element';
import { NO_FILTERS } from '../network/choices';
import { chooseAndShow, type Viewer } from '../network/viewer';
import { formatCount } from '../numbers';
import type { Page } from '../page/page';
import type { Finder } from '../panels/search';
import type { Explorer } from './explorer';

/** The network that each kind of match is shown in, and the sign before its name. */
const KINDS: Record<Match['kind'], { network: string; sign: string }> = {
  User: { network: 'mentions', sign: '@' },
  Hashtag: { network: 'hashtags', sign: '#' },
  Domain: { network: 'urls', sign: '' },
};

function finderOf(
  explorer: Explorer,
  kind: Viewer['network']['nodeKind'],
  choose: (match: Match) => Promise<void>,
): Finder {
  return {
    whenNone: 'Nothing in the collection has that name.',
    async suggest(query) {
      const matches = await explorer.ask('search', { query, kind });
      const isScoped = explorer.overview.value.data.selection !== undefined;
      return matches.map((match) => ({
        content: [
          element('bdi', { class: 'name' }, KINDS[match.kind].sign + match.label),
          element('bdi', { class: 'detail' }, match.name ?? ''),
          element('span', { class: 'count' }, `${formatCount(match.count)}${isScoped ? ' in all' : ''}`),
        ],
        choose: () => void explorer.attempt(`Fetching ${match.label}…`, () => choose(match)),
      }));
    },
  };
}

/** Picking a match opens its network, and brings it in with its strongest neighbours. */
export const suggestionsInCollection = (page: Page, explorer: Explorer): Finder =>
  finderOf(explorer, undefined, async ({ kind, key: identity, label }) => {
    const { id, nodeKind, nodes } = explorer.networkNamed(KINDS[kind].network);
    const key = nodeKind ? identity : `${kind.toLowerCase()}:${identity}`;
    if (!nodes.some((node) => node.key === key) || explorer.isCut(id))
      await explorer.expand(id, { key, label, kind: nodeKind ? undefined : kind }, 'first');
    (await page.openTab(id)).pick?.(key);
  });

/** Picking a match brings in the path to it. The filters are lifted, as the path is one of the whole network. */
export function pathEndsInCollection(viewer: Viewer, explorer: Explorer, from: number): Finder {
  const { page, network } = viewer;
  const start = network.nodes[from].key!;
  return finderOf(explorer, network.nodeKind, async ({ key, label }) => {
    const { edges } = await explorer.findPath(network.id, start, key);
    if (edges.length === 0 && key !== start)
      throw new Error(`No path leads to ${label} in the whole network of this scope.`);
    await page.openTab(network.id);
    const numberOf = (wanted: string): number => network.nodes.findIndex((node) => node.key === wanted);
    chooseAndShow(viewer, { ...NO_FILTERS, node: numberOf(start), to: numberOf(key) });
  });
}
