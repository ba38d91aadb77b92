// The viewer imports this file, so it must not import Node's modules.
import type { PageData, PageNetwork } from '../page-data';

/** What the page's menus choose, for a figure that is drawn without the page. */
export interface FigureOptions {
  /** Which network to draw. By default, the page's first. */
  network?: string;
  /** What sizes the circles, such as `pagerank`. */
  sizeBy?: string;
  /** What colours them: `community`, `camp`, `sentiment`, `team`, or an attribute of accounts. */
  colourBy?: string;
}

/** The part of the viewer that draws a figure. */
export interface FigureMaker {
  /** A PNG has this many pixels to each unit of the SVG. */
  pixelRatio: number;
  colouringsOf(network: PageNetwork): string[];
  svgOf(data: PageData, network: PageNetwork, options: FigureOptions): string;
}
