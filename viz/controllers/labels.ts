import { communitiesOf, type Network } from '../network';
import { type Palette, PALETTES } from '../palette';
import type { Viewer } from '../state';
import { LabelPlacer, type Spot } from './label-placement';
import type { Renderer } from './renderer';

const FONT_SIZE = { least: 11, most: 16 };
/** One label for so many square pixels, at most. */
const AREA_PER_LABEL = 30_000;
const LEAST_LABELS = 10;
/** Finding room is tried for this many times as many accounts as there can be labels. */
const TRIES_PER_LABEL = 3;
/** Labels keep off circles of this many pixels and more, where they can. */
const AVOIDED_RADIUS = 7;
const LONGEST_LABEL = 28;
const NAMED_COMMUNITIES = 24;

function shortened(label: string): string {
  const characters = [...label];
  return characters.length > LONGEST_LABEL ? `${characters.slice(0, LONGEST_LABEL - 1).join('')}…` : label;
}

/** The top account of each sizeable community comes first, so that no cluster goes unnamed. */
function leadersOf(network: Network): Set<string> {
  const sizeable = [...communitiesOf(network).values()].filter((members) => members.length >= network.order / 60);
  const leaders = sizeable.slice(0, NAMED_COMMUNITIES).map(([leader]) => leader);
  return new Set(leaders.sort((a, b) => Number(a) - Number(b)));
}

function clearedContext(canvas: HTMLCanvasElement, width: number, height: number): CanvasRenderingContext2D {
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const context = canvas.getContext('2d')!;
  context.scale(devicePixelRatio, devicePixelRatio);
  context.textBaseline = 'middle';
  context.lineJoin = 'round';
  return context;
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

/** Names the highest-ranked accounts in view, as many as there is room for, on a canvas above the network. */
export function drawLabels({ network, focus, hovered, theme }: Viewer, renderer: Renderer): void {
  const canvas = renderer.createCanvas('names', { style: { width: '100%', height: '100%', pointerEvents: 'none' } });
  const { fontFamily } = getComputedStyle(document.body);
  const leaders = leadersOf(network);
  const byPriority = [...new Set([...leaders, ...network.nodes()])];

  const draw = (): void => {
    const screen = renderer.getDimensions();
    const context = clearedContext(canvas, screen.width, screen.height);
    const palette = PALETTES[theme.value];
    const placer = new LabelPlacer(screen);
    const spotOf = (account: string): Spot => {
      const attributes = network.getNodeAttributes(account);
      return { ...renderer.graphToViewport(attributes), radius: renderer.scaleSize(attributes.size) };
    };
    const name = (account: string, spot: Spot, isStrong: boolean): boolean => {
      const size = Math.min(FONT_SIZE.most, FONT_SIZE.least + (isStrong ? 1.5 + spot.radius / 7 : spot.radius / 14));
      context.font = `${isStrong ? 700 : 400} ${size}px ${fontFamily}`;
      const text = shortened(network.getNodeAttribute(account, 'label'));
      const box = placer.place(spot, context.measureText(text).width, size + 2);
      if (box) drawText(context, text, box.left, box.top + box.height / 2, palette);
      return box !== undefined;
    };

    const picked = new Set([focus.value?.account, hovered.value].filter((account) => account !== undefined));
    const room = Math.max(LEAST_LABELS, Math.round((screen.width * screen.height) / AREA_PER_LABEL));
    const candidates = new Map<string, Spot>();
    for (const account of byPriority) {
      if (candidates.size === room * TRIES_PER_LABEL) break;
      if (picked.has(account) || focus.value?.lit.has(account) === false) continue;
      const spot = spotOf(account);
      if (spot.x >= 0 && spot.y >= 0 && spot.x <= screen.width && spot.y <= screen.height)
        candidates.set(account, spot);
    }
    for (const spot of candidates.values()) if (spot.radius >= AVOIDED_RADIUS) placer.avoid(spot);

    for (const account of picked) {
      drawRing(context, spotOf(account), palette);
      name(account, spotOf(account), true);
    }
    let named = 0;
    for (const [account, spot] of candidates) if (named < room && name(account, spot, leaders.has(account))) named++;
  };
  renderer.on('afterRender', draw);
  hovered.onChange(draw);
  draw();
}
