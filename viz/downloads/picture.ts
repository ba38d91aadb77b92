// The visible network as a finished figure. It is drawn afresh, so its size depends neither on the screen nor on WebGL.
import type { Spot } from '../label-placement';
import { boundsOf } from '../network/bounds';
import { groupColour, groupsOf } from '../network/groups';
import { labelOrder, paintLabels, type Surface } from '../network/paint-labels';
import { oriented, type Viewer } from '../network/viewer';
import { placesOf } from '../network/visible';
import { standfirst } from '../page/masthead';
import { readingKey, tally } from '../panels/stage';
import { SANS, SERIF, shortened } from '../text-width';
import { save } from './save';

const SHEET = { width: 1400, height: 1000, margin: 40, top: 104, bottom: 108, pixelRatio: 2 };
const LEGEND = { columns: 4, rows: 2 };

function disc(context: CanvasRenderingContext2D, { x, y, radius }: Spot, colour: string): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fillStyle = colour;
  context.fill();
}

function paintNetwork(viewer: Viewer, sheet: Omit<Surface, 'spotOf'>): void {
  const { network, visible, positions, choices, isUpright } = viewer;
  const { context, width, height } = sheet;
  const { radii, colours, isLit, palette, edge: lookOf } = viewer.look.value;
  const nodes = placesOf(visible.value.isShown);
  if (nodes.length === 0) return;
  const points = positions.value.map((point) => oriented(point, isUpright));
  const { x, y } = boundsOf(
    nodes.map((node) => points[node]),
    nodes.map((node) => radii[node]),
  );
  const scale = Math.min((width - 2 * SHEET.margin) / (x[1] - x[0]), (height - SHEET.margin) / (y[1] - y[0]));
  const spotOf = (node: number): Spot => ({
    x: width / 2 + scale * (points[node].x - (x[0] + x[1]) / 2),
    y: height / 2 - scale * (points[node].y - (y[0] + y[1]) / 2),
    radius: scale * radii[node],
  });

  for (const node of nodes) if (!isLit(node)) disc(context, spotOf(node), palette.faded);
  network.edges.forEach(({ source, target }, edge) => {
    const look = lookOf(edge);
    if (!look) return;
    const from = spotOf(source);
    const to = spotOf(target);
    context.beginPath();
    context.moveTo(from.x, from.y);
    context.lineTo(to.x, to.y);
    context.globalAlpha = look.opacity;
    context.strokeStyle = look.colour;
    context.lineWidth = Math.max(0.6, scale * look.width);
    context.stroke();
  });
  context.globalAlpha = 1;
  for (const node of nodes) if (isLit(node)) disc(context, spotOf(node), colours[node]);
  const ringed = [choices.value.node, choices.value.to].filter((node) => node !== undefined);
  paintLabels(viewer, labelOrder(viewer), ringed, { ...sheet, spotOf });
}

function paintWords(viewer: Viewer, context: CanvasRenderingContext2D): void {
  const { page, network, choices, visible } = viewer;
  const { palette } = viewer.look.value;
  const { width, height, margin } = SHEET;
  const write = (text: string, x: number, y: number, font: string, colour: string): void => {
    Object.assign(context, { font, fillStyle: colour, textBaseline: 'middle' });
    context.fillText(text, x, y, width - margin - x);
  };
  const { colour, bins } = choices.value;
  const { time } = page.data;
  const brushed =
    bins && time ? ` within ${page.clock.period(time.starts[bins[0]], time.starts[bins[1]], time.length)}` : '';
  write(page.data.title, margin, 50, `700 32px ${SERIF}`, palette.ink);
  write(standfirst(page), margin, 84, `15px ${SANS}`, palette.quiet);
  write(`${readingKey(viewer)} Shown: ${tally(viewer)}${brushed}.`, margin, height - 28, `13px ${SANS}`, palette.quiet);
  groupsOf(network, colour, page.data.teams)
    .groups.filter(({ members }) => members.some((member) => visible.value.isShown[member]))
    .slice(0, LEGEND.columns * LEGEND.rows)
    .forEach(({ group, name }, i) => {
      const x = margin + ((i % LEGEND.columns) * (width - 2 * margin)) / LEGEND.columns;
      const y = height - 84 + 24 * Math.floor(i / LEGEND.columns);
      disc(context, { x: x + 6, y, radius: 6 }, groupColour(group, colour, palette));
      write(shortened(name, 40), x + 20, y, `14px ${SANS}`, palette.ink);
    });
}

export function savePicture(viewer: Viewer): void {
  const { width, height, top, bottom, pixelRatio } = SHEET;
  const canvas = Object.assign(document.createElement('canvas'), {
    width: width * pixelRatio,
    height: height * pixelRatio,
  });
  const context = canvas.getContext('2d')!;
  context.scale(pixelRatio, pixelRatio);
  context.fillStyle = viewer.look.value.palette.paper;
  context.fillRect(0, 0, width, height);
  paintWords(viewer, context);
  context.translate(0, top);
  paintNetwork(viewer, { context, width, height: height - top - bottom });
  canvas.toBlob((picture) => picture && save(`${viewer.network.id}.png`, picture));
}
