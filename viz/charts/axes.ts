import * as Plot from '@observablehq/plot';
import { DAY, MINUTE } from '../../src/model/time/units';
import { formatCount } from '../numbers';
import type { Palette } from '../palette';

const PIXELS_PER_TICK = 100;

export const MARGINS = { marginLeft: 46, marginRight: 22, marginBottom: 26 };

/** Pale lines across the chart, with their numbers at the left. */
export function countAxis(palette: Palette): Plot.Markish[] {
  const tickFormat = (count: number): string => (Number.isInteger(count) ? formatCount(Math.abs(count)) : '');
  return [
    Plot.gridY({ ticks: 4, stroke: palette.rule, strokeOpacity: 1 }),
    Plot.axisY({ ticks: 4, tickSize: 0, tickFormat, label: null, fill: palette.quiet }),
  ];
}

/** The axis of a UTC scale whose dates are the clock's readings. */
export function timeAxis([from, to]: [number, number], width: number, palette: Palette): Plot.Markish {
  const tickFormat = (reading: Date): string => {
    const [day, time] = reading.toUTCString().match(/\d+ \w+ \d+|[\d:]{8}/g)!;
    if (reading.getTime() % DAY !== 0) return time.slice(0, reading.getTime() % MINUTE === 0 ? 5 : 8);
    return to - from > 300 * DAY ? day.slice(3) : day.slice(0, -5).replace(/^0/, '');
  };
  const ticks = Math.max(3, Math.floor(width / PIXELS_PER_TICK));
  return Plot.axisX({ ticks, tickFormat, label: null, tickSize: 4, color: palette.quiet });
}
