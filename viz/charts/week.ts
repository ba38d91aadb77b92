import * as Plot from '@observablehq/plot';
import { unevenHours } from '../../src/output/charts/uneven-hours';
import type { ChartData } from '../../src/output/page/charts/chart-data';
import { counted } from '../numbers';
import { type Chart, plotted } from './chart';
import { countColours, withRampKey } from './ramp';

type Hour = ChartData['activity'][number];

const clockTime = (hour: number): string => `${String(hour).padStart(2, '0')}:00`;

export function weekChart(rows: Hour[], zone: string): Chart {
  const most = Math.max(...rows.map(({ tweets }) => tweets ?? 0));
  const collected = rows.filter(({ tweets }) => tweets !== null);
  const odd = rows.filter(({ anomaly }) => anomaly);
  const sentences = [
    `Tweets by weekday and hour, ${zone}.`,
    collected.length < rows.length && 'Blank hours were not collected.',
    unevenHours(rows),
    odd.length > 0 && 'Dots mark hours far from those around them.',
  ];
  return {
    id: 'activity',
    title: 'The week, hour by hour',
    subtitle: sentences.filter(Boolean).join(' '),
    rows,
    draw(width, palette) {
      const colourOf = countColours('sqrt', most, palette);
      const cell = { x: 'hour', y: 'weekday' };
      const axis = { tickSize: 0, label: null, fill: palette.quiet };
      const svg = plotted(palette, {
        width,
        height: Math.min(260, 24 + width * 0.42),
        margin: 0,
        marginLeft: 36,
        marginBottom: 24,
        padding: 0.08,
        x: { domain: [...new Set(rows.map(({ hour }) => hour))], round: false },
        y: { domain: [...new Set(rows.map(({ weekday }) => weekday))] },
        color: { type: 'identity' },
        marks: [
          Plot.axisX({
            ...axis,
            ticks: width < 480 ? [0, 6, 12, 18] : [0, 3, 6, 9, 12, 15, 18, 21],
            tickFormat: clockTime,
          }),
          Plot.axisY(axis),
          Plot.cell(collected, {
            ...cell,
            rx: 2,
            fill: ({ tweets }: Hour) => (tweets ? colourOf(tweets) : palette.faded),
            title: ({ weekday, hour, tweets }: Hour) =>
              `${weekday} ${clockTime(hour)}: ${counted(tweets ?? 0, 'tweet')}`,
          }),
          Plot.dot(odd, { ...cell, r: 3, fill: palette.groups[1], stroke: palette.paper, strokeWidth: 1 }),
        ],
      });
      return withRampKey(svg, 'sqrt', most, palette);
    },
  };
}
