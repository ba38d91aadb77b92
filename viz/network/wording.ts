import type { PageFigure, PageNetwork } from '../../src/output/page/page-data';
import { formatCount, formatShare } from '../numbers';

/** The place of a figure among a node's `figures`. */
export const figurePlace = ({ figures }: PageNetwork, id: string): number =>
  figures.findIndex((figure) => figure.id === id);

export const figureTitle = ({ title, isEstimate }: PageFigure): string => (isEstimate ? `${title} (estimate)` : title);

export const formatFigure = ({ type }: PageFigure, value: number): string =>
  type === 'share' ? formatShare(value) : formatCount(value);
