import * as Plot from '@observablehq/plot';
import { iso } from '../../src/model/time/iso';
import type { GameTimeline, Mark, Timeline } from '../../src/output/page/charts/chart-data';
import { counted } from '../numbers';
import type { Palette } from '../palette';
import { type Clock, intervalName } from '../time/clock';
import { type Frame, goalMarks, halfTimeMarks, spikeMarks } from './annotations';
import { countAxis, MARGINS, timeAxis } from './axes';
import { type Chart, plotted } from './chart';

const HEIGHT = 210;
const HEADROOM = 1.16;

type AnyTimeline = Timeline & Partial<GameTimeline>;

function draw(timeline: AnyTimeline, clock: Clock, width: number, palette: Palette): SVGSVGElement {
  const { times, tweets, every, marks, halfTime } = timeline;
  // A collection may stop before its game does.
  const rows = [...times.keys()].slice(0, tweets.findLastIndex((count) => count > 0) + 1);
  const from = times[0];
  const to = times[rows.length - 1] + every;
  const inner = width - MARGINS.marginLeft - MARGINS.marginRight;
  const dateOf = (instant: number): Date => clock.reading(instant);
  const xOf = (instant: number): number => (inner * (instant - from)) / (to - from);
  const frame: Frame = { width: inner, height: HEIGHT, top: Math.max(...tweets) * HEADROOM, xOf, dateOf, palette };
  const goals = goalMarks(
    marks.filter(({ at, kind }) => kind === 'goal' && at >= from && at <= to),
    frame,
  );
  const marginTop = 6 + goals.room;
  return plotted(palette, {
    ...MARGINS,
    marginTop,
    width,
    height: marginTop + HEIGHT + MARGINS.marginBottom,
    x: { type: 'utc', domain: [from, to].map(dateOf) },
    y: { domain: [0, frame.top] },
    marks: [
      halfTimeMarks(halfTime && halfTime[0] < to ? [halfTime.map((at) => Math.min(at, to))] : [], frame),
      countAxis(palette),
      timeAxis([from, to], width, palette),
      Plot.rectY(rows, {
        x1: (row: number) => dateOf(times[row]),
        x2: (row: number) => dateOf(times[row] + every),
        y: (row: number) => tweets[row],
        insetRight: inner / rows.length > 4 ? 1 : 0,
        fill: palette.groups[0],
        title: (row: number) => `${clock.moment(times[row], every)}: ${counted(tweets[row], 'tweet')}`,
      }),
      Plot.ruleY([0], { stroke: palette.quiet }),
      goals.marks,
      spikeMarks(timeline, frame),
    ],
  });
}

function keyTo(marks: readonly Mark[]): string {
  const spikes = marks.filter(({ kind }) => kind === 'spike');
  const words = spikes.some(({ label }) => label) ? ', with the words that set them apart' : '';
  return (
    (spikes.length < marks.length ? ' Lines are goals.' : '') + (spikes.length > 0 ? ` Rings are spikes${words}.` : '')
  );
}

export function timelineChart(timeline: AnyTimeline, clock: Clock): Chart {
  const { times, tweets, every, marks, game, title = 'Tweets over time' } = timeline;
  const labels = (row: number, wanted: Mark['kind']): string =>
    marks
      .filter(({ at, kind }) => kind === wanted && at >= times[row] && at < (times[row + 1] ?? Infinity))
      .map(({ label }) => label || 'spike')
      .join('; ');
  const day = game === undefined ? '' : `, ${clock.date(times[0])}`;
  return {
    id: game === undefined ? 'timeline' : `timeline-${game}`,
    title,
    subtitle: `Tweets per ${intervalName(every)}${day}, ${clock.zone}.${keyTo(marks)}`,
    isWide: true,
    rows: times.map((time, row) => ({
      time: iso(time),
      tweets: tweets[row],
      ...(game !== undefined && { goal: labels(row, 'goal') }),
      spike: labels(row, 'spike'),
    })),
    draw: (width, palette) => draw(timeline, clock, width, palette),
  };
}
