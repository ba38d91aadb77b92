import * as Plot from '@observablehq/plot';
import { iso } from '../../src/model/time/iso';
import type { GameTimeline, Mark, Timeline } from '../../src/output/page/charts/chart-data';
import { counted } from '../numbers';
import type { Palette } from '../palette';
import { type Clock, intervalName } from '../../src/model/time/clock';
import { type Frame, goalMarks, halfTimeMarks, ringsOf, spikeMarks } from './annotations';
import { countAxis, MARGINS, timeAxis } from './axes';
import { type Chart, plotted } from './chart';
import { gapMarks, keyToGaps } from './gaps';

const HEIGHT = 210;
const HEADROOM = 1.16;

type AnyTimeline = Timeline & Partial<GameTimeline>;

const goalsIn = ({ times, every, marks }: Timeline): Mark[] =>
  marks.filter(({ at, kind }) => kind === 'goal' && at >= times[0] && at <= times[times.length - 1] + every);

function draw(timeline: AnyTimeline, clock: Clock, width: number, palette: Palette): SVGSVGElement {
  const { times, tweets, every, gaps, halfTime } = timeline;
  const rows = [...times.keys()].filter((row) => tweets[row] !== null);
  const from = times[0];
  const to = times[times.length - 1] + every;
  const inner = width - MARGINS.marginLeft - MARGINS.marginRight;
  const dateOf = (instant: number): Date => clock.reading(instant);
  const xOf = (instant: number): number => (inner * (instant - from)) / (to - from);
  const top = Math.max(...tweets.map((count) => count ?? 0)) * HEADROOM;
  const frame: Frame = { width: inner, height: HEIGHT, top, xOf, dateOf, palette };
  const goals = goalMarks(goalsIn(timeline), frame);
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
      gapMarks(gaps, inner / (to - from), clock, palette),
      countAxis(palette),
      timeAxis([from, to], width, palette),
      Plot.rectY(rows, {
        x1: (row: number) => dateOf(times[row]),
        x2: (row: number) => clock.readingAfter(times[row], every),
        y: (row: number) => tweets[row],
        insetRight: inner / times.length > 4 ? 1 : 0,
        fill: palette.groups[0],
        title: (row: number) => `${clock.moment(times[row], every)}: ${counted(tweets[row] ?? 0, 'tweet')}`,
      }),
      Plot.ruleY([0], { stroke: palette.quiet }),
      goals.marks,
      spikeMarks(timeline, frame),
    ],
  });
}

function keyTo(timeline: Timeline): string {
  const rings = ringsOf(timeline);
  const words = rings.some(([, label]) => label) ? ', with the words that set them apart' : '';
  return (
    (goalsIn(timeline).length > 0 ? ' Lines are goals.' : '') +
    (rings.length > 0 ? ` Rings are spikes${words}.` : '') +
    keyToGaps(timeline.gaps)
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
    subtitle: `Tweets per ${intervalName(every)}${day}, ${clock.zone}.${keyTo(timeline)}`,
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
