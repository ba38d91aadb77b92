import type { Period } from '../../../analysis/coverage';
import { momentsOf, scoreOf } from '../../../analysis/games/moments';
import type { DescribedSpike } from '../../../analysis/spikes/describe';
import { headline } from '../../../analysis/spikes/headline';
import { windowOf } from '../../../scope/games';
import type { QuestionContext } from '../../../scope/context';
import type { Scope } from '../../../scope/scope';
import { narrow } from '../../../scope/narrow';
import { findSpikes, findSpikesOfGame } from '../../../questions/time/find-spikes';
import type { TimeSpan } from '../../../questions/time/counts';
import { countsOverTime, spanOfGame } from '../../../questions/time/series';
import type { ShownSpike } from '../../../questions/time/shown-spikes';
import { shownSpikes } from '../../../questions/time/shown-spikes';
import type { Game } from '../../../model/fixture';
import type { Intervals } from '../../../model/time/intervals';
import { evenIntervals } from '../../../model/time/intervals';
import { DAY, MINUTE } from '../../../model/time/units';
import type { PageContext } from '../page-context';
import { MANY_TWEETS } from '../page-context';
import { ROUND_LENGTHS } from '../time-axis';
import type { GameTimeline, Mark, Timeline } from './chart-data';

const INTERVALS = { most: 240, alwaysAllowed: 24, leastTweetsEach: 4 };
const TERMS_SHOWN = 2;
/** A gap within one bar is shown if it is this share of the chart's width. */
const LEAST_GAP_SHOWN = 0.03;

/** The shortest round interval that cuts a period into few enough parts, with enough tweets in each. */
export function intervalFor(span: number, tweets: number, shortest: number, most = INTERVALS.most): number {
  const parts = Math.max(INTERVALS.alwaysAllowed, Math.min(most, tweets / INTERVALS.leastTweetsEach));
  return ROUND_LENGTHS.find((length) => length >= shortest && span / length <= parts) ?? 364 * DAY;
}

/** A spike's terms and scorer come from the tweets' text, so an anonymous page has only its kind and its score. */
function spikeMark({ anonymizer }: PageContext, spike: ShownSpike): Mark {
  const label = headline(anonymizer ? { ...spike, scorer: null, terms: [] } : spike, TERMS_SHOWN);
  return { at: anonymizer?.time(spike.peak) ?? spike.peak, kind: 'spike', label };
}

/** A gap starts and ends at a tweet, whose exact time an anonymous page does not give. */
export const shownGaps = ({ anonymizer }: PageContext, gaps: Period[]): Period[] =>
  anonymizer ? gaps.map(({ from, to }) => ({ from: anonymizer.time(from), to: anonymizer.time(to) })) : gaps;

export const goalMarks = (game: Game): Mark[] =>
  momentsOf(game).flatMap(({ at, kind, label }) => (kind === 'goal' ? { at, kind, label } : []));

/** What `timeline --spikes` gives. `sudden` are the spikes that were found by the second. */
export async function timelineOf(
  page: PageContext,
  intervals: Intervals,
  span: TimeSpan,
  sudden: readonly DescribedSpike[],
): Promise<Timeline> {
  const { context } = page;
  const counts = await countsOverTime(context, intervals, span);
  const spikes = await shownSpikes(context, counts, sudden);
  const coverage = await context.coverage();
  const whole = { from: counts[0].from, to: counts[counts.length - 1].to };
  // The first and the last bar nearly always lack a little, which is not worth pointing out.
  const shortest = Math.min(intervals.length, LEAST_GAP_SHOWN * (whole.to - whole.from));
  const gaps = coverage.missingFrom(whole).filter(({ from, to }) => to - from >= shortest);
  return {
    every: intervals.length,
    times: counts.map(({ from }) => from),
    tweets: counts.map(({ tweets }) => tweets),
    marks: spikes.map((spike) => spikeMark(page, spike)),
    gaps: shownGaps(page, gaps),
  };
}

const duringGame = (context: QuestionContext, game: Game): QuestionContext =>
  context.within([
    ...context.focus.apartFromGames,
    { field: 'createdAt', is: 'within', ranges: [windowOf(game)] },
    { field: 'game', is: 'in', values: [game.id] },
    ...(context.focus.teams ? [{ some: [{ field: 'team', is: 'in', values: context.focus.teams }] } as const] : []),
  ]);

/** What `timeline --game` and `spikes --game` give. */
export async function gameTimeline(
  page: PageContext,
  scope: Scope,
  game: Game,
): Promise<{ timeline: GameTimeline; spikes: DescribedSpike[] }> {
  const { id, home, away, start, end, halfTimeStart, halfTimeEnd } = game;
  const context = await narrow(page.context.within([]), { ...scope, game: id }, { mayBeEmpty: true });
  // `spikes --game` also reads the minutes around the game, whose tweets it must find by their markers.
  const spikes = await (page.tweets > MANY_TWEETS
    ? findSpikes(duringGame(context, game))
    : findSpikesOfGame(context, game));
  const intervals = evenIntervals(start, intervalFor(end - start, Infinity, MINUTE));
  const counted = await timelineOf({ ...page, context }, intervals, spanOfGame(context, game), spikes);
  const timeline: GameTimeline = {
    ...counted,
    marks: [...goalMarks(game), ...counted.marks],
    game: id,
    title: `${home} ${scoreOf(game)?.replace('-', '–') ?? 'v'} ${away}`,
    halfTime: halfTimeStart === undefined || halfTimeEnd === undefined ? undefined : [halfTimeStart, halfTimeEnd],
  };
  return { timeline, spikes };
}
