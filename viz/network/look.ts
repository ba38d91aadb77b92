// How each node and edge is drawn, on the screen and in a downloaded picture alike.
import { radii } from '../../src/networks/layout/radii';
import type { PageData } from '../../src/output/page/page-data';
import { type Palette, PALETTES, type Theme } from '../palette';
import type { Choices } from './choices';
import { nodeColour, withOwnColours } from './groups';
import type { ViewedNetwork } from './network';
import type { Visible } from './visible';
import { figurePlace } from './wording';

/** Up to so many edges have arrowheads. */
const FEW_EDGES = 150;
/** So few lit edges, as on a path, are drawn in ink. */
const SINGLED_OUT_EDGES = 8;
/** With more edges than this to a node, they pile up between the same places. */
const CROWDED_EDGES_PER_NODE = 8;
const WIDTH = { resting: 0.12, lit: 0.2, alone: 0.4 };
const OPACITY = { least: 0.07, most: 0.6, timesRootOfEdges: 16, betweenGroups: 0.5 };

export interface EdgeLook {
  colour: string;
  /** In the units of the positions. */
  width: number;
  opacity: number;
  hasArrow: boolean;
}

export interface Look {
  palette: Palette;
  radii: number[];
  /** Each node's colour, whether or not it is lit. */
  colours: string[];
  isLit: (node: number) => boolean;
  /** Nothing for an edge that is not drawn. */
  edge: (edge: number) => EdgeLook | undefined;
}

/** Each node's radius when circles are sized by a figure. */
export function radiiOf(network: ViewedNetwork, size: string): number[] {
  const figure = figurePlace(network, size);
  return radii(network.nodes.map((node) => node.figures[figure]));
}

export function lookOf(
  data: PageData,
  network: ViewedNetwork,
  { size, colour }: Choices,
  visible: Visible,
  theme: Theme,
): Look {
  const { nodes, edges, isDirected } = network;
  const { weights, growth, lit } = visible;
  const palette = withOwnColours(PALETTES[theme], data, network, colour);
  const full = radiiOf(network, size);
  const colours = nodes.map((node) => nodeColour(node, colour, palette));

  // The more edges there are, the fainter each is drawn.
  const drawn = lit?.edges.size ?? weights.reduce((count, weight) => count + Number(weight > 0), 0);
  const crowding = Math.max(1, drawn / nodes.length / CROWDED_EDGES_PER_NODE);
  const resting = Math.min(
    OPACITY.most,
    Math.max(OPACITY.least, OPACITY.timesRootOfEdges / Math.sqrt(drawn * crowding)),
  );
  const hasArrow = isDirected && drawn <= FEW_EDGES;
  const isSingledOut = lit !== undefined && drawn <= SINGLED_OUT_EDGES;
  const width = isSingledOut ? WIDTH.alone : hasArrow ? WIDTH.lit : WIDTH.resting;
  return {
    palette,
    radii: full.map((radius, node) => Math.sqrt(1 + (radius ** 2 - 1) * growth[node])),
    colours,
    isLit: (node) => lit?.nodes.has(node) ?? true,
    edge(edge) {
      if (weights[edge] === 0 || lit?.edges.has(edge) === false) return undefined;
      const { source, target } = edges[edge];
      const isWithin = lit !== undefined || colours[source] === colours[target] || drawn <= FEW_EDGES;
      return {
        colour: isSingledOut ? palette.ink : colours[nodes[source].kind === 'Game' ? target : source],
        width: width * (1 + Math.log(Math.max(1, weights[edge])) / 2),
        opacity: isWithin ? resting : resting * OPACITY.betweenGroups,
        hasArrow,
      };
    },
  };
}
