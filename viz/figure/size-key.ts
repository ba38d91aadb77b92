import type { Box, Spot } from '../label-placement';
import { countsPart } from '../network/choices';
import type { Scene } from '../network/scene';
import { placesOf } from '../network/visible';
import { figurePlace, figureTitle, formatFigure } from '../network/wording';
import { figureTextWidth } from './fonts';
import { tag, textTag } from './svg';

const STYLE = { size: 11 };
const GAP = 12;
const LINE = 16;
/** The key shows the largest value, and these shares of it. */
const SHARES = [1, 0.25, 0.04];

export interface SizeKey {
  box: Box;
  parts: string[];
}

/** The nodes whose circles stand as examples, the smallest first. */
function examplesOf(nodes: readonly number[], valueOf: (node: number) => number): number[] {
  const highest = nodes.reduce((most, node) => Math.max(most, valueOf(node)), 0);
  const nearest = (wanted: number): number =>
    nodes.reduce((best, node) => (Math.abs(valueOf(node) - wanted) < Math.abs(valueOf(best) - wanted) ? node : best));
  const byValue = new Map(SHARES.map((share) => nearest(share * highest)).map((node) => [valueOf(node), node]));
  return [...byValue.values()].reverse();
}

/** Circles of the picture's own sizes with their values, in a bottom corner that no node is in, if there is one. */
export function sizeKey(
  scene: Scene,
  spotOf: (node: number) => Spot,
  width: number,
  height: number,
): SizeKey | undefined {
  const { network, choices, visible, look } = scene;
  // Under a time brush or a filter of kinds, circles shrink with the share that is shown.
  if (countsPart(choices)) return undefined;
  const place = figurePlace(network, choices.size);
  const figure = network.figures[place];
  const nodes = placesOf(visible.isShown);
  const valueOf = (node: number): number => network.nodes[node].figures[place];
  const examples = examplesOf(nodes, valueOf).map((node) => {
    const { radius } = spotOf(node);
    const text = formatFigure(figure, valueOf(node));
    const textWidth = figureTextWidth(text, STYLE);
    return { radius, text, textWidth, room: Math.max(2 * radius, textWidth) };
  });
  if (examples.length < 2) return undefined;

  const title = figureTitle(figure);
  const keyWidth = Math.max(
    figureTextWidth(title, STYLE),
    examples.reduce((sum, { room }) => sum + room + GAP, -GAP),
  );
  const diameter = 2 * Math.max(...examples.map(({ radius }) => radius));
  const top = height - diameter - 2 * LINE - GAP;
  const isClear = (left: number): boolean =>
    nodes
      .map(spotOf)
      .every(({ x, y, radius }) => y + radius < top || x + radius < left || x - radius > left + keyWidth);
  const left = [0, width - keyWidth].find(isClear);
  if (left === undefined) return undefined;

  const fill = look.palette.quiet;
  const floor = top + LINE + diameter + 2;
  const parts = [textTag(title, left, top + LINE / 2, STYLE, { fill })];
  let x = left;
  for (const { radius, text, textWidth, room } of examples) {
    parts.push(
      tag('circle', {
        cx: x + room / 2,
        cy: floor - radius,
        r: radius,
        fill: 'none',
        stroke: fill,
        'stroke-width': 0.7,
      }),
    );
    parts.push(textTag(text, x + (room - textWidth) / 2, floor + LINE / 2 + 2, STYLE, { fill }));
    x += room + GAP;
  }
  return { box: { left, top, width: keyWidth, height: height - top }, parts };
}
