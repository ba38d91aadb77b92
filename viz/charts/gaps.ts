import * as Plot from '@observablehq/plot';
import type { Period } from '../../src/analysis/coverage';
import type { Palette } from '../palette';
import { textWidth } from '../text-width';
import type { Clock } from '../../src/model/time/clock';
import { FONT_SIZE } from './chart';

const LABEL = 'Not collected';

/** The parts of the gaps that lie in a chart's period. */
export const gapsWithin = (gaps: readonly Period[], [from, to]: [number, number]): Period[] =>
  gaps.map((gap) => ({ from: Math.max(from, gap.from), to: Math.min(to, gap.to) })).filter((gap) => gap.from < gap.to);

export const keyToGaps = (gaps: readonly Period[]): string => (gaps.length > 0 ? ' Grey time was not collected.' : '');

/** A band over each gap, so that it is not read as a lull. */
export function gapMarks(gaps: Period[], pixelsPerMs: number, clock: Clock, palette: Palette): Plot.Markish[] {
  const wide = gaps.filter(({ from, to }) => (to - from) * pixelsPerMs > textWidth(LABEL, FONT_SIZE) + FONT_SIZE);
  return [
    Plot.rectX(gaps, {
      x1: ({ from }: Period) => clock.reading(from),
      x2: ({ to }: Period) => clock.reading(to),
      fill: palette.otherGroups,
      fillOpacity: 0.35,
      title: ({ from, to }: Period) => `${LABEL}: ${clock.period(from, to)}`,
    }),
    Plot.text(wide, {
      x: ({ from, to }: Period) => clock.reading((from + to) / 2),
      text: () => LABEL,
      frameAnchor: 'middle',
      dy: -FONT_SIZE,
      fill: palette.quiet,
    }),
  ];
}
