import { coveredPercent } from '../../analysis/coverage';
import { headline } from '../../analysis/spikes/headline';
import type { IntervalCount } from '../../analysis/spikes/rate/interval-spikes';
import { TweetgraphError, UsageError } from '../../model/errors';
import { counted, grouped } from '../../model/text/wording';
import { durationText, typedDuration } from '../../model/time/duration';
import { clockIntervals, evenIntervals } from '../../model/time/intervals';
import { iso } from '../../model/time/iso';
import { DAY, HOUR, MINUTE } from '../../model/time/units';
import { aroundGame } from '../../scope/game-markers';
import { scheduleInScope } from '../../scope/games';
import { coverageOfGames, listed, warnOfGaps } from '../../scope/uncollected';
import type { QuestionContext } from '../../scope/context';
import { listOf } from '../../model/options';
import type { Question } from '../question';
import type { Scope } from '../../scope/scope';
import type { SplitOptions } from '../split/options';
import { splitsByTime } from '../split/options';
import type { TimeSpan } from './counts';
import { timeSpan } from './counts';
import type { EventOptions } from './events';
import { EVENT_OPTIONS, knownMoments } from './events';
import { findSpikes, findSpikesOfGame } from './find-spikes';
import { countsOverTime, spanOfGame } from './series';
import { shownSpikes } from './shown-spikes';

const MOST_ROWS = { unasked: 100_000, asked: 5_000_000 };
const USUAL_LENGTHS = [MINUTE, HOUR, DAY];
const TERMS_SHOWN = 3;
/** A long interval that is covered less than this looks like a lull, unless the whole timeline is sparse. */
const PARTIAL = { coverage: 0.9, leastLength: HOUR, leastTweets: 100 };

export interface TimelineOptions extends EventOptions, SplitOptions, Pick<Scope, 'game'> {
  /** The interval, as in `30s`, `5m` or `1d`. By default a minute, or more if that would give over 100,000 rows. */
  every?: string;
  /** With one `game`, how much time to add before and after it. */
  before?: string;
  after?: string;
  /** Adds `spike`. It reads the text of the tweets, which takes longer than counting them. */
  spikes?: boolean;
}

export interface TimelineRow {
  /** When the interval starts. */
  time: string;
  /** Missing if none of the interval was collected. */
  tweets: number | null;
  /** With one `game`: minutes since its kick-off, by the clock. */
  minute?: number;
  /** With `game` or `events`: what happened in the interval. */
  event?: string | null;
  /** With `spikes`: the labels of the spikes that start in the interval. */
  spike?: string | null;
}

const isOneGame = ({ game }: TimelineOptions): boolean => listOf(game).length === 1;
const hasEvents = ({ game, events }: TimelineOptions): boolean => listOf(game).length > 0 || events !== undefined;

const withLabel = (labels: string | null | undefined, label: string): string =>
  labels ? `${labels}; ${label}` : label;

const spansOfSplits = new WeakMap<QuestionContext, Promise<TimeSpan | undefined>>();

function margins(options: TimelineOptions): { before: number; after: number } {
  if ((options.before ?? options.after) !== undefined && !isOneGame(options)) {
    throw new UsageError('--before and --after add time around one game. Name it with --game.');
  }
  return {
    before: typedDuration(options.before ?? '0', '--before', 0),
    after: typedDuration(options.after ?? '0', '--after', 0),
  };
}

/** The parts of a split have the same intervals, chosen for the time of them all, and for their rows together. */
async function axisOf(
  { part }: QuestionContext,
  span: TimeSpan,
  options: SplitOptions,
): Promise<TimeSpan & { lines: number }> {
  if (!part) return { ...span, lines: 1 };
  const whole = spansOfSplits.get(part.unsplit) ?? timeSpan(part.unsplit);
  spansOfSplits.set(part.unsplit, whole);
  return { ...((await whole) ?? span), lines: splitsByTime(options) ? 1 : part.parts };
}

function intervalLength(context: QuestionContext, every: string | undefined, span: number): number {
  if (every === undefined) {
    const length = USUAL_LENGTHS.find((usual) => span / usual < MOST_ROWS.unasked) ?? DAY;
    if (length > MINUTE)
      (context.part?.unsplit ?? context).warn(
        `The tweets span too long for minutes, so each row is ${durationText(length)}. --every sets that.`,
      );
    return length;
  }
  const length = typedDuration(every, '--every');
  if (span / length <= MOST_ROWS.asked) return length;
  throw new TweetgraphError(
    `--every ${every} would give ${grouped(Math.ceil(span / length))} rows. Choose a longer interval, or narrow the period with --since and --until.`,
  );
}

function warnOfPartialIntervals(context: QuestionContext, counts: readonly IntervalCount[], length: number): void {
  const total = counts.reduce((sum, { tweets }) => sum + (tweets ?? 0), 0);
  if (length < PARTIAL.leastLength || total < PARTIAL.leastTweets) return;
  const partial = counts.filter(({ tweets, coverage }) => tweets !== null && coverage < PARTIAL.coverage);
  if (partial.length === 0) return;
  const named = listed(partial.map(({ from, coverage }) => `${iso(from)} (${coveredPercent(coverage)})`));
  context.warn(`The tweets cover only part of ${counted(partial.length, 'interval')}: ${named}.`);
}

export const timeline: Question<TimelineOptions, TimelineRow> = {
  options: {
    every: { type: 'text', value: 'DURATION', summary: 'The interval, as in 30s, 5m, 1h, 1d or 1w. Default: 1m.' },
    before: { type: 'text', value: 'DURATION', summary: 'With --game, how much of the build-up to add.' },
    after: { type: 'text', value: 'DURATION', summary: 'With --game, how much of the aftermath to add.' },
    spikes: {
      type: 'boolean',
      negatable: true,
      summary: 'Label the spikes, such as goals. On in the chart, and off in the other formats.',
    },
    ...EVENT_OPTIONS,
  },
  columns: (options) => [
    'time',
    { name: 'tweets', bar: true },
    ...(isOneGame(options) ? (['minute'] as const) : []),
    ...(hasEvents(options) ? (['event'] as const) : []),
    ...(options.spikes ? (['spike'] as const) : []),
  ],
  check(options) {
    margins(options);
    if (options.every !== undefined) typedDuration(options.every, '--every');
  },
  async ask(context, options) {
    const games = context.focus.games ? (await scheduleInScope(context)).games : [];
    const game = isOneGame(options) ? games.at(0) : undefined;
    const { before, after } = margins(options);
    await context.within(context.focus.apartFromGames).warnOfMissing('createdAt', 'the timeline');
    const tweets = game && before + after > 0 ? await aroundGame(context, game, before, after) : context;
    const span = game ? spanOfGame(context, game, before, after) : await timeSpan(tweets);
    if (!span) return [];

    const axis = game ? { ...span, lines: 1 } : await axisOf(context, span, options);
    const length = intervalLength(context, options.every, (axis.last - axis.first) * axis.lines);
    const intervals = game ? evenIntervals(game.start, length) : clockIntervals(length, context.zone, axis.first);
    const counts = await countsOverTime(tweets, intervals, span);
    if (games.length > 0) await coverageOfGames(context, games);
    warnOfGaps(context.part?.unsplit ?? context, await context.coverage(), [{ from: span.first, to: span.last + 1 }]);
    warnOfPartialIntervals(context, counts, length);
    const rows = counts.map((count) => {
      const row: TimelineRow = { time: iso(count.from), tweets: count.tweets };
      if (game) row.minute = (count.from - game.start) / MINUTE;
      if (hasEvents(options)) row.event = null;
      if (options.spikes) row.spike = null;
      return row;
    });
    const first = intervals.numberAt(span.first);
    const rowAt = (instant: number): TimelineRow | undefined => rows[intervals.numberAt(instant) - first];
    for (const { at, label, kind } of await knownMoments(context, games, options)) {
      const row = rowAt(at);
      if (row) row.event = withLabel(row.event, label);
      else if (kind === 'event')
        context.warn(`Some events of ${options.events} are outside the timeline, and are not shown.`);
    }
    if (!options.spikes) return rows;

    const isJustTheGame = game && before + after === 0;
    const sudden = isJustTheGame ? await findSpikesOfGame(context, game) : await findSpikes(tweets);
    for (const spike of await shownSpikes(tweets, counts, sudden)) {
      // The spike of a kick-off can start a little before the game, and that of the final whistle a little after it.
      const row = rowAt(Math.min(span.last, Math.max(span.first, spike.start)));
      if (row) row.spike = withLabel(row.spike, headline(spike, TERMS_SHOWN) || 'Spike');
    }
    return rows;
  },
};
