import type { Period } from '../../src/analysis/coverage';
import { DAY, HOUR, MINUTE, SECOND } from '../../src/model/time/units';
import { binAt } from '../../src/output/page/bin-at';
import type { Mark } from '../../src/output/page/charts/chart-data';
import type { TimeAxis } from '../../src/output/page/page-data';
import { svgElement } from '../element';
import { textWidth } from '../text-width';
import type { Clock } from '../../src/model/time/clock';
import { standsOut } from './stands-out';

/** From the top: the marks' labels, the bars, and the times. */
export const ROWS = { marks: 18, bars: 40, times: 17 };
const FONT_SIZE = 11;
const FOLD_WIDTH = 14;
const TICK = {
  leastGap: 84,
  steps: [
    10 * SECOND,
    ...[1, 5, 10, 30].map((n) => n * MINUTE),
    ...[1, 3, 6, 12].map((n) => n * HOUR),
    ...[1, 2, 7, 14, 28, 91, 364].map((n) => n * DAY),
  ],
};
/** With more than one mark for so many pixels, they would be a smear. */
const PIXELS_PER_MARK = 9;
const SPIKE_SPACING = 24;

/** A bin in which the clocks go back is a little longer than the rest, and a fold is many times as long. */
const isFolded = ({ starts, length }: TimeAxis, bin: number): boolean => starts[bin + 1] - starts[bin] > 2 * length;

/** Where each bin begins, and the last one ends, in pixels. */
export function binEdges(time: TimeAxis, width: number): number[] {
  const folds = time.tweets.filter((_, bin) => isFolded(time, bin)).length;
  const fold = Math.min(FOLD_WIDTH, width / 40);
  const each = (width - folds * fold) / (time.tweets.length - folds);
  const edges = [0];
  time.tweets.forEach((_, bin) => edges.push(edges[bin] + (isFolded(time, bin) ? fold : each)));
  return edges;
}

/** Places texts along a line, first come first served. */
function lineOfTexts(width: number, y: number): (text: string, x: number, kind: string) => SVGElement | [] {
  const taken: [number, number][] = [];
  return (text, x, kind) => {
    const right = x + textWidth(text, FONT_SIZE, kind === 'goal' ? 600 : 400) + 8;
    if (!text || right > width + 8 || taken.some(([from, to]) => x < to && from < right)) return [];
    taken.push([x, right]);
    return svgElement('text', { x, y, class: kind }, text);
  };
}

function times(time: TimeAxis, edges: number[], clock: Clock): SVGElement[] {
  const { starts, length, tweets } = time;
  const bins = [...tweets.keys()].filter((bin) => !isFolded(time, bin));
  const perBin = edges[bins[0] + 1] - edges[bins[0]];
  const step = TICK.steps.find((each) => each % length === 0 && (each / length) * perBin >= TICK.leastGap) ?? length;
  const isLong = starts.at(-1)! - starts[0] > 300 * DAY;
  const dayOf = (instant: number): string => (isLong ? clock.date(instant) : clock.day(instant));
  const place = lineOfTexts(edges.at(-1)!, ROWS.marks + ROWS.bars + 13);
  const tick = (bin: number, text: string): SVGElement[] => {
    const label = place(text, edges[bin] + 3, 'time');
    const line = svgElement('path', { class: 'tick', d: `M${edges[bin]} ${ROWS.marks + ROWS.bars}v14` });
    return Array.isArray(label) ? [] : [line, label];
  };
  const afterFolds = bins.filter((bin) => bin > 0 && isFolded(time, bin - 1));
  const round = bins.filter((bin) => clock.reading(starts[bin]).getTime() % step < length);
  const isMidnight = (bin: number): boolean => clock.reading(starts[bin]).getTime() % DAY < length;
  const named = (bin: number): string => dayOf(starts[bin]) + (length < DAY ? `, ${clock.time(starts[bin])}` : '');
  return [
    ...(afterFolds.length > 0 ? [bins[0], ...afterFolds] : []).flatMap((bin) => tick(bin, named(bin))),
    ...round.flatMap((bin) => tick(bin, isMidnight(bin) ? dayOf(starts[bin]) : clock.time(starts[bin], step))),
  ];
}

function markings(time: TimeAxis, edges: number[], all: readonly Mark[], clock: Clock): SVGElement[] {
  const { starts, tweets } = time;
  const width = edges.at(-1)!;
  const heightOf = ({ at, kind }: Mark): number => tweets[binAt(time, at)] + (kind === 'goal' ? 1e9 : 0);
  const marks = all
    .filter(({ at }) => at >= starts[0] && at < starts.at(-1)!)
    .filter(({ at, kind }) => kind === 'goal' || standsOut(tweets, binAt(time, at)))
    .sort((a, b) => heightOf(b) - heightOf(a))
    .slice(0, width / PIXELS_PER_MARK);
  const xOf = ({ at }: Mark): number => {
    const bin = binAt(time, at);
    return edges[bin] + ((edges[bin + 1] - edges[bin]) * (at - starts[bin])) / (starts[bin + 1] - starts[bin]);
  };
  // Where a whole game is a bar or two, the lines and names of its goals would bury it.
  const isFine = time.length <= 30 * MINUTE;
  const drawn: Mark[] = [];
  // A goal's own spike needs no second mark.
  for (const mark of marks)
    if ((mark.kind === 'goal' && isFine) || drawn.every((other) => Math.abs(xOf(other) - xOf(mark)) > SPIKE_SPACING))
      drawn.push(mark);
  const place = lineOfTexts(width, 11);
  return drawn.flatMap((mark) => {
    const { at, kind, label } = mark;
    const x = xOf(mark);
    const title = svgElement('title', {}, `${clock.moment(at)} ${kind === 'goal' ? label : `Spike ${label}`}`);
    const symbol = kind === 'goal' ? 'm-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0' : 'm-3.5 3h7l-3.5-7z';
    const room = Math.min(...drawn.map(xOf).filter((other) => other > x)) - x;
    const text =
      (kind === 'goal' ? (isFine ? [label, 'Goal'] : ['Goals']) : [label]).find(
        (each) => textWidth(each, FONT_SIZE, 600) + 14 < room,
      ) ?? '';
    return [
      kind === 'goal' && !isFine
        ? []
        : svgElement('path', { class: `stem ${kind}`, d: `M${x} 11V${ROWS.marks + ROWS.bars}` }),
      svgElement('path', { class: `mark ${kind}`, d: `M${x} 7${symbol}` }, title),
      place(text, x + 7, kind),
    ].flat();
  });
}

/** The tweets over time, with goals and spikes. `bars` has one element for each bin. */
export function histogram(
  time: TimeAxis,
  edges: number[],
  marks: readonly Mark[],
  gaps: readonly Period[],
  clock: Clock,
): { svg: SVGElement; bars: SVGElement[] } {
  const floor = ROWS.marks + ROWS.bars;
  const peak = Math.max(...time.tweets.filter((_, bin) => !isFolded(time, bin)));
  const bars = time.tweets.map((tweets, bin) => {
    const x = edges[bin];
    const width = edges[bin + 1] - edges[bin];
    const from = time.starts[bin];
    const to = time.starts[bin + 1];
    if (isFolded(time, bin)) {
      const hasGap = gaps.some((gap) => gap.from < to && from < gap.to);
      const what = hasGap ? 'Little or nothing was collected' : 'A quiet stretch';
      const title = svgElement('title', {}, `${what}: ${clock.period(from, to)}`);
      return svgElement('path', { class: 'fold', d: `M${x + width / 2 - 4} ${floor}l4-10m0 10l4-10` }, title);
    }
    if (tweets === 0 && gaps.some((gap) => gap.from <= from && to <= gap.to)) {
      const title = svgElement('title', {}, 'Not collected');
      return svgElement('rect', { fill: 'var(--rule)', x, y: ROWS.marks, width, height: ROWS.bars }, title);
    }
    const height = tweets === 0 ? 0 : Math.max(1, (ROWS.bars * tweets) / peak);
    return svgElement('rect', { class: 'bin', x, y: floor - height, width: width > 3 ? width - 1 : width, height });
  });
  const size = { width: edges.at(-1)!, height: floor + ROWS.times, 'font-size': FONT_SIZE };
  const svg = svgElement(
    'svg',
    { ...size, role: 'img', 'aria-label': 'Tweets over time, with goals and spikes' },
    svgElement('path', { class: 'tick', d: `M0 ${floor + 0.5}H${size.width}` }),
    ...bars,
    ...markings(time, edges, marks, clock),
    ...times(time, edges, clock),
  );
  return { svg, bars };
}
