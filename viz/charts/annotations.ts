// What a timeline points out.
import * as Plot from '@observablehq/plot';
import type { Mark, Timeline } from '../../src/output/page/charts/chart-data';
import { LabelPlacer } from '../label-placement';
import type { Palette } from '../palette';
import { textWidth } from '../text-width';
import { standsOut } from '../time/stands-out';
import { FONT_SIZE } from './chart';

const GOAL_ROW = 17;
const PIXELS_PER_SPIKE = 45;

/** The plot inside its margins, in pixels from its top left. */
export interface Frame {
  width: number;
  height: number;
  /** The count at its top. */
  top: number;
  xOf: (instant: number) => number;
  dateOf: (instant: number) => Date;
  palette: Palette;
}

/** Each goal's label stands on its own line, above the plot, and above any later label that it would run into. */
export function goalMarks(
  goals: Mark[],
  { width, xOf, dateOf, palette }: Frame,
): { room: number; marks: Plot.Markish[] } {
  const spans: { row: number; from: number; to: number }[] = [];
  const marks = goals.toReversed().flatMap(({ at, label }) => {
    const text = label.replace(/^Goal: (.*) \((\d+)-(\d+)\)$/, '$2–$3 $1');
    const x = xOf(at);
    const length = textWidth(text, FONT_SIZE, 600) + 14;
    const isFlipped = x + length > width;
    const [from, to] = isFlipped ? [x - length, x + 5] : [x - 5, x + length];
    const row = Math.max(-1, ...spans.filter((span) => from < span.to && span.from < to).map((span) => span.row)) + 1;
    spans.push({ row, from, to });
    const rise = 8 + row * GOAL_ROW;
    const top = { frameAnchor: 'top', dy: -rise, x: dateOf } as const;
    const side = isFlipped ? ({ textAnchor: 'end', dx: -8 } as const) : ({ textAnchor: 'start', dx: 8 } as const);
    const style = { lineAnchor: 'middle', fontWeight: 600, stroke: palette.paper, fill: palette.ink } as const;
    return [
      Plot.ruleX([at], { x: dateOf, insetTop: -rise, stroke: palette.groups[1] }),
      Plot.dot([at], { ...top, r: 4, fill: palette.groups[1] }),
      Plot.text([at], { ...top, ...side, ...style, text: () => text }),
    ];
  });
  return { room: GOAL_ROW * Math.max(0, ...spans.map(({ row }) => row + 1)), marks };
}

/** The bars that get a ring, the highest first, with the words of their spikes. */
export function ringsOf({ times, tweets, marks }: Timeline): [row: number, label: string][] {
  const heights = tweets.map((count) => count ?? 0);
  const rings = new Map<number, string>();
  for (const { at, kind, label } of marks) {
    const row = times.findLastIndex((time) => time <= at);
    if (kind === 'spike' && row >= 0 && standsOut(heights, row) && !rings.has(row)) rings.set(row, label);
  }
  // A spike is busiest for some seconds, which need not lie in the bar that holds the most of it.
  for (const [row, label] of [...rings]) {
    const highest = [row - 1, row + 1].reduce((best, other) => (heights[other] > heights[best] ? other : best), row);
    if (rings.has(highest)) continue;
    rings.delete(row);
    rings.set(highest, label);
  }
  return [...rings].sort(([a], [b]) => heights[b] - heights[a]);
}

/** A ring on each of the highest spikes, with its words where there is room. */
export function spikeMarks(timeline: Timeline, frame: Frame): Plot.Markish[] {
  const { times, tweets, every } = timeline;
  const { width, height, top, xOf, dateOf, palette } = frame;
  const placer = new LabelPlacer(frame);
  const yOf = (row: number): number => height * (1 - (tweets[row] ?? 0) / top);
  times.forEach((time, row) =>
    placer.block({ left: xOf(time), top: yOf(row), width: xOf(time + every) - xOf(time), height }),
  );
  const highest = ringsOf(timeline).slice(0, width / PIXELS_PER_SPIKE);
  return highest.flatMap(([row, label]) => {
    const middle = times[row] + every / 2;
    const place = { x: () => dateOf(middle), y: () => tweets[row] };
    const spot = { x: xOf(middle), y: yOf(row) - 4, radius: 6 };
    const text = `“${label}”`;
    const box = label && placer.place(spot, textWidth(text, FONT_SIZE), FONT_SIZE + 2, ['right', 'above', 'left']);
    const ring = Plot.dot([row], { ...place, r: 3, fill: palette.paper, stroke: palette.ink });
    if (!box) return [ring];
    const offset = { dx: box.left - spot.x, dy: box.top + box.height / 2 - yOf(row) };
    const style = { textAnchor: 'start', fontStyle: 'italic', fill: palette.ink, stroke: palette.paper } as const;
    return [ring, Plot.text([row], { ...place, ...offset, ...style, text: () => text })];
  });
}

export function halfTimeMarks(halfTime: number[][], { dateOf, palette }: Frame): Plot.Markish[] {
  const band = { x1: ([from]: number[]) => dateOf(from), x2: ([, to]: number[]) => dateOf(to) };
  const x = ([from, to]: number[]): Date => dateOf((from + to) / 2);
  return [
    Plot.rectX(halfTime, { ...band, fill: palette.faded }),
    Plot.text(halfTime, { x, text: () => 'Half-time', frameAnchor: 'top', dy: 6, fill: palette.quiet }),
  ];
}
