import { MultiDirectedGraph } from 'graphology';
import Sigma from 'sigma';
import { extremityArrow } from 'sigma/rendering';
import type { Point } from '../../src/networks/layout/shapes';
import { around, boundsOf } from '../network/bounds';
import type { Viewer } from '../network/viewer';

/** Keys are places in the network's lists. */
export type Renderer = Sigma<Point>;

const FEW_NODES = 1000;
/** Beyond so many edges, none has an arrowhead, and they are not drawn while the picture moves. */
const MANY_EDGES = 15_000;

export const hasWebGl = (): boolean => {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
};

function graphOf({ network, positions }: Viewer): MultiDirectedGraph<Point> {
  const graph = new MultiDirectedGraph<Point>();
  positions.value.forEach((position, node) => graph.addNode(node, position));
  network.edges.forEach(({ source, target }, edge) => graph.addEdgeWithKey(edge, source, target));
  return graph;
}

/** Draws the network, and draws it again whenever its look or its layout changes. */
export function createRenderer(viewer: Viewer, container: HTMLElement): Renderer {
  const { network, visible, look, positions } = viewer;
  const isLarge = network.edges.length > MANY_EDGES;
  let graph = graphOf(viewer);
  let drawnEdges = network.edges;
  const renderer: Renderer = new Sigma(graph, container, {
    primitives: {
      depthLayers: ['nodes', 'edges', 'topNodes'],
      edges: isLarge || !network.isDirected ? {} : { extremities: [extremityArrow()] },
    },
    styles: {
      nodes: { x: { attribute: 'x' }, y: { attribute: 'y' }, cursor: 'pointer' },
      edges: { selfLoopPath: 'loop' },
    },
    nodeReducer: (key, display) => {
      const node = Number(key);
      const { isLit, colours, radii, palette } = look.value;
      return Object.assign(display, {
        size: radii[node],
        color: isLit(node) ? colours[node] : palette.faded,
        depth: isLit(node) ? 'topNodes' : 'nodes',
        visibility: visible.value.isShown[node] ? 'visible' : 'hidden',
      });
    },
    edgeReducer: (key, display) => {
      const edge = look.value.edge(Number(key));
      if (!edge) return Object.assign(display, { visibility: 'hidden' });
      const head = edge.hasArrow && !isLarge ? 'arrow' : 'none';
      return Object.assign(display, { head, color: edge.colour, size: edge.width, opacity: edge.opacity });
    },
    settings: {
      // Sigma's own labels can overlap each other and have no halo. See labels.ts.
      renderLabels: false,
      hideEdgesOnMove: isLarge,
      minEdgeThickness: 1,
      nodePickingPadding: 3,
      stagePadding: Math.min(24, container.clientWidth / 30),
      autoRescale: 'once',
      enableNodeDrag: true,
      enableCameraRotation: false,
      minCameraRatio: 0.02,
      maxCameraRatio: 2,
      allowInvalidContainer: true,
      // On a phone the picture fills the screen, and one finger must still scroll the page.
      gestureTarget: matchMedia('(pointer: coarse) and (max-width: 760px)').matches ? 'shared' : 'graph',
    },
  });
  const reframe = (): Renderer => renderer.setCustomBBox(boundsOf(positions.value, look.value.radii)).refresh();
  // Sigma has drawn the network by now. Only a small one needs a wider frame, and is quick to draw again.
  if (network.nodes.length <= FEW_NODES) reframe();
  const showReplacement = (): void => {
    drawnEdges = network.edges;
    graph = graphOf(viewer);
    const frame = renderer.getCustomBBox() ?? renderer.getBBox();
    // The frame widens with a growing network, unless the reader is looking at a part of it.
    const isWatchingAll = !visible.value.lit && renderer.getCamera().ratio >= 1;
    renderer.setCustomBBox(isWatchingAll ? around(frame, boundsOf(positions.value, look.value.radii)) : frame);
    renderer.setGraph(graph);
  };
  look.onChange(() => (drawnEdges === network.edges ? renderer.scheduleRefresh() : showReplacement()));
  positions.onChange((moved) => {
    graph.updateEachNodeAttributes((key) => moved[Number(key)]);
    reframe();
  });
  renderer.on('nodeDrag', ({ node }) => {
    positions.value[Number(node)] = graph.getNodeAttributes(node);
    viewer.isRearranged = true;
  });
  new ResizeObserver(() => {
    const { width, height } = renderer.getDimensions();
    const hasChanged = width !== container.offsetWidth || height !== container.offsetHeight;
    if (container.isConnected && hasChanged) renderer.scheduleRender();
  }).observe(container);
  return renderer;
}
