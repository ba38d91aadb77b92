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

/** A picture for a report, whose own text stands around it. It is drawn twice, so that a phone can read its labels. */
export interface Drawing {
  wide: string;
  narrow: string;
}

export interface NetworkDrawing extends Drawing {
  /** How to read the picture. */
  subtitle: string;
  legend: { name: string; count: string; colour: string }[];
  /** What is shown, and how it was worked out. */
  method: string;
}

/** Tweets over time, in intervals of `every` milliseconds. One that was not collected has no count. */
export interface Bars {
  title: string;
  zone: string;
  every: number;
  bars: { start: number; tweets: number | null; label?: string }[];
}

/** The part of the viewer that draws a figure. */
export interface FigureMaker {
  /** A PNG has this many pixels to each unit of the SVG. */
  pixelRatio: number;
  colouringsOf(network: PageNetwork): string[];
  svgOf(data: PageData, network: PageNetwork, options: FigureOptions): string;
  drawingOf(data: PageData, network: PageNetwork, options: FigureOptions): NetworkDrawing;
  barsOf(bars: Bars): Drawing;
  /** Those of the largest communities, in order. */
  colours: readonly string[];
}
