import { LabelPlacer, type Spot } from '../label-placement';
import type { Palette } from '../palette';
import { SANS, shortened } from '../text-width';
import type { Viewer } from './viewer';

const FONT_SIZE = { least: 11, most: 18 };
/** One label for so many square pixels, at most. Hashtags mean nothing without theirs. */
const AREA_PER_LABEL: Record<string, number> = { mentions: 21_000, hashtags: 8500, games: 5000 };
const LEAST_LABELS = 10;
/** Finding room is tried for this many times as many nodes as there can be labels. */
const TRIES_PER_LABEL = 3;
/** Labels keep off circles of this many pixels and more, where they can. */
const AVOIDED_RADIUS = 6;
const LONGEST_LABEL = 40;
const NAMED_COMMUNITIES = 8;

export interface Surface {
  context: CanvasRenderingContext2D;
  width: number;
  height: number;
  spotOf: (node: number) => Spot;
}

export interface LabelOrder {
  /** Those that are named first, and in bold. */
  leaders: ReadonlySet<number>;
  nodes: number[];
}

/** Teams, or else the largest node of each sizeable community, come first, so that no cluster goes unnamed. */
export function labelOrder({ network: { nodes, id, edgesAt }, visible, look }: Viewer): LabelOrder {
  const { radii, isLit } = look.value;
  const ranked = [...nodes.keys()]
    .filter((node) => visible.value.isShown[node] && isLit(node))
    .sort((a, b) => radii[b] - radii[a] || edgesAt[b].length - edgesAt[a].length);
  const communities = new Map<number, number[]>();
  for (const node of ranked)
    if (!communities.get(nodes[node].community)?.push(node)) communities.set(nodes[node].community, [node]);
  const sizeable = [...communities.values()].filter((members) => members.length >= Math.max(3, ranked.length / 60));
  const leaders =
    id === 'games'
      ? ranked.filter((node) => nodes[node].kind === 'Team')
      : sizeable.slice(0, NAMED_COMMUNITIES).map(([leader]) => leader);
  const games = ranked.filter((node) => nodes[node].kind === 'Game');
  return { leaders: new Set(leaders), nodes: [...new Set([...leaders, ...games, ...ranked])] };
}

function drawRing(context: CanvasRenderingContext2D, { x, y, radius }: Spot, { ink }: Palette): void {
  context.beginPath();
  context.arc(x, y, radius + 1.5, 0, 2 * Math.PI);
  context.strokeStyle = ink;
  context.lineWidth = 2;
  context.stroke();
}

function drawText(context: CanvasRenderingContext2D, text: string, x: number, y: number, palette: Palette): void {
  context.strokeStyle = `${palette.paper}e6`;
  context.lineWidth = 4;
  context.strokeText(text, x, y);
  context.fillStyle = palette.ink;
  context.fillText(text, x, y);
}

/** Rings and names the `ringed` nodes, and then names as many of the others in view as there is room for. */
export function paintLabels({ network, look }: Viewer, order: LabelOrder, ringed: number[], surface: Surface): void {
  const { context, width, height, spotOf } = surface;
  const { palette } = look.value;
  const placer = new LabelPlacer(surface);
  context.textBaseline = 'middle';
  context.lineJoin = 'round';
  const name = (node: number, spot: Spot, isStrong: boolean): boolean => {
    const size = Math.min(FONT_SIZE.most, FONT_SIZE.least + (isStrong ? 1.5 + spot.radius / 5 : spot.radius / 10));
    const style = network.nodes[node].kind === 'Game' ? 'italic' : 'normal';
    context.font = `${style} ${isStrong ? 700 : 400} ${width < 500 ? size * 0.9 : size}px ${SANS}`;
    const text = shortened(network.names[node], LONGEST_LABEL);
    const box = placer.place(spot, context.measureText(text).width, size + 2);
    if (box) drawText(context, text, box.left, box.top + box.height / 2, palette);
    return box !== undefined;
  };

  const room = Math.max(
    LEAST_LABELS,
    Math.round((width * height) / (AREA_PER_LABEL[network.id] ?? AREA_PER_LABEL.mentions)),
  );
  const candidates = new Map<number, Spot>();
  for (const node of order.nodes) {
    if (candidates.size === room * TRIES_PER_LABEL) break;
    const spot = spotOf(node);
    const isInView = spot.x >= 0 && spot.y >= 0 && spot.x <= width && spot.y <= height;
    if (isInView && !ringed.includes(node)) candidates.set(node, spot);
  }
  for (const spot of candidates.values()) if (spot.radius >= AVOIDED_RADIUS) placer.avoid(spot);

  for (const node of new Set(ringed)) {
    drawRing(context, spotOf(node), palette);
    name(node, spotOf(node), true);
  }
  let named = 0;
  for (const [node, spot] of candidates) if (named < room && name(node, spot, order.leaders.has(node))) named++;
}
