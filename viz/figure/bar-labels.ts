// The names of a bar chart's spikes. Each stands above its bar, as low as it can without covering anything.
import type { Bars } from '../../src/output/page/figure/figure-maker';
import type { Box } from '../label-placement';
import { shortened } from '../text-width';
import { figureTextWidth } from './fonts';
import { tag, textTag } from './svg';

const STYLE = { size: 12, isBold: true };
const LABEL = { most: 10, longest: 30, height: 15, besidePointer: 4, aboveBar: 6 };

export interface Plot {
  left: number;
  right: number;
  bottom: number;
  /** The left side of a bar. */
  xOf(place: number): number;
  yOf(tweets: number): number;
}

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.left + b.width && b.left < a.left + a.width && a.top < b.top + b.height && b.top < a.top + a.height;

/** The lowest free place for a label, on either side of the pointer that rises from its bar. */
function placeFor(
  bar: Box,
  width: number,
  plot: Plot,
  bars: readonly Box[],
  placed: readonly Box[],
): { label: Box; pointer: Box } | undefined {
  const x = bar.left + bar.width / 2;
  for (let top = bar.top - LABEL.aboveBar - LABEL.height; top >= 0; top -= LABEL.height / 3) {
    const pointer = { left: x, top, width: 1, height: bar.top - top };
    if (placed.some((other) => overlap(other, pointer))) return undefined;
    for (const left of [x, x - width]) {
      const label = { left, top, width, height: LABEL.height };
      const isInside = left >= plot.left && left + width <= plot.right;
      if (isInside && ![...bars, ...placed].some((other) => overlap(other, label))) return { label, pointer };
    }
  }
  return undefined;
}

/** The highest bars are named first. One that finds no room keeps only its colour. */
export function barLabels({ bars }: Bars, plot: Plot, colour: string): string[] {
  const boxes = bars.map(({ tweets }, place): Box => {
    const top = plot.yOf(tweets ?? 0);
    return { left: plot.xOf(place), top, width: plot.xOf(1) - plot.xOf(0), height: plot.bottom - top };
  });
  const spikes = [...bars.keys()].filter((place) => bars[place].label).sort((a, b) => boxes[a].top - boxes[b].top);
  const placed: Box[] = [];
  return spikes.slice(0, LABEL.most).flatMap((place) => {
    const [first, ...others] = bars[place].label!.split('; ');
    const more = others.length > 0 ? ` and ${others.length} more` : '';
    // Where the whole label finds no room, its first part may.
    const fits = [first, first.split(/[,:] /)[0]].flatMap((wanted) => {
      const text = shortened(wanted, LABEL.longest) + more;
      const found = placeFor(boxes[place], figureTextWidth(text, STYLE) + 2 * LABEL.besidePointer, plot, boxes, placed);
      return found ? { text, ...found } : [];
    });
    if (fits.length === 0) return [];
    const [{ text, label, pointer }] = fits;
    placed.push(label, pointer);
    const d = `M${pointer.left.toFixed(1)} ${(pointer.top + 2).toFixed(1)}v${(pointer.height - 3).toFixed(1)}`;
    const halo = { stroke: '#ffffff', 'stroke-width': 3, 'paint-order': 'stroke' };
    return [
      textTag(text, label.left + LABEL.besidePointer, label.top + LABEL.height / 2, STYLE, { fill: colour, ...halo }),
      tag('path', { d, stroke: colour, 'stroke-width': 0.8 }),
    ];
  });
}
