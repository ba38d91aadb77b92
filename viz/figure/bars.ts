// Tweets over time as a bar chart, with its spikes named, for a report.
import { Clock } from '../../src/model/time/clock';
import { DAY, HOUR, MINUTE } from '../../src/model/time/units';
import type { Bars, Drawing } from '../../src/output/page/figure/figure-maker';
import { formatCount } from '../numbers';
import { PALETTES } from '../palette';
import type { Plot } from './bar-labels';
import { barLabels } from './bar-labels';
import { figureTextWidth } from './fonts';
import { pictureTag, tag, textTag } from './svg';

const SIZES = { wide: { width: 840, height: 330 }, narrow: { width: 380, height: 290 } };
const MARGIN = { top: 48, bottom: 26, afterCounts: 8 };
const AXIS_STYLE = { size: 12 };
const MOST_COUNT_TICKS = 5;
const LEAST_ROOM_FOR_TIME = 66;
const TIME_STEPS = [
  ...[1, 2, 5, 10, 15, 30].map((count) => count * MINUTE),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
  ...[1, 2, 7, 14, 28, 56, 91, 182, 364, 728, 1820].map((count) => count * DAY),
];
const { groups, sentiments, ramp, quiet, rule, faded } = PALETTES.light;
const COLOURS = { bar: ramp[1], spike: groups[1], label: sentiments[0] };

/** 0 and its round multiples, up to the highest count. */
function countTicks(highest: number): number[] {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(highest / MOST_COUNT_TICKS)));
  const step = [1, 2, 5, 10].map((times) => times * power).find((each) => highest / each <= MOST_COUNT_TICKS)!;
  return Array.from({ length: Math.floor(highest / step) + 1 }, (_unset, place) => place * step);
}

function countAxis(plot: Plot, ticks: readonly number[]): string[] {
  return ticks.flatMap((count) => {
    const y = plot.yOf(count);
    const line = tag('path', { d: `M${plot.left} ${y.toFixed(1)}H${plot.right}`, stroke: count === 0 ? quiet : rule });
    const x = plot.left - MARGIN.afterCounts;
    return [line, textTag(formatCount(count), x, y, AXIS_STYLE, { fill: quiet, 'text-anchor': 'end' })];
  });
}

/** A tick stands where the clock passes a round time. */
function timeAxis({ bars, every, zone }: Bars, plot: Plot): string[] {
  const clock = new Clock(zone);
  const span = bars.length * every;
  const hasYears = span > 300 * DAY;
  const mostTicks = (plot.right - plot.left) / (LEAST_ROOM_FOR_TIME * (hasYears ? 1.4 : 1));
  const step = TIME_STEPS.find((each) => each >= every && span / each <= mostTicks) ?? span;
  const stepAt = (instant: number): number => Math.floor(clock.reading(instant).getTime() / step);
  const textOf = (start: number): string => {
    if (hasYears) return clock.date(start);
    return step >= DAY || clock.time(start) === '00:00' ? clock.day(start) : clock.time(start);
  };
  return bars.flatMap(({ start }, place) => {
    if (stepAt(start) === stepAt(bars[place - 1]?.start ?? start - every)) return [];
    const x = plot.xOf(place);
    const text = textOf(start);
    const width = figureTextWidth(text, AXIS_STYLE);
    if (x + width / 2 > plot.right) return [];
    return [
      tag('path', { d: `M${x.toFixed(1)} ${plot.bottom}v5`, stroke: quiet }),
      textTag(text, Math.max(0, x - width / 2), plot.bottom + 15, AXIS_STYLE, { fill: quiet }),
    ];
  });
}

function rectangles({ bars }: Bars, plot: Plot): { gaps: string[]; counts: string[] } {
  const room = plot.xOf(1) - plot.xOf(0);
  const width = room > 3 ? 0.84 * room : room;
  const gaps: string[] = [];
  const counts: string[] = [];
  for (const [place, { tweets, label }] of bars.entries()) {
    const x = plot.xOf(place);
    if (tweets === null) {
      gaps.push(tag('rect', { x, y: MARGIN.top, width: room, height: plot.bottom - MARGIN.top }));
    } else {
      const y = plot.yOf(tweets);
      counts.push(tag('rect', { x, y, width, height: plot.bottom - y, fill: label ? COLOURS.spike : undefined }));
    }
  }
  return { gaps, counts };
}

function chart(bars: Bars, { width, height }: { width: number; height: number }): string {
  const highest = bars.bars.reduce((most, { tweets }) => Math.max(most, tweets ?? 0), 1);
  const ticks = countTicks(highest);
  const left = Math.ceil(figureTextWidth(formatCount(ticks.at(-1)!), AXIS_STYLE)) + MARGIN.afterCounts;
  const bottom = height - MARGIN.bottom;
  const plot: Plot = {
    left,
    right: width,
    bottom,
    xOf: (place) => left + ((width - left) * place) / bars.bars.length,
    yOf: (tweets) => bottom - ((bottom - MARGIN.top) * tweets) / highest,
  };
  const { gaps, counts } = rectangles(bars, plot);
  return pictureTag(width, height, bars.title, [
    tag('rect', { width, height, fill: '#ffffff' }),
    tag('g', { class: 'not-collected', fill: faded, 'shape-rendering': 'crispEdges' }, gaps),
    tag('g', { class: 'axes' }, [...countAxis(plot, ticks), ...timeAxis(bars, plot)]),
    tag('g', { class: 'bars', fill: COLOURS.bar }, counts),
    tag('g', { class: 'labels' }, barLabels(bars, plot, COLOURS.label)),
  ]);
}

export const barsDrawing = (bars: Bars): Drawing => ({
  wide: chart(bars, SIZES.wide),
  narrow: chart(bars, SIZES.narrow),
});
