import * as Plot from '@observablehq/plot';
import type { Palette } from '../palette';
import { SANS } from '../text-width';

export interface Chart {
  /** Names the files that it is saved as. */
  id: string;
  title: string;
  subtitle: string;
  /** It takes a whole row of the page. */
  isWide?: boolean;
  /** What its CSV holds. */
  rows: Record<string, unknown>[];
  draw: (width: number, palette: Palette) => SVGSVGElement;
}

export const FONT_SIZE = 12;

/** Plot's drawing, with its look in attributes: the page's policy forbids its style sheet, and a saved file has none. */
export function plotted(palette: Palette, options: Plot.PlotOptions): SVGSVGElement {
  const svg = Plot.plot({ ...options, figure: false }) as SVGSVGElement;
  svg.querySelector('style')?.remove();
  // ARIA allows no label on a plain group.
  for (const group of svg.querySelectorAll('[aria-label]')) group.removeAttribute('aria-label');
  const look = { 'font-family': SANS, 'font-size': String(FONT_SIZE), color: palette.ink };
  for (const [name, value] of Object.entries(look)) svg.setAttribute(name, value);
  return svg;
}
