import * as Plot from '@observablehq/plot';
import type { ChartData } from '../../src/output/page/charts/chart-data';
import { counted } from '../numbers';
import { type Chart, plotted } from './chart';
import { countColours, withRampKey } from './ramp';

type Hour = ChartData['activity'][number];

const clockTime = (hour: number): string => `${String(hour).padStart(2, '0')}:00`;

export function weekChart(rows: Hour[], zone: string): Chart {
  const most = Math.max(...rows.map(({ tweets }) => tweets));
  const odd = rows.filter(({ anomaly }) => anomaly);
  return {
    id: 'activity',
    title: 'The week, hour by hour',
    subtitle: `Tweets by weekday and hour, ${zone}.${odd.length > 0 ? ' Dots mark hours far from those around them.' : ''}`,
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
        x: { round: false },
        y: { domain: [...new Set(rows.map(({ weekday }) => weekday))] },
        color: { type: 'identity' },
        marks: [
          Plot.axisX({
            ...axis,
            ticks: width < 480 ? [0, 6, 12, 18] : [0, 3, 6, 9, 12, 15, 18, 21],
            tickFormat: clockTime,
          }),
          Plot.axisY(axis),
          Plot.cell(rows, {
            ...cell,
            rx: 2,
            fill: ({ tweets }: Hour) => (tweets === 0 ? palette.faded : colourOf(tweets)),
            fillOpacity: ({ tweets }: Hour) => (tweets === 0 ? 0.4 : 1),
            title: ({ weekday, hour, tweets }: Hour) => `${weekday} ${clockTime(hour)}: ${counted(tweets, 'tweet')}`,
          }),
          Plot.dot(odd, { ...cell, r: 3, fill: palette.groups[1], stroke: palette.paper, strokeWidth: 1 }),
        ],
      });
      return withRampKey(svg, most, palette);
    },
  };
}
