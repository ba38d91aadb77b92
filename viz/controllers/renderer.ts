import Sigma from 'sigma';
import { extremityArrow } from 'sigma/rendering';
import type { DrawnAccount } from '../../src/view/page-data';
import type { Link, Network } from '../network';
import { communityColour, PALETTES } from '../palette';
import type { Viewer } from '../state';

export type Renderer = Sigma<DrawnAccount, Link>;

/** The picture is at least this many of the smallest radii across, so that two accounts do not fill the screen. */
const LEAST_EXTENT = 70;
const FEW_ACCOUNTS = 300;
/** Up to `few` links always have arrowheads. Beyond `many`, none has, and they are not drawn while the picture moves. */
const LINKS = { few: 150, many: 15_000 };
const LINK_WIDTH = { resting: 0.12, withArrow: 0.25 };
const LINK_OPACITY = { least: 0.1, most: 0.7, timesRootOfLinks: 20, betweenCommunities: 0.6, lit: 0.65 };

export function hasWebGl(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

function boundsOf(network: Network): { x: [number, number]; y: [number, number] } {
  const extent = (axis: 'x' | 'y'): [number, number] => {
    const low = network.reduceNodes((least, _, node) => Math.min(least, node[axis] - node.size), Infinity);
    const high = network.reduceNodes((most, _, node) => Math.max(most, node[axis] + node.size), -Infinity);
    const slack = Math.max(0, LEAST_EXTENT - (high - low)) / 2;
    return [low - slack, high + slack];
  };
  return { x: extent('x'), y: extent('y') };
}

/** The more links there are, the fainter each is drawn. */
function restingOpacity(links: number): number {
  const { least, most, timesRootOfLinks } = LINK_OPACITY;
  return Math.min(most, Math.max(least, timesRootOfLinks / Math.sqrt(links)));
}

/** Draws the network, and draws it again whenever the focus or the theme changes. */
export function createRenderer({ network, focus, theme }: Viewer, container: HTMLElement): Renderer {
  const opacity = restingOpacity(network.size);
  const isLarge = network.size > LINKS.many;
  const renderer: Renderer = new Sigma(network, container, {
    primitives: {
      depthLayers: ['nodes', 'edges', 'topNodes'],
      edges: isLarge ? {} : { extremities: [extremityArrow()] },
    },
    styles: {
      nodes: { x: { attribute: 'x' }, y: { attribute: 'y' }, size: { attribute: 'size' }, cursor: 'pointer' },
      edges: { selfLoopPath: 'loop' },
    },
    nodeReducer: (account, display, { community }) => {
      const isLit = focus.value?.lit.has(account) ?? true;
      const color = isLit ? communityColour(community, theme.value) : PALETTES[theme.value].faded;
      return { ...display, color, depth: isLit ? 'topNodes' : 'nodes' };
    },
    edgeReducer: (link, display, { weight }) => {
      const ends = network.extremities(link);
      const [from, to] = ends.map((end) => network.getNodeAttribute(end, 'community'));
      const { account, lit } = focus.value ?? {};
      const isShown = account === undefined ? ends.every((end) => lit?.has(end) ?? true) : ends.includes(account);
      const resting = from === to ? opacity : opacity * LINK_OPACITY.betweenCommunities;
      const hasArrow = !isLarge && (account !== undefined || network.size <= LINKS.few);
      return {
        ...display,
        head: hasArrow ? 'arrow' : 'none',
        color: communityColour(from, theme.value),
        size: (hasArrow ? LINK_WIDTH.withArrow : LINK_WIDTH.resting) * (1 + Math.log(weight) / 2),
        opacity: account === undefined ? resting : LINK_OPACITY.lit,
        visibility: isShown ? 'visible' : 'hidden',
      };
    },
    settings: {
      // Sigma's own labels can overlap each other and have no halo. See labels.ts.
      renderLabels: false,
      hideEdgesOnMove: isLarge,
      minEdgeThickness: 1,
      nodePickingPadding: 3,
      stagePadding: Math.min(32, container.clientWidth / 30),
      enableCameraRotation: false,
      minCameraRatio: 0.02,
      maxCameraRatio: 2,
      allowInvalidContainer: true,
    },
  });
  // Sigma has drawn the network by now. Only a small one needs a wider frame, and is quick to draw again.
  if (network.order <= FEW_ACCOUNTS) renderer.setCustomBBox(boundsOf(network)).refresh();
  focus.onChange(() => renderer.scheduleRefresh());
  theme.onChange(() => renderer.scheduleRefresh());
  return renderer;
}
