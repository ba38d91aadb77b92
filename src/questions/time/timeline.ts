import { headline } from '../../analysis/spikes/headline';
import { TweetgraphError, UsageError } from '../../model/errors';
import { grouped } from '../../model/text/wording';
import { durationText, typedDuration } from '../../model/time/duration';
import { clockIntervals, evenIntervals } from '../../model/time/intervals';
import { iso } from '../../model/time/iso';
import { DAY, HOUR, MINUTE, SECOND } from '../../model/time/units';
import { aroundGame } from '../../scope/game-markers';
import { scheduleInScope } from '../../scope/games';
import type { QuestionContext } from '../../scope/context';
import { listOf } from '../../model/options';
import type { Question } from '../question';
import type { Scope } from '../../scope/scope';
import { countBySlot, timeSpan } from './counts';
import type { EventOptions } from './events';
import { EVENT_OPTIONS, knownMoments } from './events';
import { findSpikes, findSpikesOfGame } from './find-spikes';

const MOST_ROWS = { unasked: 100_000, asked: 5_000_000 };
const USUAL_LENGTHS = [MINUTE, HOUR, DAY];
const TERMS_SHOWN = 3;

export interface TimelineOptions extends EventOptions, Pick<Scope, 'game'> {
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
  tweets: number;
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

function margins(options: TimelineOptions): { before: number; after: number } {
  if ((options.before ?? options.after) !== undefined && !isOneGame(options)) {
    throw new UsageError('--before and --after add time around one game. Name it with --game.');
  }
  return {
    before: typedDuration(options.before ?? '0', '--before', 0),
    after: typedDuration(options.after ?? '0', '--after', 0),
  };
}

function intervalLength(context: QuestionContext, every: string | undefined, span: number): number {
  if (every === undefined) {
    const length = USUAL_LENGTHS.find((usual) => span / usual < MOST_ROWS.unasked) ?? DAY;
    if (length > MINUTE)
      context.warn(`The tweets span too long for minutes, so each row is ${durationText(length)}. --every sets that.`);
    return length;
  }
  const length = typedDuration(every, '--every');
  if (span / length <= MOST_ROWS.asked) return length;
  throw new TweetgraphError(
    `--every ${every} would give ${grouped(Math.ceil(span / length))} rows. Choose a longer interval, or narrow the period with --since and --until.`,
  );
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
    const { from = -Infinity, to = Infinity } = context.focus.period;
    const span = game
      ? { first: Math.max(game.start - before, from), last: Math.min(game.end + after, to - 1) }
      : await timeSpan(tweets);
    if (!span) return [];

    const length = intervalLength(context, options.every, span.last - span.first);
    const intervals = game ? evenIntervals(game.start, length) : clockIntervals(length, context.zone, span.first);
    const first = intervals.numberAt(span.first);
    const last = intervals.numberAt(span.last);
    const rows = Array.from({ length: Math.max(0, last - first + 1) }, (_unset, i): TimelineRow => {
      const start = intervals.startOf(first + i);
      const row: TimelineRow = { time: iso(start), tweets: 0 };
      if (game) row.minute = (start - game.start) / MINUTE;
      if (hasEvents(options)) row.event = null;
      if (options.spikes) row.spike = null;
      return row;
    });
    const rowAt = (instant: number): TimelineRow | undefined => rows[intervals.numberAt(instant) - first];
    for (const counted of await countBySlot(tweets, intervals.grain, intervals.origin)) {
      const row = rowAt(intervals.origin + counted.slot * intervals.grain);
      if (row) row.tweets += counted.tweets;
    }
    for (const { at, label, kind } of await knownMoments(context, games, options)) {
      const row = rowAt(at);
      if (row) row.event = withLabel(row.event, label);
      else if (kind === 'event')
        context.warn(`Some events of ${options.events} are outside the timeline, and are not shown.`);
    }
    if (!options.spikes) return rows;

    const isJustTheGame = game && before + after === 0;
    for (const spike of isJustTheGame ? await findSpikesOfGame(context, game) : await findSpikes(tweets)) {
      // The spike of a kick-off can start a little before the game, and that of the final whistle a little after it.
      const row = rowAt(Math.min(span.last, Math.max(span.first, spike.start * SECOND)));
      if (row) row.spike = withLabel(row.spike, headline(spike, TERMS_SHOWN) || 'Spike');
    }
    return rows;
  },
};
