import type { Spot } from '../label-placement';
import { planLabels } from '../network/label-plan';
import { type Label, placeLabels, type TextStyle } from '../network/place-labels';
import { sceneOf, type Viewer } from '../network/viewer';
import type { Palette } from '../palette';
import { SANS, SERIF } from '../text-width';
import type { Renderer } from './renderer';

const fontOf = ({ size, isBold, isItalic, isSerif }: TextStyle): string =>
  `${isItalic ? 'italic' : 'normal'} ${isBold ? 700 : 400} ${size}px ${isSerif ? SERIF : SANS}`;

function drawRing(context: CanvasRenderingContext2D, { x, y, radius }: Spot, { ink }: Palette): void {
  context.beginPath();
  context.arc(x, y, radius + 1.5, 0, 2 * Math.PI);
  context.strokeStyle = ink;
  context.lineWidth = 2;
  context.stroke();
}

function drawPointer(context: CanvasRenderingContext2D, { pointer }: Label, { ink }: Palette): void {
  if (!pointer) return;
  context.beginPath();
  context.moveTo(pointer.from.x, pointer.from.y);
  context.lineTo(pointer.to.x, pointer.to.y);
  context.strokeStyle = ink;
  context.lineWidth = 1;
  context.setLineDash([2, 2]);
  context.stroke();
  context.setLineDash([]);
}

function drawLabel(context: CanvasRenderingContext2D, label: Label, { paper }: Palette): void {
  const { text, box, colour } = label;
  const middle = box.top + box.height / 2;
  context.font = fontOf(label);
  context.strokeStyle = `${paper}e6`;
  context.lineWidth = 4;
  context.strokeText(text, box.left, middle);
  context.fillStyle = colour;
  context.fillText(text, box.left, middle);
}

/** Keeps the labels on a canvas above the network. */
export function drawLabels(viewer: Viewer, renderer: Renderer): void {
  const { choices, hovered, look, positions, visible } = viewer;
  const canvas = renderer.createCanvas('names', { style: { width: '100%', height: '100%', pointerEvents: 'none' } });
  const context = canvas.getContext('2d')!;
  let planned = { look: look.value, plan: planLabels(sceneOf(viewer)) };
  const spotOf = (node: number): Spot => ({
    ...renderer.graphToViewport(positions.value[node]),
    radius: renderer.scaleSize(look.value.radii[node]),
  });
  const widthOf = (text: string, style: TextStyle): number => {
    context.font = fontOf(style);
    return context.measureText(text).width;
  };

  const draw = (): void => {
    const { width, height } = renderer.getDimensions();
    const { palette } = look.value;
    canvas.width = width * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    context.scale(devicePixelRatio, devicePixelRatio);
    context.textBaseline = 'middle';
    context.lineJoin = 'round';
    const { node, to, ego } = choices.value;
    const ringed = [node, to, ego?.centre, hovered.value].filter(
      (each): each is number => each !== undefined && visible.value.isShown[each],
    );
    for (const each of ringed) drawRing(context, spotOf(each), palette);
    if (planned.look !== look.value) planned = { look: look.value, plan: planLabels(sceneOf(viewer)) };
    const labels = placeLabels(sceneOf(viewer), planned.plan, ringed, { width, height, spotOf, widthOf });
    for (const label of labels) drawPointer(context, label, palette);
    for (const label of labels) drawLabel(context, label, palette);
  };
  renderer.on('afterRender', draw);
  hovered.onChange(draw);
  draw();
}
