import type { Point } from '../../src/networks/layout/shapes';
import { NO_PICK } from '../network/choices';
import type { Viewer } from '../network/viewer';
import type { Renderer } from './renderer';

const EDGE_REACH_PX = 4;

function distanceToLine(point: Point, from: Point, to: Point): number {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const along = Math.max(
    0,
    Math.min(1, ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1)),
  );
  return Math.hypot(from.x + along * dx - point.x, from.y + along * dy - point.y);
}

/** Sigma's own edge events would draw every edge twice on every frame, where this costs something only on a click. */
function edgeAt({ network, look, positions }: Viewer, renderer: Renderer, click: Point): number | undefined {
  const point = renderer.viewportToGraph(click);
  let nearest: number | undefined;
  let least = Math.abs(renderer.viewportToGraph({ x: click.x + EDGE_REACH_PX, y: click.y }).x - point.x);
  network.edges.forEach(({ source, target }, edge) => {
    const distance = distanceToLine(point, positions.value[source], positions.value[target]);
    if (distance < least && look.value.edge(edge)) {
      nearest = edge;
      least = distance;
    }
  });
  return nearest;
}

export function followPointer(viewer: Viewer, renderer: Renderer): void {
  const { choices, hovered } = viewer;
  renderer.on('clickNode', ({ node }) => choices.update({ ...NO_PICK, node: Number(node) }));
  renderer.on('clickStage', ({ event }) => choices.update({ ...NO_PICK, edge: edgeAt(viewer, renderer, event) }));
  renderer.on('enterNode', ({ node }) => hovered.set(Number(node)));
  renderer.on('leaveNode', () => hovered.set(undefined));
}
