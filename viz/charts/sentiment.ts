import * as Plot from '@observablehq/plot';
import type { Period } from '../../src/analysis/coverage';
import { iso } from '../../src/model/time/iso';
import type { ChartData } from '../../src/output/page/charts/chart-data';
import { formatCount, formatRoughShare } from '../numbers';
import { type Clock, intervalName } from '../../src/model/time/clock';
import { countAxis, MARGINS, timeAxis } from './axes';
import { type Chart, plotted } from './chart';
import { gapMarks, gapsWithin, keyToGaps } from './gaps';

type Sentiment = NonNullable<ChartData['sentiment']>;
type Row = Sentiment['rows'][number];

export function sentimentChart({ every, rows }: Sentiment, allGaps: Period[], clock: Clock): Chart {
  const total = (name: keyof Row): number => rows.reduce((sum, row) => sum + row[name], 0);
  const scored = total('positive') + total('neutral') + total('negative');
  const start = rows[0].time;
  const end = rows[rows.length - 1].time + every;
  const duration = end - start;
  const gaps = gapsWithin(allGaps, [start, end]);
  const reach = 1.2 * Math.max(...rows.flatMap(({ positive, negative }) => [positive, negative]));
  return {
    id: 'sentiment',
    title: 'Sentiment over time',
    subtitle: `Clearly positive and negative tweets per ${intervalName(every)}, ${clock.zone}, of those in English.${keyToGaps(gaps)}`,
    rows: rows.map((row) => ({ ...row, time: iso(row.time) })),
    draw(width, palette) {
      const side = (name: 'positive' | 'negative', sign: number, fill: string): Plot.Markish[] => [
        Plot.rectY(rows, {
          x1: ({ time }: Row) => clock.reading(time),
          x2: ({ time }: Row) => clock.readingAfter(time, every),
          y: (row: Row) => sign * row[name],
          insetRight: (width * every) / duration > 4 ? 1 : 0,
          fill,
          title: (row: Row) => `${clock.moment(row.time, every)}: ${formatCount(row[name])} ${name}`,
        }),
        Plot.text([`${formatRoughShare(total(name) / scored)} ${name}`], {
          frameAnchor: sign > 0 ? 'top-left' : 'bottom-left',
          dx: 4,
          dy: sign > 0 ? 0 : -6,
          fill,
          stroke: palette.paper,
          fontWeight: 600,
        }),
      ];
      return plotted(palette, {
        ...MARGINS,
        marginTop: 6,
        width,
        height: 280,
        x: { type: 'utc', domain: [clock.reading(start), clock.reading(end)] },
        y: { domain: [-reach, reach] },
        marks: [
          gapMarks(gaps, width / duration, clock, palette),
          countAxis(palette),
          timeAxis([start, end], width, palette),
          side('positive', 1, palette.groups[0]),
          side('negative', -1, palette.sentiments[0]),
          Plot.ruleY([0], { stroke: palette.quiet }),
        ],
      });
    },
  };
}
