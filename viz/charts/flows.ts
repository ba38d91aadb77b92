import * as Plot from '@observablehq/plot';
import type { FlowMatrix } from '../../src/output/page/charts/chart-data';
import { formatCount } from '../numbers';
import { type Chart, plotted } from './chart';

type Cell = FlowMatrix['rows'][number];

/** A cell has its full colour at this many times what was expected, or at that much less. */
const STRONGEST_RATIO = 8;
const LONGEST_NAME = 24;
const LETTER_WIDTH = 6.5;
/** A narrower cell has no room for its number. */
const LEAST_NUMBERED_WIDTH = 30;

const strengthOf = ({ ratio }: Cell): number =>
  ratio === null ? 0 : Math.min(1, Math.abs(Math.log(ratio)) / Math.log(STRONGEST_RATIO));

const formatRatio = ({ ratio }: Cell): string =>
  ratio === null ? '' : ratio.toFixed(ratio >= 10 || ratio === 0 ? 0 : ratio < 1 ? 2 : 1);

const shortened = (name: string): string => (name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name);

function subtitleOf({ of, count, assortativity }: FlowMatrix, shown: number): string {
  const part = shown < count ? ` The ${shown} largest of ${formatCount(count)} ${of}.` : '';
  const mixing = assortativity === null ? '' : ` Assortativity ${assortativity.toFixed(2)}.`;
  return `Links from each row to each column, divided by what chance would give. Above 1 is more than expected.${part}${mixing}`;
}

export function flowChart(matrix: FlowMatrix): Chart {
  const { rows } = matrix;
  const names = [...new Set(rows.map(({ from }) => from))];
  return {
    id: 'flows',
    title: `Who talks to whom among the ${matrix.of}`,
    subtitle: subtitleOf(matrix, names.length),
    isWide: names.length > 10,
    rows,
    draw(width, palette) {
      const nameWidth = 8 + LETTER_WIDTH * Math.max(...names.map((name) => shortened(name).length));
      const marginLeft = Math.min(nameWidth, width * 0.4);
      const marginTop = 16 + nameWidth * 0.6;
      const marginRight = Math.min(nameWidth * 0.75, width * 0.25);
      const cellWidth = (width - marginLeft - marginRight) / names.length;
      const cell = { x: 'to', y: 'from' };
      const axis = { tickSize: 0, label: null, fill: palette.ink, tickFormat: shortened };
      return plotted(palette, {
        width,
        height: marginTop + names.length * Math.min(34, cellWidth),
        marginLeft,
        marginTop,
        marginRight,
        marginBottom: 0,
        padding: 0.06,
        x: { domain: names, round: false },
        y: { domain: names },
        color: { type: 'identity' },
        opacity: { type: 'identity' },
        marks: [
          Plot.axisX({ ...axis, anchor: 'top', tickRotate: -35 }),
          Plot.axisY(axis),
          Plot.cell(rows, {
            ...cell,
            rx: 2,
            fill: ({ ratio }: Cell) => ((ratio ?? 0) >= 1 ? palette.groups[0] : palette.groups[1]),
            fillOpacity: (row: Cell) => (row.links === 0 ? 0.04 : 0.08 + 0.5 * strengthOf(row)),
            title: ({ from, to, links, expected }: Cell) =>
              `${from} to ${to}: ${formatCount(links)} links, ${formatCount(Math.round(expected))} expected`,
          }),
          Plot.text(cellWidth >= LEAST_NUMBERED_WIDTH ? rows : [], { ...cell, text: formatRatio, fill: palette.ink }),
        ],
      });
    },
  };
}
