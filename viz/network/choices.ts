import { iso } from '../../src/model/time/iso';
import { binAt } from '../../src/output/page/bin-at';
import type { TimeAxis } from '../../src/output/page/page-data';
import { type Colouring, colouringsOf } from './groups';
import type { ViewedNetwork } from './network';

/** What the reader has chosen to see of a network. */
export interface Choices {
  /** The id of a figure. */
  size: string;
  colour: Colouring;
  /** The only group of the legend to show. */
  group?: number;
  node?: number;
  edge?: number;
  /** Show only what is within `depth` steps of `centre`. Any of those nodes can be picked. */
  ego?: { centre: number; depth: number };
  /** The far end of a path from `node`. */
  to?: number;
  /** The nodes that are hidden one by one. */
  putAway: readonly number[];
  hiddenKinds: readonly string[];
  minWeight: number;
  minDegree: number;
  /** The bins of the time brush: from the first, and before the second. */
  bins?: readonly [from: number, until: number];
}

export const NO_PICK = { node: undefined, edge: undefined, to: undefined };
export const NO_FILTERS = {
  group: undefined,
  ego: undefined,
  putAway: [],
  hiddenKinds: [],
  minWeight: 1,
  minDegree: 1,
  bins: undefined,
};

/** Some of the network is hidden. */
export const isNarrowed = ({ group, ego, bins, hiddenKinds, minWeight, minDegree, putAway }: Choices): boolean =>
  (group ?? ego ?? bins) !== undefined || hiddenKinds.length + putAway.length > 0 || minWeight > 1 || minDegree > 1;

/** Only some of each edge's tweets count: those of a period, or of some kinds. */
export const countsPart = ({ bins, hiddenKinds }: Choices): boolean => bins !== undefined || hiddenKinds.length > 0;

function usualColouring({ id, colouredBy }: ViewedNetwork): Colouring {
  return colouredBy ?? (id === 'games' ? 'team' : 'community');
}

export const defaultChoices = (network: ViewedNetwork): Choices => ({
  size: network.figures[0].id,
  colour: usualColouring(network),
  ...NO_PICK,
  ...NO_FILTERS,
});

/** The choices that differ from the default. They go by names and times, so that a link outlives a rebuilt page. */
export function choicesInHash(
  network: ViewedNetwork,
  time: TimeAxis | undefined,
  choices: Choices,
): Record<string, string> {
  const { size, colour, group, node, edge, ego, to, hiddenKinds, minWeight, minDegree, bins } = choices;
  const usual = defaultChoices(network);
  const labelOf = (place?: number): string | undefined => network.nodes[place ?? -1]?.label;
  const { source, target } = network.edges[edge ?? -1] ?? {};
  const fields = {
    size: size === usual.size ? undefined : size,
    colour: colour === usual.colour ? undefined : colour,
    group,
    node: labelOf(node),
    centre: ego?.centre === node ? undefined : labelOf(ego?.centre),
    depth: ego?.depth,
    to: labelOf(to),
    source: labelOf(source),
    target: labelOf(target),
    away: choices.putAway.map(labelOf).join('\n') || undefined,
    hide: hiddenKinds.join(' ') || undefined,
    weight: minWeight > 1 ? minWeight : undefined,
    degree: minDegree > 1 ? minDegree : undefined,
    since: bins && time && iso(time.starts[bins[0]]),
    until: bins && time && iso(time.starts[bins[1]]),
  };
  return Object.fromEntries(
    Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])),
  );
}

function binsBetween(time: TimeAxis | undefined, since: number, until: number): Choices['bins'] {
  return time && since < until ? [binAt(time, since), binAt(time, until - 1) + 1] : undefined;
}

/** Whatever a hash gets wrong is left at its default. */
export function choicesFromHash(network: ViewedNetwork, time: TimeAxis | undefined, hash: URLSearchParams): Choices {
  const usual = defaultChoices(network);
  const found = (place: number): number | undefined => (place < 0 ? undefined : place);
  const nodeIn = (field: string): number | undefined =>
    hash.has(field) ? found(network.nodes.findIndex(({ label }) => label === hash.get(field))) : undefined;
  const wholeIn = (field: string): number | undefined =>
    /^-?\d{1,9}$/.test(hash.get(field) ?? '') ? Number(hash.get(field)) : undefined;
  const node = nodeIn('node');
  const source = nodeIn('source');
  const target = nodeIn('target');
  const centre = hash.has('centre') ? nodeIn('centre') : node;
  const depth = [1, 2].find((each) => each === wholeIn('depth'));
  const away = new Set(hash.get('away')?.split('\n'));
  const edge = network.edgesAt[source ?? -1]?.find(
    (each) => network.edges[each].source === source && network.edges[each].target === target,
  );
  return {
    size: network.figures.find(({ id }) => id === hash.get('size'))?.id ?? usual.size,
    colour: (hash.has('colour') && colouringsOf(network).find((each) => each === hash.get('colour'))) || usual.colour,
    group: wholeIn('group'),
    node,
    edge: node === undefined ? edge : undefined,
    ego: centre === undefined || depth === undefined ? undefined : { centre, depth },
    to: node === undefined ? undefined : nodeIn('to'),
    putAway: [...network.nodes.keys()].filter((place) => away.has(network.nodes[place].label)),
    hiddenKinds: network.kinds.filter((kind) => hash.get('hide')?.split(' ').includes(kind)),
    minWeight: Math.max(1, wholeIn('weight') ?? 1),
    minDegree: Math.max(1, wholeIn('degree') ?? 1),
    bins: binsBetween(time, Date.parse(hash.get('since') ?? ''), Date.parse(hash.get('until') ?? '')),
  };
}
