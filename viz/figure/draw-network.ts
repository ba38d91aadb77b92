import type { Spot } from '../label-placement';
import { boundsOf } from '../network/bounds';
import { planLabels } from '../network/label-plan';
import { placeLabels } from '../network/place-labels';
import type { Scene } from '../network/scene';
import { placesOf } from '../network/visible';
import { figureTextWidth } from './fonts';
import { sizeKey } from './size-key';
import { rounded, tag, textTag } from './svg';

/** Room for the labels of the outermost nodes. */
export const PADDING = 22;
const THINNEST_EDGE = 0.35;
const ARROWHEAD = { least: 4.5, perWidth: 3, spread: 0.4 };
/** Circles from this radius on get a rim of paper, which keeps those that touch apart. */
const RIMMED_RADIUS = 3;

type SpotOf = (node: number) => Spot;

const pointText = (x: number, y: number): string => `${rounded(x)} ${rounded(y)}`;

/** The outline of an edge: a line, a line that ends in an arrowhead, or a loop. */
function edgePath(from: Spot, to: Spot, width: number, hasArrow: boolean): string {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  if (length === 0) {
    const radius = rounded(0.8 * from.radius + 1);
    return `M${pointText(from.x, from.y)}a${radius} ${radius} 0 1 1 0.01 0.01`;
  }
  if (!hasArrow) return `M${pointText(from.x, from.y)}L${pointText(to.x, to.y)}`;
  const angle = Math.atan2(from.y - to.y, from.x - to.x);
  const tip = { x: to.x + (to.radius + width) * Math.cos(angle), y: to.y + (to.radius + width) * Math.sin(angle) };
  const size = Math.max(ARROWHEAD.least, ARROWHEAD.perWidth * width);
  const barb = (turn: number): string =>
    pointText(tip.x + size * Math.cos(angle + turn), tip.y + size * Math.sin(angle + turn));
  const end = pointText(tip.x, tip.y);
  return `M${pointText(from.x, from.y)}L${end}M${barb(ARROWHEAD.spread)}L${end}L${barb(-ARROWHEAD.spread)}`;
}

/** Edges that look alike share a group, which keeps the file small and lets a designer restyle them together. */
function edgeGroups({ network, look }: Scene, spotOf: SpotOf, scale: number): string[] {
  const groups = new Map<string, { style: Record<string, string | number>; paths: string[] }>();
  network.edges.forEach(({ source, target }, edge) => {
    const drawn = look.edge(edge);
    if (!drawn) return;
    const width = rounded(Math.max(THINNEST_EDGE, scale * drawn.width));
    const style = { stroke: drawn.colour, 'stroke-opacity': drawn.opacity, 'stroke-width': width };
    const key = Object.values(style).join();
    const group = groups.get(key) ?? { style, paths: [] as string[] };
    group.paths.push(tag('path', { d: edgePath(spotOf(source), spotOf(target), width, drawn.hasArrow) }));
    groups.set(key, group);
  });
  return [...groups.values()].map(({ style, paths }) => tag('g', style, paths));
}

/** The circles and lines, and the words over them. */
export interface Layers {
  marks: string[];
  words: string[];
}

/** The visible network, fitted to an area whose top left is the origin. `paper` is the colour behind it. */
export function drawNetwork(scene: Scene, width: number, height: number, paper: string): Layers {
  const { visible, positions, choices, look } = scene;
  const nodes = placesOf(visible.isShown);
  if (nodes.length === 0) return { marks: [], words: [] };
  const { x, y } = boundsOf(
    nodes.map((node) => positions[node]),
    nodes.map((node) => look.radii[node]),
  );
  const [left, right] = x;
  const [bottom, top] = y;
  const scale = Math.min((width - 2 * PADDING) / (right - left), (height - 2 * PADDING) / (top - bottom));
  const spotOf: SpotOf = (node) => ({
    x: width / 2 + scale * (positions[node].x - (left + right) / 2),
    y: height / 2 - scale * (positions[node].y - (bottom + top) / 2),
    radius: scale * look.radii[node],
  });
  const circle = (node: number, fill: string, stroke?: string): string => {
    const { x: cx, y: cy, radius } = spotOf(node);
    return tag('circle', { cx, cy, r: radius, fill, stroke: stroke ?? (radius >= RIMMED_RADIUS ? paper : undefined) });
  };

  const faded = nodes.filter((node) => !look.isLit(node)).map((node) => circle(node, look.palette.faded));
  const lit = nodes.filter(look.isLit).map((node) => circle(node, look.colours[node]));
  const ringed = [choices.node, choices.to, choices.ego?.centre].filter(
    (node): node is number => visible.isShown[node ?? -1],
  );
  const rings = [...new Set(ringed)].map((node) => circle(node, 'none', look.palette.ink));
  const key = sizeKey(scene, spotOf, width, height);
  const surface = { width, height, spotOf, widthOf: figureTextWidth, reserved: key?.box };
  const placed = placeLabels(scene, planLabels(scene), ringed, surface);
  const pointers = placed.flatMap(({ pointer }) =>
    pointer
      ? tag('path', { d: `M${pointText(pointer.from.x, pointer.from.y)}L${pointText(pointer.to.x, pointer.to.y)}` })
      : [],
  );
  const labels = placed.map((label) =>
    textTag(label.text, label.box.left, label.box.top + label.box.height / 2, label, { fill: label.colour }),
  );
  const halo = { stroke: paper, 'stroke-width': 3.5, 'stroke-opacity': 0.9, 'paint-order': 'stroke' };
  const marks = [
    tag('g', { id: 'faded-nodes' }, faded),
    tag('g', { id: 'edges', fill: 'none' }, edgeGroups(scene, spotOf, scale)),
    tag('g', { id: 'nodes', 'stroke-width': 0.6 }, lit),
    tag('g', { id: 'rings', 'stroke-width': 2 }, rings),
  ];
  const words = [
    tag('g', { id: 'size-key' }, key?.parts),
    tag(
      'g',
      { id: 'pointers', stroke: look.palette.ink, 'stroke-width': 0.7, 'stroke-dasharray': '1.5 1.5' },
      pointers,
    ),
    tag('g', { id: 'labels', ...halo, 'stroke-linejoin': 'round' }, labels),
  ];
  return { marks, words };
}
