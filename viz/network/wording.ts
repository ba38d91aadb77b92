import type { PageFigure, PageNetwork } from '../../src/output/page/page-data';
import { formatCount, formatShare } from '../numbers';
import type { Choices } from './choices';
import { wordsOfColouring } from './groups';
import type { ViewedNetwork } from './network';

/** The place of a figure among a node's `figures`. */
export const figurePlace = ({ figures }: PageNetwork, id: string): number =>
  figures.findIndex((figure) => figure.id === id);

export const figureTitle = ({ title, isEstimate }: PageFigure): string => (isEstimate ? `${title} (estimate)` : title);

export const formatFigure = ({ type }: PageFigure, value: number): string =>
  type === 'share' ? formatShare(value) : formatCount(value);

/** How to read the picture. */
export function readingKey(network: ViewedNetwork, { size, colour }: Choices): string {
  const sizes = `Larger circles ${network.figures[figurePlace(network, size)].meaning}.`;
  return `${network.wording.lines} ${sizes} Colours are ${wordsOfColouring(network, colour).meaning}.`;
}
